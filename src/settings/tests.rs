use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;

use super::preference::Preference;
use super::table::TABLE;
use super::values::Values;
use super::*;
use crate::Status;

/// Sources whose files are in a folder of their own.
struct Machine {
    folder: TempDir,
    sources: Sources,
}

impl Machine {
    fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), sources: Sources::default() }
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> Option<PathBuf> {
        let path = self.folder.path().join(name);
        fs::write(&path, content).unwrap();
        Some(path)
    }

    fn with_ini(content: impl AsRef<[u8]>) -> Self {
        let mut machine = Self::new();
        machine.sources.beside_library = machine.write("springprox.ini", content);
        machine
    }

    fn with_vendor_file(content: &str) -> Self {
        let mut machine = Self::new();
        machine.sources.vendor_file = machine.write("springprox.conf", content);
        machine
    }

    fn and_variable(mut self, name: &str, value: &str) -> Self {
        self.sources.environment.push((format!("SPRINGPROX_{name}"), value.into()));
        self
    }

    fn resolved(&self) -> Resolved {
        Resolved::from(&self.sources).checked().unwrap_or_else(|error| panic!("{error}"))
    }

    fn settings(&self) -> Settings {
        self.resolved().values.settings
    }

    fn in_force(&self, name: &str) -> InForce {
        self.resolved().listing().into_iter().find(|setting| setting.name == name).unwrap()
    }

    #[track_caller]
    fn assert_fails(&self, parts: &[&str]) {
        let error = Resolved::from(&self.sources).checked().err().expect("it was accepted");
        assert_eq!(error.status(), Status::BAD_CALL);
        assert!(parts.iter().all(|part| error.to_string().contains(part)), "{error}");
    }
}

#[test]
fn the_docs_hold_the_same_table() {
    let row = |setting: &table::Setting| {
        let aliases: Vec<_> =
            setting.aliases.iter().map(|alias| format!("`{}`", alias.name)).collect();
        let (accepts, default) = ((setting.accepts)(), (setting.show)(&Values::default()));
        let cells = [setting.meaning, &accepts, &format!("`{default}`"), &aliases.join(", ")];
        format!("| `{}` | {} |", setting.name, cells.join(" | ")).replace("  ", " ")
    };
    let expected: Vec<_> = TABLE.iter().map(row).collect();
    let docs = include_str!("../../docs/settings.md");
    let rows = docs.lines().skip_while(|line| !line.starts_with("| Setting |")).skip(2);
    let rows: Vec<_> = rows.take_while(|line| line.starts_with('|')).collect();
    assert!(rows == expected, "the rows should be:\n{}", expected.join("\n"));
    for alias in TABLE.iter().flat_map(|setting| setting.aliases) {
        let row = format!("| `{}` | {} |", alias.name, alias.accepts);
        assert!(docs.contains(&row), "a row is missing: {row}");
    }
}

#[test]
fn every_setting_reaches_its_field_and_is_shown_as_it_was_written() {
    let text = "DEVICE=COM3\nREDIRECT=sim:a=b\nSCAN=off\nPORTS=a,b\nSCAN_FOR=inside,rss\nCOMPAT=1.41\n\
        FRAMING=bus\nSPEED=38400\nADDRESS=7\nWIRING=rs485,power-on-dtr\nREPLY_TIMEOUT=250ms\n\
        EXCHANGE_LIMIT=90s\nALLOW_BAD_ACCESS_BITS=on\nINSIDE_SPEED=19200\nINSIDE_FORMAT=8E2\n\
        RSS_KEY_SLOT=3\nRSS_HANDSHAKE=on\nRSS_REPLY_TIMEOUT=3s\nRSS_APDU_TIMEOUT=4s\n\
        PCSC_PROFILE=omnikey-5023\nPCSC_KEYS=a.ini\nPCSC_VALUE_ORDER=low-first\nPCSC_TIMEOUT=9s\n\
        LOG=stderr\nLOG_LEVEL=call,link\nLOG_SIZE=64K";
    let resolved = Machine::with_ini(text).resolved();
    let shown = resolved.listing().into_iter().map(|row| format!("{}={}", row.name, row.value));
    assert_eq!(shown.collect::<Vec<_>>().join("\n"), text);
    let expected = Settings {
        device: Some("COM3".into()),
        redirect: Some("sim:a=b".into()),
        scan: false,
        ports: Some(vec!["a".into(), "b".into()]),
        scan_for: vec![Family::Inside, Family::Rss],
        compat: Compat::V1_41,
        framings: vec![Framing::Bus],
        speeds: vec![38400],
        address: Some(7),
        wiring: Wiring { rs485: true, power_on_dtr: true, ..Wiring::default() },
        reply_timeout: Duration::from_millis(250),
        exchange_limit: Duration::from_secs(90),
        allow_bad_access_bits: true,
        inside_speed: Some(19200),
        inside_format: Some(CharacterFormat::EvenParity2Stop),
        rss_key_slot: 3,
        rss_handshake: true,
        rss_reply_timeout: Duration::from_secs(3),
        rss_apdu_timeout: Duration::from_secs(4),
        pcsc_profile: Some(PcscProfile::Omnikey5023),
        pcsc_keys: Some("a.ini".into()),
        pcsc_value_order: Some(ValueOrder::LowFirst),
        pcsc_timeout: Duration::from_secs(9),
    };
    assert_eq!(resolved.values.settings, expected);
    let log = resolved.values.log;
    assert_eq!((log.target, log.level, log.size), (Some(log::Target::Stderr), 0x12, 65536));
}

