//! The time of an enciphered DESFire read of 32 bytes, through the whole library on `sim:`.

use std::time::Instant;

use springprox::card::Protocols;
use springprox::driver::NO_CID;
use springprox::{Coupler, Result};

const ROUNDS: usize = 9;
const READS: u32 = if cfg!(debug_assertions) { 20 } else { 50_000 };
const READ: [u8; 8] = [0xBD, 1, 0, 0, 0, 32, 0, 0];

/// The name, the application's key type, the two frames that authenticate with a key of zeros when
/// the card's randoms are all B0, and the length of the answer to a read.
const SCHEMES: [(&str, &str, [&str; 2], usize); 3] = [
    ("legacy", "01", ["0A00", "AFF56450A20CA220840DC0FE895C0F77D6"], 41),
    ("ISO", "01", ["1A00", "AFFBC927E056AB68BACCAF7533F880CEEE"], 41),
    (
        "AES",
        "81",
        ["AA00", "AFE2BE00E0491DA37BC81DEE2EF52D20EBA6CABB607128D1FCBE7424ABFFA57E8C"],
        49,
    ),
];

fn main() -> Result<()> {
    for (name, keys, [challenge, proof], length) in SCHEMES {
        let mut coupler = Coupler::new();
        coupler.open("sim:desfire,random=B0")?;
        coupler.find(Protocols::ISO_14443_A)?;
        coupler.tcl()?.request_ats(NO_CID)?;
        let create = format!("CA0100000F{keys}");
        for command in [&create, "5A010000", "CD01030000200000", challenge, proof] {
            coupler.tcl()?.exchange(NO_CID, &hex::decode(command).expect("it is in hex"))?;
        }
        let times = (0..ROUNDS).map(|_| microseconds_a_read(&mut coupler, length));
        let mut times = times.collect::<Result<Vec<_>>>()?;
        times.sort_by(f64::total_cmp);
        println!("{name:10} {:7.1} µs a read (median of {ROUNDS} x {READS})", times[ROUNDS / 2]);
    }
    Ok(())
}

/// The card's work and the library's. A program's own deciphering comes on top.
fn microseconds_a_read(coupler: &mut Coupler, length: usize) -> Result<f64> {
    let start = Instant::now();
    for _ in 0..READS {
        let answer = coupler.tcl()?.exchange(NO_CID, &READ)?;
        assert_eq!((answer[0], answer.len()), (0x00, length));
    }
    Ok(start.elapsed().as_secs_f64() * 1e6 / f64::from(READS))
}
