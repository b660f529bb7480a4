//! What a lazy rule with lookahead needs to know of its own earlier matches.
//!
//! # Vetoes
//!
//! Such a rule offers the most preferred match at which its lookahead holds. When it comes to a match,
//! the paths that it likes less must go on, and count only if that lookahead fails. So the match leaves
//! a *veto* in its place among the rule's NFA states: a state of the lookahead's own DFA, which reads
//! on beside them. A veto that succeeds drops all that stands after it, and a later match holds only if
//! the vetoes before it fail. The paths that the rule likes more need nothing, since a longer match
//! wins anyway.
//!
//! A *filler*, whose pattern is one lazy repeat, also gives way to every rule of higher priority. A match
//! of such a rule leaves the veto of its own lookahead before all the filler's states.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use super::{Class, Dfa, Interner, Kind, NO, State, YES};

/// Longer lists of vetoes are not searched for redundant ones. Where that helps, it keeps them short.
const MAX_COMPARED: usize = 16;
/// How many transitions all comparisons of one rule's vetoes may follow.
const COMPARISON_STEPS: usize = 500_000;

/// The minimal DFA of the lookaheads that can veto one lazy rule. Its states are numbered as nodes past the NFA's own.
#[derive(Clone, Debug)]
pub(crate) struct Vetoes {
    /// The node that stands for state 0.
    first: u32,
    dfa: Dfa,
    succeeds_at_end: Vec<bool>,
    /// For each rule whose matches leave a veto, the index of its first entry in `starts`.
    places: HashMap<usize, usize>,
    /// For each of those rules, its start after each kind of symbol.
    starts: Vec<State>,
    /// The pairs of states that have been compared, and for each whether the first implies the second.
    implications: RefCell<(Interner, Vec<bool>)>,
    steps_left: Cell<usize>,
}

impl Vetoes {
    pub(super) fn new(
        first: u32,
        dfa: Dfa,
        succeeds_at_end: Vec<bool>,
        rules: &[usize],
        starts: Vec<State>,
    ) -> Self {
        let mut places = HashMap::new();
        for (index, &rule) in rules.iter().enumerate() {
            places.insert(rule, index * Kind::ALL.len());
        }
        let (implications, steps_left) = (RefCell::default(), Cell::new(COMPARISON_STEPS));
        Self { first, dfa, succeeds_at_end, places, starts, implications, steps_left }
    }

    /// How many nodes stand for vetoes.
    pub(super) fn len(&self) -> usize {
        self.dfa.len()
    }

    /// The veto of a match of `rule` that ends in a symbol of this kind, if it leaves one.
    pub(super) fn start(&self, rule: usize, before: Kind) -> Option<u32> {
        Some(self.first + self.starts[self.places.get(&rule)? + before as usize])
    }

    /// What `veto` becomes on `class`, unless it fails there.
    pub(super) fn step(&self, veto: u32, class: Class) -> Option<u32> {
        let state = self.dfa.step(veto - self.first, class);
        (state != NO).then_some(self.first + state)
    }

    pub(super) fn has_succeeded(&self, veto: u32) -> bool {
        veto == self.first + YES
    }

    pub(super) fn succeeds_at_end(&self, veto: u32) -> bool {
        self.succeeds_at_end[(veto - self.first) as usize]
    }

    /// Adds the rule's distinct `nodes` to `kept`, less those that can make no difference. Neighbouring
    /// vetoes have no order, so they are sorted.
    pub(super) fn simplify(&self, nodes: &[u32], kept: &mut Vec<u32>) {
        let is_veto = |node: u32| node >= self.first;
        let live = &nodes[..nodes.iter().position(|&node| self.has_succeeded(node)).unwrap_or(nodes.len())];
        let live = &live[..live.iter().rposition(|&node| !is_veto(node)).map_or(0, |last| last + 1)];
        // The vetoes of this run and of those before it.
        let mut so_far: Vec<u32> = Vec::new();
        for run in live.chunk_by(|&left, &right| is_veto(left) == is_veto(right)) {
            if !is_veto(run[0]) {
                kept.extend_from_slice(run);
                continue;
            }
            so_far.extend_from_slice(run);
            let is_needed = |veto: u32| {
                so_far.len() > MAX_COMPARED
                    || !so_far.iter().any(|&other| other != veto && self.implies(veto, other))
            };
            let start = kept.len();
            for &veto in run {
                if is_needed(veto) {
                    kept.push(veto);
                }
            }
            kept[start..].sort_unstable();
        }
    }

    /// Whether `other` is sure to succeed if `veto` does. False once the steps have run out.
    fn implies(&self, veto: u32, other: u32) -> bool {
        let pair = (veto - self.first, other - self.first);
        let (pairs, answers) = &mut *self.implications.borrow_mut();
        let number = pairs.intern(&[pair.0, pair.1]) as usize;
        if number == answers.len() {
            answers.push(self.compare(pair));
        }
        answers[number]
    }

    fn compare(&self, pair: (State, State)) -> bool {
        let (mut seen, mut pending) = (Interner::default(), vec![pair]);
        seen.insert(&[pair.0, pair.1]);
        while let Some((left, right)) = pending.pop() {
            let Some(steps) = self.steps_left.get().checked_sub(self.dfa.classes) else { return false };
            self.steps_left.set(steps);
            if right == NO || self.succeeds_at_end[left as usize] && !self.succeeds_at_end[right as usize] {
                return false;
            }
            for class in 0..self.dfa.classes as Class {
                let (left, right) = (self.dfa.step(left, class), self.dfa.step(right, class));
                if left != NO && right != YES && left != right && seen.insert(&[left, right]) {
                    pending.push((left, right));
                }
            }
        }
        true
    }
}
