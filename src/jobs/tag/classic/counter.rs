//! A Classic's counters.

use super::{Classic, Need, is_denial};
use crate::Status;
use crate::card::mifare::{ValueBlock, ValueOperation, is_trailer};
use crate::jobs::{Cure, JobError, Outcome, Tag};

impl Classic<'_> {
    /// The value of the counter in `block`.
    pub fn counter(&mut self, block: u8) -> Outcome<i32> {
        let counter = self.read(block.into())?.first_chunk().and_then(ValueBlock::decode);
        counter.map(|counter| counter.value).ok_or_else(|| {
            let error = JobError::refused(format!("block {block} holds no counter"));
            JobError { status: Status::NOT_A_VALUE, ..error }.cured_by(Cure::MakeCounter(block))
        })
    }

    /// Makes a data block a counter with this value.
    pub fn set_counter(&mut self, block: u8, value: i32) -> Outcome {
        if is_trailer(block) {
            return Err(JobError::bad_request(format!("block {block} is a sector trailer")));
        }
        self.write_and_verify(block.into(), &ValueBlock { value, address: block }.encode())
    }

    /// Works a counter, at most once and never past its range, and gives the new value.
    pub fn change_counter(&mut self, operation: ValueOperation) -> Outcome<i32> {
        let before = self.counter(operation.source)?;
        if operation.apply(before).abs_diff(before) != operation.amount {
            return Err(JobError::bad_request(format!(
                "the counter is {before}, and would overflow"
            )));
        }
        self.work(operation).map_err(|error| error.during(format!("the counter was {before}")))?;
        self.counter(operation.target)
            .map_err(|error| error.during("the counter was changed, and cannot be read back"))
    }

    fn work(&mut self, operation: ValueOperation) -> Outcome {
        // Silence may hide a change, so it must not pass for a refused key and lead to another try.
        let done =
            self.search(|coupler, key| match coupler.mifare()?.change_value(operation, key) {
                Err(error) if !is_denial(error.status()) => Ok(Err(error)),
                result => result.map(Ok),
            })?;
        let Some((result, _)) = done else {
            let is_increment = operation.opcode == ValueOperation::INCREMENT;
            let need = if is_increment { Need::Increment } else { Need::Decrement };
            return Err(self.why_refused(operation.source, need));
        };
        result.map_err(|error| match error.refusal() {
            None | Some(Status::NOT_A_VALUE) => error.into(),
            Some(_) => JobError::from(error)
                .during("the counter may have changed, so read it before trying again"),
        })
    }
}
