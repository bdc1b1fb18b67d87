//! The cards' CRCs protect their data on a line that has no check of its own.

use springprox::card::Protocols;
use springprox::driver::Blocks;
use springprox::driver::inside::Inside;
use springprox::{Coupler, Result};

use crate::bench::{Bench, debit};

/// Reads while one reply byte in 200 is replaced. Most reads must succeed, and none may be wrong.
fn assert_reads_survive(card: &str, read: impl Fn(&mut Coupler) -> Result<Vec<u8>>) {
    let mut bench = Bench::new(card);
    bench.coupler.find(Protocols::ANY).unwrap();
    let expected = read(&mut bench.coupler).unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    let garble = move |byte| if random.u8(..200) == 0 { random.u8(..) } else { byte };
    bench.tap().garble = Some(Box::new(garble));
    let results: Vec<_> = (0..300).filter_map(|_| read(&mut bench.coupler).ok()).collect();
    assert!(results.iter().all(|data| *data == expected));
    assert!(results.len() > 270, "{} reads succeeded", results.len());
    assert!(bench.coupler.counters().checksum_errors > 10);
}

#[test]
fn picopass() {
    assert_reads_survive("picopass", |coupler| {
        let mut blocks = [[0; 8]; 11];
        coupler.driver::<Inside>()?.read_pico(&debit(), 0, &mut blocks)?;
        Ok(blocks.concat())
    });
}

#[test]
fn iso_15693() {
    assert_reads_survive("iso15693", |coupler| {
        Ok(coupler.vicinity()?.read(None, Blocks::multiple(0, 12))?.to_vec())
    });
}

#[test]
fn ntag() {
    assert_reads_survive("ntag213", |coupler| {
        Ok(coupler.ultralight()?.read_pages(None, 0)?.to_vec())
    });
}
