use std::path::{self, Path, PathBuf};

use serde_json::json;
use springprox::connect;
use springprox::settings::Settings;

use crate::context::Context;
use crate::failure::{Failure, Outcome};

const LIBRARY: &str = "libspringprox.so";
const USUAL_FOLDER: &str = "/usr/local/lib";

/// Print the reader.conf entry that makes a reader of ours a PC/SC reader
#[derive(clap::Args)]
#[command(after_help = "\
The reader is not opened. Examples:
  sprox -d /dev/ttyUSB0 reader-conf | sudo tee /etc/reader.conf.d/springprox
  sprox -d sim:ntag213 reader-conf --name 'SpringProx Virtual'")]
pub struct Args {
    /// What PC/SC programs call the reader. With "SpringProx" in it, pcsc: knows its commands
    #[arg(long, default_value = "SpringProx Contactless")]
    name: String,
    /// The path of libspringprox.so [default: the one that was built or installed with this tool]
    #[arg(long, value_name = "FILE")]
    library: Option<PathBuf>,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let mut settings = Settings::load()?;
    // The handler obeys neither.
    (settings.redirect, settings.scan) = (None, false);
    let device = context.candidates(&settings).ok().and_then(|named| named.into_iter().next());
    let device = device.ok_or(Failure::usage("pcscd never scans the ports; name one with -d"))?;
    let device = device.trim();
    if device.to_lowercase().starts_with("pcsc:") {
        return Err(Failure::usage(format!("{device} is a PC/SC reader already")));
    }
    connect::os_path(device, &settings)?;

    // pcscd wants a name without a colon to exist when it starts.
    let device = match from_root(device)? {
        path if !path.contains(':') => format!("springprox:{path}"),
        name => name,
    };
    let library = path::absolute(args.library.unwrap_or_else(own_library))?.display().to_string();
    if !is_bare(&library) {
        let rule = "may hold only letters, digits and = / - . _ @ : in reader.conf";
        return Err(Failure::usage(format!("the library's path {library:?} {rule}")));
    }
    let written = if is_bare(&device) { device.clone() } else { quoted(&device)? };
    let entry = format!(
        "FRIENDLYNAME {}\nDEVICENAME   {written}\nLIBPATH      {library}",
        quoted(&args.name)?
    );
    let json = json!({"name": args.name, "device": device, "library": library, "entry": entry});
    context.report(&json, &entry)
}

/// pcscd works from the root folder, so each file that the name mentions gets its full path.
fn from_root(device: &str) -> Outcome<String> {
    let parts = device.split_inclusive([':', ',', '=']).map(|part| {
        let name = part.trim_end_matches(',');
        Ok(match Path::new(name).exists() && (name == device || name.contains(['.', '/'])) {
            true => format!("{}{}", path::absolute(name)?.display(), &part[name.len()..]),
            false => part.to_owned(),
        })
    });
    parts.collect()
}

fn own_library() -> PathBuf {
    let tool = std::env::current_exe().unwrap_or_default();
    let folders = tool.ancestors().skip(1).zip(["", "lib"]).map(|(above, name)| above.join(name));
    let mut candidates = folders.map(|folder| folder.join(LIBRARY));
    candidates.find(|file| file.is_file()).unwrap_or(Path::new(USUAL_FOLDER).join(LIBRARY))
}

fn is_bare(value: &str) -> bool {
    value.chars().all(|c| c.is_ascii_alphanumeric() || r"=\/-._@:".contains(c))
}

fn quoted(value: &str) -> Outcome<String> {
    if value.is_empty() || value.contains(|c: char| c == '"' || c.is_control()) {
        let why = "a value there is not empty, and has no double quote or control character";
        return Err(Failure::usage(format!("reader.conf cannot hold {value:?}: {why}")));
    }
    Ok(format!("\"{value}\""))
}
