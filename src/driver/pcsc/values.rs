//! Counters. Each maker has its own command, and a mistake in one moves the wrong sum. So the
//! counter is read before and after, and a command is never imitated with a write.

use super::Pcsc;
use super::apdu::{Command, object};
use super::dialect::Values;
use super::selection::Opening;
use crate::card::mifare::{ValueBlock, ValueOperation};
use crate::driver::Driver;
use crate::settings::ValueOrder;
use crate::{Error, Result, Status};

impl Pcsc {
    pub(super) fn value_command(&self, operation: ValueOperation) -> Result<Command> {
        let ValueOperation { opcode, source, amount, target } = operation;
        let (adds, copies) = match opcode {
            ValueOperation::INCREMENT => (true, false),
            ValueOperation::DECREMENT => (false, false),
            ValueOperation::RESTORE => (false, true),
            _ => {
                return Err(Error::declined(
                    Status::WRONG_PARAMETER,
                    "a value operation is C0, C1 or C2",
                ));
            }
        };
        let (low_first, high_first) = (amount.to_le_bytes(), amount.to_be_bytes());
        let elsewhere: &[u8] = if source == target { &[] } else { &[target] };
        let command = match self.dialect.values {
            Values::SpringCard => {
                let amount = match self.value_order {
                    _ if copies => [0; 4],
                    Some(ValueOrder::LowFirst) => low_first,
                    Some(ValueOrder::HighFirst) => high_first,
                    None => {
                        return Err(self.lacks(
                            "increments and decrements until SPRINGPROX_PCSC_VALUE_ORDER gives the \
                             order of the amount's bytes, on which its sources disagree",
                        ));
                    }
                };
                Command::giving([0xF5, opcode, source], &[&amount, elsewhere].concat())
            }
            _ if !copies && source != target => {
                return Err(self.lacks("an increment or a decrement into another block"));
            }
            Values::Part3 => {
                let blocks =
                    [&[source], elsewhere].concat().into_iter().flat_map(|block| [0x80, 1, block]);
                let amount = object(0x81, if copies { &[0; 4] } else { &low_first });
                let fields: Vec<u8> = blocks.chain(amount.iter().copied()).collect();
                Command::giving(
                    [0xC2, 0x00, 0x03],
                    &object(if adds { 0xA0 } else { 0xA1 }, &fields),
                )
            }
            Values::Acs if copies => Command::giving([0xD7, 0x00, source], &[0x03, target]),
            Values::Acs => {
                let kind = if adds { 0x01 } else { 0x02 };
                Command::giving([0xD7, 0x00, source], &[&[kind], &high_first[..]].concat())
            }
            _ if copies => return Err(self.lacks("copying a counter")),
            Values::Omnikey => {
                Command::giving([if adds { 0xD4 } else { 0xD8 }, 0x00, source], &low_first)
            }
            Values::Identiv => {
                Command::giving([0xF0, 0x00, source], &[&[opcode, source], &low_first[..]].concat())
            }
            Values::Disputed => {
                return Err(self.lacks(
                    "increments and decrements until SPRINGPROX_PCSC_PROFILE is identiv, since its \
                     manual swaps the two",
                ));
            }
        };
        Ok(command.changing_card())
    }

    /// Sends `command` once. [`Status::CARD_NAK`] means that the card is seen to have done nothing.
    pub(super) fn work_counter(
        &mut self,
        operation: ValueOperation,
        command: &Command,
        opening: &Opening,
    ) -> Result<()> {
        let source = self.read_sixteen(operation.source)?;
        let expected =
            operation.apply(ValueBlock::decode(&source).ok_or(Status::NOT_A_VALUE)?.value);
        let same_block = operation.source == operation.target;
        let before = if same_block { source } else { self.read_sixteen(operation.target)? };
        let reply = self.ask(command)?.of_objects();
        if reply.is_unknown() {
            return Err(self.lacks("value operations"));
        }
        let after = match reply.is_ok() {
            true => self.read_sixteen(operation.target),
            // A reader gives the same answer for a refusal and for an acknowledgement that was lost.
            false => self
                .recover()
                .and_then(|()| self.authenticate(opening))
                .and_then(|_| self.read_sixteen(operation.target)),
        };
        match after.map(|after| (after, ValueBlock::decode(&after).map(|counter| counter.value))) {
            // The card has confirmed it, and left.
            Err(_) if reply.is_ok() => Ok(()),
            Err(error) if error.is_link_failure() => Err(error.outcome_unknown()),
            Err(error) => Err(error.unconfirmed()),
            Ok((after, _)) if !reply.is_ok() && after == before => Err(Status::CARD_NAK.into()),
            Ok((_, value)) if value == Some(expected) => Ok(()),
            Ok((_, value)) => {
                let found = value.map_or("no counter".into(), |value| value.to_string());
                let why = format!(
                    "block {} holds {found} where {expected} was expected: the PC/SC reader {:?} does \
                     not work counters as the profile {} has it",
                    operation.target, self.link.reader.name, self.profile
                );
                Err(Error::declined(Status::TRANSFER_FAILED, why).unconfirmed())
            }
        }
    }
}
