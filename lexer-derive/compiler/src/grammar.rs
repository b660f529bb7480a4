//! A lexer's checked rules, free of Rust syntax: what the automata are built from.

use regex_syntax::hir::Hir;

use crate::dialect::Dialect;

/// The most DFA states a lexer may have, unless it sets `state_limit`.
pub const DEFAULT_STATE_LIMIT: usize = 50_000;

/// In a pattern, a capture group of this name stands for `not(..)` of its content. No regex can
/// spell the name.
pub const NOT: &str = "!";
/// In a pattern, a capture group of this name stands for `until(..)` of its content.
pub const UNTIL: &str = "~";

/// What a definition can do to a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `not(..)`
    Not,
    /// `until(..)`
    Until,
}

/// The number of what the runtime does with a match.
pub type Action = u32;

/// Everything about a lexer that bears on matching.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// In the order written.
    pub rules: Vec<Rule>,
    /// The modes' names, the initial one first. Empty if the lexer declares none.
    pub modes: Vec<String>,
    /// How the rules' actions are numbered.
    pub actions: Actions,
    /// What the lexer reads.
    pub input: Input,
    /// What becomes of a byte-order mark.
    pub bom: Bom,
    /// How the automaton is expanded.
    pub backend: Backend,
    /// Which derive the rules are written for.
    pub dialect: Dialect,
    /// The most DFA states allowed.
    pub state_limit: usize,
}

impl Grammar {
    /// The indices of the rules that are active in `mode`, in order.
    pub fn rules_in(&self, mode: usize) -> Vec<usize> {
        let mut rules = Vec::new();
        for (index, rule) in self.rules.iter().enumerate() {
            if rule.modes.contains(&(mode as u8)) {
                rules.push(index);
            }
        }
        rules
    }

    /// The index of the rule that `rule` is a copy of, or else `rule`.
    pub fn original(&self, mut rule: usize) -> usize {
        while rule > 0 && self.rules.get(rule).is_some_and(|rule| rule.is_copy) {
            rule -= 1;
        }
        rule
    }
}

/// A pattern, where it applies, and what its match does.
#[derive(Clone, Debug)]
pub struct Rule {
    /// How a message names the rule, such as ``"`Ident` (`[a-z]+`)"``.
    pub description: String,
    /// How a diagram names the rule: its variant, `skip` or `more`.
    pub label: String,
    /// Its depth is bounded, so later stages may recurse on it. In a text lexer it matches only
    /// valid UTF-8.
    pub pattern: Hir,
    /// What must come after a match.
    pub followed_by: Option<Hir>,
    /// What must not come after a match.
    pub not_followed_by: Option<Hir>,
    /// The indices of the modes that it is active in: `[0]` if the lexer declares none.
    pub modes: Vec<u8>,
    /// How it fares in a tie.
    pub rank: Rank,
    /// Rules that do the same may share an action, and then share states.
    pub action: Action,
    /// The names of the capture groups that the action reads, in the order that it knows them by.
    pub groups: Vec<String>,
    /// Whether it is the rule before it again, for other modes where it has another rank. It has the
    /// same action, which finds its groups by the first of the copies: `groups` is empty in the others.
    pub is_copy: bool,
}

/// Of two matches of one length, the higher rank wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// The rule's `priority`.
    pub priority: i64,
    /// How many ancestors the mode that declares the rule has. Of the rules active in a mode, the
    /// nearest have the most.
    pub depth: u8,
    /// In the native dialect, 1 for a `#[token]`. In that of logos, the rule's priority in logos 0.13.
    pub tie_break: i64,
}

/// How the actions are numbered. Those above `skip` do more than give a variant.
#[derive(Clone, Copy, Debug)]
pub struct Actions {
    /// Actions below this give a unit variant, and do nothing else.
    pub units: Action,
    /// Drops the match, and does nothing else. Actions from `units` up to this give a variant that
    /// holds its lexeme. The number is taken even if no rule has it.
    pub skip: Action,
    /// Whether some mode has an `otherwise`, so that text which no rule matches may be read again.
    pub has_otherwise: bool,
}

/// What the lexer reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// `str`
    Text,
    /// `[u8]`
    Bytes,
}

/// What becomes of a byte-order mark at offset 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bom {
    /// It is passed over.
    Dropped,
    /// It is an ordinary character.
    Kept,
}

/// How the automaton is expanded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// As code: the fastest.
    Direct,
    /// As tables: the smallest.
    Table,
}

/// Why a grammar is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The index of the rule to blame.
    pub rule: usize,
    /// What is wrong, and how to mend it.
    pub message: String,
}
