//! A DFA that notes positions in registers: Laurikari's tagged DFA, with Trofimovich's lookahead.
//!
//! A state is the Pike VM's list of parses, each with the register that holds each of its tags. So
//! the two give the same groups. An edge that no matching lexeme takes is left out.

use super::program::{ANY_CONTEXT, Program};
use super::symbols::Symbols;
use crate::automata::{Interner, Kind};

/// How much work one DFA may take, and all of a lexer's together.
const MAX_EFFORT: [usize; 2] = [500_000, 3_000_000];
/// A set of registers is one `u128`.
const MAX_REGISTERS: u32 = u128::BITS;
/// In a list of moves, the source that stands for the current position.
const HERE: u32 = MAX_REGISTERS;
/// In place of a kind, for one that is not known or makes no difference.
const ANY_KIND: u32 = Kind::ALL.len() as u32;

/// The work done so far: for the current DFA, and for all.
#[derive(Default)]
pub(super) struct Effort([usize; 2]);

impl Effort {
    /// Gives `None` once there has been too much.
    pub(super) fn spend(&mut self, work: usize) -> Option<()> {
        self.0 = [self.0[0] + work, self.0[1] + work];
        (self.0[0] <= MAX_EFFORT[0] && self.0[1] <= MAX_EFFORT[1]).then_some(())
    }
}

/// An assignment to a register. Those of one list happen all at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Move {
    pub(crate) to: usize,
    /// Another register, or `None` for the current position.
    pub(crate) from: Option<usize>,
}

/// The number of a list of moves.
pub(super) type Moves = u32;
pub(super) const NO_MOVES: Moves = 0;

/// Its moves happen before its symbol is passed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Edge {
    pub(super) moves: Moves,
    pub(super) next: usize,
}

/// One with no edges is *settled*: the rest of the lexeme makes no difference.
#[derive(Clone)]
pub(super) struct State {
    /// Each with its symbol, in the order of those.
    pub(super) edges: Vec<(u32, Edge)>,
    /// If the lexeme can end here, what then brings tracked tag `n` to register `n`.
    pub(super) exit: Option<Moves>,
}

/// It starts in state 0, with no tag in any register.
pub(super) struct Tagged {
    pub(super) states: Vec<State>,
    /// Each list of moves, as pairs of a register and its source.
    lists: Interner,
}

impl Tagged {
    /// Gives `None` if that takes too much, or if the text around the lexeme decides a group.
    pub(super) fn new(
        program: &Program,
        symbols: &Symbols,
        tracked: &[usize],
        effort: &mut Effort,
    ) -> Option<Self> {
        effort.0[0] = 0;
        let mut lists = Interner::default();
        lists.intern(&[]);
        let mut builder = Builder { program, symbols, tracked, effort, keys: Interner::default(), lists };
        let mut start = vec![ANY_KIND, 0];
        start.extend(0..tracked.len() as u32);
        builder.keys.intern(&start);
        let mut states = Vec::new();
        while states.len() < builder.keys.len() {
            let key = builder.keys.get(states.len() as u32).to_vec();
            states.push(builder.state(&key)?);
        }
        let mut tagged = Self { states, lists: builder.lists };
        tagged.drop_idle_moves(u128::MAX >> (MAX_REGISTERS as usize - tracked.len()), effort)?;
        tagged.settle(effort)?;
        tagged.merge_equals(effort)?;
        Some(tagged)
    }

    pub(super) fn moves(&self, moves: Moves) -> Vec<Move> {
        let mut all = Vec::new();
        for pair in self.lists.get(moves).chunks(2) {
            all.push(Move { to: pair[0] as usize, from: (pair[1] != HERE).then_some(pair[1] as usize) });
        }
        all
    }