#[test]
fn each_default_can_be_written_out() {
    let defaults = Machine::new().resolved().listing();
    assert!(defaults.iter().all(|row| row.origin.is_none()));
    let text: String = defaults.iter().map(|row| format!("{}={}\n", row.name, row.value)).collect();
    assert_eq!(Machine::with_ini(text).settings(), Settings::default());
}

#[test]
fn values_are_read_as_people_write_them() {
    for (name, written, meant) in [
        ("SCAN", "No", "off"),
        ("SCAN", "\"FALSE\"", "off"),
        ("FRAMING", "OSI3964R, Fast", "fast,osi"),
        ("SPEED", "115200 38400", "38400,115200"),
        ("ADDRESS", "0X1f", "31"),
        ("ADDRESS", "010", "10"),
        ("WIRING", "RS-485 + reset_on_rts", "rs485,reset-on-rts"),
        ("REPLY_TIMEOUT", "2000", "2s"),
        ("REPLY_TIMEOUT", "1.5 S", "1500ms"),
        ("EXCHANGE_LIMIT", "2min", "120s"),
        ("PORTS", " COM3 , COM4, ", "COM3,COM4"),
        ("PORTS", "", ""),
        ("DEVICE", "", "auto"),
        ("LOG", "CON", "stdout"),
        ("LOG", "off", "none"),
        ("LOG_SIZE", "2 mb", "2M"),
        ("LOG_SIZE", "5000", "5000"),
    ] {
        let machine = Machine::new().and_variable(name, written);
        assert_eq!(machine.in_force(name).value, meant, "{name}={written}");
    }
}

#[test]
fn a_bad_value_names_its_source_its_key_and_itself() {
    for (name, value) in [
        ("SCAN", "maybe"),
        ("PORTS", "COM3;COM4"),
        ("COMPAT", "1.5"),
        ("FRAMING", "fast,tcp"),
        ("FRAMING", ","),
        ("SPEED", "9600"),
        ("ADDRESS", "256"),
        ("ADDRESS", "-1"),
        ("REPLY_TIMEOUT", "2"),
        ("REPLY_TIMEOUT", "18446744073709551615"),
        ("RSS_KEY_SLOT", "32"),
        ("LOG", "1"),
        ("LOG", "no/such/folder/trace.log"),
        ("LOG_SIZE", "10"),
        ("LOG_SIZE", "99999999999G"),
    ] {
        let quoted = format!("{name}=\"{value}\"");
        Machine::new().and_variable(name, value).assert_fails(&["the environment", &quoted]);
        let in_file = Machine::with_ini(format!("# note\r\n\r\n{name}={value}"));
        in_file.assert_fails(&["springprox.ini, line 3", &quoted]);
    }
}

#[test]
fn a_mistake_in_one_of_our_files_is_not_passed_over() {
    for (text, why) in [
        (&b"devise=COM3"[..], "line 1: devise=\"COM3\""),
        (b"\nCOM3", "line 2: \"COM3\" is not a setting"),
        (b"[springprox", "is not a setting"),
        (b"device=\"COM3", "quotes"),
        (b"device=COM3\nDevice=COM4", "line 1 gives \"COM3\""),
        (b"device=/home/jos\xE9/tty", "UTF-8"),
        (&[b'#'; 2 << 20], "over 1 MB"),
    ] {
        Machine::with_ini(text)
            .and_variable("DEVICE", "COM9")
            .assert_fails(&["springprox.ini", why]);
    }
}

