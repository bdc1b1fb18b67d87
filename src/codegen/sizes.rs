//! The `@sizes` rules, which say how many bytes each array of an export must have.

use super::Result;
use super::model::Parameter;
use super::types::Kind;

/// The functions that a rule may use. `src/ffi/api/mod.rs` explains them.
const FUNCTIONS: [&str; 3] = ["bits", "sector", "found"];

/// The size of one array.
#[derive(Clone)]
pub struct Size {
    pub function: Option<String>,
    /// The formula, or the function's argument.
    pub terms: Vec<Term>,
}

#[derive(Clone)]
pub enum Term {
    /// The number that a parameter is, or points to.
    Parameter(String),
    /// A number, `+`, `*` or `or`.
    Literal(String),
}

/// Gives each array its rule. An array without one is an error, so that none can be forgotten.
pub fn assign<'a>(
    markers: impl Iterator<Item = &'a str>,
    parameters: &mut [Parameter],
) -> Result<()> {
    for rule in markers.flat_map(|marker| marker.split(", ")) {
        let (name, formula) = rule.split_once(": ").unwrap_or((rule, ""));
        let size =
            Size::parse(formula, parameters).map_err(|why| format!("@sizes {rule}: {why}"))?;
        let array = parameters.iter_mut().find(|it| it.name == name && lacks_size(it));
        array.ok_or_else(|| format!("@sizes: `{name}` is no array that needs a size"))?.size =
            Some(size);
    }
    match parameters.iter().find(|it| lacks_size(it)) {
        Some(Parameter { name, .. }) => Err(format!(
            "`{name}` needs a size: end the comment with `@sizes {name}: LENGTH`, as \
             src/ffi/api/mod.rs explains"
        )),
        None => Ok(()),
    }
}

fn lacks_size(parameter: &Parameter) -> bool {
    parameter.size.is_none()
        && matches!(
            parameter.kind,
            Kind::Bytes { length: None, .. } | Kind::Text { is_const: false }
        )
}

impl Size {
    fn parse(formula: &str, parameters: &[Parameter]) -> Result<Self> {
        let (function, formula) = match formula.strip_suffix(')').and_then(|f| f.split_once('(')) {
            Some((name, argument)) if FUNCTIONS.contains(&name) => (Some(name.into()), argument),
            _ => (None, formula),
        };
        let terms = formula.split(' ').map(|word| Term::parse(word, parameters));
        Ok(Self { function, terms: terms.collect::<Result<_>>()? })
    }
}

impl Term {
    fn parse(word: &str, parameters: &[Parameter]) -> Result<Self> {
        if matches!(word, "+" | "*" | "or") || word.parse::<u32>().is_ok() {
            return Ok(Self::Literal(word.into()));
        }
        let is_meant = |parameter: &&Parameter| match parameter.kind {
            Kind::Value(_) => word == parameter.name,
            Kind::Var(_) => word.strip_prefix('*') == Some(&parameter.name),
            _ => false,
        };
        let parameter = parameters.iter().find(is_meant);
        parameter.map(|parameter| Self::Parameter(parameter.name.clone())).ok_or_else(|| {
            format!("`{word}` is neither a number's name, nor `*` and a pointer's name")
        })
    }
}
