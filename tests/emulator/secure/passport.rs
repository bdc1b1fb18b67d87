use std::fs;

use des::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use des::{Des, TdesEde2};

use super::gate::{Gate, refusal};
use crate::rig::{bytes, spelt};

const CHALLENGE: &str = "00A4040C07A0000002471001 > 9000
    random 4608F91988702212 0B4F80323EB3191CB04970CB4052790B; 0084000008 > 4608F91988702212 9000";
const PROOF: &str = "0082000028 72C29C2371CC9BDB65B779B8E8D37B29ECC154AA56A8799FAE2F498F76ED92F2 \
    5F1448EEA8AD90A7 28";
const ACCEPTED: &str = "46B9342A41396CD7386BF5803104D7CEDC122B9132139BAF2EEDC94EE178534F \
    2F2D235D074D7449 9000";
const SELECT: &str = "0CA4020C15 8709016375432908C044F6 8E08BF8B92D635FF24F8 00";
const SECOND_LINE: &str = "L898902C<3UTO6908061F9406236ZE184226B<<<<<14";

/// The session of the standard's worked example, whose keys are known.
struct Reader {
    gate: Gate,
    counter: u64,
}

impl Reader {
    fn new(options: &str) -> Self {
        let mut gate = Gate::new(options);
        gate.play(&format!("{CHALLENGE}; {PROOF} > {ACCEPTED}"));
        Self { gate, counter: 0x8870_2212_0C06_C226 }
    }

    fn mac(&mut self, covered: &[u8]) -> [u8; 8] {
        self.counter += 1;
        let key = bytes("F1CB1F1FB5ADF208806B89DC579DC1F8");
        let [left, right] = [&key[..8], &key[8..]].map(|half| Des::new_from_slice(half).unwrap());
        let mut mac = des::cipher::Block::<Des>::default();
        for block in [&self.counter.to_be_bytes(), covered, &[0x80]].concat().chunks(8) {
            mac.iter_mut().zip(block).for_each(|(a, b)| *a ^= b);
            left.encrypt_block(&mut mac);
        }
        right.decrypt_block(&mut mac);
        left.encrypt_block(&mut mac);
        mac.into()
    }

    /// A protected READ BINARY. Gives the data and the status word.
    fn read(&mut self, p1: u8, p2: u8, le: u8) -> Vec<u8> {
        let mac = self.mac(&[0x0C, 0xB0, p1, p2, 0x80, 0, 0, 0, 0x97, 1, le]);
        let command = [&[0x0C, 0xB0, p1, p2, 13, 0x97, 1, le, 0x8E, 8][..], &mac, &[0]].concat();
        let answer = self.gate.send(&command);
        let (objects, end) = answer.split_at(answer.len() - 12);
        let (cryptogram, status) = objects.split_at(objects.len() - 4);
        assert_eq!(end, [&[0x8E, 8][..], &self.mac(objects), &status[2..]].concat());
        let cipher = TdesEde2::new_from_slice(&bytes("979EC13B1CBFE9DCD01AB0FED307EAE5")).unwrap();
        let (mut plain, mut before) = (Vec::new(), [0; 8]);
        for &block in cryptogram.as_rchunks::<8>().1 {
            let mut opened = des::cipher::Block::<TdesEde2>::from(block);
            cipher.decrypt_block(&mut opened);
            plain.extend(opened.iter().zip(before).map(|(a, b)| a ^ b));
            before = block;
        }
        plain.truncate(plain.iter().rposition(|&byte| byte == 0x80).unwrap_or(0));
        [&plain, &status[2..]].concat()
    }

    fn file(&mut self, short_id: u8) -> Vec<u8> {
        let (mut file, mut part) = (Vec::new(), self.read(0x80 | short_id, 0, 0));
        while let Some(data) = part.strip_suffix(&[0x90, 0x00]) {
            assert!(data.len() <= 231);
            file.extend(data);
            part = self.read((file.len() >> 8) as u8, file.len() as u8, 0);
        }
        assert_eq!(part, [0x6B, 0x00]);
        file
    }
}

#[test]
fn the_standard_s_worked_example_on_every_reader() {
    Gate::on_every_reader("passport", |gate| {
        gate.play(&format!(
            "{CHALLENGE}; 00A4020C02011E > 6982; 00B09E0004 > 6982; {PROOF} > {ACCEPTED}
            {SELECT} > 99029000 8E08FA855A5D4C50A8ED 9000
            0CB000000D 970104 8E08ED6705417E96BA55 00 > \
                8709019FF0EC34F9922651 99029000 8E08AD55CC17140B2DED 9000
            0CB000040D 970112 8E082EA28A70F3C7B535 00 > \
                871901FB9235F4E4037F2327DCC8964F1F9B8C30F42C8E2FFF224A 99029000 \
                8E08C8B2787EAEA07D74 9000"
        ));
        assert_eq!(gate.chip(), "ICAO passport");
    });
}

