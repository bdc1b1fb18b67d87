//! Creating, listing and deleting files, and their settings.

use super::access::{ANYONE, NOBODY, Right};
use super::reply::Reply;
use super::session::Mode;
use super::status::{Outcome, Status};
use super::{Ev1, exactly, number, store, three_bytes};
use crate::dump::desfire::{Application, Content, File, Records, Value};
use crate::emulator::cards::Meter;

const ISO_IDS_IN_A_FRAME: usize = 27;
/// The highest value of a file's communication setting.
const ENCIPHERED: u8 = 0x03;

impl Ev1 {
    pub(super) fn file_ids(&self, parameters: &[u8]) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        Ok(Reply::plain(self.listed_files()?.iter().map(|file| file.number).collect()))
    }

    pub(super) fn iso_file_ids(&self, parameters: &[u8]) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        let ids = self.listed_files()?.iter().filter_map(|file| file.iso_id);
        let bytes: Vec<u8> = ids.flat_map(u16::to_le_bytes).collect();
        Ok(Reply::in_frames(&bytes.chunks(2 * ISO_IDS_IN_A_FRAME).collect::<Vec<_>>()))
    }

    fn listed_files(&self) -> Outcome<&[File]> {
        self.require_application()?;
        self.require_master_key_unless(Application::FREE_LISTING)?;
        Ok(&self.level().files)
    }

    pub(super) fn file_settings(&self, parameters: &[u8]) -> Outcome<Reply> {
        let [number] = exactly(parameters)?;
        self.listed_files()?;
        let File { communication, rights, content, .. } = self.file(number)?;
        let mut data = vec![content.code().ok_or(Status::Denied)?, *communication];
        data.extend(rights.to_le_bytes());
        match *content {
            Content::Data { ref bytes, .. } => data.extend(three_bytes(bytes.len())),
            Content::Value(Value { lower, upper, limited_credit, options, .. }) => {
                data.extend([lower, upper, limited_credit].into_iter().flat_map(i32::to_le_bytes));
                data.push(options);
            }
            Content::Records(ref it) => {
                data.extend([it.size, it.most, it.count()].into_iter().flat_map(three_bytes));
            }
            Content::TransactionMac { key_option, key_version, counter_limit } => {
                data.extend([key_option, key_version]);
                data.extend(counter_limit.into_iter().flat_map(u32::to_le_bytes));
            }
            Content::Unknown => {}
        }
        Ok(Reply::plain(data))
    }

    pub(super) fn change_file_settings(
        &mut self,
        command: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        let &number = command.get(1).ok_or(Status::WrongLength)?;
        let mode = match Right::Change.holder(self.file(number)?) {
            NOBODY => return Err(Status::Denied),
            ANYONE => Mode::Plain,
            key => self.require_key(key).map(|()| Mode::Enciphered)?,
        };
        let [communication, low, high] = exactly(&self.open(mode, command, 2, 3)?)?;
        Status::WrongParameter.unless(communication <= ENCIPHERED)?;
        store(meter)?;
        let file = self.file_mut(number)?;
        (file.communication, file.rights) = (communication, u16::from_le_bytes([low, high]));
        Reply::DONE
    }

    pub(super) fn create_data_file(
        &mut self,
        has_backup: bool,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        let (file, size) = self.new_file(parameters, self.level().files_have_iso_ids)?;
        let size = number(size);
        Status::WrongParameter.unless(size > 0)?;
        self.allocate(Content::data_cost(has_backup, size), meter)?;
        self.add_file(file, Content::Data { has_backup, bytes: vec![Some(0); size] })
    }

    pub(super) fn create_value_file(
        &mut self,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        let (file, [numbers @ .., options]) = self.new_file::<13>(parameters, false)?;
        let [lower, upper, value] = [0, 1, 2].map(|i| i32::from_le_bytes(numbers.as_chunks().0[i]));
        Status::WrongParameter.unless((lower..=upper).contains(&value))?;
        let content =
            Content::Value(Value { lower, upper, value: Some(value), limited_credit: 0, options });
        self.allocate(content.cost(), meter)?;
        self.add_file(file, content)
    }

    pub(super) fn create_record_file(
        &mut self,
        is_cyclic: bool,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        let (file, [a, b, c, most @ ..]) =
            self.new_file::<6>(parameters, self.level().files_have_iso_ids)?;
        let records =
            Records { is_cyclic, size: number([a, b, c]), most: number(most), bytes: Vec::new() };
        Status::WrongParameter.unless(records.size > 0 && records.room() > 0)?;
        let content = Content::Records(records);
        self.allocate(content.cost(), meter)?;
        self.add_file(file, content)
    }

    /// Checks what all creations share. Gives a file with no content, and its type's `N` bytes.
    fn new_file<const N: usize>(
        &self,
        parameters: &[u8],
        has_iso_id: bool,
    ) -> Outcome<(File, [u8; N])> {
        self.require_application()?;
        let (number, iso_id, rest) = match *parameters {
            [number, low, high, ref rest @ ..] if has_iso_id => {
                (number, Some(u16::from_le_bytes([low, high])), rest)
            }
            [number, ref rest @ ..] => (number, None, rest),
            [] => return Err(Status::WrongLength),
        };
        let (&[communication, low, high], own) =
            rest.split_first_chunk().ok_or(Status::WrongLength)?;
        let own = exactly(own)?;
        self.require_master_key_unless(Application::FREE_CREATION)?;
        Status::WrongParameter
            .unless(number <= Application::LAST_FILE && communication <= ENCIPHERED)?;
        let clashes =
            |other: &File| other.number == number || iso_id.is_some() && other.iso_id == iso_id;
        Status::Duplicate.unless(!self.level().files.iter().any(clashes))?;
        let rights = u16::from_le_bytes([low, high]);
        Ok((File { number, iso_id, communication, rights, content: Content::Unknown }, own))
    }

    fn add_file(&mut self, file: File, content: Content) -> Outcome<Reply> {
        self.level_mut().files.push(File { content, ..file });
        Reply::DONE
    }

    pub(super) fn delete_file(&mut self, parameters: &[u8], meter: &mut Meter) -> Outcome<Reply> {
        let [number] = exactly(parameters)?;
        self.require_application()?;
        self.require_master_key_unless(Application::FREE_CREATION)?;
        self.file(number)?;
        store(meter)?;
        self.level_mut().files.retain(|file| file.number != number);
        self.state.changes.remove(&number);
        self.state.iso_file.take_if(|selected| *selected == number);
        Reply::DONE
    }
}
