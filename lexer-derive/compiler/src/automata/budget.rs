//! Limits that turn a spec that blows up into a quick error.

use crate::grammar::DEFAULT_STATE_LIMIT;

/// How many NFA states each allowed DFA state pays for.
const NODES_PER_STATE: usize = 10;
/// How many elementary steps each allowed DFA state pays for. A step stores at most one word.
const STEPS_PER_STATE: usize = 600;

/// The limit that was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Excess {
    Nodes(usize),
    States(usize),
    Work,
    /// A limit of the table format, which no option raises.
    Format(&'static str, usize),
}

/// A limit that was passed, and the rule that did most to pass it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overflow {
    pub(crate) rule: usize,
    pub(crate) excess: Excess,
}

/// What a construction may still spend. All of it scales with `state_limit`.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    states: usize,
    nodes: usize,
    steps: usize,
}

impl Budget {
    pub(crate) fn new(state_limit: usize) -> Self {
        let scale = state_limit.clamp(DEFAULT_STATE_LIMIT, 20 * DEFAULT_STATE_LIMIT);
        Self { states: state_limit, nodes: scale * NODES_PER_STATE, steps: scale * STEPS_PER_STATE }
    }

    /// After a failure nothing is left.
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Excess> {
        let left = self.steps.checked_sub(steps);
        self.steps = left.unwrap_or(0);
        left.map(drop).ok_or(Excess::Work)
    }

    pub(crate) fn allow_states(&self, count: usize) -> Result<(), Excess> {
        if count > self.states { Err(Excess::States(self.states)) } else { Ok(()) }
    }

    pub(crate) fn allow_nodes(&self, count: usize) -> Result<(), Excess> {
        if count > self.nodes { Err(Excess::Nodes(self.nodes)) } else { Ok(()) }
    }
}

/// The rule to blame, given each one's share: the last of those with the greatest.
pub(super) fn place_of_greatest(shares: &[usize]) -> usize {
    (0..shares.len()).fold(0, |best, place| if shares[place] >= shares[best] { place } else { best })
}
