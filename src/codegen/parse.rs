//! Reads the exports and constants of `src/ffi/api`, whose `mod.rs` states the rules.

use std::fs;
use std::path::Path;

use syn::ext::IdentExt;
use syn::{Attribute, Expr, FnArg, Item, ItemConst, ItemFn, ItemMod, Lit, Meta, Pat, Type, UnOp};

use super::model::{Api, Constant, Export, Header, Parameter, Receiver, Section, Value};
use super::types::{self, Kind, Returns, Scalar};
use super::{Result, sizes};

/// What a module passes on to its items.
struct Scope {
    path: String,
    header: Header,
    cfgs: Vec<String>,
}

/// A doc comment, and the `@name value` markers taken out of it.
struct Docs {
    lines: Vec<String>,
    markers: Vec<(String, String)>,
}

pub fn api(root: &Path) -> Result<Api> {
    let scope = Scope { path: "crate::ffi::api".into(), header: Header::Classic, cfgs: Vec::new() };
    let statuses = |title: &str, is_older, constants| Section {
        path: String::new(),
        title: title.into(),
        header: Header::Statuses,
        is_older,
        constants,
        exports: Vec::new(),
    };
    let sections = vec![
        statuses("Statuses.", false, Constant::statuses()),
        statuses("Statuses of the 1.41 and 1.52 headers.", true, Constant::older_statuses()),
    ];
    let mut api = Api { sections };
    module(root, scope, &mut api)?;
    Ok(api)
}

fn module(file: &Path, mut scope: Scope, api: &mut Api) -> Result<()> {
    let here = |problem: String| format!("{}: {problem}", file.display());
    let source = fs::read_to_string(file).map_err(|error| here(error.to_string()))?;
    let parsed = syn::parse_file(&source)
        .map_err(|error| here(format!("{error}; `rustfmt` on the file shows where")))?;
    let docs = Docs::parse(&parsed.attrs, &["header", "older"]).map_err(here)?;
    if let Some(name) = docs.marker("header") {
        let header = Header::ALL.into_iter().find(|header| header.file_name() == name);
        scope.header = header.ok_or_else(|| here(format!("there is no header {name}")))?;
    }
    scope.cfgs.extend(cfgs(&parsed.attrs));

    let section = section(&parsed.items, &scope, &docs).map_err(here)?;
    if !section.exports.is_empty() || !section.constants.is_empty() {
        api.sections.push(section);
    }
    parsed.items.iter().try_for_each(|item| match item {
        Item::Mod(child) if child.content.is_none() => submodule(file, child, &scope, api),
        _ => Ok(()),
    })
}

fn submodule(parent: &Path, child: &ItemMod, scope: &Scope, api: &mut Api) -> Result<()> {
    let cfgs = [scope.cfgs.clone(), cfgs(&child.attrs)].concat();
    if cfgs.iter().any(|cfg| cfg == "test") {
        return Ok(());
    }
    let folder = match parent.ends_with("mod.rs") {
        true => parent.with_file_name(""),
        false => parent.with_extension(""),
    };
    let stem = folder.join(child.ident.unraw().to_string());
    let file = if stem.with_extension("rs").exists() {
        stem.with_extension("rs")
    } else {
        stem.join("mod.rs")
    };
    let path = format!("{}::{}", scope.path, child.ident);
    module(&file, Scope { path, header: scope.header, cfgs }, api)
}

fn section(items: &[Item], scope: &Scope, docs: &Docs) -> Result<Section> {
    let title: Vec<&str> =
        docs.lines.iter().map(String::as_str).take_while(|line| !line.is_empty()).collect();
    let mut section = Section {
        path: scope.path.clone(),
        title: title.join(" "),
        header: scope.header,
        is_older: docs.marker("older").is_some(),
        constants: Vec::new(),
        exports: Vec::new(),
    };
    for item in items {
        match item {
            Item::Fn(item) if item.sig.ident.to_string().starts_with(char::is_uppercase) => {
                let named = |problem| format!("{}: {problem}", item.sig.ident);
                section.exports.push(export(item, scope).map_err(named)?);
            }
            Item::Const(item) if matches!(item.vis, syn::Visibility::Public(_)) => {
                let named = |problem| format!("{}: {problem}", item.ident);
                section.constants.push(constant(item, scope).map_err(named)?);
            }
            _ => {}
        }
    }
    Ok(section)
}

fn export(item: &ItemFn, scope: &Scope) -> Result<Export> {
    let docs =
        Docs::required(&item.attrs, &["no_twin", "forms", "alias", "sizes", "waits", "amount"])?;
    let name = item.sig.ident.to_string();
    let receiver = item.sig.inputs.first().and_then(receiver);
    let inputs = item.sig.inputs.iter().skip(usize::from(receiver.is_some()));
    let returns = Returns::parse(&item.sig.output)
        .ok_or_else(|| format!("unknown result type; use {}", Returns::CHOICES))?;
    if receiver.is_some() && returns != Returns::Status {
        return Err("an export that takes a coupler or an instance returns Result<()>".into());
    }
    let mut parameters = inputs.map(parameter).collect::<Result<Vec<_>>>()?;
    sizes::assign(docs.markers("sizes"), &mut parameters)?;
    let amount = docs.marker("amount").map(str::to_owned);
    if amount.as_ref().is_some_and(|name| parameters.iter().all(|it| it.name != *name)) {
        return Err("@amount names no parameter".into());
    }
    let is_generic = item.sig.generics.type_params().next().is_some();
    Ok(Export {
        cfgs: item_cfgs(&item.attrs, scope)?,
        receiver,
        parameters,
        returns,
        has_twin: name.starts_with("SPROX_") && docs.marker("no_twin").is_none(),
        forms: is_generic.then(|| docs.marker("forms").unwrap_or(&name).to_owned()),
        alias: docs.marker("alias").map(str::to_owned),
        waits: docs.marker("waits").is_some(),
        amount,
        docs: docs.lines,
        name,
    })
}

