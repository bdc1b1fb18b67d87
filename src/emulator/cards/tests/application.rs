use super::*;
use crate::Family;
use crate::emulator::Emulator;
use crate::emulator::cards::{
    ApduApplication, Departure, Meter, TypeAIdentity, TypeBIdentity, VirtualCard,
};

/// Counts up on `01`, draws on `02`, is mute on `03`, and echoes the rest.
#[derive(Default)]
struct Toy {
    count: u8,
    resets: u8,
}

impl ApduApplication for Toy {
    fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        match command {
            [0x01] => {
                meter.write()?;
                self.count += 1;
                Some(vec![self.count])
            }
            [0x02] => Some(meter.random_bytes(8)),
            [0x03] => None,
            _ => Some(command.to_vec()),
        }
    }

    fn reset(&mut self) {
        self.resets += 1;
    }
}

fn toy_a(uid: &[u8]) -> VirtualCard {
    VirtualCard::running_a("toy", TypeAIdentity::new(uid), Toy::default()).unwrap()
}

/// A field with a toy of type A, and one with a toy of type B.
fn toys() -> [Field; 2] {
    let type_b = VirtualCard::running_b("toy", TypeBIdentity::new([1, 2, 3, 4]), Toy::default());
    [toy_a(&[1, 2, 3, 4]), type_b].map(|card| {
        let mut field = Field::default();
        field.add(card);
        field
    })
}

fn activate(field: &mut Field, cid: u8) {
    field.cards_mut()[0].present();
    match field.activate_b(Wake::Any, 0) {
        Ok([a, b, c, d, ..]) => field.attrib([a, b, c, d], cid, 0, 0).unwrap(),
        Err(_) => field.activate_a(Wake::Any).and_then(|_| field.rats(cid)).unwrap(),
    };
}

fn toy(field: &Field) -> &Toy {
    field.cards()[0].application().unwrap()
}

#[test]
fn frames_of_any_form_arrive_whole() {
    for mut field in toys() {
        activate(&mut field, 1);
        for command in [vec![], vec![0x60], (0..700).map(|n| n as u8).collect()] {
            assert_eq!(*field.apdu(1, &command).unwrap(), command);
        }
        assert_eq!(field.apdu(1, &[0x03]), Err(Status::NO_CARD));
        assert_eq!(field.cards()[0].activity().apdus, 4);
    }
}

#[test]
fn each_activation_ends_in_one_reset() {
    for mut field in toys() {
        activate(&mut field, 0);
        assert_eq!(toy(&field).resets, 0);
        field.deselect(0).unwrap();
        assert_eq!(toy(&field).resets, 1);
        activate(&mut field, 0);
        field.cycle_power();
        field.cycle_power();
        assert_eq!(toy(&field).resets, 2);
    }
}

#[test]
fn a_write_can_be_torn_on_either_side() {
    for mut field in toys() {
        for (departure, count) in [(Departure::BeforeCommit, 0), (Departure::AfterCommit, 1)] {
            activate(&mut field, 0);
            field.cards_mut()[0].leave_at(Some(departure));
            assert_eq!(field.apdu(0, &[0x01]), Err(Status::NO_CARD));
            assert_eq!(toy(&field).count, count);
        }
    }
}

#[test]
fn cid_0_reaches_the_card_that_has_none() {
    for mut field in toys() {
        // A session under CID 0 whose card has left is not in the way.
        activate(&mut field, 0);
        field.cards_mut()[0].remove();
        activate(&mut field, 0xFF);
        for (cid, count) in [(0, 1), (0xFF, 2), (0, 3)] {
            assert_eq!(*field.apdu(cid, &[0x01]).unwrap(), [count]);
        }
        assert_eq!(field.apdu(1, &[0x01]), Err(Status::CID_NOT_ACTIVE));
        assert_eq!(field.deselect(0), Ok(()));
        assert_eq!(field.apdu(0xFF, &[0x01]), Err(Status::CID_NOT_ACTIVE));
    }
}

#[test]
fn randoms_repeat_only_when_asked_to() {
    let draw = |options, card| {
        let emulator = Emulator::from_name(Family::SpringProx, options).unwrap();
        emulator.present_card(card).unwrap();
        emulator.with_field(|field| {
            activate(field, 0);
            field.apdu(0, &[0x02]).unwrap().to_vec()
        })
    };
    let usual = || toy_a(&[1, 2, 3, 4]);
    assert_ne!(draw("empty", usual()), draw("empty", usual()));
    assert_eq!(draw("empty,seed=7", usual()), draw("empty,seed=7", usual()));
    assert_ne!(draw("empty,seed=7", usual()), draw("empty,seed=8", usual()));
    assert_ne!(draw("empty,seed=7", usual()), draw("empty,seed=7", toy_a(&[1, 2, 3, 5])));
    let mut supplied = usual();
    supplied.supply_randoms(&[1, 2, 3]);
    assert_eq!(draw("empty,seed=7", supplied), [1, 2, 3, 1, 2, 3, 1, 2]);
}

#[test]
fn an_impossible_identity_is_refused() {
    let refusal =
        |identity| VirtualCard::running_a("toy", identity, Toy::default()).unwrap_err().to_string();
    assert!(refusal(TypeAIdentity::new(&[])).contains("4 or 7 or 10 bytes, not 0"));
    for ats in [vec![], vec![0x75, 0x77], vec![0xFF; 255]] {
        assert!(refusal(TypeAIdentity { ats, ..TypeAIdentity::new(&[1; 4]) }).contains("ATS"));
    }
}
