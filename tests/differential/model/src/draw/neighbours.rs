//! Languages whose words, marks and blanks depend on what is beside them, or on a mode that often changes.

use super::language;
use crate::{Action, Change, Pattern, Rng, Rule, Spec, chance, pick};

const LOOKAHEADS: &[&str] = &[
    r"\(",
    r" *\(",
    r"\s*\(",
    r"\s*:",
    ":[^:]",
    "::|;",
    "[a-z0-9]",
    " +[a-z]",
    r"[ \t]*(?m:$)",
    ";|$",
    r"[^()]*\)",
    r" ?[é→]",
    r"\s+(if|in)\b",
];

const BEFORE: &[&str] = &["^", "(?m:^)", "(?m:^)", "(?mR:^)", r"\b", r"(?-u:\b)", r"\B"];
const AFTER: &[&str] = &["$", "(?m:$)", "(?mR:$)", r"\b", r"(?-u:\b)"];

/// What is anchored or looks ahead, if the language's own rules are not.
const SHAPES: &[&str] = &[
    "[a-z]+",
    "[a-z]+:",
    "[A-Z][a-z]*",
    "[0-9]+",
    "#[a-z]+",
    "-",
    "--.*",
    r"\(",
    " +",
    r"[ \t]+",
    r"[ \t]*#",
    r"\s*;",
    "if",
    "else",
    r#""[^"]*""#,
];

/// Each has a fast path of its own, so they are taken in turn and not left to chance.
const USUAL: [(&str, Option<&str>); 5] = [
    (" +(?m:$)", None),
    ("(?m:^) +", None),
    ("[a-z]+", Some(r" *\(")),
    ("(?m:^)[a-z]+", None),
    (" +", Some(";|$")),
];

impl Spec {
    /// `turn` counts the specs of this kind.
    pub(super) fn add_neighbours(&mut self, rng: &mut Rng, turn: u64) {
        self.rules = if chance(rng, 85) { language::skeleton(rng) } else { language::data(rng) };
        self.rules.push(Rule::regex("[0-9]+"));
        let is_word = |rule: &&mut Rule| matches!(&rule.pattern, Pattern::Literal(text) if text.len() > 1);
        if chance(rng, 25) {
            let (before, after) = (pick(rng, &["", r"\b", r"(?-u:\b)"]), pick(rng, &[r"\b", r"(?-u:\b)"]));
            for keyword in self.rules.iter_mut().filter(is_word) {
                *keyword = Rule { priority: Some(3), ..between(before, keyword, after) };
            }
        }
        let plain = self.rules.clone();
        let (regex, lookahead) = USUAL[(turn % USUAL.len() as u64) as usize];
        let usual =
            Rule { followed_by: lookahead.map(str::to_owned), priority: Some(9), ..Rule::regex(regex) };
        self.rules.extend(chance(rng, 80).then_some(usual));
        for index in 0..rng.i32(1..=2) {
            let wants_regex = chance(rng, 70);
            let suits = |rule: &&Rule| matches!(rule.pattern, Pattern::Regex(_)) == wants_regex;
            let own: Vec<&Rule> = plain.iter().filter(suits).collect();
            let model = match rng.choice(own).filter(|_| chance(rng, 60)) {
                Some(rule) => rule.clone(),
                None => Rule::regex(pick(rng, SHAPES)),
            };
            let is_skip = matches!(model.pattern, Pattern::Regex(_)) && chance(rng, 12);
            let action = if is_skip { Action::Skip } else { Action::Unit };
            let rule = Rule { action, ..conditional(rng, model) };
            // With no priority, keywords outrank it. Only one rule can do so and tie with no other.
            let is_modest = index == 0 && rule.followed_by.is_some() && rng.bool();
            self.rules.push(Rule { priority: (!is_modest).then_some(4 + index), ..rule });
        }
        if chance(rng, 30) || turn % 4 == 3 {
            self.alternate_modes(rng, if turn % 4 == 3 { 100 } else { 80 });
        }
    }

    /// Makes `shared` rules in a hundred active in each of a few modes, and has them switch among those.
    fn alternate_modes(&mut self, rng: &mut Rng, shared: u8) {
        self.modes = rng.usize(2..=3);
        self.rules.extend([Rule::token("/"), Rule::regex("/[a-z]+/")]);
        for rule in &mut self.rules {
            let is_shared = chance(rng, if rule.action == Action::Skip { shared.max(95) } else { shared });
            rule.modes = if is_shared { (0..self.modes).collect() } else { vec![rng.usize(..self.modes)] };
            let switches = rule.action != Action::Skip && chance(rng, 60);
            rule.changes.extend(switches.then(|| Change::Switch(rng.usize(..self.modes))));
        }
        // One mode has operators that the others lack.
        let modes = vec![self.modes % 2];
        self.rules
            .extend(["^^", "^%"].map(|operator| Rule { modes: modes.clone(), ..Rule::token(operator) }));
    }
}

/// `rule` with a lookahead or an assertion.
fn conditional(rng: &mut Rng, rule: Rule) -> Rule {
    let lookahead = Some(pick(rng, LOOKAHEADS).to_owned());
    match rng.u8(..10) {
        0..4 => Rule { followed_by: lookahead, ..rule },
        4 | 5 => Rule { not_followed_by: lookahead, ..rule },
        6..9 => between(pick(rng, BEFORE), &rule, ""),
        _ => between("", &rule, pick(rng, AFTER)),
    }
}

fn between(before: &str, rule: &Rule, after: &str) -> Rule {
    let regex = rule.pattern.as_regex().expect("a language's rules are literals and regexes");
    Rule { pattern: Pattern::Regex(format!("{before}(?:{regex}){after}")), ..rule.clone() }
}
