//! Writes a spec as the enum that a user would write.

use crate::spec::BYTE_STRING;
use crate::{Action, Case, Change, Dialect, Pattern, Rule, Spec};

impl Spec {
    /// The enum `Token`, with every attribute but the `derive`.
    #[must_use]
    pub fn source(&self) -> String {
        let mut writer = Writer { spec: self, definitions: Vec::new() };
        let (mut options, mut variants) = (self.options(), String::new());
        for (index, rule) in self.rules.iter().enumerate() {
            let arguments = writer.arguments(rule);
            if rule.action == Action::Skip {
                options.push(format!("skip({arguments})"));
                continue;
            }
            let attribute = if matches!(rule.pattern, Pattern::Literal(_)) { "token" } else { "regex" };
            variants += &format!("    #[{attribute}({arguments})]\n");
            if self.rules.get(index + 1).is_none_or(|next| next.variant != rule.variant) {
                variants += &format!("    V{}{},\n", rule.variant, self.fields(&rule.action));
            }
        }
        if self.has_eof {
            variants += "    #[lexer(eof)]\n    Eof,\n";
        }
        if self.has_unmatched {
            variants += "    #[lexer(unmatched)]\n    Unmatched,\n";
        }
        let attribute = if self.dialect == Dialect::Logos { "logos" } else { "lexer" };
        let options = writer.definitions.iter().chain(&options);
        let head: String = options.map(|option| format!("#[{attribute}({option})]\n")).collect();
        let lifetime = if variants.contains("&'s ") { "<'s>" } else { "" };
        format!("{head}enum Token{lifetime} {{\n{variants}}}\n")
    }

    fn options(&self) -> Vec<String> {
        let flags = [
            (self.reads_bytes, "utf8 = false"),
            (self.uses_table, "backend = table"),
            (self.keeps_bom, "keep_bom"),
        ];
        let flags = flags.into_iter().filter(|(is_set, _)| *is_set).map(|(_, flag)| flag.to_owned());
        let modes = (self.modes > 0).then(|| format!("modes({})", mode_list(0..self.modes)));
        flags.chain(modes).chain(self.case.map(ignore)).collect()
    }

    fn fields(&self, action: &Action) -> String {
        let lexeme = if self.reads_bytes { "&'s [u8]" } else { "&'s str" };
        match *action {
            Action::Skip | Action::Unit | Action::RejectOdd | Action::SkipOdd | Action::Bump => String::new(),
            Action::Lexeme => format!("({lexeme})"),
            Action::Length => "(usize)".to_owned(),
            Action::Captures(count) => {
                let fields: Vec<String> =
                    (0..count).map(|group| format!("g{group}: Option<{lexeme}>")).collect();
                format!(" {{ {} }}", fields.join(", "))
            }
        }
    }
}

/// Writes rules, and gathers the definitions that they need.
struct Writer<'a> {
    spec: &'a Spec,
    definitions: Vec<String>,
}

impl Writer<'_> {
    fn arguments(&mut self, rule: &Rule) -> String {
        let pattern = match &rule.pattern {
            Pattern::Literal(bytes) => match std::str::from_utf8(bytes) {
                Ok(text) => string(text),
                Err(_) => byte_string(bytes),
            },
            pattern => {
                let text = self.regex(pattern);
                text.strip_prefix(BYTE_STRING)
                    .map_or_else(|| string(&text), |rest| byte_string(rest.as_bytes()))
            }
        };
        let needs_consent = self.spec.dialect == Dialect::Logos && matches!(rule.pattern, Pattern::Regex(_));
        let arguments = [
            Some(pattern),
            callback(&rule.action).map(str::to_owned),
            rule.priority.map(|priority| format!("priority = {priority}")),
            rule.followed_by.as_deref().map(|text| format!("followed_by = {}", string(text))),
            rule.not_followed_by.as_deref().map(|text| format!("not_followed_by = {}", string(text))),
            (!rule.modes.is_empty()).then(|| format!("mode({})", mode_list(rule.modes.iter().copied()))),
            rule.change.map(|change| match change {
                Change::Push(mode) => format!("push = M{mode}"),
                Change::Pop => "pop".to_owned(),
                Change::Switch(mode) => format!("switch = M{mode}"),
            }),
            needs_consent.then(|| "allow_greedy = true".to_owned()),
            rule.case.map(ignore),
        ];
        arguments.into_iter().flatten().collect::<Vec<String>>().join(", ")
    }

    fn regex(&mut self, pattern: &Pattern) -> String {
        match pattern {
            Pattern::Literal(_) | Pattern::Regex(_) => pattern.as_regex().expect("a leaf is a regex"),
            Pattern::Sequence(parts) => {
                parts.iter().map(|part| format!("(?:{})", self.regex(part))).collect()
            }
            Pattern::Either(left, right) => format!("{}|{}", self.regex(left), self.regex(right)),
            Pattern::Star(inner) => format!("(?:{})*", self.regex(inner)),
            Pattern::Not(inner) => self.define("not", inner),
            Pattern::Until(inner) => self.define("until", inner),
        }
    }

    /// Adds a definition, and gives the reference to it.
    fn define(&mut self, operator: &str, inner: &Pattern) -> String {
        let inner = string(&self.regex(inner));
        let name = format!("d{}", self.definitions.len());
        self.definitions.push(format!("define({name} = {operator}({inner}))"));
        format!("{{{name}}}")
    }
}

fn callback(action: &Action) -> Option<&'static str> {
    match action {
        Action::Skip | Action::Unit | Action::Lexeme | Action::Captures(_) => None,
        Action::Length => Some("|lex| lex.slice().len()"),
        Action::RejectOdd => Some("|lex| lex.slice().len() & 1 == 0"),
        Action::SkipOdd => {
            Some("|lex| if lex.slice().len() & 1 == 0 { Filter::Emit(()) } else { Filter::Skip }")
        }
        Action::Bump => Some("|lex| { let count = ascii_ahead(lex.remainder()); lex.bump(count) }"),
    }
}

fn ignore(case: Case) -> String {
    format!("ignore({})", if case == Case::Ascii { "ascii_case" } else { "case" })
}

fn mode_list(modes: impl Iterator<Item = usize>) -> String {
    modes.map(|mode| format!("M{mode}")).collect::<Vec<String>>().join(", ")
}

fn string(text: &str) -> String {
    format!("{text:?}")
}

fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}
