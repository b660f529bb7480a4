//! The minimal DFA, labelled with actions.

use super::minimize::minimize;
use super::{Candidate, Dfa, Interner, Kind, Lookahead, State, Subsets, YES};
use crate::grammar::{Action, Grammar};

/// A match that holds if the lookahead from `state` succeeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Guard {
    pub(crate) action: Action,
    pub(crate) state: State,
}

/// What has matched on reaching a state.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Output {
    /// Strongest first. All outrank `accept`.
    pub(crate) guards: Vec<Guard>,
    /// The strongest match that has no condition.
    pub(crate) accept: Option<Action>,
}

impl Output {
    fn new(grammar: &Grammar, candidates: &[Candidate]) -> Self {
        let mut output = Self::default();
        for candidate in candidates {
            let action = grammar.rules[candidate.rule].action;
            if candidate.guard == YES {
                output.accept = Some(action);
                break;
            }
            if output.guards.iter().all(|stronger| stronger.state != candidate.guard) {
                output.guards.push(Guard { action, state: candidate.guard });
            }
        }
        while output.guards.last().is_some_and(|weakest| Some(weakest.action) == output.accept) {
            output.guards.pop();
        }
        output
    }

    fn key(&self) -> Vec<u32> {
        let mut key = Vec::new();
        for guard in &self.guards {
            key.extend_from_slice(&[guard.action, guard.state]);
        }
        key.extend(self.accept);
        key
    }
}

/// A lexer's automaton. Every state but the dead one can reach a match.
#[derive(Clone, Debug)]
pub(crate) struct Machine {
    pub(crate) dfa: Dfa,
    /// For each mode, the start state after each kind of symbol.
    pub(crate) starts: Vec<[State; Kind::ALL.len()]>,
    /// One for each state.
    pub(crate) outputs: Vec<Output>,
    pub(crate) lookahead: Lookahead,
}

impl Machine {
    pub(crate) fn new(grammar: &Grammar, subsets: Subsets) -> Self {
        let (mut outputs, mut labels, mut distinct) = (Vec::new(), Vec::new(), Interner::default());
        for candidates in &subsets.candidates {
            let output = Output::new(grammar, candidates);
            labels.push(distinct.intern(&output.key()));
            outputs.push(output);
        }
        let numbers = minimize(&subsets.dfa, &labels);
        Self { dfa: subsets.dfa, starts: subsets.starts, outputs, lookahead: subsets.lookahead }
            .renumbered(&numbers)
    }

    /// The same machine, in which each state `s` has become `numbers[s]`.
    pub(crate) fn renumbered(&self, numbers: &[State]) -> Self {
        let (dfa, originals) = self.dfa.renumbered(numbers);
        let (mut starts, mut outputs) = (self.starts.clone(), Vec::new());
        for start in starts.as_flattened_mut() {
            *start = numbers[*start as usize];
        }
        for state in originals {
            outputs.push(self.output(state).clone());
        }
        Self { dfa, starts, outputs, lookahead: self.lookahead.clone() }
    }

    pub(crate) fn output(&self, state: State) -> &Output {
        &self.outputs[state as usize]
    }
}
