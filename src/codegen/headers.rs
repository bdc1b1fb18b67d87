//! The C headers. cbindgen writes the declarations, from a second rendering of the exports.

use std::path::Path;

use super::model::{Api, Constant, Function, Header, Parameter, Section, Value, twin_of};
use super::types::{Kind, Returns, Scalar, Width};
use super::{Result, fill, write};

/// Whether a declaration has its comment, its condition and its macros.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Dress {
    Bare,
    Full,
}

/// `scratch` is a file for cbindgen's input.
pub fn render(api: &Api, header: Header, scratch: &Path) -> Result<String> {
    let template = match header {
        Header::Classic => include_str!("templates/springprox.h"),
        Header::Instances => include_str!("templates/springprox_ex.h"),
        Header::Statuses => include_str!("templates/springprox_errno.h"),
        Header::Capabilities => include_str!("templates/sprox_capas.h"),
        Header::Plus => include_str!("templates/springprox_plus.h"),
    };
    let sections = api.sections.iter().map(|section| render_section(section, header, scratch));
    Ok(fill(template, &sections.collect::<Result<String>>()?))
}

fn render_section(section: &Section, header: Header, scratch: &Path) -> Result<String> {
    let functions: Vec<_> =
        section.functions().filter(|f| section.header_of(f) == header).collect();
    let constants = if section.header == header { &section.constants[..] } else { &[] };
    let parts = [
        if section.is_older {
            older_names(constants)
        } else {
            constants.iter().map(define).collect()
        },
        declarations(&functions, Dress::Full, scratch)?,
        functions.iter().filter_map(alias).collect(),
        unicode_names(&functions),
    ];
    let parts: Vec<_> = parts.iter().map(|part| part.trim()).filter(|p| !p.is_empty()).collect();
    if parts.is_empty() {
        return Ok(String::new());
    }
    Ok(format!("/* ==== {} ==== */\n\n{}\n\n", section.title, parts.join("\n\n")))
}

fn define(constant: &Constant) -> String {
    let value = match &constant.value {
        Value::Number(number) if number.starts_with('-') => &format!("({number})"),
        Value::Number(text) | Value::Alias(text) => text,
    };
    format!("/** {} */\n#define {} {value}\n", constant.docs.join("\n *  "), constant.name)
}

/// Other headers use some of these names, as tcl.h does, so they give way.
fn older_names(constants: &[Constant]) -> String {
    let guarded =
        |constant: &Constant| format!("#ifndef {}\n{}#endif\n", constant.name, define(constant));
    match constants.iter().map(guarded).collect::<String>() {
        none if none.is_empty() => none,
        defines => format!("#ifndef SPRINGPROX_NO_OLDER_NAMES\n{defines}#endif\n"),
    }
}

fn alias(function: &Function) -> Option<String> {
    let alias = function.export.alias.as_ref().filter(|_| function.form.is_none())?;
    let alias = if function.is_twin { &twin_of(alias) } else { alias };
    Some(format!("#define {alias} {}\n", function.name))
}

/// Where `TCHAR` is wide, a plain name must mean the `W` form.
fn unicode_names(functions: &[Function]) -> String {
    let wide = functions.iter().filter(|function| function.form == Some(Width::Wide));
    let defines: String = wide
        .map(|wide| format!("#define {} {}\n", wide.export.name_of(None, wide.is_twin), wide.name))
        .collect();
    if defines.is_empty() {
        return defines;
    }
    format!("#if defined(_WIN32) && defined(UNICODE)\n{defines}#endif\n")
}

/// Each function's bare prototype, for the reference.
pub fn prototypes(functions: &[Function], scratch: &Path) -> Result<Vec<String>> {
    let text = declarations(functions, Dress::Bare, scratch)?;
    Ok(text.split_inclusive(';').map(|prototype| prototype.trim().to_owned()).collect())
}

fn declarations(functions: &[Function], dress: Dress, scratch: &Path) -> Result<String> {
    if functions.is_empty() {
        return Ok(String::new());
    }
    write(scratch, &functions.iter().map(|f| cbindgen_input(f, dress)).collect::<String>())?;
    let mut config = cbindgen::Config {
        language: cbindgen::Language::C,
        no_includes: true,
        line_length: 100,
        documentation: dress == Dress::Full,
        documentation_style: cbindgen::DocumentationStyle::Doxy,
        ..Default::default()
    };
    config.function.prefix = (dress == Dress::Full).then(|| "SPRINGPROX_LIB".into());
    config.defines.insert("windows".into(), "_WIN32".into());
    let bindings = cbindgen::Builder::new().with_config(config).with_src(scratch).generate();
    let mut text = Vec::new();
    bindings.map_err(|error| format!("cbindgen: {error}"))?.write(&mut text);
    Ok(String::from_utf8_lossy(&text).into_owned())
}

/// cbindgen keeps the type names that it does not know, and the template defines them.
fn cbindgen_input(function: &Function, dress: Dress) -> String {
    let parameters = function.parameters();
    let mut docs = function.docs();
    let arrays: Vec<_> = parameters.iter().filter_map(array_annotation).collect();
    if !arrays.is_empty() {
        docs.push(format!("cbindgen:ptrs-as-arrays=[{}]", arrays.join(", ")));
    }
    let docs: String =
        docs.iter().map(|line| format!("#[doc = {:?}]\n", format!(" {line}").trim_end())).collect();
    let declare = |p: &Parameter| format!("r#{}: {}", p.name, c_type(p.kind, function.width()));
    let parameters = parameters.iter().map(declare).collect::<Vec<_>>().join(", ");
    let returns = match function.export.returns {
        Returns::Status => "SWORD".into(),
        Returns::Nothing => "()".into(),
        Returns::Value(scalar) => scalar.rust_name().into(),
        Returns::Text => c_type(Kind::Text { is_const: true }, function.width()),
    };
    let name = &function.name;
    // There is no other way to put a word between the result and the name.
    let dressed = format!("#[export_name = \"SPRINGPROX_API {name}\"]");
    let attributes = match dress {
        Dress::Bare => "#[no_mangle]".into(),
        Dress::Full if function.export.is_windows_only() => format!("#[cfg(windows)] {dressed}"),
        Dress::Full => dressed,
    };
    format!("{docs}{attributes} pub extern \"C\" fn {name}({parameters}) -> {returns} {{}}\n")
}

fn array_annotation(parameter: &Parameter) -> Option<String> {
    let Kind::Bytes { length, .. } = parameter.kind else { return None };
    Some(format!("[{}; {}]", parameter.name, length.map(|n| n.to_string()).unwrap_or_default()))
}

/// The C type, in the Rust syntax that cbindgen reads.
fn c_type(kind: Kind, width: Width) -> String {
    let pointer = |is_const, to: &str| format!("*{} {to}", if is_const { "const" } else { "mut" });
    match (kind, width) {
        (Kind::Value(Scalar::Allocation), _) => pointer(false, "BYTE"),
        (Kind::Value(Scalar::Context), _) => pointer(false, "c_void"),
        (Kind::Value(scalar), _) => scalar.rust_name().into(),
        (Kind::Var(scalar), _) => pointer(false, &c_type(Kind::Value(scalar), width)),
        (Kind::Bytes { is_const, .. }, _) => pointer(is_const, "BYTE"),
        // Never TCHAR: UNICODE changes that type, and not what the library takes.
        (Kind::Text { is_const }, Width::Narrow) => pointer(is_const, "c_char"),
        (Kind::Text { is_const }, Width::Wide) => pointer(is_const, "wchar_t"),
    }
}
