//! Input in which the terminal marks damaged characters: `FF 00 X` for one, and `FF FF` for `FF`.

use std::io;

use crate::port::device::parity_error;

const MARK: u8 = 0xFF;

/// How much of a mark the last read ended in.
#[derive(Clone, Copy, Default)]
pub enum Marks {
    #[default]
    Outside,
    AfterMark,
    BeforeDamaged,
}

impl Marks {
    /// Takes the marks out of `bytes`, and gives the number that is left.
    pub fn remove(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let (mut count, mut damaged) = (0, false);
        for index in 0..bytes.len() {
            *self = match (*self, bytes[index]) {
                (Self::Outside, MARK) => Self::AfterMark,
                (Self::Outside, byte) | (Self::AfterMark, byte @ MARK) => {
                    bytes[count] = byte;
                    count += 1;
                    Self::Outside
                }
                (Self::AfterMark, _) => {
                    damaged = true;
                    Self::BeforeDamaged
                }
                (Self::BeforeDamaged, _) => Self::Outside,
            };
        }
        if damaged { Err(parity_error()) } else { Ok(count) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_understood_wherever_a_read_ends() {
        let read = |input: &[u8], size| -> Vec<_> {
            let mut marks = Marks::default();
            let chunks = input.chunks(size).map(<[u8]>::to_vec);
            chunks.map(|mut it| marks.remove(&mut it).ok().map(|n| it[..n].to_vec())).collect()
        };
        for size in 1..=6 {
            let sound: Option<Vec<_>> =
                read(b"\x01\xFF\xFF\x00\xFF\xFF", size).into_iter().collect();
            assert_eq!(sound.unwrap().concat(), b"\x01\xFF\x00\xFF");
            assert!(read(b"\x01\xFF\x00\x55\x02\x03", size).contains(&None));
        }
        assert_eq!(read(b"\xFF\x00\xFF\x07", 2), [None, Some(vec![7])]);
    }
}
