//! `list` and `doctor`.

use crate::harness::*;

#[test]
fn a_healthy_reader_of_each_family() {
    for device in ["sim:", "inside:sim:", "rss:sim:"] {
        let report = Desk::named(device).json("doctor --count 5");
        let check = |name: &str| {
            report["findings"].as_array().unwrap().iter().find(|it| it["check"] == name).unwrap()
        };
        assert_eq!(
            (&report["ok"], &check("card")["verdict"]),
            (&true.into(), &"ok".into()),
            "{report}"
        );
        assert_eq!(check("errors")["detail"], "none in 5 exchanges");
        assert_has(check("round trip")["detail"].as_str().unwrap(), &["median"]);
    }
}

#[test]
fn each_finding_comes_with_its_cure() {
    let doctor = |device: &str, code| Desk::named(device).fails("doctor --count 20", code, "").out;
    assert_has(
        &doctor("no-such-port", NO_READER),
        &["problem  port", "cure          check the name"],
    );
    assert_has(
        &doctor("sim:fault=ignore:100%", NO_READER),
        &["problem  reader", "check its power", "inside:"],
    );
    assert_has(
        &doctor("sim:fault=damage:after:12", 0),
        &["warning  errors", "1 needed a retry", "check the cable"],
    );
    assert_has(&doctor("sim:fault=late:30:100%", 0), &["warning  round trip", "latency timer"]);
    assert_has(&doctor("sim:empty", 0), &["warning  card", "lay one on the antenna"]);
    assert_has(&doctor("sim:ntag213,classic-1k", 0), &["remove the others"]);
    let run = Run::of(Desk::named("sim:").command("doctor").env("SPRINGPROX_SPEED", "1"), "")
        .ends(USAGE, "");
    assert_has(&run.out, &["problem  settings", "SPRINGPROX_SPEED"]);
}

#[cfg(target_os = "linux")]
#[test]
fn the_doctor_names_who_holds_the_port() {
    let desk = Desk::on_a_pty();
    assert_has(&desk.ok("doctor --count 5"), &["no process in sight holds", "ModemManager"]);
    let mut watch = desk.start("watch --timeout 60");
    watch.line();
    let holder = format!("held by sprox (process {})", watch.child.id());
    assert_has(&desk.fails("doctor", NO_READER, "").out, &[&holder, "stop that program"]);
}

#[cfg(unix)]
#[test]
fn ports_are_probed_only_on_request() {
    let desk = Desk::on_a_pty();
    let run = |words| {
        let ports = format!("/no/such/port,{}", desk.device);
        Run::of(desk.bare(words).env("SPRINGPROX_SCAN", "on").env("SPRINGPROX_PORTS", ports), "")
            .ends(0, "")
            .out
    };
    desk.emulator().inject(springprox::emulator::Fault::DamageReply).unwrap();
    let events = desk.emulator().events();
    let listed: serde_json::Value = serde_json::from_str(&run("list --json")).unwrap();
    assert!(listed.as_array().unwrap().iter().all(|port| port["firmware"].is_null()));
    assert_eq!(events.try_iter().count(), 0, "the fault struck, so something was sent");
    assert_has(
        &run("list --probe"),
        &["there is no port /no/such/port", &desk.device, "SPRINGCARD K632"],
    );
    assert!(events.try_iter().count() > 0);
    assert!(!run("doctor --count 5").contains("/no/such/port"));
}

#[test]
fn a_probe_with_nothing_to_try_says_so() {
    Run::of(&mut Desk::named("").bare("list --probe"), "")
        .ends(NO_READER, "SPRINGPROX_SCAN is off");
}
