//! The ctypes module.

use super::{is_among, prefixed};
use crate::codegen::fill;
use crate::codegen::model::{Api, Constant, Export, Function, Parameter};
use crate::codegen::sizes::{Size, Term};
use crate::codegen::types::{Kind, Returns, Scalar};

const RESERVED: &str =
    "as async await class def del from global in is lambda pass raise with yield";

/// The module is one file, so that it can be copied into a project.
const TEMPLATE: &str = concat!(
    include_str!("../templates/python/head.py.in"),
    include_str!("../templates/python/errors.py.in"),
    include_str!("../templates/python/arguments.py.in"),
    include_str!("../templates/python/calls.py.in"),
);

pub fn render(api: &Api) -> String {
    let mut body = String::new();
    for section in api.current_sections() {
        body += &format!("# ==== {} ====\n\n", section.title);
        body.extend(section.constants.iter().map(constant));
        body.extend(section.plain_functions().map(|function| wrapper(&function)));
        body += "\n\n";
    }
    fill(TEMPLATE, &body)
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
    let caller = if function.export.waits { "_wait" } else { "_call" };
    let arguments = each(&|p| format!(", {}", argument(p, function.export))).concat();
    let call = format!("{caller}({:?}, {restype}{arguments})", function.name);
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
        each(&|p| format!("{}: {}", spelled(&p.name), annotation(p.kind))).join(", "),
        prefixed("    ", &docs),
    )
}

fn spelled(name: &str) -> String {
    if is_among(RESERVED, name) { format!("{name}_") } else { name.to_owned() }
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

/// The expression that checks an argument and converts it.
fn argument(parameter: &Parameter, export: &Export) -> String {
    let (converter, detail) = match (parameter.kind, &parameter.size) {
        (Kind::Value(Scalar::Allocation), _) => ("_allocation", None),
        (Kind::Value(Scalar::ApduHandler), _) => ("_handler", None),
        (Kind::Value(Scalar::Context), _) => ("_context", None),
        (Kind::Value(_), _) if export.amount.as_ref() == Some(&parameter.name) => ("_amount", None),
        (Kind::Value(value), _) => ("_number", Some(ctype(value).into())),
        (Kind::Var(value), _) => ("_variable", Some(ctype(value).into())),
        (Kind::Text { is_const: true }, _) => ("_text", None),
        (_, Some(size)) if size.function.as_deref() == Some("found") => {
            ("_FoundUid", Some(terms(size)))
        }
        (kind, size) => {
            let is_input = matches!(kind, Kind::Bytes { is_const: true, .. });
            let size = match kind {
                Kind::Bytes { length: Some(length), .. } => Some(length.to_string()),
                _ => size.as_ref().map(formula),
            };
            (if is_input { "_input" } else { "_output" }, size)
        }
    };
    let detail = detail.map(|detail| format!(", {detail}")).unwrap_or_default();
    format!("{converter}({0:?}, {0}{detail})", spelled(&parameter.name))
}

fn formula(size: &Size) -> String {
    match &size.function {
        Some(function) => format!("_{function}({})", terms(size)),
        None => terms(size),
    }
}

fn terms(size: &Size) -> String {
    let term = |term: &Term| match term {
        Term::Parameter(name) => format!("_value({})", spelled(name)),
        Term::Literal(text) => text.clone(),
    };
    size.terms.iter().map(term).collect::<Vec<_>>().join(" ")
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
