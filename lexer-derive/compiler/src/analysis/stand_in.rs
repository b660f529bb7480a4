//! Proves that a lookup can stand in for one word, by running it through the automata with and without it.
//!
//! The lookup replaces some actions, its *hosts*, and sees nothing but the lexeme. Where the word's action
//! depends on more than that, in a way that is rare in text, the edge is *doubted* and left to the walker.
//! So `\bif\b` is a keyword like `if`, except after a digit or before a letter that no name takes.

use std::collections::BTreeSet;

use super::contest::Contest;
use super::words::Letter;
use crate::automata::{Alphabet, Class, DEAD, Kind, Machine, State};
use crate::grammar::{Action, Input};
use crate::sort::sort_by_key;

/// How many pairs of contests are followed from the end of one word.
const MAX_CONTESTS: usize = 64;

/// The edges on which a machine without keywords may be wrong.
#[derive(Clone, Debug, Default)]
pub(crate) struct Doubts {
    pub(crate) edges: BTreeSet<(State, Class)>,
    /// First symbols, each with the number of a kind of symbol before it.
    pub(crate) starts: BTreeSet<(u32, Class)>,
}

/// On what terms a lookup gives a word the right action.
#[derive(Debug, Default)]
pub(super) struct Terms {
    /// `None` if the word needs no lookup.
    pub(super) action: Option<Action>,
    /// The actions that the lookup must replace.
    pub(super) hosts: BTreeSet<Action>,
    /// The actions that outrank the word's, and that it must leave alone.
    pub(super) rivals: BTreeSet<Action>,
    pub(super) doubts: Doubts,
    /// Whether the word ends in states that loop, so that taking it out saves states.
    pub(super) ends_in_loops: bool,
}

/// A state of the full machine, and one of the bare machine.
type Pair = (State, State);

/// What the two machines give for a word in one context.
#[derive(Clone, Copy, PartialEq)]
struct Outcome {
    full: Option<Action>,
    bare: Action,
    /// The bare machine's edge on the symbol after the word, if there is one.
    edge: Option<(State, Class)>,
    /// Whether a word is seldom followed by that.
    is_rare: bool,
}

/// Compares one mode of two machines.
pub(super) struct Tracer<'a> {
    alphabet: &'a Alphabet,
    full: &'a Machine,
    bare: &'a Machine,
    mode: usize,
    /// The class of each ASCII byte.
    classes: Vec<Class>,
    /// How many steps of lookahead it has taken.
    pub(super) steps: usize,
}

impl<'a> Tracer<'a> {
    pub(super) fn new(alphabet: &'a Alphabet, full: &'a Machine, bare: &'a Machine, mode: usize) -> Self {
        let mut classes = Vec::new();
        for byte in 0..0x80 {
            classes.push(alphabet.class_of(byte));
        }
        Self { alphabet, full, bare, mode, classes, steps: 0 }
    }

    /// Gives `None` if no lookup can make up for what the bare machine does with the word.
    pub(super) fn terms(&mut self, letters: &[Letter]) -> Option<Terms> {
        let mut terms = Terms::default();
        let (ends, has_prefix) = self.ends(letters, &mut terms.doubts);
        terms.ends_in_loops = ends.iter().all(|&(_, bare)| self.bare.dfa.row(bare).contains(&bare));
        let mut outcomes = Vec::new();
        for end in ends {
            self.add_outcomes(end, has_prefix, &mut outcomes)?;
        }
        // The commonest change of action is the word's.
        sort_by_key(&mut outcomes, |outcome| outcome.is_rare);
        for &Outcome { full, bare, .. } in &outcomes {
            if full.is_some_and(|full| full != bare && *terms.action.get_or_insert(full) == full) {
                terms.hosts.insert(bare);
            }
        }
        for &Outcome { full, bare, edge, .. } in &outcomes {
            let is_host = terms.hosts.contains(&bare);
            if full != if is_host { terms.action } else { Some(bare) } {
                terms.doubts.edges.insert(edge.filter(|&edge| self.may_doubt(edge))?);
            } else if !is_host && full != terms.action && terms.action.is_some() {
                terms.rivals.insert(bare);
            }
        }
        Some(terms)
    }

