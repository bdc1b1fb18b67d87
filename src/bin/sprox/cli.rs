//! The command line.

use clap::{Parser, Subcommand};

use crate::commands::*;
use crate::context::Context;
use crate::failure::Outcome;
use crate::sim;

const AFTER_HELP: &str = "\
Examples:
  sprox doctor                       is it the port, the reader or the card?
  sprox -d /dev/ttyUSB0 watch        show cards as they come and go
  sprox -d sim:ntag213 dump          try it with no hardware

Exit codes:
  0 done, 1 failed, 2 bad command line or setting, 3 no reader, 4 no card, 5 refused,
  6 not supported, 130 interrupted, 141 output closed";

/// Work with SpringProx, INSIDE and RSS contactless readers
#[derive(Parser)]
#[command(name = "sprox", version, after_help = AFTER_HELP, max_term_width = 100)]
pub struct Cli {
    #[command(flatten)]
    context: Context,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    List(list::Args),
    Info(info::Args),
    Doctor(doctor::Args),
    Watch(watch::Args),
    Identify(identify::Args),
    Read(read::Args),
    Write(write::Args),
    Value(value::Args),
    Dump(dump::Args),
    Restore(restore::Args),
    Ndef(ndef::Args),
    Encode(encode::Args),
    Apdu(apdu::Args),
    Raw(raw::Args),
    Led(led::Args),
    Buzz(buzz::Args),
    Config(config::Args),
    LoadKey(load_key::Args),
    Decode(decode::Args),
    Sim(sim::Args),
    Swap(swap::Args),
    #[cfg(unix)]
    ReaderConf(reader_conf::Args),
    Completions(completions::Args),
    Man(man::Args),
}

impl Cli {
    pub fn run(self) -> Outcome {
        let context = &self.context;
        match self.command {
            Command::List(args) => list::run(context, args),
            Command::Info(_) => info::run(context),
            Command::Doctor(args) => doctor::run(context, args),
            Command::Watch(args) => watch::run(context, args),
            Command::Identify(args) => identify::run(context, args),
            Command::Read(args) => read::run(context, args),
            Command::Write(args) => write::run(context, args),
            Command::Value(args) => value::run(context, args),
            Command::Dump(args) => dump::run(context, args),
            Command::Restore(args) => restore::run(context, args),
            Command::Ndef(args) => ndef::run(context, args),
            Command::Encode(args) => encode::run(context, args),
            Command::Apdu(args) => apdu::run(context, args),
            Command::Raw(args) => raw::run(context, args),
            Command::Led(args) => led::run(context, args),
            Command::Buzz(args) => buzz::run(context, args),
            Command::Config(args) => config::run(context, args),
            Command::LoadKey(args) => load_key::run(context, args),
            Command::Decode(args) => decode::run(context, args),
            Command::Sim(args) => sim::run(args),
            #[cfg(unix)]
            Command::ReaderConf(args) => reader_conf::run(context, args),
            Command::Swap(args) => swap::run(context, args),
            Command::Completions(args) => completions::run(args),
            Command::Man(args) => man::run(args),
        }
    }
}
