//! From a tagged DFA to the steps of direct code.
//!
//! The lexeme is known to match, so a missing edge is free to mean anything. A state with one way on
//! reads nothing. States that leave by the same symbols, in the same way, are together one search.

use super::symbols::Symbols;
use super::tagged::{Edge, Effort, Move, Moves, NO_MOVES, Tagged};
use crate::automata::Class;
use crate::plan::byte_set::ByteSet;
use crate::sort::sort_by_key;

/// Bounds the generated code, and how deep its blocks nest.
const MAX_STEPS: usize = 64;

/// Passes over some bytes, and then ends or takes a case. One with no cases goes straight to the end.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    /// The bytes to pass over first. Often none.
    pub(crate) passes: ByteSet,
    /// The last moves, if the lexeme can end after those bytes.
    pub(crate) exit: Option<Vec<Move>>,
    /// If it does not end, the next symbol is in one of these.
    pub(crate) cases: Vec<Case>,
}

/// Makes its moves, and advances.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    /// Its symbols that are one byte long.
    pub(crate) bytes: ByteSet,
    /// The classes of its longer ones, in order.
    pub(crate) wide_classes: Vec<Class>,
    pub(crate) moves: Vec<Move>,
    /// A number of bytes, or `None` for one character.
    pub(crate) advance: Option<usize>,
    pub(crate) next: usize,
}

/// The steps, in reverse postorder. `None` if there would be too many.
pub(super) fn plan(tagged: &Tagged, symbols: &Symbols, effort: &mut Effort) -> Option<Vec<Step>> {
    let mut planner = Planner { tagged, symbols, effort, begun: Vec::new(), finished: Vec::new() };
    planner.visit(0)?;
    let (mut states, mut steps, mut mending) = (Vec::new(), Vec::new(), Vec::new());
    // A step that passes the rest of a character may be entered after its first byte.
    let mends = |step: &Step| step.cases.is_empty() || ByteSet::NON_ASCII.without(step.passes).is_empty();
    while let Some((state, step)) = planner.finished.pop() {
        states.push(state);
        mending.push(mends(&step));
        steps.push(step);
    }
    for step in &mut steps {
        for case in &mut step.cases {
            case.next = states.iter().position(|&state| state == case.next)?;
            case.advance = case.advance.or(mending[case.next].then_some(1));
        }
    }
    Some(steps)
}

/// States that act as one.
struct Region {
    /// The symbols that lead from one of them to another, with no moves.
    inner: Vec<u32>,
    /// The edge on each other symbol.
    edges: Vec<(u32, Edge)>,
    exit: Option<Moves>,
    /// Whether two inner symbols can come in a row. If not, a branch is quicker than a search.
    is_deep: bool,
}

struct Planner<'p> {
    tagged: &'p Tagged,
    symbols: &'p Symbols,
    effort: &'p mut Effort,
    begun: Vec<usize>,
    /// Each step with its state. The cases lead to states.
    finished: Vec<(usize, Step)>,
}