    /// Where the word's ASCII spellings end, and whether the bare machine may match a part of it.
    fn ends(&self, letters: &[Letter], doubts: &mut Doubts) -> (Vec<Pair>, bool) {
        let start = |kind: Kind| {
            (self.full.starts[self.mode][kind as usize], self.bare.starts[self.mode][kind as usize])
        };
        let usual = start(Kind::Other);
        let (mut ends, mut has_prefix) = self.trace(usual, letters, doubts);
        for &kind in &Kind::ALL {
            if start(kind) == usual {
                continue;
            }
            let (mut fresh, has_own_prefix) = self.trace(start(kind), letters, doubts);
            fresh.retain(|end| !ends.contains(end));
            if matches!(kind, Kind::AsciiWord | Kind::UnicodeWord) && !fresh.is_empty() {
                for &byte in &letters[0].cases() {
                    doubts.starts.insert((kind as u32, self.classes[usize::from(byte)]));
                }
            } else {
                ends.extend_from_slice(&fresh);
                has_prefix |= has_own_prefix;
            }
        }
        (ends, has_prefix)
    }

    /// [`ends`](Self::ends) from one start. The edges on which a spelling leaves ASCII are doubted.
    fn trace(&self, start: Pair, letters: &[Letter], doubts: &mut Doubts) -> (Vec<Pair>, bool) {
        let (mut pairs, mut has_prefix) = (vec![start], false);
        for letter in letters {
            let mut next = Vec::new();
            for (full, bare) in pairs {
                if let Some(stranger) = letter.stranger {
                    let symbol = match self.alphabet.input {
                        Input::Text => stranger.into(),
                        Input::Bytes => stranger.encode_utf8(&mut [0; 4]).as_bytes()[0].into(),
                    };
                    doubts.edges.insert((bare, self.alphabet.class_of(symbol)));
                }
                for &byte in &letter.cases() {
                    let class = self.classes[usize::from(byte)];
                    has_prefix = has_prefix || {
                        let rest =
                            Contest::new(self.bare.output(bare)).after(&self.bare.lookahead, Some(class));
                        !rest.is_settled() || rest.otherwise.is_some()
                    };
                    let pair = (self.full.dfa.step(full, class), self.bare.dfa.step(bare, class));
                    if !next.contains(&pair) {
                        next.push(pair);
                    }
                }
            }
            pairs = next;
        }
        (pairs, has_prefix)
    }

    /// Adds what the machines give if the token ends in these states, for all that may follow.
    fn add_outcomes(&mut self, (full, bare): Pair, has_prefix: bool, all: &mut Vec<Outcome>) -> Option<()> {
        let contests = (Contest::new(self.full.output(full)), Contest::new(self.bare.output(bare)));
        // The classes from 1 on, and then the end of input.
        let end = self.alphabet.len() as Class;
        let symbol = |class: Class| (class < end).then_some(class);
        let is_settled = |(full, bare): &(Contest, Contest)| full.is_settled() && bare.is_settled();
        let after = |(full, bare): &(Contest, Contest), next: Option<Class>| {
            (full.after(&self.full.lookahead, next), bare.after(&self.bare.lookahead, next))
        };
        let mut add = |tracer: &Self, (full, bare): (Contest, Contest), edge: Option<(State, Class)>| {
            let Some(bare) = bare.otherwise else {
                // Direct code that has no match to go back to leaves the token to the walker.
                return (full.otherwise.is_none() || (!has_prefix && tracer.is_rare(edge))).then_some(());
            };
            let outcome = Outcome { full: full.otherwise, bare, edge, is_rare: tracer.is_rare(edge) };
            if all.last() != Some(&outcome) {
                all.push(outcome);
            }
            Some(())
        };
        if is_settled(&contests) {
            return add(self, contests, None);
        }
        for first in (1..end + 1).map(symbol) {
            if first.is_some_and(|class| self.bare.output(self.bare.dfa.step(bare, class)).accept.is_some()) {
                continue;
            }
            let edge = first.map(|class| (bare, class));
            let (mut pending, mut seen) = (vec![after(&contests, first)], Vec::new());
            while let Some(contests) = pending.pop() {
                self.steps += 1;
                if is_settled(&contests) {
                    add(self, contests, edge)?;
                } else if !seen.contains(&contests) {
                    for next in 1..end + 1 {
                        pending.push(after(&contests, symbol(next)));
                    }
                    seen.push(contests);
                    (seen.len() <= MAX_CONTESTS).then_some(())?;
                }
            }
        }
        Some(())
    }

    /// Whether few names would go to the walker for it.
    fn may_doubt(&self, (state, class): (State, Class)) -> bool {
        self.is_rare(Some((state, class)))
            && (self.bare.dfa.step(state, class) == DEAD || !self.classes.contains(&class))
    }

    /// Whether a word is seldom followed by the edge's symbols: letters, digits, and what is not ASCII.
    fn is_rare(&self, edge: Option<(State, Class)>) -> bool {
        let is_mark = |byte: u8| !byte.is_ascii_alphanumeric() && byte != b'_';
        edge.is_some_and(|(_, class)| {
            !(0..0x80).any(|byte| self.classes[usize::from(byte)] == class && is_mark(byte))
        })
    }
}
