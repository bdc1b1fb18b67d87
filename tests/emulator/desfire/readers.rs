//! One enciphered transaction, by every way that reaches the card.

use springprox::emulator::{Emulator, Server};
use springprox::framing::Framing;
use springprox::settings::Settings;
use springprox::{Coupler, Family};

use super::host::Host;

const TRANSACTION: &str = "
    CA 010000 0F 81; 5A 010000; CB 00 03 0000 C80000; CC 01 01 0000 00000000 64000000 32000000 00
    auth AA 00 00*16; 3D 00 000000 C80000 enc 1016*100; DC 01 mac 02000000; C7
    BD 00 00*6 > 00 enc 1016*100; 6C 01 > 00 mac 30000000";

fn host(family: Family, options: &str, framing: Option<Framing>) -> Host {
    let emulator = Emulator::from_name(family, &format!("desfire,{options}")).unwrap();
    let (mut coupler, mut settings) = (Coupler::new(), Settings::default());
    settings.framings =
        framing.map_or(settings.framings, |framing| [framing].into_iter().collect());
    settings.address = Some(5);
    coupler.open_port(family, emulator.virtual_port(), settings).unwrap();
    Host::on(emulator, coupler)
}

#[test]
fn every_framing_in_both_forms() {
    use Framing::{Ascii, Bus, Fast, Osi, Tcp};
    for (framing, options) in [(Fast, ""), (Osi, ""), (Ascii, ""), (Bus, "address=5"), (Tcp, "tcp")]
    {
        for wraps in [false, true] {
            Host { wraps, ..host(Family::SpringProx, options, Some(framing)) }.play(TRANSACTION);
        }
    }
}

#[test]
fn a_tcp_server() {
    let emulator = crate::rig::emulator("desfire");
    let (server, mut coupler) = (Server::tcp(&emulator, "127.0.0.1:0").unwrap(), Coupler::new());
    coupler.open(&format!("tcp:{}", server.address().unwrap())).unwrap();
    Host::on(emulator, coupler).play(TRANSACTION);
}

#[test]
fn cid_0_after_an_activation_without_one() {
    let exchange = |coupler: &mut Coupler, frame: &[u8]| {
        coupler.tcl().unwrap().exchange_desfire(0, frame).unwrap().to_vec()
    };
    // The last two leave T=CL to the host.
    for options in ["", "firmware=1.10", "model=CSB3"] {
        let mut host = Host { exchange, ..host(Family::SpringProx, options, None) };
        host.play(TRANSACTION);
        host.coupler.tcl().unwrap().deselect(0, Some(springprox::driver::CardType::A)).unwrap();
    }
    Host { exchange, wraps: true, ..host(Family::Rss, "", None) }.play(TRANSACTION);
}

#[test]
fn an_rss_reader_carries_wrapped_commands_even_to_a_random_uid() {
    let mut host = Host { wraps: true, ..host(Family::Rss, "", None) };
    host.play("auth 1A 00 00*16; 5C 00 enc 02");
    assert!(host.tap().0.starts_with("08"));
    host.play(TRANSACTION);
}
