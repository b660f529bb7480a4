//! Which of the matches that end at one place wins, as the symbols after them decide their guards.

use crate::automata::{Class, Lookahead, NO, Output, State, YES};
use crate::grammar::Action;

/// Matches of one length, some of which await their lookahead.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Contest {
    /// Actions and the states of their lookaheads, strongest first.
    pub(crate) pending: Vec<(Action, State)>,
    /// What wins if they all fail.
    pub(crate) otherwise: Option<Action>,
}

impl Contest {
    pub(crate) fn new(output: &Output) -> Self {
        let mut pending = Vec::new();
        for guard in &output.guards {
            pending.push((guard.action, guard.state));
        }
        Self { pending, otherwise: output.accept }
    }

    /// What is left of it after the symbol `next`, or at the end of input.
    pub(crate) fn after(&self, lookahead: &Lookahead, next: Option<Class>) -> Self {
        let mut rest = Self { pending: Vec::new(), otherwise: self.otherwise };
        for &(action, state) in &self.pending {
            let at_end = if lookahead.succeeds_at_end[state as usize] { YES } else { NO };
            match next.map_or(at_end, |class| lookahead.dfa.step(state, class)) {
                YES => {
                    rest.otherwise = Some(action);
                    break;
                }
                state if state == NO || rest.pending.iter().any(|&(_, stronger)| stronger == state) => {}
                state => rest.pending.push((action, state)),
            }
        }
        while rest.pending.last().is_some_and(|&(weakest, _)| Some(weakest) == rest.otherwise) {
            rest.pending.pop();
        }
        rest
    }

    /// Whether [`otherwise`](Self::otherwise) stands, whatever follows.
    pub(crate) fn is_settled(&self) -> bool {
        self.pending.is_empty()
    }

    /// The action that is sure to win.
    pub(crate) fn winner(&self) -> Option<Action> {
        self.otherwise.filter(|_| self.is_settled())
    }
}
