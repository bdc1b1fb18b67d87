//! The driver on a real serial port, in real time.

use springprox::driver::inside::Inside;
use springprox::emulator::{Emulator, Server};
use springprox::{Coupler, Family};

use crate::bench::debit;

#[test]
fn a_secured_page_is_written_and_read_across_a_restart_and_a_reopening() {
    let emulator = Emulator::from_name(Family::Inside, "picopass,boot=asleep").unwrap();
    let server = Server::pty(&emulator).unwrap();
    let mut coupler = Coupler::new();
    for value in [1, 2] {
        coupler.open(&format!("inside:{}", server.device())).unwrap();
        let (inside, mut blocks) = (coupler.driver::<Inside>().unwrap(), [[0; 8]; 5]);
        inside.write_pico(&debit(), 6, &[[value; 8]; 5]).unwrap();
        emulator.reboot();
        inside.read_pico(&debit(), 6, &mut blocks).unwrap();
        assert_eq!(blocks, [[value; 8]; 5]);
        coupler.close();
    }
}
