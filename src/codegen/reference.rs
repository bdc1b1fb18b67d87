//! The manual's pages on the functions and the statuses.

use std::path::Path;

use super::model::{Api, Constant, Function, Section};
use super::{Result, fill, headers, tasks};

/// `scratch` is a file for cbindgen's input.
pub fn functions(api: &Api, scratch: &Path) -> Result<String> {
    let tasks = tasks::of(api)?;
    let mut body = String::from("| To | See |\n|---|---|\n");
    for task in &tasks {
        let links: Vec<_> = task.sections.iter().map(|(heading, _)| link(heading)).collect();
        body += &format!("| {} | {} |\n", task.title, links.join("; "));
    }
    for task in &tasks {
        body += &format!("\n## {}\n", task.title);
        for (heading, section) in &task.sections {
            body += &section_text(heading, section, scratch)?;
        }
    }
    Ok(fill(include_str!("templates/c-api.md.in"), &body))
}

pub fn statuses() -> String {
    let (current, older) = (table(&Constant::statuses()), table(&Constant::older_statuses()));
    let template = include_str!("templates/status-codes.md.in");
    fill(&template.replace("{{older}}", older.trim_end()), &current)
}

fn section_text(heading: &str, section: &Section, scratch: &Path) -> Result<String> {
    let mut text = format!("\n### {heading}\n\n");
    if section.title.trim_end_matches('.') != heading {
        text += &format!("{}\n\n", section.title);
    }
    text += &format!("Header: `{}`.\n", section.header.file_name());
    let plain: Vec<_> = section.plain_functions().filter(|f| !f.is_twin).collect();
    let prototypes = headers::prototypes(&plain, scratch)?;
    text.extend(plain.iter().zip(prototypes).map(|(f, prototype)| entry(f, &prototype)));
    if !section.constants.is_empty() {
        let label = if plain.is_empty() { "" } else { "\nThe constants of this section:\n" };
        text += &format!("{label}\n{}", table(&section.constants));
    }
    Ok(text)
}

fn link(heading: &str) -> String {
    format!("[{heading}](#{})", anchor(heading))
}

/// The fragment that GitHub and its like give a heading.
fn anchor(title: &str) -> String {
    let kept = title.chars().filter(|&c| c.is_alphanumeric() || "-_ ".contains(c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

fn table(constants: &[Constant]) -> String {
    let row = |Constant { name, docs, value, .. }: &Constant| {
        format!("| `{name}` | `{}` | {} |\n", value.text(), docs.join(" ").replace('|', "\\|"))
    };
    format!(
        "| Name | Value | Meaning |\n|---|---|---|\n{}",
        constants.iter().map(row).collect::<String>()
    )
}

fn entry(function: &Function, prototype: &str) -> String {
    let export = function.export;
    let docs = export.docs.join("\n");
    let mut text = format!("\n#### {}\n\n```c\n{prototype}\n```\n\n{docs}\n", export.name);
    if export.is_windows_only() {
        text += "\nWindows only.\n";
    }
    let others = export.functions().into_iter().map(|other| other.name).skip(1);
    let others: Vec<_> =
        others.chain(export.alias.clone()).map(|name| format!("`{name}`")).collect();
    if !others.is_empty() {
        text += &format!("\nAlso: {}.\n", others.join(", "));
    }
    text
}
