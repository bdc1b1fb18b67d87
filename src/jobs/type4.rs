//! An NFC Forum Type 4 tag, version 1 or 2. It has files instead of blocks.

use super::{Cure, ErrorKind, Exchange, JobError, Outcome};

/// How each version is selected: the last byte of its application's name, and the P2 for a file.
const VERSIONS: [(u8, u8); 2] = [(0x01, 0x0C), (0x00, 0x00)];
const CAPABILITIES_FILE: [u8; 2] = [0xE1, 0x03];
/// The tag of an NDEF file's description. Version 3 has another, for files over 32 KiB.
const NDEF_FILE: u8 = 0x04;
/// The message's length comes before it in the file.
const LENGTH_SIZE: usize = 2;
/// READ BINARY has an offset of 15 bits.
const LARGEST_FILE: usize = 0x8000;
/// Every reader's buffer holds a response with this much data.
const LARGEST_READ: usize = 128;

/// What the capability container says of the NDEF file, and the message in it.
#[non_exhaustive]
pub struct Type4 {
    /// The major and the minor version, a digit each.
    pub version: u8,
    /// The NDEF file's identifier.
    pub file: [u8; 2],
    /// Its size, with the two bytes of the message's length.
    pub file_size: usize,
    /// Who may read it: 00 anyone, FF nobody.
    pub read_access: u8,
    /// Who may write it.
    pub write_access: u8,
    /// `None` until its length is known.
    pub message: Option<Vec<Option<u8>>>,
    largest_read: usize,
    select_mode: u8,
}

impl Type4 {
    /// Selects the NDEF application, and reads its capability container.
    pub fn open(card: Exchange) -> Outcome<Self> {
        let select_mode = select_application(card)?;
        select_file(card, select_mode, CAPABILITIES_FILE)?;
        let Ok(container) = <[u8; 15]>::try_from(read(card, 0, 15)?) else {
            return Err(malformed("its capability container is cut short"));
        };
        let word = |at: usize| [container[at], container[at + 1]];
        if container[7] != NDEF_FILE {
            return Err(unsupported("describes no NDEF file of version 1 or 2"));
        }
        Ok(Self {
            version: container[2],
            largest_read: usize::from(u16::from_be_bytes(word(3))).clamp(LENGTH_SIZE, LARGEST_READ),
            file: word(9),
            file_size: u16::from_be_bytes(word(11)).into(),
            read_access: container[13],
            write_access: container[14],
            message: None,
            select_mode,
        })
    }

    /// Reads the message. After a failure, it keeps what was read before.
    pub fn fill(&mut self, card: Exchange) -> Outcome {
        select_file(card, self.select_mode, self.file)?;
        let Ok(length) = read(card, 0, LENGTH_SIZE)?.try_into() else {
            return Err(malformed("its NDEF file has no length"));
        };
        let length = usize::from(u16::from_be_bytes(length));
        if LENGTH_SIZE + length > self.file_size.min(LARGEST_FILE) {
            return Err(malformed(&format!("its message of {length} bytes exceeds its file")));
        }
        let message = self.message.insert(vec![None; length]);
        let mut done = 0;
        while done < length {
            let data = read(card, LENGTH_SIZE + done, self.largest_read.min(length - done))?;
            if data.is_empty() {
                return Err(malformed("its NDEF file ends before its message"));
            }
            for byte in data {
                message[done] = Some(byte);
                done += 1;
            }
        }
        Ok(())
    }

    /// The message, if all of it was read.
    pub fn whole_message(&self) -> Option<Vec<u8>> {
        self.message.as_ref()?.iter().copied().collect()
    }
}

/// Gives the P2 that selects a file in it.
fn select_application(card: Exchange) -> Outcome<u8> {
    for (last, select_mode) in VERSIONS {
        let select = [0x00, 0xA4, 0x04, 0x00, 7, 0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, last, 0x00];
        if card(&select)?.status == Some([0x90, 0x00]) {
            return Ok(select_mode);
        }
    }
    Err(unsupported("has no NDEF application"))
}

fn select_file(card: Exchange, mode: u8, [high, low]: [u8; 2]) -> Outcome {
    card(&[0x00, 0xA4, 0x00, mode, 2, high, low])?.accepted().map(drop)
}

/// At most `count` bytes of the selected file.
fn read(card: Exchange, offset: usize, count: usize) -> Outcome<Vec<u8>> {
    let [high, low] = (offset as u16).to_be_bytes();
    let mut data = card(&[0x00, 0xB0, high, low, count as u8])?.accepted()?;
    data.truncate(count);
    Ok(data)
}

fn unsupported(what: &str) -> JobError {
    JobError::unsupported(format!("this ISO 14443-4 card {what}")).cured_by(Cure::Apdus)
}

fn malformed(what: &str) -> JobError {
    JobError::new(ErrorKind::Failed, format!("this Type 4 tag is malformed: {what}"))
}

/// Tags that the emulator does not have.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::Response;

    const CONTAINER: &str = "000F20003B00340406E10408000000";

    /// Reads a tag that gives these responses in turn. Also gives the commands.
    fn read_tag(responses: &[&str]) -> (Outcome<Type4>, Vec<String>) {
        let mut commands = Vec::new();
        let card: Exchange = &mut |apdu| {
            commands.push(hex::encode_upper(apdu));
            Ok(Response::new(&hex::decode(responses[commands.len() - 1].replace(' ', "")).unwrap()))
        };
        let tag = Type4::open(card).and_then(|mut tag| tag.fill(card).map(|()| tag));
        (tag, commands)
    }

    #[test]
    fn version_1_is_selected_its_own_way_and_may_answer_in_pieces() {
        let container = "000F10003B00340406E10508000000 9000";
        let (tag, commands) = read_tag(&[
            "6A82",
            "9000",
            "9000",
            container,
            "9000",
            "0003 9000",
            "D0 9000",
            "0000FF 9000",
        ]);
        assert_eq!(tag.unwrap().whole_message().unwrap(), [0xD0, 0, 0]);
        let selects = ["00A4040007D276000085010100", "00A4040007D276000085010000"];
        assert_eq!(commands[..2], selects);
        assert_eq!(commands[2..5], ["00A4000002E103", "00B000000F", "00A4000002E105"]);
        assert_eq!(commands[5..], ["00B0000002", "00B0000203", "00B0000302"]);
    }

    #[test]
    fn each_flaw_of_a_tag_is_named() {
        let good = format!("{CONTAINER} 9000");
        let version_3 = good.replace("0406E104", "0608E104");
        for (responses, exit, words) in [
            (&["6A82", "6A82"][..], ErrorKind::Unsupported, "no NDEF application"),
            (&["1C", "1C"], ErrorKind::Unsupported, "no NDEF application"),
            (&["9000", "9000", "000F20 9000"], ErrorKind::Failed, "cut short"),
            (&["9000", "9000", &version_3], ErrorKind::Unsupported, "version 1 or 2"),
            (&["9000", "9000", &good, "9000", "6982"], ErrorKind::Refused, "access denied"),
            (&["9000", "9000", &good, "9000", "00 9000"], ErrorKind::Failed, "no length"),
            (&["9000", "9000", &good, "9000", "07FF 9000"], ErrorKind::Failed, "exceeds its file"),
            (
                &["9000", "9000", &good, "9000", "07FE 9000", "9000"],
                ErrorKind::Failed,
                "ends before",
            ),
        ] {
            let error = read_tag(responses).0.err().unwrap();
            assert!(error.kind == exit && error.message.contains(words), "{error:?}");
        }
    }
}