    /// Drops the moves whose value never reaches the `results`, as those of a parse that cannot win.
    fn drop_idle_moves(&mut self, results: u128, effort: &mut Effort) -> Option<()> {
        let needs = |moves: Moves, after: u128| {
            let (mut kept, mut read) = (after, 0);
            for pair in self.lists.get(moves).chunks(2) {
                if after >> pair[0] & 1 == 1 {
                    kept &= !(1 << pair[0]);
                    read |= 1u128.checked_shl(pair[1]).unwrap_or(0);
                }
            }
            kept | read
        };
        let mut live = vec![0; self.states.len()];
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (index, state) in self.states.iter().enumerate().rev() {
                effort.spend(state.edges.len())?;
                let at_exit = state.exit.map_or(0, |exit| needs(exit, results));
                let all = (state.edges.iter())
                    .fold(at_exit, |all, (_, edge)| all | needs(edge.moves, live[edge.next]));
                has_changed |= std::mem::replace(&mut live[index], all) != all;
            }
        }
        for state in &mut self.states {
            for (_, edge) in &mut state.edges {
                let mut kept = Vec::new();
                for pair in self.lists.get(edge.moves).chunks(2) {
                    if live[edge.next] >> pair[0] & 1 == 1 {
                        kept.extend_from_slice(pair);
                    }
                }
                edge.moves = self.lists.intern(&kept);
            }
        }
        Some(())
    }

    /// Takes the edges from each state after which there are no moves but those of one exit.
    fn settle(&mut self, effort: &mut Effort) -> Option<()> {
        const VARIOUS: Moves = Moves::MAX;
        let mut exits = Vec::new();
        for state in &self.states {
            exits.push(state.exit);
        }
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (index, state) in self.states.iter().enumerate().rev() {
                effort.spend(state.edges.len())?;
                for (_, edge) in &state.edges {
                    let Some(later) = exits[edge.next] else { continue };
                    let agrees = edge.moves == NO_MOVES && exits[index].is_none_or(|exit| exit == later);
                    let exit = Some(if agrees { later } else { VARIOUS });
                    has_changed |= std::mem::replace(&mut exits[index], exit) != exit;
                }
            }
        }
        for (index, state) in self.states.iter_mut().enumerate() {
            match exits[index] {
                Some(VARIOUS) => state.edges.retain(|(_, edge)| exits[edge.next].is_some()),
                exit => *state = State { edges: Vec::new(), exit },
            }
        }
        Some(())
    }

    /// Sends each edge to the first of the states that behave as its own does, by Moore's algorithm.
    fn merge_equals(&mut self, effort: &mut Effort) -> Option<()> {
        let (mut blocks, mut firsts) = (vec![0; self.states.len()], Vec::new());
        loop {
            let (mut keys, count) = (Interner::default(), firsts.len());
            let mut refined = Vec::new();
            firsts.clear();
            for (index, state) in self.states.iter().enumerate() {
                effort.spend(1 + state.edges.len())?;
                let mut key = vec![state.exit.unwrap_or(Moves::MAX)];
                for &(symbol, edge) in &state.edges {
                    key.extend_from_slice(&[symbol, edge.moves, blocks[edge.next]]);
                }
                refined.push(keys.intern(&key));
                firsts.resize(keys.len(), index);
            }
            blocks = refined;
            if firsts.len() == count {
                break;
            }
        }
        for state in &mut self.states {
            for (_, edge) in &mut state.edges {
                edge.next = firsts[blocks[edge.next] as usize];
            }
        }
        Some(())
    }
}

/// A parse and the hop that it takes.
#[derive(Clone, Copy)]
struct Choice<'k> {
    /// The register of each tracked tag.
    registers: &'k [u32],
    contexts: u64,
    tags: u64,
    /// The program's next state, or 0 at the end.
    next: u16,
}

struct Builder<'b> {
    program: &'b Program,
    symbols: &'b Symbols,
    tracked: &'b [usize],
    effort: &'b mut Effort,
    /// Each state as the kind of the last symbol, and then each parse's state and registers.
    keys: Interner,
    lists: Interner,
}

