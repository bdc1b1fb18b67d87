//! The P/Invoke class.

use super::{is_among, prefixed};
use crate::codegen::fill;
use crate::codegen::model::{Api, Constant, Function, Parameter};
use crate::codegen::types::{Kind, Returns, Scalar};

const RESERVED: &str = "as base bool byte case char checked class default event fixed in int \
    interface internal is lock long new object operator out params ref short string";

pub fn render(api: &Api) -> String {
    let mut body = String::new();
    for section in api.current_sections() {
        body += &format!("        #region {}\n\n", section.title);
        body.extend(section.constants.iter().map(constant));
        body.extend(section.plain_functions().map(|function| import(&function)));
        body += "        #endregion\n\n";
    }
    fill(include_str!("../templates/Native.cs.in"), &body)
}

fn summary(docs: &[String]) -> String {
    let text = docs.join("\n").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let lines: Vec<_> = format!("<summary>{text}</summary>").lines().map(str::to_owned).collect();
    prefixed("        /// ", &lines)
}

fn constant(constant: &Constant) -> String {
    let (docs, ty) = (summary(&constant.docs), scalar(constant.scalar));
    format!("{docs}        public const {ty} {} = {};\n\n", constant.name, constant.value.text())
}

fn import(function: &Function) -> String {
    let handle = function.takes_handle().then(|| format!("InstanceHandle {}", Function::HANDLE));
    let own = function.export.parameters.iter().map(parameter);
    let parameters: Vec<_> = handle.into_iter().chain(own).collect();
    let returns = match function.export.returns {
        Returns::Status => scalar(Scalar::Sword),
        Returns::Nothing => "void",
        Returns::Value(Scalar::Instance) => "InstanceHandle",
        Returns::Value(value) => scalar(value),
        // As a string, the marshaller would free it.
        Returns::Text => "IntPtr",
    };
    format!(
        "{}        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]\n        \
         public static extern {returns} {}({});\n\n",
        summary(&function.docs()),
        function.name,
        parameters.join(", "),
    )
}

fn parameter(Parameter { name, kind, .. }: &Parameter) -> String {
    let ty = match *kind {
        Kind::Value(Scalar::Bool) => "[MarshalAs(UnmanagedType.U1)] bool",
        Kind::Value(value) => scalar(value),
        Kind::Var(value) => &format!("ref {}", scalar(value)),
        Kind::Bytes { is_const: true, .. } => "byte[]",
        Kind::Bytes { is_const: false, .. } => "[In, Out] byte[]",
        Kind::Text { is_const: true } => "string",
        Kind::Text { is_const: false } => "StringBuilder",
    };
    let escape = if is_among(RESERVED, name) { "@" } else { "" };
    format!("{ty} {escape}{name}")
}

const fn scalar(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Byte | Scalar::Bool => "byte",
        Scalar::Word => "ushort",
        Scalar::Dword => "uint",
        Scalar::Sword => "short",
        Scalar::Sdword | Scalar::Int => "int",
        Scalar::Handle | Scalar::Instance | Scalar::Allocation | Scalar::Context => "IntPtr",
        Scalar::ApduHandler => "ApduHandler",
    }
}
