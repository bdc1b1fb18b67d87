#![cfg(unix)]

use crate::harness::*;

fn device_line(device: &str) -> String {
    let entry = Desk::named(device).ok("reader-conf --library /lib/ours.so");
    let lines: Vec<_> = entry.lines().collect();
    assert_eq!(lines[0], "FRIENDLYNAME \"SpringProx Contactless\"");
    assert_eq!(lines[2], "LIBPATH      /lib/ours.so");
    lines[1].strip_prefix("DEVICENAME   ").unwrap().into()
}

#[test]
fn each_name_is_written_so_that_pcscd_takes_it() {
    assert_eq!(device_line("/nowhere/port"), "springprox:/nowhere/port");
    assert_eq!(device_line("/nowhere/a port"), "\"springprox:/nowhere/a port\"");
    assert_eq!(device_line("rss:/nowhere/port"), "rss:/nowhere/port");
    assert_eq!(device_line("sim:ntag213,model=K663"), "\"sim:ntag213,model=K663\"");
    let with_file = device_line("sim:mini.eml,paced");
    assert!(with_file.starts_with("\"sim:/") && with_file.ends_with("/mini.eml,paced\""));
}

#[test]
fn what_pcscd_cannot_use_is_refused() {
    for (device, why) in [
        ("auto", "name one with -d"),
        ("pcsc:", "PC/SC reader already"),
        ("tcp:", "needs a host"),
        ("sim:\"\nLIBPATH other", "double quote"),
    ] {
        Desk::named(device).fails("reader-conf", USAGE, why);
    }
}
