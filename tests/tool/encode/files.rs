//! Rows and logs as spreadsheets save them.

use super::*;

/// Two of [`ROWS`] are done, and the third waits for its card. This is the format of version 1.
const LOG: &str = include_str!("samples/done.csv");
const JOURNAL: &str = include_str!("samples/done.csv.journal");

fn utf_16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// Runs with a new NTAG on the reader, until it has had its turn.
fn one_card(rows: &[u8], log: Option<&[u8]>) -> (Desk, Run) {
    let desk = Desk::named(&format!("sim:{}", tag(9)));
    std::fs::write(desk.path("rows.csv"), rows).unwrap();
    if let Some(log) = log {
        std::fs::write(desk.path("done.csv"), log).unwrap();
    }
    let run = desk.run(&format!("--json {ENCODE} --timeout 0"));
    (desk, run)
}

#[test]
fn rows_in_any_dress_give_the_same_card() {
    let clean = "name,text\nAda,\"é; a, b\"\n";
    for rows in [
        clean.into(),
        utf_16("name\ttext\r\nAda\té; a, b\r\n"),
        format!("\u{FEFF}{clean}").into_bytes(),
        "NAME; Text \rAda;\"é; a, b\"".into(),
        "sep=;\nBadges, 2026;\n;\n\nname;text;\n;;\nAda;\" é; a, b \";\n\n".into(),
        "Badges\n\ntext\né; a, b\n,\n".into(),
        "```csv\ntext\né; a, b\n```\n".into(),
        "uri|text\n|é; a, b\nuri|text\n".into(),
        [&b"name,text\nZo\xEB,"[..], "\"é; a, b\"".as_bytes()].concat(),
    ] {
        let out = one_card(&rows, None).1.ends(0, "1 of 1 row done").out;
        assert_eq!(out.trim(), r#"{"row":1,"uid":"04112233445509","text":"é; a, b"}"#);
    }
}

#[test]
fn every_faulty_row_is_named_before_the_first_write() {
    let too_long = format!("text\nok\n{}\n", "a".repeat(66000));
    for (rows, words) in [
        (&b"name,url\na,https://a.org\n"[..], "names a column uri or text"),
        (b"PK\x03\x04\0\0", "save the sheet as CSV"),
        (b"uri\n", "no row below the header"),
        (
            b"name,uri\r\n\r\na,x:1\r\nb,\r\nc,a.org\r\n",
            "line 4 has no uri; line 5 has a uri (a.org) that does not begin",
        ),
        (b"name,text\na,ok\nb,one, two\n", "line 3 has more cells"),
        (b"name,text\na, \"one\"\n", "space before its opening quote"),
        (b"text\nok\n\"one\ntwo\n", "line 3 opens a quote"),
        (b"text\nok\nZo\xEB\n", "not in UTF-8"),
        (b"text\nok\nnul\0\n", "has a control code"),
        (b"text\nok\n#N/A\n", "error value"),
        (b"uri,text\nx:1,one\n", "--column"),
        (b"text,Text\na,b\n", "two columns are named text"),
        (b"Text\nname;text\na;b\n", "could be the header"),
        (too_long.as_bytes(), "line 3 is too long"),
    ] {
        let (desk, run) = one_card(rows, None);
        assert_eq!(run.ends(FAILED, words).out, "");
        assert!(!desk.path("done.csv").exists());
    }
}

#[test]
fn the_log_stays_text_in_a_spreadsheet() {
    let desk = Desk::named("sim:classic-1k,uid=04123E45");
    std::fs::write(desk.path("rows.csv"), "text,uid,=b,c,d,e\n=1+1,+2,-3,@x,007,a=b\n").unwrap();
    desk.ok(&format!("{ENCODE} --format"));
    assert_eq!(
        logged(&desk),
        ["row,uid,text,uid 2,'=b,c,d,e", "1,'04123E45,'=1+1,'+2,'-3,'@x,'007,a=b"]
    );
}

#[test]
fn a_cell_with_another_separator_is_quoted_in_the_log() {
    for text in ["a;=1+1", "a\t@x"] {
        let desk = Desk::named("sim:ntag213");
        std::fs::write(desk.path("rows.csv"), format!("text,n\n{text},b\n")).unwrap();
        desk.ok(ENCODE);
        let log = String::from_utf8(desk.file("done.csv")).unwrap();
        assert!(log.ends_with(&format!(",\"{text}\",\"b\"\n")), "{log}");
        desk.ok(&format!("{ENCODE} --timeout 1"));
        assert_eq!(desk.file("done.csv"), log.as_bytes());
    }
}

#[test]
fn a_log_that_a_spreadsheet_has_saved_goes_on() {
    let lines: Vec<&str> = LOG.lines().collect();
    for log in [
        LOG.into(),
        utf_16(&LOG.replace(',', "\t").replace('\n', "\r\n")),
        format!("\u{FEFF}Done;;\r\n\r\n{}", LOG.replace(',', ";").to_uppercase()).into_bytes(),
        LOG.replace('\'', "").trim_end().into(),
        format!("{},note\n{},Zo\n{},\n,,,", lines[0], lines[2], lines[1]).into(),
        format!("{}\n\"{}\"\n{}\n", lines[0], lines[1], lines[2]).into(),
        [LOG.as_bytes(), b"\0\0\0\0"].concat(),
        "uid,row\n04:11:22:33:44:55:01,1\n=\"04112233445502\",2\n".into(),
    ] {
        let (desk, run) = one_card(ROWS.as_bytes(), Some(&log));
        assert_has(&run.ends(0, "3 of 3 rows done").out, &[r#""row":3"#]);
        std::fs::remove_file(desk.path("done.csv.journal")).unwrap();
        Run::of(&mut desk.bare(ENCODE), "").ends(0, "3 of 3 rows done");
    }
}

#[test]
fn rows_may_be_sorted_and_added_but_not_changed() {
    let moved = "uri\nhttps://a.org/2\nhttps://a.org/4\nhttps://a.org/1\n";
    let run = one_card(moved.as_bytes(), Some(LOG.as_bytes())).1;
    assert_has(&run.ends(0, "3 of 3").out, &["https://a.org/4"]);
    for (rows, log, words) in [
        (ROWS.replace("/2", "/two"), LOG.into(), "line 3 gives card 04112233445502 a row that"),
        (ROWS.into(), LOG.replace("'04112233445501", "4.11223E+12"), "line 2 has no valid UID"),
        (ROWS.into(), LOG.trim_end().replace("'04112233445502", "4E+12"), "line 3 has no valid"),
        (ROWS.into(), ROWS.into(), "no log of sprox encode"),
    ] {
        let (desk, run) = one_card(rows.as_bytes(), Some(log.as_bytes()));
        run.ends(FAILED, words);
        assert_eq!(desk.file("done.csv"), log.as_bytes());
    }
}

#[test]
fn the_stored_journal_mends_a_stale_log() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let stale: Vec<&str> = LOG.lines().take(2).collect();
    std::fs::write(desk.path("done.csv"), stale.join("\n").replace("'04112233445501", "4.1E+12"))
        .unwrap();
    std::fs::write(desk.path("done.csv.journal"), JOURNAL).unwrap();
    let run = desk.fails(&format!("{ENCODE} --timeout 0"), NO_CARD, "2 of 3 rows done");
    assert_has(
        &run.err,
        &["row 2 is on card 04112233445502", "row 3 may be on card 04112233445503"],
    );
}

#[test]
fn a_log_that_is_saved_during_the_run_loses_nothing() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let operator = Operator::start(&desk, "");
    operator.offers(&tag(1), "row 1");
    let opened = String::from_utf8(desk.file("done.csv")).unwrap();
    operator.offers(&tag(2), "row 2");
    std::fs::write(desk.path("done.csv"), utf_16(&opened)).unwrap();
    operator.offers(&tag(3), "row 3");
    assert_eq!(logged(&desk).iter().skip(1).map(|line| &line[..1]).collect::<String>(), "123");
}
