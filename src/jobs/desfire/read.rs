//! Reading a DESFire's applications, and the files in them that are open to all.

use super::{ask, exchange};
use crate::dump::desfire::{Application, Content, Desfire, File, Key, KeyType, Records, Value};
use crate::jobs::{ErrorKind, Exchange, JobError, Outcome};

const SELECT_APPLICATION: u8 = 0x5A;
const GET_KEY_SETTINGS: u8 = 0x45;
const GET_KEY_VERSION: u8 = 0x64;
const FREE_MEMORY: u8 = 0x6E;
const GET_APPLICATION_IDS: u8 = 0x6A;
const GET_DF_NAMES: u8 = 0x6D;
const GET_FILE_IDS: u8 = 0x6F;
const GET_ISO_FILE_IDS: u8 = 0x61;
const GET_FILE_SETTINGS: u8 = 0xF5;
const READ_DATA: u8 = 0xBD;
const READ_RECORDS: u8 = 0xBB;
const GET_VALUE: u8 = 0x6C;
const NO_SUCH_FILE: u8 = 0xF0;
/// The key number that stands for anyone.
const ANYONE: u16 = 0xE;
/// Access rights that allow reading to anyone, and nothing else.
const READ_ONLY: u16 = 0xEFFF;
/// Of all files together, which is more than any DESFire's memory.
const MOST_BYTES: usize = 64 << 10;
/// A card that claims more than a DESFire can have must not hold the job for long.
const MOST_EXCHANGES: usize = 8192;
const MOST_APPLICATIONS: usize = 255;

/// Fills in `model`, which after a failure keeps what was read before it.
pub fn fill(card: Exchange, model: &mut Desfire) -> Outcome {
    let (mut exchanges, mut room) = (0..MOST_EXCHANGES, MOST_BYTES);
    let card: Exchange = &mut |apdu| match exchanges.next() {
        Some(_) => card(apdu),
        None => Err(JobError::new(ErrorKind::Failed, "the card has more than any DESFire holds")),
    };
    model.root = closed([0; 3]);
    read_settings(card, &mut model.root)?;
    if let Some(&[low, middle, high]) = ask(card, FREE_MEMORY, &[])?.as_deref() {
        model.free_memory = number([low, middle, high]);
    }
    let ids = ask(card, GET_APPLICATION_IDS, &[])?.unwrap_or_default();
    model.applications =
        ids.as_chunks().0.iter().copied().take(MOST_APPLICATIONS).map(closed).collect();
    // Each frame names one application.
    for frame in exchange(card, GET_DF_NAMES, &[])?.unwrap_or_default() {
        let Some((&[id @ .., low, high], name)) = frame.split_first_chunk::<5>() else { continue };
        if let Some(named) = model.applications.iter_mut().find(|other| other.id == id) {
            (named.iso_id, named.name) = (Some(u16::from_le_bytes([low, high])), name.to_vec());
        }
    }
    model.applications.iter_mut().try_for_each(|application| {
        let outcome = read_application(card, application, &mut room);
        application.is_known &= outcome.is_ok();
        outcome
    })
}

/// An application of which only the AID is known.
fn closed(id: [u8; 3]) -> Application {
    let keys = vec![Key { bytes: None, version: 0 }];
    Application { keys, is_known: false, ..Application::new(id, 0, KeyType::Des) }
}

/// Selects the application. Says whether the card allowed that.
fn read_settings(card: Exchange, application: &mut Application) -> Outcome<bool> {
    if ask(card, SELECT_APPLICATION, &application.id)?.is_none() {
        return Ok(false);
    }
    if let Some(&[settings, second]) = ask(card, GET_KEY_SETTINGS, &[])?.as_deref() {
        let key = |number| {
            let version = ask(card, GET_KEY_VERSION, &[number])?.and_then(|it| it.first().copied());
            Ok(Key { bytes: None, version: version.unwrap_or(0) })
        };
        application.keys = (0..second & 0x0F).map(key).collect::<Outcome<_>>()?;
        application.key_type = KeyType::from_bits(second).unwrap_or(KeyType::Des);
        (application.settings, application.is_known) = (settings, true);
    }
    Ok(true)
}

fn read_application(card: Exchange, application: &mut Application, room: &mut usize) -> Outcome {
    if !read_settings(card, application)? {
        return Ok(());
    }
    let Some(numbers) = ask(card, GET_FILE_IDS, &[])? else {
        application.is_known = false;
        return try_each_file(card, &mut application.files);
    };
    application.files = numbers.into_iter().take(256).map(unknown).collect();
    for file in &mut application.files {
        let settings = ask(card, GET_FILE_SETTINGS, &[file.number])?.unwrap_or_default();
        take_settings(file, &settings, room);
        read_content(card, file)?;
    }
    let ids = ask(card, GET_ISO_FILE_IDS, &[])?.unwrap_or_default();
    application.files_have_iso_ids = !ids.is_empty();
    let named =
        application.files.iter_mut().filter(|file| !matches!(file.content, Content::Value(_)));
    named.zip(ids.as_chunks().0).for_each(|(file, id)| file.iso_id = Some(u16::from_le_bytes(*id)));
    Ok(())
}

