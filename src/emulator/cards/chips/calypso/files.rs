//! The files of a Calypso ticketing application, and the changes that a session can make to them.

use crate::emulator::cards::chips::apdu::{
    RECORD_NOT_FOUND, StatusWord, WRONG_DATA, WRONG_LENGTH, WRONG_OFFSET,
};

pub const RECORD_SIZE: usize = 29;
const COUNTER_SIZE: usize = 3;
const WRONG_KIND: StatusWord = [0x69, 0x81];

type Record = [u8; RECORD_SIZE];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Linear = 0x02,
    Cyclic = 0x04,
    Counters = 0x09,
}

#[derive(Clone)]
pub struct File {
    pub id: u16,
    pub short_id: u8,
    kind: Kind,
    /// In a cyclic file, the newest first.
    records: Vec<Record>,
}

/// The environment, the event log, the contracts, their list and the counters, all of zeros.
pub fn blank() -> Vec<File> {
    let file = |id, short_id, kind, count| File {
        id,
        short_id,
        kind,
        records: vec![[0; RECORD_SIZE]; count],
    };
    vec![
        file(0x2001, 0x07, Kind::Linear, 1),
        file(0x2010, 0x08, Kind::Cyclic, 3),
        file(0x2020, 0x09, Kind::Linear, 4),
        file(0x2050, 0x1E, Kind::Linear, 1),
        file(0x2069, 0x19, Kind::Counters, 1),
    ]
}

impl File {
    /// The answer to its selection.
    pub fn description(&self) -> Vec<u8> {
        const ACCESS_AND_KEYS: [u8; 8] = [0x1F, 0x10, 0x10, 0x10, 0x00, 0x03, 0x03, 0x03];
        let shape = [self.kind as u8, RECORD_SIZE as u8, self.records.len() as u8];
        [&[0x85, 0x17, self.short_id, 0x04][..], &shape, &ACCESS_AND_KEYS, &[0; 10]].concat()
    }

    /// Records are numbered from 1.
    pub fn record(&mut self, number: u8) -> Result<&mut Record, StatusWord> {
        let index = usize::from(number).checked_sub(1);
        index.and_then(|index| self.records.get_mut(index)).ok_or(RECORD_NOT_FOUND)
    }

    /// Changes the start of a record to what `merge` makes of each old and new byte.
    pub fn change(
        &mut self,
        number: u8,
        data: &[u8],
        merge: fn(u8, u8) -> u8,
    ) -> Result<(), StatusWord> {
        if !(1..=RECORD_SIZE).contains(&data.len()) {
            return Err(WRONG_LENGTH);
        }
        let is_history = self.kind == Kind::Cyclic && number > 1;
        let record = self.record(number)?;
        if is_history {
            return Err(WRONG_OFFSET);
        }
        record.iter_mut().zip(data).for_each(|(old, &new)| *old = merge(*old, new));
        Ok(())
    }

    pub fn append(&mut self, data: &[u8]) -> Result<(), StatusWord> {
        self.expect(Kind::Cyclic)?;
        if !(1..=RECORD_SIZE).contains(&data.len()) {
            return Err(WRONG_LENGTH);
        }
        self.records.rotate_right(1);
        self.records[0] = std::array::from_fn(|i| data.get(i).copied().unwrap_or(0));
        Ok(())
    }

    /// Moves a counter, numbered from 1, by an amount of 3 bytes. Gives its new value.
    pub fn count(
        &mut self,
        number: u8,
        amount: &[u8],
        step: fn(u32, u32) -> Option<u32>,
    ) -> Result<Vec<u8>, StatusWord> {
        self.expect(Kind::Counters)?;
        let amount = amount.try_into().map_err(|_| WRONG_LENGTH)?;
        let counters = self.records[0].as_chunks_mut::<COUNTER_SIZE>().0;
        let index = usize::from(number).checked_sub(1);
        let counter = index.and_then(|index| counters.get_mut(index)).ok_or(WRONG_OFFSET)?;
        let value = |[a, b, c]: [u8; COUNTER_SIZE]| u32::from_be_bytes([0, a, b, c]);
        let Some([0, new @ ..]) = step(value(*counter), value(amount)).map(u32::to_be_bytes) else {
            return Err(WRONG_DATA);
        };
        *counter = new;
        Ok(new.to_vec())
    }

    fn expect(&self, kind: Kind) -> Result<(), StatusWord> {
        if self.kind == kind { Ok(()) } else { Err(WRONG_KIND) }
    }
}
