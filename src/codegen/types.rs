//! The types that an export may take and return.

use syn::{Expr, GenericArgument, Lit, PathArguments, ReturnType, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    Byte,
    Word,
    Dword,
    Sword,
    Sdword,
    Int,
    Bool,
    Handle,
    Instance,
    /// Memory from `SPROX_Malloc`.
    Allocation,
    /// A pointer to a function that answers APDUs. Each template declares its type.
    ApduHandler,
    /// A pointer that is only handed back to such a function.
    Context,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Narrow,
    Wide,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Value(Scalar),
    /// A pointer to one value.
    Var(Scalar),
    Bytes {
        is_const: bool,
        length: Option<usize>,
    },
    Text {
        is_const: bool,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    /// `Result<()>`, which C sees as an `SWORD`.
    Status,
    Nothing,
    Value(Scalar),
    Text,
}

impl Scalar {
    const ALL: [Self; 12] = [
        Self::Byte,
        Self::Word,
        Self::Dword,
        Self::Sword,
        Self::Sdword,
        Self::Int,
        Self::Bool,
        Self::Handle,
        Self::Instance,
        Self::Allocation,
        Self::ApduHandler,
        Self::Context,
    ];

    pub const fn rust_name(self) -> &'static str {
        match self {
            Self::Byte => "BYTE",
            Self::Word => "WORD",
            Self::Dword => "DWORD",
            Self::Sword => "SWORD",
            Self::Sdword => "SDWORD",
            Self::Int => "c_int",
            Self::Bool => "BOOL",
            Self::Handle => "HANDLE",
            Self::Instance => "SPROX_INSTANCE",
            Self::Allocation => "Allocation",
            Self::ApduHandler => "SPROX_APDU_HANDLER",
            Self::Context => "Context",
        }
    }

    pub fn parse(ty: &Type) -> Option<Self> {
        let (name, _) = split(ty)?;
        Self::ALL.into_iter().find(|scalar| scalar.rust_name() == name)
    }
}

impl Kind {
    pub const CHOICES: &str = "In<N>, InMut<N>, Out<N> (N in digits), InBytes, InBytesMut, \
        OutBytes, Var<scalar>, InStr<C>, OutStr<C>, or a scalar: BYTE, WORD, DWORD, SWORD, SDWORD, \
        c_int, BOOL, HANDLE, SPROX_INSTANCE";

    pub fn parse(ty: &Type) -> Option<Self> {
        let (name, argument) = split(ty)?;
        Some(match (name.as_str(), argument) {
            ("In" | "InMut" | "Out", Some(GenericArgument::Const(Expr::Lit(length)))) => {
                let Lit::Int(length) = &length.lit else { return None };
                Self::Bytes { is_const: name == "In", length: Some(length.base10_parse().ok()?) }
            }
            ("InBytes", None) => Self::Bytes { is_const: true, length: None },
            ("InBytesMut" | "OutBytes", None) => Self::Bytes { is_const: false, length: None },
            ("InStr" | "OutStr", Some(_)) => Self::Text { is_const: name == "InStr" },
            ("Var", Some(GenericArgument::Type(target))) => Self::Var(Scalar::parse(target)?),
            _ => Self::Value(Scalar::parse(ty)?),
        })
    }
}

impl Returns {
    pub const CHOICES: &str = "Result<()>, nothing, WORD, SWORD, Text<C> or SPROX_INSTANCE";

    pub fn parse(output: &ReturnType) -> Option<Self> {
        let ReturnType::Type(_, ty) = output else { return Some(Self::Nothing) };
        let (name, argument) = split(ty)?;
        match (name.as_str(), argument) {
            ("Result", Some(GenericArgument::Type(Type::Tuple(unit)))) if unit.elems.is_empty() => {
                Some(Self::Status)
            }
            ("Text", Some(_)) => Some(Self::Text),
            _ => Scalar::parse(ty)
                .filter(|scalar| matches!(scalar, Scalar::Word | Scalar::Sword | Scalar::Instance))
                .map(Self::Value),
        }
    }
}

/// A named type's last word, and its first generic argument.
pub fn split(ty: &Type) -> Option<(String, Option<&GenericArgument>)> {
    let Type::Path(path) = ty else { return None };
    let last = path.path.segments.last()?;
    let argument = match &last.arguments {
        PathArguments::AngleBracketed(list) => list.args.first(),
        _ => None,
    };
    Some((last.ident.to_string(), argument))
}
