//! Proves that a piece of input is a whole token, and finds the bytes around it that could make it less.

use super::ByteSet;
use super::view::{FirstSteps, USUAL, View, unusual_kinds};
use crate::automata::{Class, DEAD, State};
use crate::grammar::Action;

/// Rules with anchors may add this many bytes to those after which a run goes to the graph. With more, it
/// is quicker to look at the symbol before each piece.
const MAX_ANCHORED_FOLLOWS: usize = 4;

/// How a piece ends.
#[derive(Clone, Debug)]
pub(super) struct Ending {
    /// The states that it can end in.
    pub(super) states: Vec<State>,
    /// What they all match at the end of input.
    pub(super) action: Option<Action>,
    /// The bytes on which the token may not end there.
    pub(super) follows: ByteSet,
    /// The other bytes before which a guard may give it another action.
    pub(super) swaying: ByteSet,
    /// A bit for each kind of symbol before the piece after which none of this holds.
    pub(super) anchors: u8,
}

impl Ending {
    /// For the pieces whose first symbol takes one of `firsts`, and which go on over any bytes of `run`.
    /// A word is common enough to be given [`anchors`](Self::anchors).
    pub(super) fn new(view: &View<'_>, firsts: &[FirstSteps], run: ByteSet, is_common: bool) -> Option<Self> {
        let mut states = Vec::new();
        for steps in firsts {
            states.push(steps[USUAL]);
        }
        let usual = Self::from_states(view, &states, run)?;
        let anchors = firsts.iter().fold(0, |all, steps| all | unusual_kinds(steps));
        if anchors == 0 {
            return Some(usual);
        }
        let anywhere = Self::from_states(view, firsts.as_flattened(), run);
        if !is_common {
            return anywhere;
        }
        let is_cheap = |anywhere: &Self| {
            let added = anywhere.follows.without(usual.follows);
            added.len() <= MAX_ANCHORED_FOLLOWS && !added.contains(b' ') && anywhere.swaying == usual.swaying
        };
        anywhere.filter(is_cheap).or(Some(Self { anchors, ..usual }))
    }

    fn from_states(view: &View<'_>, firsts: &[State], run: ByteSet) -> Option<Self> {
        let action_of = |state: State| view.contest(state, None).winner();
        let is_guarded = |state: State| !view.machine.output(state).guards.is_empty();
        let action = action_of(*firsts.first()?);
        let is_alike = |state: State| action_of(state) == action && (action.is_some() || is_guarded(state));
        let (states, dies) = view.reach(firsts, &view.symbols.classes(run), &is_alike)?;
        if dies {
            return None;
        }
        let goes_on = |class: Class| states.iter().any(|&state| view.step(state, class) != Some(DEAD));
        let follows = view.symbols.any_where(&goes_on).without(run);
        let mut swaying = ByteSet::default();
        for &state in states.iter().filter(|&&state| is_guarded(state)) {
            let sways = |class: Class| {
                let contest = view.contest(state, Some(class));
                !contest.is_settled() || contest.otherwise != action
            };
            swaying = swaying.union(view.symbols.any_where(&sways).without(run.union(follows)));
        }
        Some(Self { states, action, follows, swaying, anchors: 0 })
    }
}