fn receiver(input: &FnArg) -> Option<Receiver> {
    let FnArg::Typed(input) = input else { return None };
    let Type::Reference(reference) = &*input.ty else { return None };
    match types::split(&reference.elem)?.0.as_str() {
        "Coupler" => Some(Receiver::Coupler),
        "Instance" => Some(Receiver::Instance),
        _ => None,
    }
}

fn parameter(input: &FnArg) -> Result<Parameter> {
    let FnArg::Typed(input) = input else { return Err("an export has no `self`".into()) };
    let Pat::Ident(pattern) = &*input.pat else {
        return Err("every parameter needs a name; start an unused one's with `_`".into());
    };
    let name = pattern.ident.unraw().to_string().trim_start_matches('_').to_owned();
    let kind = Kind::parse(&input.ty)
        .ok_or_else(|| format!("`{name}` has an unknown type; use {}", Kind::CHOICES))?;
    Ok(Parameter::new(name, kind))
}

fn constant(item: &ItemConst, scope: &Scope) -> Result<Constant> {
    let alias = match &*item.expr {
        Expr::Path(path) => path.path.get_ident().map(|name| Value::Alias(name.to_string())),
        _ => None,
    };
    let value = alias.or_else(|| number(&item.expr).map(Value::Number));
    Ok(Constant {
        name: item.ident.to_string(),
        docs: Docs::required(&item.attrs, &[])?.lines,
        scalar: Scalar::parse(&item.ty).ok_or("give it a C type, such as BYTE, WORD or DWORD")?,
        value: value
            .ok_or("a `pub const` goes into the header: give a number or another's name")?,
        cfgs: item_cfgs(&item.attrs, scope)?,
    })
}

fn number(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Unary(minus) if matches!(minus.op, UnOp::Neg(_)) => {
            Some(format!("-{}", number(&minus.expr)?))
        }
        Expr::Lit(syn::ExprLit { lit: Lit::Int(literal), .. }) => {
            let written = literal.to_string();
            Some(match written.starts_with("0x") {
                true => written.trim_end_matches(literal.suffix()).replace('_', ""),
                false => literal.base10_digits().to_owned(),
            })
        }
        _ => None,
    }
}

fn cfgs(attributes: &[Attribute]) -> Vec<String> {
    let lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.filter(|list| list.path.is_ident("cfg")).map(|list| list.tokens.to_string()).collect()
}

/// The conditions on an item, which the headers must be able to express.
fn item_cfgs(attributes: &[Attribute], scope: &Scope) -> Result<Vec<String>> {
    let cfgs = [scope.cfgs.clone(), cfgs(attributes)].concat();
    match cfgs.iter().find(|cfg| *cfg != "windows" && !cfg.starts_with("feature")) {
        Some(cfg) => Err(format!("cfg({cfg}) has no form in C; use `windows` or a feature")),
        None => Ok(cfgs),
    }
}

impl Docs {
    fn parse(attributes: &[Attribute], allowed: &[&str]) -> Result<Self> {
        let mut docs = Self { lines: Vec::new(), markers: Vec::new() };
        for line in attributes.iter().filter_map(doc_line) {
            if line.contains("*/") || line.contains("/*") {
                return Err("its doc comment would break the C comment that it becomes".into());
            }
            let Some(marker) = line.strip_prefix('@') else {
                docs.lines.push(line);
                continue;
            };
            let (name, value) = marker.split_once(' ').unwrap_or((marker, ""));
            if !allowed.contains(&name) {
                return Err(format!("unknown marker @{name}; here there are {allowed:?}"));
            }
            docs.markers.push((name.into(), value.into()));
        }
        while docs.lines.pop_if(|line| line.is_empty()).is_some() {}
        Ok(docs)
    }

    fn required(attributes: &[Attribute], allowed: &[&str]) -> Result<Self> {
        let docs = Self::parse(attributes, allowed)?;
        if docs.lines.is_empty() {
            return Err("it needs a doc comment, which becomes its comment in the header".into());
        }
        Ok(docs)
    }

    fn marker(&self, name: &str) -> Option<&str> {
        self.markers.iter().find(|(marker, _)| marker == name).map(|(_, value)| value.as_str())
    }

    fn markers(&self, name: &str) -> impl Iterator<Item = &str> {
        self.markers.iter().filter(move |(marker, _)| marker == name).map(|(_, value)| &**value)
    }
}

fn doc_line(attribute: &Attribute) -> Option<String> {
    let Meta::NameValue(pair) = &attribute.meta else { return None };
    let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = &pair.value else { return None };
    let text = text.value();
    pair.path.is_ident("doc").then(|| text.strip_prefix(' ').unwrap_or(&text).trim_end().to_owned())
}
