use springprox::card::Protocols;
use springprox::{Family, Status};

use crate::{open, settings};

#[test]
fn an_instance_keeps_its_emulator_until_it_opens_another() {
    let mut coupler = open("sim:", settings()).unwrap();
    coupler.emulator().unwrap().remove();
    coupler.close();
    coupler.open_with("no such port", settings()).unwrap_err();
    assert!(coupler.emulator().is_none());

    coupler.open_with("SIM:", settings()).unwrap();
    assert_eq!(coupler.find(Protocols::ANY).unwrap_err().status(), Status::NO_CARD);

    coupler.open_with("rss:sim:", settings()).unwrap();
    assert_eq!(coupler.emulator().unwrap().family(), Family::Rss);
    coupler.open_with("sim:", settings()).unwrap();
    coupler.find(Protocols::ANY).unwrap();
}
