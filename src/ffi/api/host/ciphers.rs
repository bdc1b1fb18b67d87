//! DES and MD5, for compatibility with the 1.41 DLL only: both are broken.

use des::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use des::{Des, TdesEde3};
use md5::digest::common::hazmat::SerializableState;
use md5::{Digest, Md5};
use zeroize::Zeroizing;

use crate::ffi::api::prelude::*;
use crate::host::Global;

/// It holds three keys, then zeros. Bytes, unlike the crates' own types, may be copied by the caller.
static DES_CONTEXT: Global<[u8; 768]> = Global::new([0; 768]);
static MD5_CONTEXT: Global<[u8; 88]> = Global::new([0; 88]);

/// For compatibility only. Prepares `context` for DES with `key`. A NULL `context`, here and in the
/// other DES and 3DES functions, means one built-in context that they all share.
///
/// A NULL `key` gives MI_LIB_CALL_ERROR.
///
/// @no_twin
pub fn SPROX_DES_Init(context: Out<768>, key: In<8>) -> Result<()> {
    SPROX_3DES_Init(context, key, key, key)
}

/// For compatibility only. Prepares `context` for triple DES (encrypt, decrypt, encrypt).
///
/// A NULL key gives MI_LIB_CALL_ERROR.
///
/// @no_twin
pub fn SPROX_3DES_Init(context: Out<768>, key1: In<8>, key2: In<8>, key3: In<8>) -> Result<()> {
    let mut state = Zeroizing::new([0; 768]);
    for (slot, key) in state.chunks_mut(8).zip([key1, key2, key3]) {
        slot.copy_from_slice(&key.required()?);
    }
    store(context, &DES_CONTEXT, &state);
    Ok(())
}

/// For compatibility only. Encrypts one block with DES. A NULL `input` means what `output` holds.
///
/// A NULL `output` gives MI_LIB_CALL_ERROR.
///
/// @no_twin
pub fn SPROX_DES_Encrypt(context: Out<768>, output: Out<8>, input: In<8>) -> Result<()> {
    transform(context, output, input, Des::encrypt_block)
}

/// For compatibility only. The inverse of `SPROX_DES_Encrypt`, with the same rules.
///
/// @no_twin
pub fn SPROX_DES_Decrypt(context: Out<768>, output: Out<8>, input: In<8>) -> Result<()> {
    transform(context, output, input, Des::decrypt_block)
}

/// For compatibility only. As `SPROX_DES_Encrypt`, with triple DES.
///
/// @no_twin
pub fn SPROX_3DES_Encrypt(context: Out<768>, output: Out<8>, input: In<8>) -> Result<()> {
    transform(context, output, input, TdesEde3::encrypt_block)
}

/// For compatibility only. As `SPROX_DES_Decrypt`, with triple DES.
///
/// @no_twin
pub fn SPROX_3DES_Decrypt(context: Out<768>, output: Out<8>, input: In<8>) -> Result<()> {
    transform(context, output, input, TdesEde3::decrypt_block)
}

fn transform<Cipher: KeyInit>(
    context: Out<768>,
    output: Out<8>,
    input: In<8>,
    apply: fn(&Cipher, &mut des::cipher::Block<Des>),
) -> Result<()> {
    let output = output.required()?;
    let mut block = input.get().or_else(|| output.get()).unwrap_or_default().into();
    let state = load(context, &DES_CONTEXT);
    let cipher = Cipher::new_from_slice(&state[..Cipher::key_size()]);
    apply(&cipher.expect("the slice has the key's size"), &mut block);
    output.set(&block);
    Ok(())
}

/// For compatibility only. Starts an MD5 digest in `context`. A NULL `context`, here and in the
/// other MD5 functions, means a built-in one.
///
/// @no_twin
pub fn SPROX_MD5_Init(context: Out<88>) -> Result<()> {
    store(context, &MD5_CONTEXT, &Md5::new().serialize().into());
    Ok(())
}

/// For compatibility only. Adds the `size` bytes of `input` to the digest.
///
/// A NULL `input` with a size, or a damaged context, gives MI_LIB_CALL_ERROR.
///
/// @no_twin
/// @sizes input: size
pub fn SPROX_MD5_Update(context: Out<88>, input: InBytes, size: DWORD) -> Result<()> {
    let mut md5 = resume(context)?;
    input.chunks(size as usize)?.for_each(|chunk| md5.update(chunk));
    store(context, &MD5_CONTEXT, &md5.serialize().into());
    Ok(())
}

/// For compatibility only. Stores the digest of all that was added.
///
/// A NULL `digest`, or a damaged context, gives MI_LIB_CALL_ERROR.
///
/// @no_twin
pub fn SPROX_MD5_Final(context: Out<88>, digest: Out<16>) -> Result<()> {
    digest.required()?.set(&resume(context)?.finalize());
    Ok(())
}

fn resume(context: Out<88>) -> Result<Md5> {
    Md5::deserialize(&(*load(context, &MD5_CONTEXT)).into())
        .map_err(|_| Error::argument("`context` is not as SPROX_MD5_Init left it"))
}

fn load<const N: usize>(context: Out<N>, built_in: &Global<[u8; N]>) -> Zeroizing<[u8; N]> {
    Zeroizing::new(context.get().unwrap_or_else(|| built_in.read(|state| *state)))
}

fn store<const N: usize>(context: Out<N>, built_in: &Global<[u8; N]>, state: &[u8; N]) {
    if context.is_null() { built_in.write(|kept| *kept = *state) } else { context.set(state) }
}
