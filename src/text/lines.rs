use std::io::{self, Read};

use encoding_rs::{Decoder, UTF_8};
use zeroize::Zeroizing;

const CHUNK: usize = 1 << 14;

/// The lines of a stream of any length, in the encoding that [`decode`](super::decode) would take.
/// A line ends in LF, CRLF or CR.
pub struct Lines<R> {
    source: R,
    /// `None` once the source has ended.
    decoder: Option<Decoder>,
    /// What has been decoded. The part before `start` has been handed out. It may hold keys.
    text: Zeroizing<String>,
    start: usize,
    /// Whether the last line ended in a CR, to which an LF would belong.
    after_cr: bool,
    longest_mib: usize,
}

impl<R: Read> Lines<R> {
    /// A line of over `longest_mib` MiB is an error, so that the memory that this takes is bounded.
    pub fn new(source: R, longest_mib: usize) -> Self {
        let (decoder, text) = (Some(UTF_8.new_decoder()), Zeroizing::default());
        Self { source, decoder, text, start: 0, after_cr: false, longest_mib }
    }

    /// The next line without its end, as soon as that has come. `None` after the last.
    pub fn next_line(&mut self) -> io::Result<Option<&str>> {
        let mut length = 0;
        let has_end = loop {
            if self.after_cr && self.start < self.text.len() {
                self.after_cr = false;
                self.start += usize::from(self.text[self.start..].starts_with('\n'));
            }
            let unseen = &self.text.as_bytes()[self.start + length..];
            let end = unseen.iter().position(|&byte| byte == b'\n' || byte == b'\r');
            length += end.unwrap_or(unseen.len());
            if length > self.longest_mib << 20 {
                let why = format!("a line is over {} MiB, which is the limit", self.longest_mib);
                return Err(io::Error::new(io::ErrorKind::InvalidData, why));
            }
            if end.is_some() || !self.read_more()? {
                break end.is_some();
            }
        };
        let line = self.start..self.start + length;
        self.after_cr = self.text[line.end..].starts_with('\r');
        self.start = line.end + usize::from(has_end);
        Ok((has_end || length > 0).then(|| &self.text[line]))
    }

    /// Whether there was more to read.
    fn read_more(&mut self) -> io::Result<bool> {
        let Some(decoder) = &mut self.decoder else { return Ok(false) };
        let mut bytes = Zeroizing::new(vec![0; CHUNK]);
        let count = match self.source.read(&mut bytes) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(true),
            count => count?,
        };
        self.text.drain(..std::mem::take(&mut self.start));
        self.text.reserve(decoder.max_utf8_buffer_length(count).unwrap_or_default());
        let _ = decoder.decode_to_string(&bytes[..count], &mut self.text, count == 0);
        if count == 0 {
            self.decoder = None;
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one byte at a time, as a slow pipe would.
    struct Trickle<'a>(&'a [u8]);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }

    fn all(source: impl Read) -> io::Result<Vec<String>> {
        let (mut lines, mut all) = (Lines::new(source, 1), Vec::new());
        while let Some(line) = lines.next_line()? {
            all.push(line.to_owned());
        }
        Ok(all)
    }

    #[test]
    fn every_line_end_and_encoding_however_the_bytes_come() {
        for text in ["\u{FEFF}é\r\n\nb\r\rc", "\u{FEFF}é\n\r\nb\n\nc\r\n"] {
            let utf16 = |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
            for bytes in [Vec::from(text), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(all(&bytes[..]).unwrap(), ["é", "", "b", "", "c"]);
                assert_eq!(all(Trickle(&bytes)).unwrap(), ["é", "", "b", "", "c"]);
            }
        }
        assert!(all(io::empty()).unwrap().is_empty());
    }

    #[test]
    fn a_line_without_end_is_refused() {
        assert!(all(io::repeat(0)).unwrap_err().to_string().contains("over 1 MiB"));
        assert_eq!(all(io::repeat(b'a').take(1 << 20)).unwrap().len(), 1);
    }
}
