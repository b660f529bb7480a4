//! A lexer's checked rules, free of Rust syntax: what the automata are built from.

use regex_syntax::hir::Hir;

use crate::dialect::Dialect;

/// The most DFA states a lexer may have, unless it sets `state_limit`.
pub(crate) const DEFAULT_STATE_LIMIT: usize = 50_000;

/// In a pattern, a capture group of this name stands for `not(..)` of its content. No regex can
/// spell the name.
pub(crate) const NOT: &str = "!";
/// In a pattern, a capture group of this name stands for `until(..)` of its content.
pub(crate) const UNTIL: &str = "~";

/// What a definition can do to a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Not,
    Until,
}

/// The number of what the runtime does with a match.
pub(crate) type Action = u32;

/// Everything about a lexer that bears on matching.
#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    /// In the order written.
    pub(crate) rules: Vec<Rule>,
    /// The modes' names, the initial one first. Empty if the lexer declares none.
    pub(crate) modes: Vec<String>,
    pub(crate) actions: Actions,
    pub(crate) input: Input,
    pub(crate) bom: Bom,
    pub(crate) backend: Backend,
    pub(crate) dialect: Dialect,
    pub(crate) state_limit: usize,
}

impl Grammar {
    /// The indices of the rules that are active in `mode`, in order.
    pub(crate) fn rules_in(&self, mode: usize) -> impl Iterator<Item = usize> {
        (0..self.rules.len()).filter(move |&rule| self.rules[rule].modes.contains(&(mode as u8)))
    }
}

/// A pattern, where it applies, and what its match does.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    /// How a message names the rule, such as ``"`Ident` (`[a-z]+`)"``.
    pub(crate) description: String,
    /// How a diagram names the rule: its variant, or `skip`.
    pub(crate) label: String,
    /// Its depth is bounded, so later stages may recurse on it. In a text lexer it matches only
    /// valid UTF-8.
    pub(crate) pattern: Hir,
    pub(crate) followed_by: Option<Hir>,
    pub(crate) not_followed_by: Option<Hir>,
    /// The indices of the modes that it is active in: `[0]` if the lexer declares none.
    pub(crate) modes: Vec<u8>,
    pub(crate) rank: Rank,
    /// Rules that do the same may share an action, and then share states.
    pub(crate) action: Action,
    /// The names of the capture groups that fill fields, in the order that the action reads them.
    pub(crate) groups: Vec<String>,
}

/// Of two matches of one length, the higher rank wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    pub(crate) priority: i64,
    /// Whether the rule is a `#[token]`, in a dialect where that breaks ties.
    pub(crate) is_token: bool,
}

/// How the actions are numbered. Those above `skip` run with a whole `Lexer`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Actions {
    /// Actions below this give a unit variant, and do nothing else.
    pub(crate) units: Action,
    /// Drops the match, and does nothing else. Actions from `units` up to this give a variant that
    /// holds its lexeme. The number is taken even if no rule has it.
    pub(crate) skip: Action,
    /// The action of `#[lexer(eof)]`.
    pub(crate) eof: Option<Action>,
    /// The action of `#[lexer(unmatched)]`.
    pub(crate) unmatched: Option<Action>,
}

/// What the lexer reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Input {
    Text,
    Bytes,
}

/// What becomes of a byte-order mark at offset 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bom {
    Dropped,
    Kept,
}

/// How the automaton is expanded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Backend {
    Direct,
    Table,
}

/// Why a grammar is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    /// The index of the rule to blame.
    pub(crate) rule: usize,
    /// What is wrong, and how to mend it.
    pub(crate) message: String,
}
