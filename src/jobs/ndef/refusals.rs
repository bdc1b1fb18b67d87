//! The failures that every type of tag has, each with its status in the C API.

use std::fmt::Display;

use crate::Status;
use crate::card::ndef::NdefError;
use crate::jobs::{Cure, ErrorKind, JobError, Outcome};

pub fn not_formatted() -> JobError {
    let error = JobError::unsupported("this card is not formatted for NDEF");
    JobError { status: Status::CARD_UNSUPPORTED, ..error }.cured_by(Cure::Format)
}

pub fn not_blank(what: impl Display) -> JobError {
    JobError::refused(format!("it is not blank, as {what}; nothing was written"))
        .cured_by(Cure::Overwrite)
}

pub fn read_only() -> JobError {
    JobError { status: Status::LOCKED, ..JobError::refused("this tag is read-only") }
}

pub fn malformed(what: impl Display) -> JobError {
    let error = JobError::new(ErrorKind::Failed, format!("this tag is malformed: {what}"));
    JobError { status: Status::READ_FAILED, ..error }
}

pub fn is_malformed(error: &JobError) -> bool {
    (error.kind, error.status) == (ErrorKind::Failed, Status::READ_FAILED)
}

pub fn reads_back_otherwise(what: impl Display) -> JobError {
    let error = JobError::refused(format!("{what} reads back otherwise than it was written"));
    JobError { status: Status::WRITE_FAILED, ..error }
}

pub fn check_fit(length: usize, capacity: usize) -> Outcome {
    if length <= capacity {
        return Ok(());
    }
    let error = JobError::refused(format!(
        "the message is too long: it has {length} bytes, and this card holds at most {capacity}; \
         nothing was written"
    ));
    Err(JobError { status: Status::COMMAND_OVERFLOW, ..error })
}

impl From<NdefError> for JobError {
    fn from(error: NdefError) -> Self {
        malformed(error)
    }
}
