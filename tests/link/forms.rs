//! Couplers that take only the manual's forms of the ISO 15693 commands.

use springprox::Status;
use springprox::card::Protocols;
use springprox::driver::Blocks;

use crate::rig::Rig;

const READ: u8 = 0x46;
const WRITE: u8 = 0x47;
const TWO: Blocks = Blocks { first: 2, count: Some(2), extended: false };

fn with_card(options: &str) -> Rig {
    let mut rig = Rig::open(options);
    rig.coupler.vicinity().unwrap().select_any(0).unwrap();
    rig.commands();
    rig
}

#[test]
fn a_refused_read_teaches_the_manuals_forms() {
    let mut rig = with_card("iso15693,block-forms=manual");
    let card = rig.coupler.vicinity().unwrap();
    assert_eq!(card.read(None, Blocks::single(1)).unwrap()[..], [0; 4]);
    card.write(None, Blocks::single(1), b"once").unwrap();
    card.write(None, TWO, b"two more").unwrap();
    assert_eq!(
        card.read(None, Blocks { first: 1, count: Some(3), ..TWO }).unwrap()[..],
        *b"oncetwo more"
    );
    assert_eq!(rig.commands(), [READ, READ, WRITE, WRITE, WRITE, READ]);
}

#[test]
fn so_does_a_refused_write_which_runs_once() {
    let mut rig = with_card("iso15693,block-forms=manual");
    let card = rig.coupler.vicinity().unwrap();
    card.write_either_way(None, 1, b"once").unwrap();
    assert_eq!(card.read(None, Blocks::single(1)).unwrap()[..], *b"once");
    assert_eq!(rig.commands(), [WRITE, WRITE, READ]);
    assert_eq!(rig.emulator.with_card(0, |card| card.activity().writes).unwrap(), 1);
}

#[test]
fn icode1_reads_have_the_same_two_forms() {
    let mut rig = Rig::open("icode1,block-forms=manual");
    rig.coupler.find(Protocols::ICODE1).unwrap();
    assert_eq!(rig.coupler.springprox().unwrap().icode1_read(0, 2).unwrap().len(), 8);
}

#[test]
fn data_that_could_pass_for_a_count_and_a_block_is_not_tried_in_the_other_form() {
    let mut rig = with_card("iso15693,block-forms=manual");
    let error = rig.coupler.vicinity().unwrap().write(None, Blocks::single(1), b"\0five");
    assert_eq!(error.unwrap_err().status(), Status::WRONG_LENGTH);
    assert_eq!(rig.commands(), [WRITE]);
}
