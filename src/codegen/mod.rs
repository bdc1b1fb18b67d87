//! The build script's generator: reads `src/ffi/api`, and renders all that declares the C API.
//!
//! `OUT_DIR/exports.rs` is compiled into the library. `OUT_DIR/generated` mirrors the repository's
//! generated files, which a test compares and `make bless` updates.

mod headers;
pub mod linking;
mod model;
mod parse;
mod shims;
mod types;

use std::fs;
use std::path::Path;

/// A failure is one line for the developer, naming the file and the item.
pub type Result<T> = std::result::Result<T, String>;

/// Renders everything into `out`.
pub fn generate(out: &Path) -> Result<()> {
    let api = parse::api(Path::new("src/ffi/api/mod.rs"))?;
    write(&out.join("exports.rs"), &shims::render(&api))?;

    let generated = out.join("generated");
    // A file that is no longer rendered must not linger. The first build has no such folder.
    let _ = fs::remove_dir_all(&generated);
    for header in model::Header::ALL {
        let text = headers::render(&api, header, &out.join("cbindgen-input.rs"))?;
        write(&generated.join("include").join(header.file_name()), &text)?;
    }
    Ok(())
}

fn write(path: &Path, text: &str) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, text))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))
}

/// Puts each `{{name}}`'s text in its place.
fn fill(template: &str, parts: &[(&str, &str)]) -> String {
    // A checkout on Windows may have changed the template's line ends.
    parts.iter().fold(template.replace("\r\n", "\n"), |text, (name, part)| {
        text.replace(&format!("{{{{{name}}}}}"), part.trim_end())
    })
}
