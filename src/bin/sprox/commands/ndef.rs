use std::path::{Path, PathBuf};

use serde_json::json;
use springprox::card::ndef::{self, MAX_MESSAGE, Record};
use springprox::jobs::ndef::{Formatting, Info, Ndef};
use springprox::jobs::{self, Seen};

use crate::card::{CardArgs, KeyArgs};
use crate::context::{self, Context};
use crate::failure::{Exit, Failure, Outcome};
use crate::{file, output, view};

/// Read or write the link or the text on an NFC tag
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox ndef read
  sprox ndef write --uri https://example.com")]
pub struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Read(ReadArgs),
    Write(WriteArgs),
}

/// Show a tag's NDEF message
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox -d sim:type4-a ndef read
  sprox ndef read -o message.bin")]
struct ReadArgs {
    /// Save the raw message too
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace that file if it holds something else
    #[arg(long, requires = "output")]
    force: bool,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

/// Replace a tag's NDEF message, and read it back
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox -d sim:ntag213 ndef write --uri https://example.com
  sprox -d sim:classic-1k ndef write --format --text 'Bonjour' --language fr
  sprox ndef write --file message.bin --read-only")]
#[command(group = clap::ArgGroup::new("work").required(true).multiple(true)
    .args(["uri", "text", "file", "format", "read_only"]))]
#[command(group = clap::ArgGroup::new("message").args(["uri", "text", "file"]))]
struct WriteArgs {
    /// A link, such as https://example.com or tel:+15550100
    #[arg(long)]
    uri: Option<String>,
    /// A text
    #[arg(long)]
    text: Option<String>,
    /// A raw NDEF message, as `ndef read -o` saves it; an empty file empties the tag
    #[arg(long, value_name = "FILE")]
    file: Option<PathBuf>,
    #[command(flatten)]
    options: WriteOptions,
    /// Then make the tag read-only. This cannot be undone
    #[arg(long)]
    read_only: bool,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

/// What `ndef write` and `encode` share.
#[derive(clap::Args)]
pub struct WriteOptions {
    /// The language of a text
    #[arg(long, value_name = "CODE", default_value = "en", value_parser = language)]
    pub language: String,
    /// Format the card for NDEF first, if it is blank
    #[arg(long)]
    format: bool,
    /// Format it even if that destroys data of another kind
    #[arg(long, requires = "format")]
    overwrite: bool,
}

impl WriteOptions {
    pub fn formatting(&self) -> Formatting {
        match (self.format, self.overwrite) {
            (false, _) => Formatting::Never,
            (true, false) => Formatting::IfBlank,
            (true, true) => Formatting::Overwrite,
        }
    }
}

fn language(code: &str) -> Result<String, String> {
    Record::text(code, "").map(|_| code.into()).map_err(|error| error.to_string())
}

/// Why a phone could not open this link. It completes a sentence that begins with the link.
pub fn uri_flaw(uri: &str) -> Option<&'static str> {
    let is_scheme = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
    };
    if !uri.split_once(':').is_some_and(|(scheme, _)| is_scheme(scheme)) {
        return Some("does not begin with a scheme such as https://");
    }
    let has_gap = uri.contains(|c: char| c.is_whitespace() || c.is_control());
    has_gap.then_some("has a space or a control code, which a link spells as %20 or the like")
}

pub fn run(context: &Context, args: Args) -> Outcome {
    match args.action {
        Action::Read(args) => read(context, args),
        Action::Write(args) => write(context, args),
    }
}

fn read(context: &Context, args: ReadArgs) -> Outcome {
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = args.card.select(&mut job)?;
    let mut tag = job.ndef(&seen, keys)?;
    let (message, info) = (tag.read()?, tag.info()?);
    if let Some(path) = &args.output {
        save(path, &message, args.force)?;
    }
    report(context, &seen, info, &message)?;
    let malformed =
        |error| Failure::new(Exit::Failed, format!("the message is malformed: {error}"));
    ndef::records(&message).map(drop).map_err(malformed)
}

fn save(path: &Path, message: &[u8], force: bool) -> Outcome {
    let has_content = path.metadata().is_ok_and(|it| it.is_file() && it.len() > 0);
    if has_content && !force && !file::read(path, MAX_MESSAGE as u64).is_ok_and(|it| it == message)
    {
        let why = format!("{} exists; pass --force to replace it", path.display());
        return Err(Failure::new(Exit::Failed, why));
    }
    let failed = |cause| Failure::from(cause).during(format!("cannot write {}", path.display()));
    file::replace(path, message).map_err(failed)
}

fn write(context: &Context, args: WriteArgs) -> Outcome {
    let message = args.message()?;
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = args.card.select_to_write(&mut job)?;
    let mut tag = job.ndef(&seen, keys)?;
    let formatting = args.options.formatting();
    // With no message given, one that is on the tag stays.
    let message = match message {
        Some(message) => message,
        None => message_on(&mut tag, formatting)?,
    };
    match args.read_only {
        true => tag.write_read_only(&message, formatting)?,
        false => tag.write(&message, formatting)?,
    }
    report(context, &seen, tag.info()?, &message)
}

/// Empty also for a card that `formatting` would format.
pub fn message_on(tag: &mut Ndef, formatting: Formatting) -> jobs::Outcome<Vec<u8>> {
    match tag.read() {
        Err(error) if formatting.cures(&error) => Ok(Vec::new()),
        message => message,
    }
}

impl WriteArgs {
    fn message(&self) -> Outcome<Option<Vec<u8>>> {
        let record = match (&self.uri, &self.text, &self.file) {
            (Some(uri), ..) if uri.is_empty() => return Err(Failure::usage("--uri is empty")),
            (Some(uri), ..) => {
                uri_flaw(uri).inspect(|flaw| output::warn(&format!("the link {flaw}")));
                Record::uri(uri)
            }
            (_, Some(text), _) => Record::text(&self.options.language, text)?,
            (.., Some(path)) => {
                let message = file::read(path, MAX_MESSAGE as u64)?;
                let invalid = |why| Failure::from(why).during(path.display());
                return ndef::check(&message).map(|()| Some(message)).map_err(invalid);
            }
            _ => return Ok(None),
        };
        Ok(Some(ndef::encode(&[record])?))
    }
}

fn report(context: &Context, seen: &Seen, info: Info, message: &[u8]) -> Outcome {
    let Info { tag_type, capacity, is_writable, .. } = info;
    let records = Some(ndef::records(message));
    let text = [
        output::field("UID", seen.uid()),
        output::field(
            "Tag",
            format!("{tag_type}, {}", if is_writable { "writable" } else { "read-only" }),
        ),
        output::field("Message", format!("{} of {capacity} bytes", message.len())),
        view::ndef::text(records.clone()),
    ];
    let json = json!({
        "uid": seen.uid(),
        "tag": tag_type.to_string(),
        "capacity": capacity,
        "writable": is_writable,
        "message": hex::encode_upper(message),
        "ndef": view::ndef::json(records),
    });
    context.report(&json, &text.concat())
}
