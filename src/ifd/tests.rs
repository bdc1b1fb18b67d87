//! The handler's logic on the emulator, with no daemon. tests/pcsc has the daemon.

use super::*;
use crate::emulator::Emulator;

const LOAD_KEY: &str = "FF 82 00 00 06 FFFFFFFFFFFF";
const OPEN_SECTOR_1: &str = "FF 86 00 00 05 01 00 04 60 00";
const SELECT_NDEF: &str = "00 A4 04 00 07 D2760000850101 00";
const SELECT_CONTAINER: &str = "00 A4 00 0C 02 E103";
const START: &str = "FF C2 00 00 02 81 00";
const END: &str = "FF C2 00 00 02 82 00";
const GOOD: &str = "C0 03 00 9000 9000";
const BLOCK: &str = "00112233445566778899AABBCCDDEEFF";

fn bytes(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn counter(value: i32, address: u8) -> String {
    hex::encode(crate::card::mifare::ValueBlock { value, address }.encode())
}

impl Reader {
    fn on(device: &str) -> Self {
        Self::open(device, Settings::default()).unwrap()
    }

    fn emulator(&self) -> Emulator {
        self.slot.lock().coupler().emulator().unwrap().clone()
    }

    /// One look, as the daemon's thread makes it. Returns whether it has news.
    fn look(&self) -> bool {
        let due = self.with_slot(|slot| slot.next_look());
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
        self.is_polled.store(true, SeqCst);
        self.with_slot(Slot::watch)
    }

    #[track_caller]
    fn answers(&self, script: &[(&str, &str)]) {
        for (apdu, expected) in script {
            let response = hex::encode_upper(self.transmit(&bytes(apdu)).unwrap());
            assert_eq!(response, hex::encode_upper(bytes(expected)), "{apdu}");
        }
    }
}

#[test]
fn each_card_has_the_atr_of_part_3_and_stays_present() {
    let storage = |end: &str| format!("3B 8F 80 01 80 4F 0C A0 00 00 03 06 {end}");
    for (card, atr) in [
        ("classic-1k", storage("03 00 01 00 00 00 00 6A")),
        ("classic-4k", storage("03 00 02 00 00 00 00 69")),
        ("classic-mini", storage("03 00 26 00 00 00 00 4D")),
        ("ntag213", storage("03 00 03 00 00 00 00 68")),
        ("ultralight", storage("03 00 03 00 00 00 00 68")),
        ("icode-slix", storage("0B 00 14 00 00 00 00 77")),
        ("iso15693", storage("0B 00 00 00 00 00 00 63")),
        ("felica,model=K663,firmware=1.79", storage("11 00 3B 00 00 00 00 42")),
        ("sri512", storage("06 00 07 00 00 00 00 69")),
        ("type4-a", "3B 80 80 01 01".into()),
        ("type4-b", "3B 88 80 01 00 00 00 00 77 51 81 00 AE".into()),
    ] {
        let reader = Reader::on(&format!("sim:{card}"));
        assert_eq!(reader.reset(), Ok(bytes(&atr)), "{card}");
        assert!(!reader.look() && !reader.look() && reader.has_card(), "{card}");
        reader.emulator().remove();
        assert!(reader.look() && !reader.has_card(), "{card}");
    }
}

#[test]
fn get_data_follows_le() {
    Reader::on("sim:").answers(&[
        ("FF CA 00 00 00", "5C102401 9000"),
        ("FF CA 00 00 02", "6C04"),
        ("FF CA 00 00 05", "5C102401 6282"),
        ("FF CA F0 00 00", "0400 08 5C102401 9000"),
        ("FF CA 01 00 00", "6A81"),
        ("FF CA 02 00 00", "6B00"),
        ("FF CA", "6700"),
        ("FF 00 48 00 00", "6A81"),
        ("00 A4 04 00 00", "6E00"),
    ]);
    Reader::on("sim:iso15693").answers(&[("FF CA 00 00 00", "01000100000007E0 9000")]);
    let type4 = [("FF CA 01 00 00", "9000"), ("FF CA F1 00 00", "75778102 9000")];
    Reader::on("sim:type4-a").answers(&type4);
}

#[test]
fn a_classic_works_on_each_family_and_wakes_after_a_refusal() {
    for device in ["sim:", "sim:firmware=1.41", "rss:sim:"] {
        let reader = Reader::on(device);
        reader.answers(&[
            ("FF B0 00 04 10", "6982"),
            (OPEN_SECTOR_1, "6984"),
            ("FF 82 00 00 06 112233445566", "9000"),
            (OPEN_SECTOR_1, "6300"),
            (LOAD_KEY, "9000"),
            (OPEN_SECTOR_1, "9000"),
            (&format!("FF D6 00 05 20 {BLOCK}{BLOCK}"), "9000"),
        ]);
        assert!(!reader.look());
        reader.answers(&[
            ("FF B0 00 08 10", "6982"),
            ("FF B0 00 40 10", "6A82"),
            ("FF B0 00 05 20", &format!("{BLOCK}{BLOCK} 9000")),
            ("FF B0 00 06 04", "00112233 9000"),
            ("FF D6 00 05 04 00112233", "6700"),
            (&format!("FF D6 00 06 20 {BLOCK}{BLOCK}"), "6700"),
            (&format!("FF D6 00 07 10 {BLOCK}"), "6A80"),
        ]);
        reader.reset().unwrap();
        reader.answers(&[("FF B0 00 05 10", "6982")]);
    }
}

#[test]
fn keys_load_as_each_maker_has_it() {
    for (load, authenticate, status) in [
        ("FF 82 20 1F", "FF 86 00 00 05 01 00 04 60 1F", "9000"),
        ("FF 82 00 20", "FF 88 00 04 60 20", "9000"),
        ("FF 82 00 60", "FF 86 00 00 05 01 00 04 60 01", "9000"),
        ("FF 82 00 02", "FF 86 00 00 05 01 00 04 00 02", "9000"),
        ("FF 82 00 00", "FF 86 00 00 05 01 00 04 62 00", "6986"),
        ("FF 82 00 00", "FF 86 00 00 05 01 00 04 60 21", "6988"),
    ] {
        let load = format!("{load} 06 FFFFFFFFFFFF");
        Reader::on("sim:").answers(&[(&load, "9000"), (authenticate, status)]);
    }
    Reader::on("sim:ntag213").answers(&[
        ("FF 82 00 00 05 FFFFFFFFFF", "6989"),
        ("FF 82 40 00 06 FFFFFFFFFFFF", "6B00"),
        (LOAD_KEY, "9000"),
        (OPEN_SECTOR_1, "6981"),
    ]);
}

#[test]
fn counters_move_once_and_a_refusal_shows_in_both_places() {
    let reader = Reader::on("sim:");
    let debit_30 = "FF C2 00 03 0B A1 09 80 01 04 81 04 1E000000";
    reader.answers(&[
        (debit_30, "C0 03 01 6982 6982"),
        (LOAD_KEY, "9000"),
        (OPEN_SECTOR_1, "9000"),
        (&format!("FF D6 00 04 10 {}", counter(100, 4)), "9000"),
        (debit_30, GOOD),
        ("FF C2 00 03 0B A0 09 80 01 04 81 04 00010000 00", GOOD),
        ("FF C2 00 03 0E A1 0C 80 01 04 80 01 05 81 04 00000000", GOOD),
        ("FF C2 00 03 0D A1 09 80 01 04 81 04 1E000000 A1 00", "C0 03 02 6A80 6A80"),
        ("FF B0 00 04 20", &format!("{0}{0} 9000", counter(326, 4))),
    ]);
    let transfers = || reader.emulator().with_card(0, |card| card.activity().transfers).unwrap();
    assert_eq!(transfers(), 3);
    reader.emulator().inject_described("tear after-write").unwrap();
    assert_eq!(reader.transmit(&bytes(debit_30)), Err(Trouble::NoCard));
    assert_eq!(transfers(), 4);
}

#[test]
fn pages_and_vicinity_blocks() {
    for device in ["sim:ntag213", "inside:sim:ntag213", "sim:icode-slix", "inside:sim:icode-slix"] {
        let reader = Reader::on(device);
        reader.answers(&[("FF D6 00 08 04 01020304", "9000"), ("FF D6 00 08 03 010203", "6700")]);
        assert_ne!(reader.transmit(&bytes("FF B0 00 F0 04")).unwrap(), bytes("9000"));
        assert!(!reader.look(), "{device}");
        reader.answers(&[("FF B0 00 07 0C", "00000000 01020304 00000000 9000")]);
    }
}

#[test]
fn looks_keep_a_session_and_a_reset_ends_it() {
    for device in ["sim:type4-a", "sim:type4-b", "sim:type4-a,firmware=1.10", "rss:sim:type4-a"] {
        let reader = Reader::on(device);
        reader.answers(&[(SELECT_NDEF, "9000")]);
        assert!(!reader.look() && !reader.look(), "{device}");
        reader.answers(&[(SELECT_CONTAINER, "9000"), (&"00".repeat(262), "6700")]);
        assert_eq!(reader.emulator().with_card(0, |card| card.activity().apdus).unwrap(), 2);
        reader.reset().unwrap();
        // An RSS reader cannot cut its field.
        let status = if device.starts_with("rss") { "9000" } else { "6A82" };
        reader.answers(&[(SELECT_CONTAINER, status)]);
    }
}

#[test]
fn an_apdu_whose_reply_is_lost_is_not_sent_again() {
    let settings = Settings { reply_timeout: Duration::from_millis(100), ..Settings::default() };
    let reader = Reader::open("sim:type4-a,without=repeat", settings).unwrap();
    reader.emulator().inject_described("lose").unwrap();
    assert_eq!(reader.transmit(&bytes(SELECT_NDEF)), Err(Trouble::Link));
    assert_eq!(reader.emulator().with_card(0, |card| card.activity().apdus).unwrap(), 1);
}

#[test]
fn a_transparent_session_has_the_card_to_itself() {
    let reader = Reader::on("sim:ntag213");
    let frames = || reader.emulator().with_card(0, |card| card.activity().frames).unwrap();
    reader.answers(&[(START, GOOD)]);
    let before = frames();
    assert!(!reader.look());
    assert_eq!(frames(), before);
    let answer = |bits, data| format!("C0 03 00 9000 92 01 {bits} 96 02 0000 97 {data} 9000");
    reader.answers(&[
        ("FF C2 00 01 03 95 01 60", &answer("00", "08 0004040201000F03")),
        ("FF C2 00 01 08 95 06 A2 08 01020304 00", &answer("04", "01 0A")),
        ("FF C2 00 01 04 95 02 50 00", "C0 03 01 6401 9000"),
        ("FF C2 00 01 05 91 01 00 85 00", "C0 03 02 6A81 9000"),
        ("FF C2 00 01 03 95 02 60", "6700"),
        ("FF C2 00 02 04 8F 02 00 03", "C0 03 00 9000 8F 01 00 9000"),
        ("FF C2 00 00 07 5F46 04 FFFFFFFF", "C0 03 01 6A80 9000"),
        ("FF C2 00 00 02 83 00", GOOD),
        (END, GOOD),
        ("FF B0 00 08 04", "01020304 9000"),
    ]);
}

#[test]
fn a_swap_or_a_reboot_shows_as_a_removal_first() {
    let swap = |emulator: &Emulator| {
        emulator.remove();
        emulator.present("classic-1k,uid=01020304").unwrap();
    };
    for change in [swap, Emulator::reboot] {
        let reader = Reader::on("sim:");
        change(&reader.emulator());
        assert!(reader.look() && !reader.has_card());
        assert!((0..100).any(|_| reader.look()) && reader.has_card());
    }
}

#[test]
fn a_stop_between_polls_ends_the_next() {
    let reader = Reader::on("sim:empty");
    reader.stop();
    reader.poll(Duration::from_secs(600));
    assert!(!reader.must_stop.load(SeqCst) && !reader.has_card());
}

#[test]
fn only_a_name_that_can_never_work_fails_the_open() {
    let redirected = Settings { redirect: Some("pcsc:".into()), ..Settings::default() };
    for name in ["\"sim:ntag213,model=K663\"", "springprox:rss:sim:", "'SpringProx:sim:'"] {
        assert!(Reader::open(name, redirected.clone()).unwrap().has_card(), "{name}");
    }
    assert!(!Reader::on("springprox:/nowhere/port").has_card());
    for (name, why) in [
        ("", "never scans"),
        ("springprox:auto", "never scans"),
        ("PCSC:", "wait for itself"),
        ("sim:no-such-card", "no-such-card"),
        ("tcp:", "needs a host"),
    ] {
        let error = Reader::open(name, Settings::default()).err().unwrap();
        assert!(error.to_string().contains(why), "{error}");
    }
}

#[test]
fn no_apdu_of_the_readers_class_panics_or_goes_unanswered() {
    let mut random = fastrand::Rng::with_seed(3);
    for card in ["classic-1k", "ntag213", "iso15693", "type4-b"] {
        let reader = Reader::on(&format!("sim:{card}"));
        for _ in 0..2000 {
            let usual = [0x00, 0x01, 0x02, 0x03, 0x04, 0x60, 0x80, 0x81, 0x8F, 0x90, 0x95, 0xA1];
            let length = random.u8(..12);
            let mut apdu = vec![0xFF, random.choice([0x82, 0x86, 0xB0, 0xC2, 0xD6]).unwrap(), 0];
            apdu.extend([random.u8(..6), length]);
            apdu.extend((0..length).map(|_| random.choice(usual).unwrap()));
            assert!(reader.transmit(&apdu).unwrap().len() >= 2, "{apdu:02X?}");
        }
    }
}
