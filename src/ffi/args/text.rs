//! Text that ends in NUL, of `char` or of `wchar_t`.
#![allow(non_camel_case_types, clippy::upper_case_acronyms)]

use std::any::Any;
use std::collections::BTreeMap;

use crate::host::Global;
use arrayvec::ArrayVec;

use super::{Deferred, Pointer};
use crate::{Error, Result};

/// A `char`, as in the vendor's builds.
pub type TCHAR = u8;
#[cfg(windows)]
pub type wchar_t = u16;
#[cfg(not(windows))]
pub type wchar_t = u32;

/// A unit of C text. An export that is generic over it has an `A` and a `W` form.
pub trait Char: Copy + Default + Eq + From<u8> + Send + Sync + 'static {
    /// Whatever is not valid becomes U+FFFD.
    fn decode(units: &[Self]) -> String;

    fn encode(character: char) -> ArrayVec<Self, 4>;
}

#[cfg(not(windows))]
impl Char for u8 {
    fn decode(units: &[u8]) -> String {
        String::from_utf8_lossy(units).into_owned()
    }

    fn encode(character: char) -> ArrayVec<u8, 4> {
        character.encode_utf8(&mut [0; 4]).bytes().collect()
    }
}

#[cfg(not(windows))]
impl Char for u32 {
    fn decode(units: &[u32]) -> String {
        let decode = |&unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER);
        units.iter().map(decode).collect()
    }

    fn encode(character: char) -> ArrayVec<u32, 4> {
        [character.into()].into_iter().collect()
    }
}

#[cfg(windows)]
impl Char for u8 {
    fn decode(units: &[u8]) -> String {
        super::ansi::decode(units)
    }

    fn encode(character: char) -> ArrayVec<u8, 4> {
        super::ansi::encode(character)
    }
}

#[cfg(windows)]
impl Char for u16 {
    fn decode(units: &[u16]) -> String {
        String::from_utf16_lossy(units)
    }

    fn encode(character: char) -> ArrayVec<u16, 4> {
        character.encode_utf16(&mut [0; 2]).iter().copied().collect()
    }
}

/// The role of text that is read.
#[derive(Clone, Copy)]
pub struct InputText;
/// The role of text that is written.
#[derive(Clone, Copy)]
pub struct OutputText;

impl Deferred for InputText {}
impl Deferred for OutputText {}

/// `const char *name`, or `const wchar_t *name`.
pub type InStr<C> = Pointer<C, InputText>;
/// `char *name`, or `wchar_t *name`.
pub type OutStr<C> = Pointer<C, OutputText>;

impl<C: Char> InStr<C> {
    /// `None` for NULL.
    pub fn get(self) -> Option<String> {
        (!self.is_null()).then(|| C::decode(&self.units().collect::<Vec<_>>()))
    }

    /// The units before the NUL, each read only when it is asked for. NULL has none.
    pub fn units(self) -> impl Iterator<Item = C> {
        (0..).map_while(move |index| self.read(index).filter(|&unit| unit != C::default())).fuse()
    }
}

impl<C: Char> OutStr<C> {
    /// The same pointer, or an error if it is NULL or `room` does not even hold a NUL.
    pub fn with_room(self, room: u16) -> Result<Self> {
        match self.required()? {
            _ if room == 0 => Err(Error::argument("the text's buffer has a length of 0")),
            text => Ok(text),
        }
    }

    /// Stores the whole characters of `text` that fit in `room` units beside a NUL, then the NUL.
    /// Does nothing for NULL or no room.
    pub fn set(self, text: &str, room: usize) {
        self.store(text.chars().map(C::encode), room);
    }

    /// The same for a device's own bytes, of no known encoding: each becomes one unit.
    pub fn set_bytes(self, bytes: &[u8], room: usize) {
        self.store(bytes.iter().map(|&byte| [C::from(byte)]), room);
    }

    fn store(self, characters: impl Iterator<Item = impl AsRef<[C]>>, room: usize) {
        let Some(limit) = room.checked_sub(1) else { return };
        let mut length = 0;
        for character in characters {
            let units = character.as_ref();
            if length + units.len() > limit {
                break;
            }
            self.write(length, units);
            length += units.len();
        }
        self.write(length, &[C::default()]);
    }
}

/// A returned `const char *` or `const wchar_t *`, which is never NULL and never freed.
#[repr(transparent)]
pub struct Text<C>(*const C);

impl<C: Char> Text<C> {
    pub const EMPTY: Self = Self((&raw const NUL).cast());

    /// The text that `make` gave when `key` was first asked for. Each is kept for ever, so that a
    /// caller may hold any number of them, on any thread.
    pub fn interned(key: i32, make: impl FnOnce() -> String) -> Self {
        type Texts = BTreeMap<(i32, usize), Box<dyn Any + Send + Sync>>;
        static TEXTS: Global<Texts> = Global::new(BTreeMap::new());

        let key = (key, size_of::<C>());
        let lend = |units: &(dyn Any + Send + Sync)| {
            units.downcast_ref::<Vec<C>>().map_or(Self::EMPTY, |units| Self(units.as_ptr()))
        };
        if let Some(text) = TEXTS.read(|texts| texts.get(&key).map(|units| lend(&**units))) {
            return text;
        }
        let units: Vec<C> = make().chars().flat_map(C::encode).chain([C::default()]).collect();
        TEXTS.write(|texts| lend(&**texts.entry(key).or_insert(Box::new(units))))
    }
}

/// A NUL of any width.
static NUL: u32 = 0;