/// An application that does not list its files may still let some be read.
fn try_each_file(card: Exchange, files: &mut Vec<File>) -> Outcome {
    for number in 0..=Application::LAST_FILE {
        match exchange(card, READ_DATA, &whole(number))? {
            Ok(frames) => {
                let bytes = frames.concat().into_iter().map(Some).collect();
                let content = Content::Data { has_backup: false, bytes };
                files.push(File { rights: READ_ONLY, content, ..unknown(number) });
            }
            Err(NO_SUCH_FILE) => {}
            Err(_) => files.push(unknown(number)),
        }
    }
    Ok(())
}

fn unknown(number: u8) -> File {
    File { number, iso_id: None, communication: 0, rights: 0xFFFF, content: Content::Unknown }
}

/// Settings that make no sense leave the file unknown.
fn take_settings(file: &mut File, settings: &[u8], room: &mut usize) -> Option<()> {
    let (&[kind, communication, low, high], rest) = settings.split_first_chunk()?;
    let size = |at: usize| Some(number(*rest.get(at..)?.first_chunk()?));
    let signed = |at: usize| Some(i32::from_le_bytes(*rest.get(at..)?.first_chunk()?));
    let mut unread = |length| {
        *room = room.checked_sub(length)?;
        Some(vec![None; length])
    };
    file.content = match kind {
        0x00 | 0x01 => Content::Data { has_backup: kind == 0x01, bytes: unread(size(0)?)? },
        0x02 => Content::Value(Value {
            lower: signed(0)?,
            upper: signed(4)?,
            value: None,
            limited_credit: signed(8)?,
            options: *rest.get(12)?,
        }),
        0x03 | 0x04 => Content::Records(Records {
            is_cyclic: kind == 0x04,
            size: size(0).filter(|&size| size > 0)?,
            most: size(3)?,
            bytes: unread(size(0)?.checked_mul(size(6)?)?)?,
        }),
        _ => return None,
    };
    (file.communication, file.rights) = (communication, u16::from_le_bytes([low, high]));
    Some(())
}

fn read_content(card: Exchange, file: &mut File) -> Outcome {
    let [read, write, both] = [12, 8, 4].map(|shift| file.rights >> shift & 0xF == ANYONE);
    let (code, cells) = match &mut file.content {
        Content::Value(value)
            if read || write || both || value.options & Value::FREE_READING != 0 =>
        {
            let bytes = ask(card, GET_VALUE, &[file.number])?.and_then(|it| it.try_into().ok());
            value.value = bytes.map(i32::from_le_bytes);
            return Ok(());
        }
        Content::Data { bytes, .. } if read || both => (READ_DATA, bytes),
        Content::Records(Records { bytes, .. }) if read || both => (READ_RECORDS, bytes),
        _ => return Ok(()),
    };
    let data = ask(card, code, &whole(file.number))?.filter(|data| data.len() == cells.len());
    cells.iter_mut().zip(data.unwrap_or_default()).for_each(|(cell, byte)| *cell = Some(byte));
    Ok(())
}

/// The parameters that read all of a file: an offset and a length of 0.
fn whole(number: u8) -> [u8; 7] {
    [number, 0, 0, 0, 0, 0, 0]
}

fn number([low, middle, high]: [u8; 3]) -> usize {
    u32::from_le_bytes([low, middle, high, 0]) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::{DesfireApplication, Response};

    #[test]
    fn random_answers_end_in_bounded_time_and_memory() {
        let mut files = 0;
        for seed in 0..200 {
            let (mut random, mut exchanges) = (fastrand::Rng::with_seed(seed), 0);
            let card: Exchange = &mut |_| {
                exchanges += 1;
                let length = random.choice([0, 2, 3, 7, 13, 17, 59]).unwrap();
                let mut byte = || random.choice([0, 0, 0, 1, 2, 4, 0xEE, 0xFF]).unwrap();
                let data: Vec<u8> = (0..length).map(|_| byte()).collect();
                let status = random.choice([0x00, 0x00, 0x00, 0x00, 0xAF, 0xF0, 0xAE]).unwrap();
                Ok(Response { data, status: Some([0x91, status]) })
            };
            let mut model = Desfire::new([4; 7], 0x18);
            let _ = fill(card, &mut model);
            assert!(exchanges <= MOST_EXCHANGES, "seed {seed}");
            files +=
                DesfireApplication::all_of(&model).iter().map(|it| it.files.len()).sum::<usize>();
        }
        assert!(files > 1000, "{files}");
    }
}