#[test]
fn only_the_file_that_is_named_must_exist() {
    let mut machine = Machine::new();
    let absent = Some(machine.folder.path().join("absent.ini"));
    (machine.sources.vendor_file, machine.sources.beside_library) =
        (absent.clone(), absent.clone());
    assert_eq!(machine.settings(), Settings::default());
    machine.sources.named_file = absent;
    machine.assert_fails(&["SPRINGPROX_CONFIG", "absent.ini"]);
    machine.sources.named_file = Some(machine.folder.path().into());
    machine.assert_fails(&["SPRINGPROX_CONFIG", "not a regular file"]);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let clean = "device=sim:a=b#1;é\nscan_for=rss\n";
    let expected = Machine::with_ini(clean).settings();
    assert_eq!(expected.device.as_deref(), Some("sim:a=b#1;é"));
    assert_eq!(expected.scan_for, [Family::Rss]);
    for text in [
        clean,
        "\u{FEFF}[SpringProx] ; kiosk\r\n; 読み取り\r\nDevice = \"sim:a=b#1;é\"\r\n\r\nScanFor = RSS\r\n\x1A",
        "\tSPRINGPROX_DEVICE='sim:a=b#1;é' # desk\rspringprox_scan_for\u{A0}= rss ; too",
        "// x\nexport SPRINGPROX_DEVICE=“sim:a=b#1;é”\nscan-for: rss\nscan for=rss\nspeed= ; unset",
    ] {
        let utf16 = |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
        for bytes in [text.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(Machine::with_ini(&bytes).settings(), expected, "{bytes:02X?}");
        }
    }
    let ansi = Machine::with_ini(b"; lecteur d'entr\xE9e\r\nscan=off ; d\xE9j\xE0 nomm\xE9\r\n");
    assert!(!ansi.settings().scan);
}

#[test]
fn each_source_beats_those_below_it() {
    let mut machine = Machine::new();
    let expect = |machine: &Machine, value: &str, origin: &str| {
        let framing = machine.in_force("FRAMING");
        assert_eq!(framing.value, value);
        assert!(framing.origin.as_ref().unwrap().ends_with(origin), "{framing:?}");
    };
    for (key, sum, value) in [("HKCU", "3", "osi,ascii"), ("HKLM", "2", "ascii")] {
        machine.sources.registry.push((key.into(), vec![("protocols".into(), sum.into())]));
        expect(&machine, value, key);
    }
    machine.sources.vendor_file = machine.write("springprox.conf", "Protocols=1");
    expect(&machine, "osi", "springprox.conf, line 1");
    machine.sources.preference =
        Preference { framing: Some(Framing::Bus), ..Preference::default() };
    expect(&machine, "bus", "SPROX_ReaderSetDeviceSettings");
    machine.sources.beside_library = machine.write("springprox.ini", "framing=fast\nscan=off");
    expect(&machine, "fast", "springprox.ini, line 1");
    machine.sources.named_file = machine.write("named", "\nframing=osi");
    expect(&machine, "osi", "named, line 2");
    let machine = machine.and_variable("FRAMING", "ascii");
    expect(&machine, "ascii", "the environment");
    assert!(!machine.settings().scan);
}

#[test]
fn the_vendors_names_have_the_vendors_codings() {
    let mut machine = Machine::with_vendor_file(
        "* a comment\nmore words\n  DeviceName=  /dev/a\nDeviceName=/dev/b\nForceProtocol=2\n\
         Protocols=9\nBaudrates=1\nSetOptions=2\nOptions=5\n",
    );
    let settings = machine.settings();
    assert_eq!(settings.device.as_deref(), Some("/dev/b"));
    assert_eq!(settings.framings, [Framing::Bus, Framing::Osi]);
    assert_eq!(settings.speeds, [38400]);
    assert_eq!(machine.in_force("WIRING").value, "power-on-dtr,reset-on-rts");

    machine.sources.preference = Preference { framing: None, speed: Some(115_200), rs485: true };
    assert_eq!(machine.settings().speeds, [115_200]);
    assert_eq!(machine.in_force("WIRING").value, "rs485,power-on-dtr,reset-on-rts");

    let settings = Machine::with_vendor_file("DeviceName=auto\nProtocols=0").settings();
    assert_eq!((settings.device, settings.framings), (None, vec![Framing::Fast]));
    Machine::with_vendor_file("Protocols=16").assert_fails(&["conf, line 1", "Protocols=\"16\""]);
}

#[test]
fn the_vendors_debug_level_goes_with_its_debug_file() {
    let level = |machine: Machine| machine.resolved().values.log.level;
    assert_eq!(level(Machine::with_vendor_file("DebugFile=ERR")), 0);
    assert_eq!(level(Machine::with_vendor_file("DebugFile=no/such/log\nDebugLevel=261")), 0x06);
    assert_eq!(level(Machine::with_vendor_file("DebugLevel=0").and_variable("LOG", "ERR")), 0x16);
}

#[test]
fn force_baudrate_counts_for_1_52_alone() {
    for (ini, forced, speeds) in [
        ("COMPAT=1.52", "38400", &[38400][..]),
        ("COMPAT=1.52\nBaudrates=3", "38400", &[38400]),
        ("COMPAT=1.52\nSPEED=115200", "38400", &[115_200]),
        ("COMPAT=1.52", "2", &[38400, 115_200]),
        ("", "38400", &[38400, 115_200]),
    ] {
        let mut machine = Machine::with_ini(ini);
        let values = vec![("ForceBaudrate".into(), forced.into())];
        machine.sources.registry.push(("HKLM".into(), values));
        assert_eq!(machine.resolved().checked().unwrap().values.settings.speeds, speeds, "{ini}");
    }
}