#[test]
fn it_holds_the_specimen() {
    let mut reader = Reader::new("passport");
    assert_eq!(reader.read(0, 0, 4), [0x69, 0x86]);
    assert_eq!(reader.read(0x83, 0, 4), [0x6A, 0x82]);
    let zone = format!("615B5F1F58 'P<UTOERIKSSON<<ANNA<MARIA' 3C*19 '{SECOND_LINE}'");
    assert_eq!(reader.file(1), bytes(&zone));
    let face = "7581ED 7F6181E9 020101 7F6081E2 A10F 80020101 810102 87020101 88020008 5F2E81CD
        46414300 30313000 000000CD 0001 000000BF 0000 02 00*13 0000 0008 0008 03 00*5
        FFD8 FFE00010 4A46494600 0101 00 00010001 0000 FFDB0043 00 01*64
        FFC0000B 08 0008 0008 01 011100 FFC40014 00 01 00*16 FFC40014 10 01 00*16
        FFDA0008 01 0100 003F00 3F FFD9";
    assert_eq!(spelt(&reader.file(2)), spelt(&bytes(face)));
    assert_eq!(reader.file(0x1D)[0], 0x77);
}

#[test]
fn a_challenge_is_good_for_one_attempt() {
    let wrong = PROOF.replace("5F14", "5F15");
    Gate::new("passport").play(&format!(
        "{PROOF} > 6985; {SELECT} > 6982; {CHALLENGE}; {wrong} > 6300; {PROOF} > 6985
        {CHALLENGE}; tap; {PROOF} > 6985; random 00; 0084000008 > 00*8 9000; {PROOF} > 6300
        0084000010 > 6700; 0082000008 00*8 > 6700; 00A4040C07A0000002471002 > 6A82"
    ));
    let other = format!("passport,mrz={}", SECOND_LINE.replace("9406236", "9406247"));
    Gate::new(&other).play(&format!("{CHALLENGE}; {PROOF} > 6300"));
}

#[test]
fn any_slip_ends_the_session() {
    for slip in [
        &format!("{} > 6988", SELECT.replace("BF8B", "BF8C")),
        "0CA4020C0B 8709016375432908C044F6 00 > 6987",
        "0CA4020C04 87090163 00 > 6988",
        "00B09E0004 > 6982",
        "tap",
    ] {
        Reader::new("passport").gate.play(&format!("{slip}; {SELECT} > 6982"));
    }
    let replay = format!("{SELECT} > 99029000 8E08FA855A5D4C50A8ED 9000; {SELECT} > 6988");
    Reader::new("passport").gate.play(&replay);
}

#[test]
fn another_holder_and_picture() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let option = format!("passport,picture={}", file.path().display());
    let jpeg = "FFD8 FFE10004 FFC0 FFC2000B 08 0140 00F0 03 55*31981";
    let jpeg_2000 = "0000000C 6A502020 0D0A870A 00000016 'ihdr' 00000140 000000F0 0003";
    for (picture, format) in [(jpeg, 0), (jpeg_2000, 1)] {
        fs::write(&file, bytes(picture)).unwrap();
        let lines = format!("{:<<44}\r\n{}", "p<utodoe<<john", SECOND_LINE.replace('F', "M"));
        let mut reader = Reader::new(&format!("{option},mrz={lines}"));
        assert!(reader.file(1)[5..].starts_with(b"P<UTODOE<<JOHN<"));
        let end = format!("01 00*13 00 0{format} 00F0 0140 01 00*5 {picture}");
        assert!(reader.file(2).ends_with(&bytes(&end)));
    }
    for (content, cause) in [("FFD8 00*31999", "over 32000 bytes"), ("'GIF89a'", "neither a JPEG")]
    {
        fs::write(&file, bytes(content)).unwrap();
        assert!(refusal(&option).contains(cause), "{cause}");
    }
}

#[test]
fn an_identity_card_s_zone_gives_the_same_keys() {
    let three_lines = format!("{:<<30}{:<<30}{:<<30}", "I<UTOL898902C<3", "6908061F9406236", "DOE");
    for zone in [three_lines, format!("{:<<36}{}", "I<UTODOE", &SECOND_LINE[..36])] {
        assert_eq!(&Reader::new(&format!("passport,mrz={zone}")).file(1)[5..], zone.as_bytes());
    }
}

#[test]
fn a_wrong_option_is_named() {
    for (options, cause) in [
        ("passport,mrz=L898902C", "this one has 8"),
        ("passport,mrz=É", "only letters, digits and <"),
        (
            &format!("passport,mrz={}", SECOND_LINE.replace("061F", "062F")),
            "birth must be 1, not 2",
        ),
        ("passport,picture=no-such.jpg", "no-such.jpg: "),
        ("desfire,mrz=X", "mrz= must follow a passport"),
    ] {
        let message = refusal(options);
        assert!(message.contains(cause), "{message}");
    }
}
