//! The holder's picture, and the face record of ISO 19794-5 that carries it.

const JPEG: &[u8] = b"\xFF\xD8";
const JPEG_2000: &[u8] = b"\0\0\0\x0CjP  ";

#[derive(Clone, Debug)]
pub struct Picture {
    bytes: Vec<u8>,
    width: [u8; 2],
    height: [u8; 2],
    is_grey: bool,
}

impl Default for Picture {
    /// A grey JPEG of 8 by 8 pixels.
    fn default() -> Self {
        let huffman_table = |class| [&[0xFF, 0xC4, 0, 20, class, 1][..], &[0; 16]].concat();
        let parts: [&[u8]; 8] = [
            JPEG,
            b"\xFF\xE0\0\x10JFIF\0\x01\x01\0\0\x01\0\x01\0\0",
            b"\xFF\xDB\0\x43\0",
            &[1; 64],
            b"\xFF\xC0\0\x0B\x08\0\x08\0\x08\x01\x01\x11\0",
            &huffman_table(0x00),
            &huffman_table(0x10),
            b"\xFF\xDA\0\x08\x01\x01\0\0\x3F\0\x3F\xFF\xD9",
        ];
        Self { bytes: parts.concat(), width: [0, 8], height: [0, 8], is_grey: true }
    }
}

impl Picture {
    /// READ BINARY reaches 32 KiB into a file, and the picture comes after some headers.
    pub const MAX_BYTES: usize = 32_000;

    pub fn parse(bytes: Vec<u8>) -> Result<Self, String> {
        if bytes.len() > Self::MAX_BYTES {
            return Err(format!(
                "the picture is over {} bytes, which is the limit",
                Self::MAX_BYTES
            ));
        }
        let shape = match bytes.strip_prefix(JPEG) {
            Some(segments) => jpeg_shape(segments),
            None => bytes.strip_prefix(JPEG_2000).and_then(jpeg_2000_shape),
        };
        let [h1, h0, w1, w0, components] =
            shape.ok_or("the picture is neither a JPEG nor a JPEG 2000 file")?;
        Ok(Self { bytes, width: [w1, w0], height: [h1, h0], is_grey: components == 1 })
    }

    pub fn face_record(&self, sex: u8) -> Vec<u8> {
        let format = u8::from(self.bytes.starts_with(JPEG_2000));
        let colour_space = if self.is_grey { 3 } else { 1 };
        let person = [&[0, 0, sex][..], &[0; 13]].concat();
        let image =
            [&[0, format][..], &self.width, &self.height, &[colour_space], &[0; 5]].concat();
        // Each length counts itself, and the second also the header before it.
        let face = [&person[..], &image, &self.bytes].concat();
        let length = |more: u32| (face.len() as u32 + more).to_be_bytes();
        [&b"FAC\x00010\0"[..], &length(18), &[0, 1], &length(4), &face].concat()
    }
}

/// The height, the width and the number of components, from the frame's header.
fn jpeg_shape(mut segments: &[u8]) -> Option<[u8; 5]> {
    loop {
        segments = match *segments {
            [0xFF, 0xFF, ..] => &segments[1..],
            [0xFF, 0xC0..=0xC3 | 0xC9..=0xCB, _, _, _, ref shape @ ..] => {
                return shape.first_chunk().copied();
            }
            [0xFF, _, high, low, ..] => {
                segments.get(2 + usize::from(u16::from_be_bytes([high, low]))..)?
            }
            _ => return None,
        };
    }
}

/// The same, from the image header box.
fn jpeg_2000_shape(boxes: &[u8]) -> Option<[u8; 5]> {
    boxes.windows(14).find_map(|window| match *window.strip_prefix(b"ihdr")? {
        [0, 0, h1, h0, 0, 0, w1, w0, 0, components] => Some([h1, h0, w1, w0, components]),
        _ => None,
    })
}