impl Builder<'_> {
    fn state(&mut self, key: &[u32]) -> Option<State> {
        let (mut readers, mut enders) = (vec![Vec::new(); self.symbols.list.len()], Vec::new());
        self.effort.spend(readers.len() / 8)?;
        for parse in key[1..].chunks(1 + self.tracked.len()) {
            for hop in &self.program.states[parse[0] as usize] {
                let choice =
                    Choice { registers: &parse[1..], contexts: hop.contexts, tags: hop.tags, next: 0 };
                let Some((set, next)) = hop.step else {
                    enders.push(choice);
                    continue;
                };
                let set = &self.symbols.of_set[usize::from(set)];
                self.effort.spend(set.len())?;
                set.iter().for_each(|&symbol| readers[symbol as usize].push(Choice { next, ..choice }));
            }
        }
        let mut edges = Vec::new();
        for (symbol, choices) in readers.iter().enumerate() {
            if choices.is_empty() {
                continue;
            }
            let kind = self.symbols.list[symbol].kind as u32;
            if let Some(edge) = self.in_any_context(choices, [key[0], kind], usize::MAX)? {
                edges.push((symbol as u32, edge));
            }
        }
        let exit = self.in_any_context(&enders, [key[0], ANY_KIND], 1)?;
        Some(State { edges, exit: exit.map(|edge| edge.moves) })
    }

    /// The edge that the first `most` of `choices` make between symbols of two `kinds`, if any do.
    /// Where a kind is not known, all contexts that give an edge must give the same.
    fn in_any_context(&mut self, choices: &[Choice], kinds: [u32; 2], most: usize) -> Option<Option<Edge>> {
        let is_plain = choices.iter().all(|choice| choice.contexts == ANY_CONTEXT);
        let possible = |kind: u32| match kind {
            _ if is_plain => 0..1,
            ANY_KIND => 0..ANY_KIND,
            _ => kind..kind + 1,
        };
        let mut contexts = Vec::new();
        for before in possible(kinds[0]) {
            for after in possible(kinds[1]) {
                contexts.push(before * ANY_KIND + after);
            }
        }
        let mut agreed = None;
        for context in contexts {
            let mut taken: Vec<Choice> = Vec::new();
            for choice in choices.iter().filter(|choice| choice.contexts >> context & 1 == 1).take(most) {
                self.effort.spend((1 + self.tracked.len()) * (1 + taken.len() / 8))?;
                if taken.iter().all(|other| other.next != choice.next) {
                    taken.push(*choice);
                }
            }
            if !taken.is_empty() {
                let edge = self.edge(&taken, kinds[1])?;
                if *agreed.get_or_insert(edge) != edge {
                    return None;
                }
            }
        }
        Some(agreed)
    }

    /// The edge over a symbol of this `kind`, or an exit for [`ANY_KIND`]. The values of a tag get
    /// registers in the order of the parses, which makes equal states look equal.
    fn edge(&mut self, choices: &[Choice], kind: u32) -> Option<Edge> {
        let count = self.tracked.len();
        let (mut key, mut moves) = (vec![ANY_KIND], Vec::new());
        let mut sources = vec![Vec::new(); count];
        for choice in choices {
            if self.program.states[usize::from(choice.next)].iter().any(|hop| hop.contexts != ANY_CONTEXT) {
                key[0] = kind;
            }
            key.push(choice.next.into());
            for (index, known) in sources.iter_mut().enumerate() {
                let source =
                    if choice.tags >> self.tracked[index] & 1 == 1 { HERE } else { choice.registers[index] };
                let rank = known.iter().position(|&other| other == source).unwrap_or(known.len());
                let register = (rank * count + index) as u32;
                if register >= MAX_REGISTERS {
                    return None;
                }
                if rank == known.len() {
                    known.push(source);
                    if register != source {
                        moves.extend_from_slice(&[register, source]);
                    }
                }
                key.push(register);
            }
        }
        let next = if kind == ANY_KIND { 0 } else { self.keys.intern(&key) as usize };
        Some(Edge { moves: self.lists.intern(&moves), next })
    }
}
