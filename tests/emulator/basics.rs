//! Identity, controls, memory, the RF chip and the contact slot.

use std::time::Duration;

use springprox::emulator::{EventKind, Led};

use crate::rig::{Rig, play};

#[test]
fn each_model_has_its_identity() {
    play("", "4F = 0 'K632' 015619 30FFFF0F04 514D0000; 50 = 0 00D06B23; 4F 00 = -125");
    play("model=k531,firmware=1.41.2", "4F = 0 'K531' 014102 *; 50 = 0 00506B01");
    play("model=K663,firmware=1.79", "4F = 0 'K663' 017900 *; 50 = 0 00D0EB27");
    play("model=CSB4,without=repeat+115200", "4F = 0 'CSB4' *; 50 = 0 00508B03; 580B73 = -100");
    play("features=0x201", "50 = 0 00000201; 62 = -100; 580E01 = -100; 120011 = -100");
}

#[test]
fn old_firmware_lacks_later_commands() {
    play("firmware=1.70", "57 C0 04 00000001 04 = -100");
    play("firmware=1.53", "60 FFFF 0005 = -125; 60 0001 = 0 0001 *; 8D 60 00*4 FF*6 04 = -125");
    play("firmware=1.44", "60 FFFF = -100; 61 = -100; 580E 05 AA = 0; 580E 05 = 0 AA");
    play("firmware=1.34", "80 = -100; 49 04 41 = -125; 580C02 = 0; 40 00 = -100; 8120 FF = -100");
    play("firmware=1.11", "8110 FF = -100");
}

#[test]
fn small_commands() {
    play(
        "",
        "7F = 0; 7F AB*1043 = 0 AB*1043; FE = 0 94040000; 63 = 0; 63 02 0102 = 0
         01 = -100; 15 00000001 = -100; 16 01 = -100; 84 00 = -100; 58 99 = -100; 58 = -125
         581D = 0 01; 581F = 0 00; 581F 01 = 0; 581F = 0 01; 581D 00 = -125",
    );
}

#[test]
fn modes() {
    play(
        "",
        "580C 14 = 0; 580C 15 = 0; 580C 06 = 0; 580C 0C = 0; 580C 07 = -60; 580C = -125
         49 04 = -59; 8A 52 = -59; 8E 30 04 10 = -59; 8110 FF = -59; 94 0000 0000 00 0000 = -59
         9F = 0; 8A 52 = 0 0400; 39 = -59; 97 0000 0000 00 0000 = -59; 8120 FF = -59",
    );
    play("model=K531,icode-slix", "580C 04 = -100; 580C 05 = -100; 39 = -100; 60 FFFF = -1");
}

#[test]
fn cards_lose_their_state_with_the_field() {
    let mut rig = play(
        "",
        "40 = 0 *; 45 = 0; 4D = -1
         580A 00 = 0; 40 = -1; 580A 01 = 0; 4D = 0 *
         45 = 0; 580A 00 = 0; 580C 01 = 0; 4D = 0 *
         45 = 0; 4E = 0; 4D = 0 *
         45 = 0; 580A 20 = 0; 4D = 0 *",
    );
    assert_eq!(rig.elapsed_ms(), 32);
    rig.play("580A 00 = 0; 9E = 0; 4D = 0 *");
}

#[test]
fn leds_and_buzzer() {
    let mut rig = Rig::new("");
    let events = rig.emulator.events();
    rig.play("581E 01 00 = 0; 581E 01 0A = -60; 581E 01 = -125; 581E 00*5 = -125; 581C 0064 = 0");
    let first = [Led::On, Led::Off, Led::Auto, Led::Auto];
    let seen: Vec<_> = events.try_iter().map(|event| event.kind).collect();
    assert_eq!(seen, [EventKind::Leds(first), EventKind::Buzzer(Duration::from_millis(100))]);
    rig.play("581E 02 04 05 09 01F4 = 0");
    rig.pause(499);
    assert_eq!(rig.emulator.leds(), [Led::Slow, Led::Fast, Led::Heartbeat, Led::Half]);
    rig.pause(1);
    assert_eq!(rig.emulator.leds(), [Led::Auto; 4]);
}

#[test]
fn registers_and_storage_survive_a_restart() {
    let mut rig = play(
        "",
        "580E 60 = 0; 580D 60 0102 = 0; 580D 61 00*129 = -125; 580E 60 01 = -125
         580F = 0 00000000; 580F 0A0B0C0D = 0; 580F 0A = -125
         62 = 0 00000800; 62 000007FE 02 AABB = 0; 62 000007FF 02 = -60; 62 FFFFFFFF 01 = -60
         62 00000000 02 AA = -125; 62 00000000 00 = 0 FF*256; 62 00 = -125",
    );
    rig.emulator.reboot();
    assert_eq!(rig.receive(0), b"K632");
    rig.play(
        "580E 60 = 0 0102; 580D 60 = 0; 580E 60 = 0; 580F = 0 0A0B0C0D; 62 000007FD 03 = 0 FFAABB",
    );
}

#[test]
fn the_rf_chip() {
    play(
        "ultralight,uid=04A81D12DE5F80",
        "AC 10 F0 = 0; AD 10 30 = 0; AE 10 01 = 0; AB 10 = 0 C1; AB 10 55 = 0; AB 10 = 0 55
         AB 40 = -60; AC 10 = -125; 9F = 0; AB 10 = 0 00; 9F 01020304 = -60
         B2 = 0; B3 03 03 = 0; B3 04 00 = -60; B4 = 0 08080F0F00; AF 00000100 = 0; AF = -125
         B0 1E 0001 0010 26 = 0 0002 4400; B0 1A 0002 0000 9320 = 0 0000
         B0 16 0000 0010 = 0 0005 8804A81D39; B0 16 0000 0010 = -1
         AE 22 0C = 0; B0 1E 0007 0010 9370 8804A81D39 = 0 0001 04
         B0 12 0000 0000 = -23; B0 1E 0002 0010 26 = -125",
    );
}

#[test]
fn the_contact_slot() {
    play(
        "empty",
        "12 00 11 = 0 04 02 11000A00 00; 11 00 00 00A40400 = -21
         12 00 12 = 0 3B03 'SAM'; 12 00 11 = 0 06 *; 58C0 00 04 = 0
         11 00 00 00A4040007D276000085010100 = 0 9000; 11 00 00 00 = -125
         12 00 13 = 0; 12 00 11 = 0 04 *; 12 00 14 = -60; 12 00 = -125
         12 01 12 = -214; 12 07 11 = -216; 12 FF 01 = 0 'GemCore' *; 10 99 = 0 04",
    );
}