impl Planner<'_> {
    fn visit(&mut self, state: usize) -> Option<()> {
        if self.begun.contains(&state) {
            return Some(());
        }
        self.begun.push(state);
        (self.begun.len() <= MAX_STEPS).then_some(())?;
        let region = self.best_region(state)?;
        let step = self.step(state, region);
        for case in step.cases.iter().rev() {
            self.visit(case.next)?;
        }
        self.finished.push((state, step));
        Some(())
    }

    fn best_region(&mut self, first: usize) -> Option<Region> {
        let states = &self.tagged.states;
        let is_settled = |state: usize| states[state].edges.is_empty();
        let always_moves = |state: usize| states[state].edges.iter().all(|(_, edge)| edge.moves != NO_MOVES);
        if self.only_way(first).is_none() {
            for is_outside in [&is_settled as &dyn Fn(usize) -> bool, &always_moves] {
                let Some(region) = self.region(first, is_outside) else { continue };
                let stays = Edge { moves: NO_MOVES, next: first };
                let is_passed =
                    |(symbol, edge): &(u32, Edge)| *edge != stays || region.inner.contains(symbol);
                if region.is_deep && states[first].edges.iter().all(is_passed) {
                    return Some(region);
                }
            }
        }
        self.region(first, &|state| state != first)
    }

    /// The states that `first` leads to with no moves and before any that `is_outside`, if they agree.
    fn region(&mut self, first: usize, is_outside: &dyn Fn(usize) -> bool) -> Option<Region> {
        let states = &self.tagged.states;
        let mut leaves = vec![false; self.symbols.list.len()];
        // A symbol that leaves one state must leave all, which can make the region smaller.
        let members = loop {
            let (mut members, mut is_member) = (vec![first], vec![false; states.len()]);
            let (mut visited, mut has_changed) = (0, false);
            is_member[first] = true;
            while let Some(&member) = members.get(visited) {
                visited += 1;
                self.effort.spend(states[member].edges.len())?;
                for &(symbol, edge) in &states[member].edges {
                    if edge.moves != NO_MOVES || !is_member[edge.next] && is_outside(edge.next) {
                        has_changed |= !std::mem::replace(&mut leaves[symbol as usize], true);
                    } else if !leaves[symbol as usize] && !std::mem::replace(&mut is_member[edge.next], true)
                    {
                        members.push(edge.next);
                    }
                }
            }
            if !has_changed {
                break members;
            }
        };
        let mut ways = vec![None; leaves.len()];
        let mut region = Region { inner: Vec::new(), edges: Vec::new(), exit: None, is_deep: false };
        for member in members {
            let state = &states[member];
            if state.exit.is_some_and(|exit| *region.exit.get_or_insert(exit) != exit) {
                return None;
            }
            for &(symbol, edge) in &state.edges {
                region.is_deep |= !leaves[symbol as usize] && (member != first || edge.next == first);
                match (ways[symbol as usize].replace(edge), leaves[symbol as usize]) {
                    (None, true) => region.edges.push((symbol, edge)),
                    (None, false) => region.inner.push(symbol),
                    (Some(other), true) if other != edge => return None,
                    (Some(_), _) => {}
                }
            }
        }
        Some(region)
    }

    /// If `state` does nothing but pass a known number of bytes, that number and the next state.
    fn only_way(&self, state: usize) -> Option<(usize, usize)> {
        let state = &self.tagged.states[state];
        let &(_, first) = state.edges.first()?;
        let is_only = state.edges.iter().all(|&(_, edge)| edge == first);
        (is_only && first.moves == NO_MOVES && state.exit.is_none()).then_some(())?;
        Some((self.symbols.shape(&symbols_of(&state.edges, None)).length()?, first.next))
    }

    fn step(&self, state: usize, Region { inner, mut edges, exit, .. }: Region) -> Step {
        let outer = symbols_of(&edges, None);
        let (passed, stops) = (self.symbols.shape(&inner), self.symbols.shape(&outer));
        let wide_bytes = |is_wide: bool| if is_wide { ByteSet::NON_ASCII } else { ByteSet::default() };
        // Bytes that cannot occur may be passed or not, whichever is the quicker test.
        let least = passed.bytes.union(wide_bytes(passed.is_wide() && !stops.is_wide()));
        let most = stops.bytes.union(wide_bytes(stops.is_wide())).complement();
        let terms = |set: ByteSet| set.vector_test().map_or(usize::MAX, |test| test.terms.len());
        let passes = if least.is_empty() || terms(least) < terms(most) { least } else { most };
        if passed.is_wide() && stops.is_wide() {
            for symbol in inner {
                if self.symbols.list[symbol as usize].shape.is_wide() {
                    edges.push((symbol, Edge { moves: NO_MOVES, next: state }));
                }
            }
        }
        let mut cases = Vec::new();
        while let Some(&(_, edge)) = edges.first() {
            let symbols = symbols_of(&edges, Some(edge));
            edges.retain(|(_, other)| *other != edge);
            let case = self.case(&symbols, edge);
            cases.push(Case { bytes: case.bytes.without(passes), ..case });
        }
        Step { passes, exit: exit.map(|exit| self.tagged.moves(exit)), cases }
    }

    fn case(&self, symbols: &[u32], Edge { moves, mut next }: Edge) -> Case {
        let shape = self.symbols.shape(symbols);
        let mut advance = shape.length();
        // This ends: a loop of such states would lead to no exit.
        while let Some((length, (more, after))) = advance.zip(self.only_way(next)) {
            (advance, next) = (Some(length + more), after);
        }
        let mut wide_classes = Vec::new();
        for &symbol in symbols {
            wide_classes.extend_from_slice(&self.symbols.list[symbol as usize].wide_classes);
        }
        sort_by_key(&mut wide_classes, |&class| class);
        Case { bytes: shape.bytes, wide_classes, moves: self.tagged.moves(moves), advance, next }
    }
}

/// The symbols of `edges`, or only of those that are `wanted`.
fn symbols_of(edges: &[(u32, Edge)], wanted: Option<Edge>) -> Vec<u32> {
    let mut symbols = Vec::new();
    for &(symbol, edge) in edges {
        if wanted.is_none_or(|wanted| wanted == edge) {
            symbols.push(symbol);
        }
    }
    symbols
}
