//! The C API's one definition. The build script reads these modules, and renders from them the
//! `extern` functions, the headers, the bindings and the reference. Run `make bless` after a change.
//!
//! # Exports
//!
//! An export is a `pub fn` in a `pub mod`, under its C name. Its doc comment is written for a C
//! programmer, and the first paragraph of its module's comment heads its section. It converts its
//! arguments, makes one call and stores the results. Functions in lower case are not exported.
//!
//! | Written | Generated |
//! |---|---|
//! | the name `SPROX_X` | `SPROX_X` and its twin `SPROXx_X`; any other name is exported alone |
//! | first `c: &mut Coupler` | the instance is locked; the twin takes its handle first |
//! | first `instance: &Instance` | the same, but the export does the locking |
//! | neither | the twin has the same parameters |
//! | `<C: Char>` | `X`, `XA` and `XW` |
//! | `-> Result<()>` | `SWORD`; an error becomes a status, and the thread's last failure |
//! | `-> WORD`, `SWORD`, `SPROX_INSTANCE`, `Text<C>`, or nothing | that; only without an instance |
//! | `#[cfg(windows)]`, `#[cfg(feature = "…")]` | the same condition, also from a module |
//! | a parameter `_name` or `r#name` | `name` |
//!
//! | Parameter | In C | Methods |
//! |---|---|---|
//! | `In<N>`, `InMut<N>` | `const BYTE a[N]`, `BYTE a[N]` | `get`, `required` (the bytes) |
//! | `Out<N>` | `BYTE a[N]` | `set`, `get` |
//! | `InBytes`, `InBytesMut` | `const BYTE a[]`, `BYTE a[]` | `copy`, `chunks` |
//! | `OutBytes` | `BYTE a[]` | `with_room`, which gives `set`, `set_at` and `fill` |
//! | `Var<T>` | `T *a` | `get`, `set`; `Var<BOOL>` is one byte everywhere |
//! | `InStr<C>` | `const char *a`, `const wchar_t *a` | `get`, `units` |
//! | `OutStr<C>` | `char *a`, `wchar_t *a` | `set`, `set_bytes`, `with_room` |
//! | `BYTE`, `WORD`, `DWORD`, `SWORD`, `SDWORD`, `c_int`, `HANDLE` | the same | |
//! | `SPROX_APDU_HANDLER`, `Context` | a function pointer, and `void *a` | `application` |
//! | `BOOL` | `BOOL`, passed in one byte or in four | `is_set`, `byte` |
//!
//! Every pointer has `is_null`, and `required`, whose error names the parameter. Storing through
//! NULL does nothing. `InStr<TCHAR>` takes text without giving the export `A` and `W` forms.
//!
//! # Constants
//!
//! A `pub const` with a doc comment, whose value is a number or another one's name, becomes a
//! `#define`. `pub(crate)` keeps one out of the headers.
//!
//! # Markers
//!
//! A line of a doc comment that starts with `@` is for the generator.
//!
//! | Marker | On | Effect |
//! |---|---|---|
//! | `@no_twin` | an export | there is no `SPROXx_` twin |
//! | `@forms STEM` | an export | its forms are named `STEMA` and `STEMW` |
//! | `@alias NAME` | an export | the header defines `NAME` as its name, and likewise for its twin |
//! | `@sizes ARRAY: SIZE, …` | an export | Python refuses a shorter array; may be repeated |
//! | `@waits` | an export | on Ctrl-C, Python ends the call with `SPROX_FindWaitCancel` |
//! | `@amount NAME` | an export | Python refuses a value that a card would take for a negative one |
//! | `@older` | a module | its constants are for C alone, and give way to a program's own macros |
//! | `@header FILE` | a module | it and its modules are declared there, not in `springprox.h` |
//!
//! Every `InBytes`, `InBytesMut`, `OutBytes` and `OutStr` needs a size, or the build fails.
//!
//! | Size | In bytes |
//! |---|---|
//! | `768`, `length`, `8 * count`, `2 * size + 1` | that, from the export's numbers |
//! | `*length` | what `length` points to; 0 for NULL |
//! | `*length or 32` | the same, but 32 for 0 and for NULL |
//! | `bits(SIZE)` | enough for that many bits |
//! | `sector(NUMBER)` | the data of that Mifare Classic sector |
//! | `found(*length)` | the room for a UID, by the rules of `SPROX_Find` |
#![allow(non_snake_case, non_upper_case_globals, reason = "the names are C's")]
#![allow(clippy::too_many_arguments, reason = "the signatures are fixed")]

pub mod capabilities;
pub mod classic;
pub mod constants;
pub mod host;
pub mod older_constants;
pub mod plus;

/// What exports are written with.
pub mod prelude {
    pub use crate::ffi::args::*;
    pub use crate::ffi::instance::Instance;
    pub use crate::{Coupler, Error, Result, Status};
}
