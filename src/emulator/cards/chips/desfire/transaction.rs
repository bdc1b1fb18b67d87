//! Value files, and the commit that applies every pending change or none.

use super::access::Right;
use super::reply::Reply;
use super::session::Mode;
use super::status::{Outcome, Status};
use super::{Ev1, exactly};
use crate::dump::desfire::{Cells, Content, Value};
use crate::emulator::cards::Meter;

/// What the commit will do to one file.
pub enum Change {
    /// A backup file's new content, or a new record.
    Bytes(Cells),
    /// A record file is emptied.
    Clear,
    Value(Sums),
}

/// The operations on a value file so far.
#[derive(Clone, Copy)]
pub struct Sums {
    value: i32,
    debits: Option<i32>,
    limited_credits: Option<i32>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Credit,
    Debit,
    LimitedCredit,
}

fn value_of(content: &Content) -> Option<Value> {
    if let Content::Value(value) = content { Some(*value) } else { None }
}

impl Ev1 {
    pub(super) fn value(&self, parameters: &[u8]) -> Outcome<Reply> {
        let [number] = exactly(parameters)?;
        let file = self.file(number)?;
        let Value { value, options, .. } = value_of(&file.content).ok_or(Status::Denied)?;
        let mode = match self.mode(file, Right::ANY_USE) {
            Err(_) if options & Value::FREE_READING != 0 => Mode::Plain,
            mode => mode?,
        };
        Ok(Reply::protected(value.ok_or(Status::Denied)?.to_le_bytes().to_vec(), mode))
    }

    pub(super) fn change_value(&mut self, operation: Operation, command: &[u8]) -> Outcome<Reply> {
        let &number = command.get(1).ok_or(Status::WrongLength)?;
        let rights = match operation {
            Operation::Credit => &[Right::ReadAndWrite],
            Operation::Debit => Right::ANY_USE,
            Operation::LimitedCredit => Right::WRITING,
        };
        let (file, mode) = self.reach(number, rights, value_of)?;
        let amount = i32::from_le_bytes(exactly(&self.open(mode, command, 2, 4)?)?);
        Status::WrongParameter.unless(amount >= 0)?;
        let mut sums = match self.state.changes.get(&number) {
            Some(Change::Value(sums)) => *sums,
            _ => Sums {
                value: file.value.ok_or(Status::Denied)?,
                debits: None,
                limited_credits: None,
            },
        };
        match operation {
            Operation::Credit => {}
            Operation::Debit => sums.debits = Some(amount.saturating_add(sums.debits.unwrap_or(0))),
            Operation::LimitedCredit => {
                Status::Denied.unless(file.options & Value::LIMITED_CREDIT != 0)?;
                let total = amount.checked_add(sums.limited_credits.unwrap_or(0));
                sums.limited_credits = total.filter(|&total| total <= file.limited_credit);
                Status::OutOfBounds.unless(sums.limited_credits.is_some())?;
            }
        }
        let value =
            sums.value.checked_add(if operation == Operation::Debit { -amount } else { amount });
        sums.value = value
            .filter(|value| (file.lower..=file.upper).contains(value))
            .ok_or(Status::OutOfBounds)?;
        self.state.changes.insert(number, Change::Value(sums));
        Reply::DONE
    }

    pub(super) fn commit_transaction(
        &mut self,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        self.require_changes(parameters)?;
        self.commit(meter)?;
        Reply::DONE
    }

    pub(super) fn abort_transaction(&mut self, parameters: &[u8]) -> Outcome<Reply> {
        self.require_changes(parameters)?;
        self.state.changes.clear();
        Reply::DONE
    }

    fn require_changes(&self, parameters: &[u8]) -> Outcome<()> {
        exactly::<0>(parameters)?;
        self.require_application()?;
        Status::NoChanges.unless(!self.state.changes.is_empty())
    }

    pub(super) fn commit(&mut self, meter: &mut Meter) -> Outcome<()> {
        let changes = std::mem::take(&mut self.state.changes);
        let moves_value = changes.values().any(|change| matches!(change, Change::Value(_)));
        if moves_value { meter.transfer() } else { meter.write() }.ok_or(Status::Torn)?;
        for (number, change) in changes {
            change.apply(&mut self.file_mut(number)?.content);
        }
        Ok(())
    }
}

impl Change {
    fn apply(self, content: &mut Content) {
        match (self, content) {
            (Self::Bytes(new), Content::Data { bytes, .. }) => *bytes = new,
            (Self::Bytes(new), Content::Records(records)) => {
                records.bytes.extend(new);
                let dropped = records.count().saturating_sub(records.room());
                records.bytes.drain(..dropped * records.size);
            }
            (Self::Clear, Content::Records(records)) => records.bytes.clear(),
            (Self::Value(sums), Content::Value(file)) => {
                file.value = Some(sums.value);
                // What was debited may be given back, once.
                let used_up = sums.limited_credits.map(|_| 0);
                file.limited_credit = sums.debits.or(used_up).unwrap_or(file.limited_credit);
            }
            // A change is made for its file's type, and goes when the file is deleted.
            _ => {}
        }
    }
}
