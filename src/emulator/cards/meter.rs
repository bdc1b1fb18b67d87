//! Counts what a card does, and takes it out of the field at a chosen step.

use super::randoms::Randoms;

/// What a card has really done since it was made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Activity {
    /// Frames that reached it, whoever they were for.
    pub frames: u64,
    /// Writes and locks that it stored.
    pub writes: u64,
    /// Results of Mifare value operations, and DESFire transactions with one, that it stored.
    pub transfers: u64,
    /// APDUs that it executed.
    pub apdus: u64,
}

/// The step at which a card leaves the field. The reader gets no answer to that frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Departure {
    /// It never hears the nth frame from now. The next one is the first.
    BeforeFrame(u32),
    /// It acts on the nth frame from now.
    AfterFrame(u32),
    /// Just before it would next store a write or a transfer.
    BeforeCommit,
    /// Just after it has next stored a write or a transfer.
    AfterCommit,
}

/// What a card asks before it stores anything, and for its random bytes.
#[derive(Default)]
pub struct Meter {
    pub(super) activity: Activity,
    pub(super) randoms: Randoms,
    pub(super) departure: Option<Departure>,
    /// Whether the card has left during the present frame.
    pub(super) torn: bool,
}

impl Meter {
    /// Counts a frame. `None` if the card leaves without hearing it.
    pub(super) fn frame(&mut self) -> Option<()> {
        match &mut self.departure {
            Some(Departure::BeforeFrame(0 | 1)) => return self.tear(),
            Some(Departure::AfterFrame(0 | 1)) => self.torn = true,
            Some(Departure::BeforeFrame(left) | Departure::AfterFrame(left)) => *left -= 1,
            _ => {}
        }
        self.activity.frames += 1;
        Some(())
    }

    /// The card's next random bytes, which a test can seed or supply.
    pub fn random<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.randoms.next())
    }

    /// As [`Meter::random`], for a number of bytes that varies.
    pub fn random_bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.randoms.next()).collect()
    }

    /// To be asked before storing a write. `None` if the card leaves first.
    pub fn write(&mut self) -> Option<()> {
        self.commit().map(|()| self.activity.writes += 1)
    }

    /// To be asked before storing a transfer. `None` if the card leaves first.
    pub fn transfer(&mut self) -> Option<()> {
        self.commit().map(|()| self.activity.transfers += 1)
    }

    fn commit(&mut self) -> Option<()> {
        match self.departure {
            Some(Departure::BeforeCommit) => return self.tear(),
            Some(Departure::AfterCommit) => self.torn = true,
            _ => {}
        }
        Some(())
    }

    fn tear(&mut self) -> Option<()> {
        self.torn = true;
        None
    }
}
