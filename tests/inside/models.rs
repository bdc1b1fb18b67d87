//! What only some couplers and some cards need.

use springprox::Status;
use springprox::driver::Blocks;
use springprox::settings::Settings;

use crate::bench::Bench;

#[test]
fn a_tag_it_is_written_and_locked_with_the_option_flag() {
    let mut bench = Bench::new("iso15693,uid=E007C0983E796083");
    let card = bench.coupler.vicinity().unwrap();
    card.select_any(0).unwrap();
    card.write(None, Blocks::single(3), b"once").unwrap();
    card.lock(None, Blocks::single(3)).unwrap();
    assert_eq!(card.write(None, Blocks::single(3), b"more").unwrap_err().status(), Status::LOCKED);
    assert_eq!(card.read(None, Blocks::single(3)).unwrap()[..], *b"once");
    let without_flag =
        card.exchange(&hex::decode("22218360793E98C007E00400000000").unwrap(), 4, 2000);
    assert_eq!(without_flag.unwrap()[..2], [0x01, 0x03], "the card must insist on the flag");
    let sent = bench.sent();
    assert!(sent.contains("62218360793E98C007E003") && sent.contains("62228360793E98C007E003"));
}

#[test]
fn other_makers_cards_get_no_option_flag() {
    let mut bench = Bench::new("icode-slix");
    let card = bench.coupler.vicinity().unwrap();
    card.select_any(0).unwrap();
    card.write(None, Blocks::single(3), b"once").unwrap();
    assert!(bench.sent().contains("222101000100500104E003"));
}

#[test]
fn the_user_pin_is_also_written_where_an_m302_has_it() {
    let mut bench = Bench::new("");
    for (level, usual, m302) in [(1, "04", "10"), (0, "00", "00")] {
        bench.coupler.controls().unwrap().write_user_pin(level).unwrap();
        let sent = bench.sent();
        assert!(sent.contains(&format!("80F4010501{usual}")), "{sent}");
        assert!(sent.contains(&format!("80F4010601{m302}")), "{sent}");
    }
}

#[test]
fn the_speeds_above_115200_can_be_chosen_and_are_found() {
    for speed in [212_000, 424_000] {
        let mut moved = Bench::new("");
        moved.inside().set_speed(speed).unwrap();
        for mut bench in [moved, Bench::new(&format!("speed={speed}"))] {
            bench.read(6).unwrap();
            assert_eq!(bench.coupler.connection().unwrap().speed, Some(speed));
        }
        let mut settings = Settings::default();
        settings.inside_speed = Some(speed);
        Bench::closed(&format!("speed={speed}")).open(settings).unwrap();
    }
}
