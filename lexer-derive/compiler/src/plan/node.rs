//! The control flow of direct code: nodes that read, and the edges between them.
//!
//! Direct code is allowed to be partial. Whatever is rare or large becomes an edge to
//! [`Target::Walk`], and the table walker lexes that token from its start.

use super::{ByteSet, CharSet};
use crate::automata::{Class, Kind};
use crate::grammar::Action;

/// Where control goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    Node(usize),
    /// The token ends here. In a probe, this action's lookahead holds.
    Finish(Action),
    /// Back to the last saved match. In a probe, no lookahead holds.
    Rollback,
    Walk,
}

/// How far an edge moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Advance {
    None,
    /// Past the symbol that was tested.
    Symbol,
}

/// A match that ends before a move, which a later state may have to go back to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Save {
    Sure(Action),
    /// What the probe of this index finds, or else the action, if there is one.
    Probed(usize, Option<Action>, Reach),
}

/// How far a probe may read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    /// A few bytes, since one token may have a probe at each of its symbols.
    Near,
    /// To the end. Such a probe is its token's last, and the walker is told how far it has read.
    Far,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Edge {
    pub(crate) save: Option<Save>,
    pub(crate) advance: Advance,
    /// If the target is a [`Node::Dispatch`], the way to take there.
    pub(crate) choice: Option<usize>,
    pub(crate) target: Target,
}

impl Edge {
    pub(super) fn to(target: Target) -> Self {
        Self { save: None, advance: Advance::None, choice: None, target }
    }

    pub(super) fn across(target: Target) -> Self {
        Self { advance: Advance::Symbol, ..Self::to(target) }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Read(Read),
    /// Compares several bytes at once and moves past them. A mismatch rolls back.
    Spell(Vec<u8>, Edge),
    /// Branches on the kind of symbol before the token.
    Behind(Vec<(Edge, Vec<Kind>)>),
    /// The single entry to a loop that had several.
    Dispatch(Vec<Edge>),
}

/// Passes over a run, then branches on the next symbol.
#[derive(Clone, Debug)]
pub(crate) struct Read {
    /// The bytes that it loops on.
    pub(crate) run: ByteSet,
    /// The byte that ends the run, and the only one after it that does not resume the run.
    pub(crate) pair: Option<[u8; 2]>,
    /// If it loops on some characters beyond ASCII and not on others, those that it loops on.
    pub(crate) wide_run: Option<CharSet>,
    pub(crate) cases: Vec<(Edge, ByteSet)>,
    /// For characters beyond ASCII that must be classified.
    pub(crate) wide_cases: Vec<(Edge, Vec<Class>)>,
    /// For every other symbol. It does not move.
    pub(crate) otherwise: Edge,
    /// For the end of input, if that differs.
    pub(crate) at_end: Option<Edge>,
}

impl Node {
    pub(super) fn edges_mut(&mut self) -> Vec<&mut Edge> {
        let mut edges = Vec::new();
        match self {
            Self::Read(Read { cases, wide_cases, otherwise, at_end, .. }) => {
                cases.iter_mut().for_each(|(edge, _)| edges.push(edge));
                wide_cases.iter_mut().for_each(|(edge, _)| edges.push(edge));
                edges.push(otherwise);
                if let Some(edge) = at_end {
                    edges.push(edge);
                }
            }
            Self::Spell(_, edge) => edges.push(edge),
            Self::Behind(ways) => ways.iter_mut().for_each(|(edge, _)| edges.push(edge)),
            Self::Dispatch(ways) => ways.iter_mut().for_each(|edge| edges.push(edge)),
        }
        edges
    }

    pub(crate) fn rolls_back(&self) -> bool {
        matches!(self, Self::Spell(..))
            || self.clone().edges_mut().iter().any(|edge| edge.target == Target::Rollback)
    }

    pub(crate) fn as_read(&self) -> Option<&Read> {
        if let Self::Read(read) = self { Some(read) } else { None }
    }
}
