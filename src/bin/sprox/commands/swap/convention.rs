//! The calling convention of a 32-bit DLL.

use iced_x86::{Code, Decoder, DecoderOptions, Mnemonic, OpKind};
use object::{Object, ObjectSection};

/// Calls that take arguments in every release, so that stdcall has something to pop.
const WITH_ARGUMENTS: [&str; 4] = ["GetLibrary", "ReaderOpen", "GetErrorMessage", "ControlLed"];
/// Code that does not return within so many instructions is taken for a loop.
const LONGEST_FUNCTION: usize = 4000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convention {
    Cdecl,
    Stdcall,
}

impl Convention {
    /// A name such as `_SPROX_Find@16` means stdcall. A plain one may be either, and then the
    /// function's return instruction tells, since stdcall pops its own arguments.
    pub fn of(dll: &object::File, exports: &[(String, u64)]) -> Self {
        let is_stdcall = |(name, address): &(String, u64)| {
            call_name(name).is_some_and(|call| {
                let takes_arguments = WITH_ARGUMENTS.iter().any(|known| call.starts_with(known));
                name.contains('@') || takes_arguments && pops(dll, *address) == Some(true)
            })
        };
        if exports.iter().any(is_stdcall) { Self::Stdcall } else { Self::Cdecl }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Cdecl => "cdecl",
            Self::Stdcall => "stdcall",
        }
    }
}

/// Whether the function at `entry` pops arguments, by the first return that its branches lead to.
fn pops(dll: &object::File, entry: u64) -> Option<bool> {
    let (mut paths, mut seen) = (vec![entry], std::collections::HashSet::new());
    while let Some(address) = paths.pop().filter(|_| seen.len() < LONGEST_FUNCTION) {
        let Some(code) = code_at(dll, address).filter(|_| seen.insert(address)) else { continue };
        let instruction = Decoder::with_ip(32, code, address, DecoderOptions::NONE).decode();
        match (instruction.code(), instruction.mnemonic()) {
            (Code::Retnd_imm16, _) => return Some(instruction.immediate16() > 0),
            (Code::Retnd, _) => return Some(false),
            (_, Mnemonic::INVALID | Mnemonic::Int3 | Mnemonic::Ud2) => {}
            (_, mnemonic) => {
                if mnemonic != Mnemonic::Call && instruction.op0_kind() == OpKind::NearBranch32 {
                    paths.push(instruction.near_branch_target());
                }
                if mnemonic != Mnemonic::Jmp {
                    paths.push(instruction.next_ip());
                }
            }
        }
    }
    None
}

fn code_at<'a>(dll: &object::File<'a>, address: u64) -> Option<&'a [u8]> {
    dll.sections().find_map(|section| {
        let offset = usize::try_from(address.checked_sub(section.address())?).ok()?;
        section.data().ok()?.get(offset..).filter(|code| !code.is_empty())
    })
}

/// An export's name without its prefix and its decoration, if it is one of the API's.
pub fn call_name(export: &str) -> Option<&str> {
    let name = export.trim_start_matches('_').split('@').next()?;
    name.strip_prefix("SPROX_").or(name.strip_prefix("SPROXx_"))
}
