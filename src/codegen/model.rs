//! The C API as data, and the C functions that each definition stands for.

use super::sizes::Size;
use super::types::{Kind, Returns, Scalar, Width};
use crate::older_statuses;
use crate::status::Status;

/// The whole C API.
pub struct Api {
    /// The statuses, then the modules in the order of their declarations. None is empty.
    pub sections: Vec<Section>,
}

/// The exports and constants of one Rust module.
pub struct Section {
    /// The module's path from the crate's root; empty for the statuses, which have none.
    pub path: String,
    /// The first paragraph of the module's comment.
    pub title: String,
    pub header: Header,
    /// Whether it holds names of the older headers, which only old C sources need.
    pub is_older: bool,
    pub constants: Vec<Constant>,
    pub exports: Vec<Export>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Header {
    Classic,
    Instances,
    Statuses,
    Capabilities,
    Plus,
}

pub struct Constant {
    pub name: String,
    pub docs: Vec<String>,
    pub scalar: Scalar,
    pub value: Value,
    pub cfgs: Vec<String>,
}

pub enum Value {
    /// In C's spelling: `-3` or `0x0F`.
    Number(String),
    /// Another constant's name.
    Alias(String),
}

/// One Rust function.
pub struct Export {
    pub name: String,
    pub docs: Vec<String>,
    /// The conditions on it and on its modules, as in `feature = "emulator"`.
    pub cfgs: Vec<String>,
    pub receiver: Option<Receiver>,
    pub parameters: Vec<Parameter>,
    pub returns: Returns,
    pub has_twin: bool,
    /// What `A` and `W` are appended to, if the function is generic over its characters.
    pub forms: Option<String>,
    /// A macro that names the function too.
    pub alias: Option<String>,
    /// Whether it lasts until `SPROX_FindWaitCancel` ends it, or for long.
    pub waits: bool,
    /// The parameter that a card takes for a signed number, though C has it unsigned.
    pub amount: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Receiver {
    Coupler,
    Instance,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub kind: Kind,
    /// The size of an array whose type does not give it.
    pub size: Option<Size>,
}

impl Parameter {
    pub const fn new(name: String, kind: Kind) -> Self {
        Self { name, kind, size: None }
    }
}

/// One symbol of the library.
pub struct Function<'a> {
    pub name: String,
    pub export: &'a Export,
    /// The form of text that the name asks for; `None` for the plain name.
    pub form: Option<Width>,
    pub is_twin: bool,
}

impl Header {
    pub const ALL: [Self; 5] =
        [Self::Classic, Self::Instances, Self::Statuses, Self::Capabilities, Self::Plus];

    pub const fn file_name(self) -> &'static str {
        match self {
            Self::Classic => "springprox.h",
            Self::Instances => "springprox_ex.h",
            Self::Statuses => "springprox_errno.h",
            Self::Capabilities => "sprox_capas.h",
            Self::Plus => "springprox_plus.h",
        }
    }
}

impl Constant {
    /// The `MI_*` codes, whose table is the crate's own.
    pub fn statuses() -> Vec<Self> {
        Status::KNOWN.iter().map(|row| Self::status(row.status.0, row.name, row.message)).collect()
    }

    /// The codes that only the older headers name.
    pub fn older_statuses() -> Vec<Self> {
        older_statuses::STATUSES
            .iter()
            .map(|&(code, name, words)| Self::status(code, name, words))
            .collect()
    }

    fn status(code: i16, name: &str, message: &str) -> Self {
        Self {
            name: name.into(),
            docs: vec![format!("{message}.")],
            scalar: Scalar::Sword,
            value: Value::Number(code.to_string()),
            cfgs: Vec::new(),
        }
    }
}

impl Api {
    /// The sections that other languages declare.
    pub fn current_sections(&self) -> impl Iterator<Item = &Section> {
        self.sections.iter().filter(|section| !section.is_older)
    }
}

impl Value {
    pub fn text(&self) -> &str {
        let (Self::Number(text) | Self::Alias(text)) = self;
        text
    }
}

impl Section {
    /// What other languages declare: each name once, for `char` text.
    pub fn plain_functions(&self) -> impl Iterator<Item = Function<'_>> {
        self.functions().filter(|function| function.form.is_none())
    }

    pub fn functions(&self) -> impl Iterator<Item = Function<'_>> {
        self.exports.iter().flat_map(Export::functions)
    }

    /// The header that declares `function`.
    pub fn header_of(&self, function: &Function) -> Header {
        match self.header {
            Header::Classic if function.is_twin => Header::Instances,
            header => header,
        }
    }
}

impl Export {
    pub fn is_windows_only(&self) -> bool {
        self.cfgs.iter().any(|cfg| cfg == "windows")
    }

    pub fn functions(&self) -> Vec<Function<'_>> {
        let twins = if self.has_twin { &[false, true][..] } else { &[false] };
        let forms = match self.forms {
            Some(_) => &[None, Some(Width::Narrow), Some(Width::Wide)][..],
            None => &[None],
        };
        let function = |form, is_twin| Function {
            name: self.name_of(form, is_twin),
            export: self,
            form,
            is_twin,
        };
        twins.iter().flat_map(|&twin| forms.iter().map(move |&form| function(form, twin))).collect()
    }

    pub fn name_of(&self, form: Option<Width>, is_twin: bool) -> String {
        let name = match (&self.forms, form) {
            (Some(stem), Some(Width::Narrow)) => format!("{stem}A"),
            (Some(stem), Some(Width::Wide)) => format!("{stem}W"),
            _ => self.name.clone(),
        };
        if is_twin { twin_of(&name) } else { name }
    }
}

pub fn twin_of(name: &str) -> String {
    name.replacen("SPROX_", "SPROXx_", 1)
}

impl Function<'_> {
    /// The name of a twin's first parameter.
    pub const HANDLE: &'static str = "rInst";

    pub fn width(&self) -> Width {
        self.form.unwrap_or(Width::Narrow)
    }

    pub fn takes_handle(&self) -> bool {
        self.is_twin && self.export.receiver.is_some()
    }

    /// The parameters that a C caller passes.
    pub fn parameters(&self) -> Vec<Parameter> {
        let handle = Parameter::new(Self::HANDLE.into(), Kind::Value(Scalar::Instance));
        let handle = self.takes_handle().then_some(handle);
        handle.into_iter().chain(self.export.parameters.iter().cloned()).collect()
    }

    /// The export's own comment for its plain name, and a pointer to it for the others.
    pub fn docs(&self) -> Vec<String> {
        let summary = match (self.is_twin, self.form) {
            (false, None) => return self.export.docs.clone(),
            (false, Some(Width::Narrow)) => format!("`{}` for `char` text.", self.export.name),
            (false, Some(Width::Wide)) => format!("`{}` for `wchar_t` text.", self.export.name),
            (true, form) if self.takes_handle() => {
                format!(
                    "`{}` on the instance `{}`.",
                    self.export.name_of(form, false),
                    Self::HANDLE
                )
            }
            (true, form) => format!("The same as `{}`.", self.export.name_of(form, false)),
        };
        vec![summary]
    }
}
