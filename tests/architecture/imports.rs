//! Which file of the library takes something from which, with re-exports followed to their source.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A module's path from the crate's root.
pub type Module = Vec<String>;

/// What is not part of the library as it ships.
const LEFT_OUT: [&str; 3] = ["bin", "codegen", "tests"];
const ITEMS: [&str; 7] = ["struct", "enum", "trait", "type", "fn", "const", "static"];

pub struct Library(BTreeMap<Module, File>);

struct File {
    /// The names of the items that it defines.
    items: BTreeSet<String>,
    /// Each path in a `use`, or from `crate` or `super` elsewhere, with the name that it binds.
    paths: Vec<(Vec<String>, Option<String>)>,
}

impl Library {
    pub fn read(source: &Path) -> Self {
        let mut files = Vec::new();
        collect(source, &[], &mut files);
        Self::of(files)
    }

    pub fn of(files: impl IntoIterator<Item = (Module, String)>) -> Self {
        Self(files.into_iter().map(|(module, text)| (module, File::parse(&text))).collect())
    }

    /// Every pair of a file and another one that defines something which it names.
    pub fn imports(&self) -> BTreeSet<(Module, Module)> {
        let pairs = self.0.iter().flat_map(|(module, file)| {
            file.paths.iter().map(|(path, _)| (module.clone(), self.resolve(module, path, 0)))
        });
        pairs.filter(|(from, to)| from != to).collect()
    }

    fn resolve(&self, from: &Module, path: &[String], depth: usize) -> Module {
        let mut at = from.clone();
        for name in path {
            let child = [&at[..], std::slice::from_ref(name)].concat();
            at = match name.as_str() {
                "crate" => Vec::new(),
                "super" => at[..at.len().saturating_sub(1)].to_vec(),
                "self" | "*" => at,
                _ if self.0.contains_key(&child) => child,
                _ => match self.source_of(&at, name, depth + 1) {
                    Some(source) if source.last() == Some(name) => source,
                    source => return source.unwrap_or(at),
                },
            };
        }
        at
    }

    /// Where `name`, as `module` knows it, is defined.
    fn source_of(&self, module: &Module, name: &str, depth: usize) -> Option<Module> {
        let file = self.0.get(module).filter(|_| depth < 8)?;
        if file.items.contains(name) {
            return Some(module.clone());
        }
        let bound_to = |bound: &'static str| {
            let wanted = if bound.is_empty() { name } else { bound };
            let paths = file.paths.iter().filter(move |(_, it)| it.as_deref() == Some(wanted));
            paths.map(|(path, _)| self.resolve(module, path, depth))
        };
        (bound_to("").next())
            .or_else(|| bound_to("*").find_map(|glob| self.source_of(&glob, name, depth + 1)))
    }
}

fn collect(folder: &Path, module: &[String], files: &mut Vec<(Module, String)>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let child = [module, &[name.to_owned()]].concat();
        match name {
            _ if LEFT_OUT.contains(&name) => {}
            _ if path.is_dir() => collect(&path, &child, files),
            _ if path.extension().is_none_or(|extension| extension != "rs") => {}
            "mod" | "lib" | "main" => {
                files.push((module.into(), fs::read_to_string(&path).unwrap()))
            }
            _ => files.push((child, fs::read_to_string(&path).unwrap())),
        }
    }
}

impl File {
    fn parse(text: &str) -> Self {
        let code = text.split("\nmod tests {").next().unwrap().lines();
        let code: Vec<&str> = code.map(|line| line.split("//").next().unwrap()).collect();
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        let spaced = code.join(" ").replace("::", "@").chars().fold(String::new(), |mut all, c| {
            if is_word(c) {
                all.push(c)
            } else {
                all.extend([' ', c, ' '])
            }
            all
        });
        let words: Vec<String> = spaced.split_whitespace().map(String::from).collect();
        let (mut paths, mut rest) = (Vec::new(), &words[..]);
        while let [word, next, ..] = rest {
            match (word.as_str(), next.as_str()) {
                ("use", _) => rest = tree(&rest[1..], &[], true, &mut paths),
                ("crate" | "super", "@") => rest = tree(rest, &[], false, &mut paths),
                _ => rest = &rest[1..],
            }
        }
        let items = words.windows(2).filter(|pair| ITEMS.contains(&&*pair[0]));
        let mut items: BTreeSet<String> = items.map(|pair| pair[1].clone()).collect();
        // A method may share its name with something that the file imports.
        for bound in paths.iter().filter_map(|(_, bound)| bound.as_ref()) {
            items.remove(bound);
        }
        Self { items, paths }
    }
}

/// Adds the paths of the tree at the start of `words`, and gives what follows it.
fn tree<'a>(
    words: &'a [String],
    prefix: &[String],
    binds: bool,
    paths: &mut Vec<(Vec<String>, Option<String>)>,
) -> &'a [String] {
    let [first, rest @ ..] = words else { return words };
    if first == "{" {
        let mut rest = rest;
        while let [word, after @ ..] = rest {
            match word.as_str() {
                "}" => return after,
                "," => rest = after,
                _ => rest = tree(rest, prefix, binds, paths),
            }
        }
        return rest;
    }
    let path = [prefix, std::slice::from_ref(first)].concat();
    let (name, rest) = match rest {
        [separator, rest @ ..] if separator == "@" => return tree(rest, &path, binds, paths),
        [word, alias, rest @ ..] if word == "as" => (alias, rest),
        _ => (prefix.last().filter(|_| first == "self").unwrap_or(first), rest),
    };
    paths.push((path.clone(), binds.then(|| name.clone())));
    rest
}
