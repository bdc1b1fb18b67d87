//! Cards that slip away, and runs that are killed.

use super::*;

/// Makes the next card leave just after the write that puts its message in force.
fn slip_at_the_last_write(desk: &Desk, operator: &Operator, number: u8) {
    use springprox::emulator::cards::Departure;
    // A message this short takes one write.
    let mut card = VirtualCard::named("classic-1k", Some(&[1, 2, 3, number])).unwrap();
    let mut file = card.to_file().unwrap();
    let aids = [springprox::card::mad::Aid::NDEF; 15];
    file.memory.write(1, &springprox::card::mad::Mad { info: 1, aids }.encode());
    card = VirtualCard::from_file(&file, None).unwrap();
    card.leave_at(Some(Departure::AfterCommit));
    desk.emulator().remove();
    desk.emulator().present_card(card).unwrap();
    operator.hears("may be on card");
}

const SHORT_ROWS: &str = "text\na\nb\n";

#[test]
fn a_card_that_leaves_before_it_has_the_message_keeps_the_row_for_the_next() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let operator = Operator::start(&desk, "");
    operator.offers(&tag(1), "row 1");
    let mut card = VirtualCard::named("ntag213", Some(&[4, 0, 0, 0, 0, 0, 9])).unwrap();
    card.leave_at(Some(springprox::emulator::cards::Departure::AfterCommit));
    desk.emulator().remove();
    desk.emulator().present_card(card).unwrap();
    operator.hears("its row goes to the next card");
    operator.offers(&tag(2), "row 2");
    assert_eq!(on_cards(&desk), links(&[(1, 1), (2, 2)]));
}

#[test]
fn a_card_that_may_have_its_row_is_waited_for() {
    let desk = desk_with(Family::SpringProx, SHORT_ROWS);
    let operator = Operator::start(&desk, "");
    slip_at_the_last_write(&desk, &operator, 7);
    drop(operator);

    let operator = Operator::start(&desk, "");
    operator.hears("row 1 may be on card 01020307");
    operator.offers(&tag(1), "row 2 0411");
    operator.offers(&tag(2), "no row is free");
    desk.emulator().remove();
    desk.emulator().with_card(0, VirtualCard::present).unwrap();
    operator.ends();
    assert_eq!(desk.writes(), 1);
    assert_eq!(logged(&desk)[1..], ["2,'04112233445501,b", "1,'01020307,a"]);
}

#[test]
fn a_lost_card_can_be_given_up() {
    let desk = desk_with(Family::SpringProx, SHORT_ROWS);
    slip_at_the_last_write(&desk, &Operator::start(&desk, ""), 7);
    desk.fails(&format!("{ENCODE} --release 01020308"), USAGE, "has no row");
    Operator::start(&desk, "--release 01020307").offers(&tag(1), "row 1");
    desk.fails(&format!("{ENCODE} --release {}", uid(1)), USAGE, "delete line 2 first");
}

/// Each state that a kill can leave the two files in, with the card written or not.
#[test]
fn files_cut_at_any_byte_lose_no_row_and_double_none() {
    let desk = desk_with(Family::SpringProx, "text\n\"é, \"\"x\"\"\"\n");
    desk.emulator().present(&tag(1)).unwrap();
    desk.ok(ENCODE);
    desk.emulator().remove();
    let (log, journal) = (desk.file("done.csv"), desk.file("done.csv.journal"));
    let whole = logged(&desk);
    let ends =
        |file: &[u8]| (1..=file.len()).filter(|&at| file[at - 1] == b'\n').collect::<Vec<_>>();
    let (header, claimed) = (ends(&log)[0], ends(&journal)[1]);
    let restart = |log: &[u8], journal: &[u8]| {
        std::fs::write(desk.path("done.csv"), log).unwrap();
        std::fs::write(desk.path("done.csv.journal"), journal).unwrap();
        Run::of(&mut desk.bare(ENCODE), "")
    };
    for cut in 0..journal.len() {
        let run = restart(&log[..header], &journal[..cut]).ends(NO_READER, "");
        assert_eq!(run.err.contains("row 1 may be on card"), cut >= claimed, "{cut}: {}", run.err);
    }
    let named = header + "1,'04112233445501,".len();
    for cut in 0..log.len() {
        restart(&log[..cut], &journal).ends(0, "1 of 1 row done");
        assert_eq!(logged(&desk), whole, "{cut}");
        // Without its journal, the log counts as far as it names the card.
        restart(&log[..cut], b"").ends(if cut < named { NO_READER } else { 0 }, "");
        assert_eq!(logged(&desk), whole[..if cut < named { 1 } else { 2 }], "{cut}");
    }
}

#[test]
fn a_card_that_has_a_row_takes_it_even_if_both_files_are_lost() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let operator = Operator::start(&desk, "");
    operator.offers(&tag(1), "row 1");
    operator.offers(&tag(2), "row 2");
    drop(operator);
    std::fs::remove_file(desk.path("done.csv")).unwrap();
    let writes = || desk.emulator().with_card(1, |card| card.activity().writes).unwrap();
    let before = writes();
    Operator::start(&desk, "").hears("row 2");
    assert_eq!((logged(&desk).len(), writes()), (2, before));
}

/// The operator swaps the card after each kill, and at the end offers all of them again.
#[test]
fn kills_at_each_write_skip_no_row_and_give_none_twice() {
    let rows: String = (1..=8).map(|row| format!("https://a.org/{row}\n")).collect();
    let desk = desk_with(Family::SpringProx, &format!("uri\n{rows}"));
    for number in 0..8 {
        desk.emulator().remove();
        let card = desk.emulator().present(&tag(number)).unwrap();
        let operator = Operator::start(&desk, "");
        let writes = || desk.emulator().with_card(card, |card| card.activity().writes).unwrap();
        let start = std::time::Instant::now();
        // A row takes four writes, of which the last puts it in force.
        while writes() < u64::from(number % 4 + 1) {
            assert!(start.elapsed() < PATIENCE, "card {number} was not written");
            std::thread::yield_now();
        }
        drop(operator);
    }
    desk.emulator().remove();
    let mut operator = Operator::start(&desk, "");
    for number in 0..8 {
        if operator.running.child.try_wait().unwrap().is_none() && logged(&desk).len() < 9 {
            desk.emulator().remove();
            desk.emulator().present(&tag(number)).unwrap();
            let is_its_turn =
                |line: String| line.contains(&uid(number)) && !line.contains("may be");
            let _ =
                std::iter::from_fn(|| operator.lines.recv_timeout(PATIENCE).ok()).any(is_its_turn);
        }
    }
    operator.ends();
    let cards = on_cards(&desk);
    let mut lines: Vec<String> = logged(&desk).split_off(1);
    let line = |(card, link): &(u8, String)| format!("{},'{},{link}", &link[14..], uid(*card));
    let mut expected: Vec<String> = cards.iter().map(line).collect();
    lines.sort();
    expected.sort();
    assert_eq!(lines, expected);
    assert_eq!(lines.iter().map(|line| &line[..1]).collect::<String>(), "12345678");
}
