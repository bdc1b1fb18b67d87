use std::time::{Duration, Instant};

use springprox::emulator::Server;
use springprox::framing::Framing;
use springprox::port::{Port, Pty, serial};
use springprox::settings::Settings;
use springprox::{Family, Status};

use crate::{UID, emulator, open, settings, uid_at};

fn among(ports: &[&str]) -> Settings {
    let mut settings = settings();
    settings.ports = Some(ports.iter().map(|&port| port.into()).collect());
    settings
}

fn was_probed(pty: &mut Pty) -> bool {
    pty.read(&mut [0; 1024], Some(Instant::now() + Duration::from_millis(50))).unwrap() > 0
}

#[test]
fn detection_passes_missing_silent_and_busy_ports_and_stops_at_a_coupler() {
    let [mut silent, mut busy, mut later] = [(); 3].map(|()| Pty::open().unwrap());
    let _holder = serial::open(busy.path(), 9600).unwrap();
    let server = Server::pty(&emulator(Family::SpringProx)).unwrap();
    let ports = ["./absent", silent.path(), busy.path(), server.device(), later.path()];

    let mut coupler = open("", among(&ports)).unwrap();
    assert_eq!(coupler.device(), server.device());
    assert_eq!(uid_at(&mut coupler), UID);
    assert_eq!([&mut silent, &mut busy, &mut later].map(was_probed), [true, false, false]);
    assert_eq!(busy.client_speed().unwrap(), 9600);
    serial::open(silent.path(), 9600).expect("a port that was probed is let go");
}

#[test]
fn two_instances_detect_two_couplers() {
    let servers = [(); 2].map(|()| Server::pty(&emulator(Family::SpringProx)).unwrap());
    let ports = servers.each_ref().map(Server::device);
    let couplers = [(); 2].map(|()| open("", among(&ports)).unwrap());
    assert_eq!(couplers.each_ref().map(|coupler| coupler.device()), ports);
}

#[test]
fn a_failed_detection_says_what_it_tried() {
    let (silent, busy) = (Pty::open().unwrap(), Pty::open().unwrap());
    let _holder = serial::open(busy.path(), 9600).unwrap();
    let mut settings = among(&[silent.path(), busy.path()]);
    settings.reply_timeout = Duration::from_millis(50);
    let error = open("auto", settings).err().unwrap();
    assert_eq!(error.status(), Status::PORT_ACCESS);
    let detail = error.to_string();
    assert!(
        [silent.path(), busy.path(), "in use"].iter().all(|part| detail.contains(part)),
        "{detail}"
    );
}

#[test]
fn no_other_port_is_touched_once_a_device_is_named_or_configured() {
    let mut bystander = Pty::open().unwrap();
    let path = bystander.path().to_owned();
    let [mut configured, mut redirected, mut not_scanning] = [(); 3].map(|()| among(&[&path]));
    configured.device = Some("./absent".into());
    redirected.redirect = Some("./absent".into());
    not_scanning.scan = false;
    for (name, settings, why) in [
        ("./absent", among(&[&path]), "no port ./absent"),
        ("", configured, "no port ./absent"),
        (&path, redirected, "no port ./absent"),
        ("", not_scanning, "SPRINGPROX_SCAN is off"),
    ] {
        let error = open(name, settings).err().unwrap();
        assert!(error.to_string().contains(why), "{error}");
    }
    assert!(!was_probed(&mut bystander));
}

fn assert_detected_only_on_request(family: Family) {
    let server = Server::pty(&emulator(family)).unwrap();
    let mut settings = among(&[server.device()]);
    // Each line setting that is tried in vain costs a timeout.
    (settings.framings, settings.speeds) = (vec![Framing::Fast], vec![115_200]);
    settings.inside_speed = Some(9600);
    let mut hasty = settings.clone();
    hasty.reply_timeout = Duration::from_millis(100);
    assert_eq!(open("", hasty).err().unwrap().status(), Status::PORT_ACCESS);

    settings.scan_for = Family::ALL.to_vec();
    let mut coupler = open("", settings).unwrap();
    assert_eq!(coupler.device(), format!("{}:{}", family.keyword(), server.device()));
    coupler.ping().unwrap();
}

#[test]
fn an_inside_coupler_is_detected_on_request() {
    assert_detected_only_on_request(Family::Inside);
}

#[test]
fn an_rss_reader_is_detected_on_request() {
    assert_detected_only_on_request(Family::Rss);
}
