//! The ctypes module.

use super::{is_among, prefixed};
use crate::codegen::fill;
use crate::codegen::model::{Api, Constant, Function, Parameter};
use crate::codegen::types::{Kind, Returns, Scalar};

const RESERVED: &str =
    "as async await class def del from global in is lambda pass raise with yield";

pub fn render(api: &Api) -> String {
    let mut body = String::new();
    for section in api.current_sections() {
        body += &format!("# ==== {} ====\n\n", section.title);
        body.extend(section.constants.iter().map(constant));
        body.extend(section.plain_functions().map(|function| wrapper(&function)));
        body += "\n\n";
    }
    fill(include_str!("../templates/springprox.py.in"), &body)
}

fn constant(constant: &Constant) -> String {
    format!("{}{} = {}\n", prefixed("#: ", &constant.docs), constant.name, constant.value.text())
}

fn wrapper(function: &Function) -> String {
    let parameters = function.parameters();
    let each =
        |spell: &dyn Fn(&Parameter) -> String| parameters.iter().map(spell).collect::<Vec<_>>();
    let (hint, restype) = match function.export.returns {
        Returns::Status => ("int", ctype(Scalar::Sword)),
        Returns::Nothing => ("None", "None"),
        Returns::Value(value) => ("int", ctype(value)),
        Returns::Text => ("bytes", "ctypes.c_char_p"),
    };
    let types = [vec![restype.to_owned()], each(&|p| argtype(p.kind))].concat().join(", ");
    let call = format!("_bind({:?}, {types})({})", function.name, each(&name).join(", "));
    let statement = match function.export.returns {
        Returns::Nothing => call,
        // ctypes gives None for NULL.
        Returns::Value(Scalar::Instance) => format!("return int({call} or 0)"),
        _ => format!("return {hint}({call})"),
    };
    let docs = function.docs().join("\n").replace('\\', "\\\\").replace('"', "'");
    let docs: Vec<_> = format!("\"\"\"{docs}\"\"\"").lines().map(str::to_owned).collect();
    format!(
        "\n\ndef {}({}) -> {hint}:\n{}    {statement}\n",
        function.name,
        each(&|p| format!("{}: {}", name(p), annotation(p.kind))).join(", "),
        prefixed("    ", &docs),
    )
}

fn name(Parameter { name, .. }: &Parameter) -> String {
    if is_among(RESERVED, name) { format!("{name}_") } else { name.clone() }
}

fn annotation(kind: Kind) -> String {
    match kind {
        Kind::Value(Scalar::Handle | Scalar::Instance | Scalar::Allocation) => "int | None".into(),
        Kind::Value(Scalar::ApduHandler | Scalar::Context) => "Any".into(),
        Kind::Value(_) => "int".into(),
        Kind::Var(value) => format!("{} | None", ctype(value)),
        Kind::Bytes { is_const: true, .. } => "bytes | bytearray | None".into(),
        Kind::Text { is_const: true } => "str | None".into(),
        Kind::Bytes { .. } | Kind::Text { .. } => "bytearray | None".into(),
    }
}

fn argtype(kind: Kind) -> String {
    match kind {
        Kind::Value(value) => ctype(value).into(),
        Kind::Var(value) => format!("ctypes.POINTER({})", ctype(value)),
        Kind::Bytes { is_const: true, length } => format!("_Input({})", length.unwrap_or(0)),
        Kind::Bytes { is_const: false, length } => format!("_Output({})", length.unwrap_or(0)),
        Kind::Text { is_const: true } => "_Text".into(),
        Kind::Text { is_const: false } => "_Output(0)".into(),
    }
}

const fn ctype(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Int => "ctypes.c_int",
        Scalar::Handle | Scalar::Instance | Scalar::Allocation | Scalar::Context => {
            "ctypes.c_void_p"
        }
        named => named.rust_name(),
    }
}
