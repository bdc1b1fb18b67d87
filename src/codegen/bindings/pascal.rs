//! The unit for Delphi and Free Pascal.

use super::{is_among, prefixed};
use crate::codegen::fill;
use crate::codegen::model::{Api, Constant, Function, Parameter};
use crate::codegen::types::{Kind, Returns, Scalar};

/// The keywords, and the names that a parameter must not hide.
const RESERVED: &str = "array begin byte case class const div end file function in interface label \
    library mod object of on out program property record repeat result set string then to type \
    unit until var word";

pub fn render(api: &Api) -> String {
    let mut body = String::new();
    for section in api.current_sections() {
        body += &format!("// ==== {} ====\n\n", section.title);
        if !section.constants.is_empty() {
            body +=
                &format!("const\n{}\n", section.constants.iter().map(constant).collect::<String>());
        }
        body.extend(section.plain_functions().map(|function| import(&function)));
    }
    fill(include_str!("../templates/springprox.pas.in"), &body)
}

fn constant(constant: &Constant) -> String {
    let value = constant.value.text();
    let value = value.strip_prefix("0x").map_or(value.into(), |digits| format!("${digits}"));
    format!("{}  {} = {value};\n", prefixed("  // ", &constant.docs), constant.name)
}

fn import(function: &Function) -> String {
    let parameters: Vec<_> = function.parameters().iter().map(parameter).collect();
    let signature = format!("{}({})", function.name, parameters.join("; "));
    let head = match function.export.returns {
        Returns::Nothing => format!("procedure {signature}"),
        Returns::Status => format!("function {signature}: {}", scalar(Scalar::Sword)),
        Returns::Value(value) => format!("function {signature}: {}", scalar(value)),
        Returns::Text => format!("function {signature}: PAnsiChar"),
    };
    let text =
        format!("{}{head};\n  cdecl; external SPROX_LIBRARY;\n", prefixed("// ", &function.docs()));
    match function.export.is_windows_only() {
        true => format!("{{$IFDEF MSWINDOWS}}\n{text}{{$ENDIF}}\n\n"),
        false => text + "\n",
    }
}

fn parameter(Parameter { name, kind, .. }: &Parameter) -> String {
    let ty = match *kind {
        Kind::Value(value) => scalar(value),
        Kind::Var(value) => &format!("P{}", scalar(value)),
        Kind::Bytes { .. } => "PByte",
        Kind::Text { .. } => "PAnsiChar",
    };
    let escape = if is_among(RESERVED, &name.to_lowercase()) { "_" } else { "" };
    format!("{name}{escape}: {ty}")
}

const fn scalar(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Byte => "Byte",
        Scalar::Word => "Word",
        Scalar::Dword => "Cardinal",
        Scalar::Sword => "SmallInt",
        Scalar::Sdword | Scalar::Int => "Integer",
        Scalar::Bool => "Boolean",
        Scalar::Handle => "THandle",
        Scalar::Instance => "SPROX_INSTANCE",
        Scalar::Allocation | Scalar::Context => "Pointer",
        Scalar::ApduHandler => "SPROX_APDU_HANDLER",
    }
}
