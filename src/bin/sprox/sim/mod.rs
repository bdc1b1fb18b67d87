//! `sprox sim`: the emulator, served to other programs.

mod console;
mod output;
#[cfg(unix)]
mod unix;

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::{Path, PathBuf};

use console::Console;
use output::Output;
use springprox::emulator::{Emulator, Server};
use springprox::{Error, Family, PortError};

use crate::failure::{Exit, Failure, Outcome};

const COUPLER_PORT: u16 = 3999;

const AFTER_HELP: &str = "\
It prints `ready DEVICE` once it serves, then a line for each LED, buzzer and card event.

Commands on standard input, each answered by `ok` or `error: ...`:
  present [CARD]    put a card on the reader; alone, put back the last one removed
  remove [NUMBER]   take every card away, or one
  cards             list the cards and their numbers
  fault FAULT       inject a fault, as --fault does; `fault none` withdraws them all
  reboot            restart the reader
  save [NUMBER] FILE
  quit
On a bus, `@ADDRESS` before a command chooses the coupler.

Examples:
  sprox sim --pty /tmp/reader --card ntag213
  sprox sim --tcp 3999 --model K663 --firmware 1.79 --card badge.nfc
  sprox sim --pty /tmp/reader --paced --fault 'lose 2%' --seed 7";

/// Serve an emulated reader on a pseudo-terminal or a TCP port
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
#[command(group(clap::ArgGroup::new("way-in").required(true).multiple(true)))]
pub struct Args {
    /// Serve on a pseudo-terminal; LINK becomes a symbolic link to it, until the exit
    #[arg(long, value_name = "LINK", group = "way-in")]
    pty: Option<PathBuf>,
    /// Serve on PORT, HOST or HOST:PORT; by default on 127.0.0.1 and 3999
    #[arg(long, value_name = "ADDRESS", group = "way-in")]
    tcp: Option<Option<String>>,
    /// The kind of reader: springprox, inside or rss
    #[arg(long, value_name = "KIND", default_value = "springprox", value_parser = parse_family)]
    reader: Family,
    /// A card's name or a dump file, optionally with ,uid=HEX; repeat it for several cards
    #[arg(long, value_name = "NAME|FILE")]
    card: Vec<String>,
    /// Start with no card
    #[arg(long, conflicts_with_all = ["card", "save"])]
    empty: bool,
    /// The reader's model; for SpringProx K531, K632, CSB4, K663 or CSB3
    #[arg(long)]
    model: Option<String>,
    /// The reader's firmware, such as 1.79
    #[arg(long, value_name = "VERSION")]
    firmware: Option<String>,
    /// A coupler's bus address; repeat it for several couplers, each with its own cards
    #[arg(long, value_name = "1-254", value_delimiter = ',')]
    address: Vec<String>,
    /// Take as long as the bytes would on a real line
    #[arg(long)]
    paced: bool,
    /// A fault, such as 'lose after 2', 'damage 5%', 'late 1500ms' or 'tear after-write'
    #[arg(long)]
    fault: Vec<String>,
    /// The seed of the faults' chances, and of the cards' random bytes
    #[arg(long, value_name = "NUMBER")]
    seed: Option<String>,
    /// Any other option of a sim: name, such as without=repeat
    #[arg(long, value_name = "KEY=VALUE")]
    option: Vec<String>,
    /// Save the first card to FILE at the start and at the exit, replacing FILE
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Print each event and answer as a line of JSON
    #[arg(long)]
    json: bool,
    /// The global option, which has no meaning here
    #[arg(short, long, hide = true)]
    device: Option<String>,
}

pub fn run(args: Args) -> Outcome {
    if args.device.is_some() {
        return Err(Failure::usage(
            "sim opens no device; describe the reader with --card and the like",
        ));
    }
    let (output, printer) = output::start(args.json);
    let outcome = serve(&args, output);
    printer.finish();
    outcome
}

fn serve(args: &Args, output: Output) -> Outcome {
    let emulator = Emulator::from_options(args.reader, &args.options()).map_err(bad_option)?;
    let save = || args.save.as_deref().map_or(Ok(()), |path| save_first_card(&emulator, path));
    let console = Console::catching_signals()?;

    let events = emulator.events();
    let pty = args.pty.as_deref().map(|link| serve_pty(&emulator, link)).transpose()?;
    let tcp = args.tcp.as_ref().map(|at| serve_tcp(&emulator, at.as_deref())).transpose()?;
    // A file that cannot be written is better known before the card has changed.
    save()?;
    let link = args.pty.iter().map(|link| link.display().to_string());
    announce(&output, args.reader, link, tcp.as_ref().and_then(Server::address));
    output.follow(events);

    console.run(&emulator, &output);
    drop((pty, tcp));
    save()
}

