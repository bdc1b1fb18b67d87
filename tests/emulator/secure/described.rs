use std::fs;

use tempfile::NamedTempFile;

use super::gate::{Gate, refusal};

const SAMPLE: &str = include_str!("samples/tickets-v1.txt");

fn saved(content: impl AsRef<[u8]>) -> (NamedTempFile, String) {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, content).unwrap();
    let path = file.path().display().to_string();
    (file, path)
}

fn sells_tickets(gate: &mut Gate) {
    assert_eq!(gate.card(|card| card.to_string()), "described 04112233445566");
    gate.play(
        "00A4040005F001020304 > 9000; 00A4040005F00102030400 > 9000; 00A4040005F001020305 > 6A82
        random 0A0B0C0D; 0084000004 > 0A0B0C0D 9000; 0084000008 > 6D00
        00B2070C00 > 010203 9000; 00B2170C00 > 6D00; 8050000000 > 6D00
        80300000 > 019000; 80300000 > 009000; 80300000 > 6985; 80300000 > 6985
        tap; 80300000 > 019000",
    );
}

#[test]
fn the_sample_of_version_1_on_every_reader() {
    let (_file, path) = saved(SAMPLE);
    Gate::on_every_reader(&path, sells_tickets);
    let mut gate = Gate::new(&format!("{path},uid=01020304"));
    assert_eq!(gate.tap(), ("01020304".into(), "7577810242".into()));
    assert!(gate.try_send(&[0x80, 0x50, 0x00, 0x00, 0xFF]).is_err());
}

#[test]
fn as_people_type_and_save_it() {
    let utf16 = format!("\u{FEFF}{SAMPLE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let typed = [
        SAMPLE.to_lowercase().replace('\n', "\r\n\r\n").replace("??", "xx"),
        SAMPLE.replace('\n', "\r").replace("->", "=>").replace('#', "//").replace(": ", " = "),
        SAMPLE.replace("  ", "\t").replace("90 00", "0x90, 0x00").replace("11 22", "11:22"),
        format!("\u{FEFF}Our tickets: a test card\n\n{SAMPLE}"),
        SAMPLE.split_once('\n').unwrap().1.replace(' ', ""),
    ];
    let latin1 = [b"# Billets d\xE9j\xE0 vendus\n", SAMPLE.as_bytes()].concat();
    for content in typed.map(String::into_bytes).into_iter().chain([utf16, latin1]) {
        let (_file, path) = saved(content);
        sells_tickets(&mut Gate::new(&path));
    }
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let many: String = (0..4097).map(|number| format!("{number:04X} -> 9000\n")).collect();
    for (content, cause) in [
        ("Springprox APDU card: 2", "line 1: version \"2\" is not known"),
        ("* -> 9000\r\n\r\n00 A4 9000", "line 3: expected a rule"),
        ("* -> 9000\n00 A -> 9000", "line 2: in the command, a byte has two digits"),
        ("* -> 90 0G", "line 1: in the answer, 'g' is not a hexadecimal digit"),
        ("* -> 9000\n* 00 * -> 9000", "only one *"),
        ("* ->", "the answer is missing"),
        ("* -> 9000\n-> 9000", "in the command, it is missing"),
        ("UID: 0102\n* -> 9000", "has 4 or 7 or 10 bytes, not 2"),
        ("UID: 01020304\nuid: 01020304\n* -> 9000", "line 2: the UID is given twice"),
        ("ATS: 75 77 81 02\n* -> 9000", "must start with its own length"),
        ("SAK: 24\n* -> 9000", "a SAK is one byte"),
        (&format!("* -> {}", "00".repeat(1053)), "over 1052 bytes"),
        (&many, "line 4097: there are over 4096 rules"),
        (&format!("* -> 9000{}", " ".repeat(1 << 20)), "over 1 MiB"),
    ] {
        let (_file, path) = saved(content);
        let message = refusal(&path);
        assert!(message.contains(cause), "{message}");
    }
}
