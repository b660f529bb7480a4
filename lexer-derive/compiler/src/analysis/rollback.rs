//! Whether a scan can read without bound past the token that it ends up giving.

use crate::automata::{Machine, State, YES};

/// For each state, whether the runtime's memo must keep track of it: a scan can be there after a
/// match, and go on without bound and without a new one.
///
/// If none is, and no lookahead is unbounded, rollback is bounded and the lexer needs no memo.
/// With `has_otherwise`, every scan starts after a match of no length.
pub(crate) fn unbounded_states(machine: &Machine, has_otherwise: bool) -> Vec<bool> {
    let is_open = |state: State| machine.output(state).accept.is_none();
    let mut edges = machine.dfa.successors();
    for targets in &mut edges {
        targets.retain(|&target| is_open(target));
    }
    let is_past_match = if has_otherwise { Vec::new() } else { past_match(machine, &edges) };

    // A guard that can read without bound counts as a loop on its state.
    for state in endlessly_guarded_states(machine) {
        edges[state as usize].push(state);
    }
    let mut is_unbounded = reach_cycle(&edges);
    for state in machine.dfa.states() {
        is_unbounded[state as usize] &=
            if has_otherwise { is_open(state) } else { is_past_match[state as usize] };
    }
    is_unbounded
}

/// The states that have a guard which can read without bound.
pub(crate) fn endlessly_guarded_states(machine: &Machine) -> Vec<State> {
    let mut edges = machine.lookahead.dfa.successors();
    edges[YES as usize].clear();
    let is_endless = reach_cycle(&edges);
    let mut states = Vec::new();
    for state in machine.dfa.states() {
        if machine.output(state).guards.iter().any(|guard| is_endless[guard.state as usize]) {
            states.push(state);
        }
    }
    states
}

/// For each state, whether `edges` lead to it from one that has a match.
pub(crate) fn past_match(machine: &Machine, edges: &[Vec<State>]) -> Vec<bool> {
    let mut pending = Vec::new();
    for state in machine.dfa.states() {
        if machine.output(state).accept.is_some() || !machine.output(state).guards.is_empty() {
            pending.push(state);
        }
    }
    let mut is_past_match = vec![false; edges.len()];
    while let Some(state) = pending.pop() {
        for &target in &edges[state as usize] {
            if !std::mem::replace(&mut is_past_match[target as usize], true) {
                pending.push(target);
            }
        }
    }
    is_past_match
}

/// Whether each node of a graph can reach a cycle: what is left after peeling off dead ends.
fn reach_cycle(edges: &[Vec<State>]) -> Vec<bool> {
    let mut sources = vec![Vec::new(); edges.len()];
    let (mut ways_on, mut dead_ends) = (Vec::new(), Vec::new());
    for (source, targets) in edges.iter().enumerate() {
        for &target in targets {
            sources[target as usize].push(source);
        }
        ways_on.push(targets.len());
        if targets.is_empty() {
            dead_ends.push(source);
        }
    }
    let mut is_left = vec![true; edges.len()];
    while let Some(node) = dead_ends.pop() {
        is_left[node] = false;
        for &source in &sources[node] {
            ways_on[source] -= 1;
            if ways_on[source] == 0 {
                dead_ends.push(source);
            }
        }
    }
    is_left
}