impl Args {
    /// The same, as the options of a `sim:` name.
    fn options(&self) -> Vec<String> {
        let flags = [("empty", self.empty), ("paced", self.paced)];
        let flags = flags.into_iter().filter(|(_, set)| *set).map(|(flag, _)| flag.to_owned());
        // Addresses come last, so that every coupler gets the cards.
        let values = [
            ("card", &self.card[..]),
            ("model", self.model.as_slice()),
            ("firmware", self.firmware.as_slice()),
            ("fault", &self.fault),
            ("seed", self.seed.as_slice()),
            ("address", &self.address),
        ];
        let pairs = values
            .into_iter()
            .flat_map(|(key, values)| values.iter().map(move |value| format!("{key}={value}")));
        flags.chain(pairs).chain(self.option.iter().cloned()).collect()
    }
}

fn parse_family(word: &str) -> Result<Family, String> {
    let keywords = Family::ALL.map(Family::keyword).join(", ");
    Family::from_keyword(word).ok_or(format!("expected one of {keywords}"))
}

/// The user typed no device name, so the message leaves out the one made of the options.
fn bad_option(error: Error) -> Failure {
    match error {
        Error::Port(PortError::BadName { why, .. }) => Failure::usage(why),
        other => other.into(),
    }
}

#[cfg(unix)]
fn serve_pty(emulator: &Emulator, link: &Path) -> Outcome<(unix::Link, Server)> {
    let server = Server::pty(emulator)
        .map_err(|cause| Failure::from(cause).during("cannot make a pseudo-terminal"))?;
    Ok((unix::Link::create(link, Path::new(server.device()))?, server))
}

#[cfg(not(unix))]
fn serve_pty(_: &Emulator, _: &Path) -> Outcome<Server> {
    Err(Failure::new(Exit::Unsupported, "this system has no pseudo-terminals; use --tcp"))
}

fn serve_tcp(emulator: &Emulator, address: Option<&str>) -> Outcome<Server> {
    let address = full_address(address.unwrap_or_default());
    Server::tcp(emulator, &*address)
        .map_err(|cause| Failure::new(Exit::Failed, format!("cannot listen on {address}: {cause}")))
}

/// Fills in the loopback address and the couplers' port, where they are left out.
fn full_address(text: &str) -> String {
    let digits = text.strip_prefix(':').unwrap_or(text);
    match text.trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(host) => SocketAddr::new(host, COUPLER_PORT).to_string(),
        _ if digits.is_empty() => format!("{}:{COUPLER_PORT}", Ipv4Addr::LOCALHOST),
        _ if digits.bytes().all(|c| c.is_ascii_digit()) => {
            format!("{}:{digits}", Ipv4Addr::LOCALHOST)
        }
        _ if text.contains(':') => text.to_owned(),
        _ => format!("{text}:{COUPLER_PORT}"),
    }
}

/// Prints the device names that reach the emulator.
fn announce(
    output: &Output,
    family: Family,
    link: impl Iterator<Item = String>,
    address: Option<SocketAddr>,
) {
    let (prefix, scheme) = match family {
        Family::SpringProx => (String::new(), "tcp"),
        other => (format!("{}:", other.keyword()), "socket"),
    };
    for device in link.chain(address.map(|address| format!("{scheme}:{address}"))) {
        output.ready(&format!("{prefix}{device}"));
    }
}

fn save_first_card(emulator: &Emulator, path: &Path) -> Outcome {
    for warning in emulator.save_card(0, path)? {
        crate::output::warn(&warning);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::full_address;

    #[test]
    fn an_address_is_on_loopback_unless_it_says_otherwise() {
        for (given, full) in [
            ("", "127.0.0.1:3999"),
            ("4000", "127.0.0.1:4000"),
            (":0", "127.0.0.1:0"),
            ("localhost", "localhost:3999"),
            ("0.0.0.0", "0.0.0.0:3999"),
            ("::1", "[::1]:3999"),
            ("[::1]:5", "[::1]:5"),
        ] {
            assert_eq!(full_address(given), full);
        }
    }
}
