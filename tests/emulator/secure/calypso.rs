use super::gate::Gate;

const OPEN: &str = "random B0; 008A0301 04 B0B1B2B3 > 030D14 B0 00 30 79 00 9000";

#[test]
fn a_card_is_read_whole_on_every_reader() {
    Gate::on_every_reader("calypso", |gate| {
        gate.play(
            "00A40400 08 '1TIC.ICA' > 6F22 8408 '1TIC.ICA' A516 BF0C13 C708 00000000CA1B0001 \
                 5307 0A3C2005141001 9000
            random B0B1B2B3B4B5B6B7; 0084000008 > B0B1B2B3B4B5B6B7 9000
            008A0B3904 B0B1B2B3 > 030D14B0 00 30 79 1D 00*29 9000; 008E000000 > 9000
            00A40000022000 > 8517 0002000000 10100000 01030000 00 797979 212730 000000 9000",
        );
        for (id, short_id, kind, records) in [(0x01, 7, 2, 1), (0x20, 9, 2, 4), (0x10, 8, 4, 3)] {
            gate.play(&format!(
                "94A402000220{id:02X} > 8517 0{short_id} 04 0{kind} 1D 0{records} \
                     1F101010 00030303 00*10 9000"
            ));
            (1..=records).for_each(|record| gate.play(&format!("00B20{record}041D > 00*29 9000")));
            gate.play(&format!("00B20{}041D > 6A83", records + 1));
        }
        assert_eq!(gate.chip(), "Calypso");
    });
}

#[test]
fn a_session_sees_its_changes_and_every_end_undoes_them() {
    for end in ["008E000000 > 9000", "008E800004 01020304 > 6988", "tap"] {
        let mut gate = Gate::new("calypso");
        gate.play(OPEN);
        gate.play(
            "00DC024C 02 F00F > 9000; 00D2024C 02 0101 > 9000; 00B2024C00 > F10F 00*27 9000
            00E20040 01 01 > 9000; 00E20040 1D 02*29 > 9000
            00B2014400 > 02*29 9000; 00B2024402 > 0100 9000
            003202C8 03 000100 > 000100 9000; 003002C8 03 000001 00 > 0000FF 9000
            003002C8 03 000100 > 6A80; 003202C8 03 FFFF01 > 6A80; 00B201CC06 > 0000000000FF 9000",
        );
        gate.play(end);
        gate.play(
            "00B2024C00 > 00*29 9000; 00B2014400 > 00*29 9000; 00B201CC00 > 00*29 9000
            00DC024C 01 01 > 6982; 008E000000 > 6985
            008A0101 04 00*4 > 030D13 B0 00 21 79 00 9000",
        );
    }
}

#[test]
fn refusals() {
    let mut gate = Gate::new("calypso");
    gate.play(
        "00B201041D > 6986; 00A40400 08 '1TIC.ICB' > 6A82; 00A40200022002 > 6A82; 00B201541D > 6A82
        00B2003C1D > 6A83; 00B2013D1D > 6B00; 00B2013C1E > 6700; 0084000004 > 6700; 80B2013C1D > 6E00
        00CA000000 > 6D00; 008A0C3904 00*4 > 6A81; 008A0B3903 00*3 > 6700; 008A133904 00*4 > 6A83
        008E000004 00*4 > 6985; 00E20040 01 01 > 6982; 003001C8 03 000000 > 6982",
    );
    gate.play(OPEN);
    gate.play(
        "008A0301 04 00*4 > 6985; 00E20048 01 01 > 6981; 00300148 03 000000 > 6981
        00320AC8 03 000001 > 6B00; 003201C8 02 0001 > 6700; 00DC014C 1E 00*30 > 6700
        00DC0244 01 01 > 6B00",
    );
    gate.play(&"00DC014C 1D 11*29 > 9000;".repeat(12));
    gate.play("00DC014C 1D 22*29 > 6400; 00B2014C00 > 11*29 9000");
}
