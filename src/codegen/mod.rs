//! The build script's generator: reads `src/ffi/api`, and renders all that declares the C API.
//!
//! `OUT_DIR/exports.rs` is compiled into the library. `OUT_DIR/generated` mirrors the repository's
//! generated files, which a test compares and `make bless` updates.

mod bindings;
mod headers;
pub mod linking;
mod model;
mod parse;
mod reference;
mod shims;
mod sizes;
mod tasks;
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
    let scratch = out.join("cbindgen-input.rs");
    for header in model::Header::ALL {
        let text = headers::render(&api, header, &scratch)?;
        write(&generated.join("include").join(header.file_name()), &text)?;
    }
    let others = [
        ("bindings/csharp/Native.cs", bindings::csharp::render(&api)),
        ("bindings/pascal/springprox.pas", bindings::pascal::render(&api)),
        ("bindings/python/springprox.py", bindings::python::render(&api)),
        ("docs/c-api.md", reference::functions(&api, &scratch)?),
        ("docs/status-codes.md", reference::statuses()),
    ];
    others.iter().try_for_each(|(name, text)| write(&generated.join(name), text))
}

fn write(path: &Path, text: &str) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, text))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))
}

/// Fills in a template's `{{notice}}` and `{{body}}`.
fn fill(template: &str, body: &str) -> String {
    let notice = "Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.";
    // A checkout on Windows may have changed the template's line ends.
    template
        .replace("\r\n", "\n")
        .replace("{{notice}}", notice)
        .replace("{{body}}", body.trim_end())
}
