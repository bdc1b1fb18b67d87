//! The `extern` functions, which wrap their arguments and call an export through the boundary.

use std::env;

use super::model::{Api, Function, Parameter, Receiver, Section};
use super::types::{Kind, Returns, Scalar, Width};

pub fn render(api: &Api) -> String {
    let mut text = String::new();
    for section in api.sections.iter().filter(|section| !section.path.is_empty()) {
        for constant in &section.constants {
            // The header uses the constant, even where Rust does not.
            let (cfgs, path) = (attributes(&constant.cfgs), &section.path);
            text += &format!("{cfgs}const _: () = {{ let _ = {path}::{}; }};\n", constant.name);
        }
        text.extend(section.functions().map(|function| shim(section, &function)));
    }
    text
}

fn shim(section: &Section, function: &Function) -> String {
    let Function { name, export, .. } = function;
    let abi = match env::var_os("CARGO_FEATURE_STDCALL") {
        // No panic gets this far, but `pthread_cancel` ends a thread by unwinding it.
        _ if env::var_os("CARGO_CFG_UNIX").is_some() => "C-unwind",
        Some(_) => "system",
        None => "C",
    };
    let character = match function.width() {
        Width::Narrow => "TCHAR",
        Width::Wide => "wchar_t",
    };
    let declare = |Parameter { name, kind, .. }| format!("r#{name}: {}", raw_type(kind, character));
    let parameters = function.parameters().into_iter().map(declare).collect::<Vec<_>>().join(", ");
    let returns = match export.returns {
        Returns::Status => "SWORD".into(),
        Returns::Nothing => "()".into(),
        Returns::Value(scalar) => scalar.rust_name().into(),
        Returns::Text => format!("Text<{character}>"),
    };

    let receiver = export.receiver.map(|_| "receiver".to_owned());
    let arguments: Vec<_> =
        receiver.into_iter().chain(export.parameters.iter().map(wrap)).collect();
    let generic = if export.forms.is_some() { format!("::<{character}>") } else { String::new() };
    let call = format!("{}::{}{generic}({})", section.path, export.name, arguments.join(", "));
    let handle = match function.takes_handle() {
        true => format!("Some({})", Function::HANDLE),
        false => "None".into(),
    };
    let body = match (export.receiver, export.returns) {
        (Some(Receiver::Coupler), _) => {
            format!("on_coupler({name:?}, {handle}, &|receiver| {call})")
        }
        (Some(Receiver::Instance), _) => {
            format!("on_instance({name:?}, {handle}, &|receiver| {call})")
        }
        (None, Returns::Status) => format!("on_host({name:?}, &|| {call})"),
        (None, _) => format!("for_value({name:?}, || {call})"),
    };
    format!(
        "{}#[unsafe(no_mangle)]\n\
         unsafe extern {abi:?} fn {name}({parameters}) -> {returns} {{\n    boundary::{body}\n}}\n",
        attributes(&export.cfgs),
    )
}

fn attributes(cfgs: &[String]) -> String {
    cfgs.iter().map(|cfg| format!("#[cfg({cfg})]\n")).collect()
}

fn raw_type(kind: Kind, character: &str) -> String {
    match kind {
        // Delphi leaves junk in the rest of a short argument's slot, and Rust may count on zeros.
        Kind::Value(Scalar::Bool | Scalar::Byte | Scalar::Word | Scalar::Sword)
            if env::var_os("CARGO_CFG_WINDOWS").is_some() =>
        {
            "DWORD".into()
        }
        Kind::Value(Scalar::Bool) => "BYTE".into(),
        Kind::Value(Scalar::Allocation) => "*mut std::ffi::c_void".into(),
        Kind::Value(scalar) => scalar.rust_name().into(),
        Kind::Var(scalar) => format!("*mut {}", scalar.rust_name()),
        Kind::Bytes { .. } => "*mut BYTE".into(),
        Kind::Text { .. } => format!("*mut {character}"),
    }
}

fn wrap(Parameter { name, kind, .. }: &Parameter) -> String {
    match kind {
        Kind::Value(Scalar::Bool) => format!("BOOL::passed(r#{name} as DWORD)"),
        Kind::Value(Scalar::Byte | Scalar::Word | Scalar::Sword) => format!("r#{name} as _"),
        Kind::Value(Scalar::Allocation) => format!("unsafe {{ Allocation::reclaim(r#{name}) }}"),
        Kind::Value(_) => format!("r#{name}"),
        _ => format!("unsafe {{ Pointer::new(r#{name}, \"`{name}` is NULL\") }}"),
    }
}
