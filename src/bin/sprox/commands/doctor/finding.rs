use serde_json::{Value, json};

use crate::output::{CYAN, GREEN, RED, YELLOW, escape, paint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Ok,
    Warning,
    Problem,
}

/// The result of one check. Whatever is wrong comes with its cure.
#[derive(Debug)]
pub struct Finding {
    pub verdict: Verdict,
    pub check: &'static str,
    pub detail: String,
    pub cure: Option<String>,
}

impl Finding {
    pub fn ok(check: &'static str, detail: impl Into<String>) -> Self {
        Self { verdict: Verdict::Ok, check, detail: detail.into(), cure: None }
    }

    pub fn warning(
        check: &'static str,
        detail: impl Into<String>,
        cure: impl Into<String>,
    ) -> Self {
        Self { verdict: Verdict::Warning, cure: Some(cure.into()), ..Self::ok(check, detail) }
    }

    pub fn problem(
        check: &'static str,
        detail: impl Into<String>,
        cure: impl Into<String>,
    ) -> Self {
        Self { verdict: Verdict::Problem, ..Self::warning(check, detail, cure) }
    }

    fn word(&self) -> (&'static str, anstyle::Style) {
        match self.verdict {
            Verdict::Ok => ("ok", GREEN),
            Verdict::Warning => ("warning", YELLOW),
            Verdict::Problem => ("problem", RED),
        }
    }

    pub fn text(&self) -> String {
        let (word, style) = self.word();
        let cure = self.cure.as_ref().map(|cure| {
            format!("{:8} {} {}\n", "", paint(CYAN, format_args!("{:<13}", "cure")), escape(cure))
        });
        format!(
            "{} {:<13} {}\n{}",
            paint(style, format_args!("{word:<8}")),
            self.check,
            escape(&self.detail),
            cure.unwrap_or_default()
        )
    }

    pub fn json(&self) -> Value {
        json!({"check": self.check, "verdict": self.word().0, "detail": self.detail, "cure": self.cure})
    }
}
