//! The subset construction.
//!
//! A state is the kind of the last symbol, then the NFA states that the symbol led to. Its closure
//! is taken only when the next symbol's kind is known, which is what settles assertions.

use super::budget::place_of_greatest;
use super::closure::{Closer, Closure};
use super::lookahead::{Condition, Conditions};
use super::{
    Budget, Class, Context, DEAD, Dfa, Excess, Interner, Kind, Lookahead, NO, Nfa, Node, Overflow, State, YES,
};
use crate::grammar::{Grammar, Operator};
use crate::grouping::Grouping;
use crate::sort::sort_by_key;

/// A rule that matches in some state, if the lookahead from `guard` succeeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Candidate {
    pub(crate) rule: usize,
    pub(crate) guard: State,
}

/// The DFA of some of a grammar's rules, with ties not yet settled.
#[derive(Clone, Debug)]
pub(crate) struct Subsets {
    pub(crate) dfa: Dfa,
    /// For each mode, the start state after each kind of symbol.
    pub(crate) starts: Vec<[State; Kind::ALL.len()]>,
    /// For each state, the rules that match there, strongest first.
    pub(crate) candidates: Vec<Vec<Candidate>>,
    pub(crate) lookahead: Lookahead,
    /// For each state, the edge that first reached it. A start has [`DEAD`].
    parents: Vec<(State, Class)>,
}

impl Subsets {
    /// Determinizes the rules listed for each of `modes`, in order. None may match the empty string.
    pub(crate) fn new(
        grammar: &Grammar,
        nfa: &Nfa,
        modes: &[Vec<usize>],
        budget: &mut Budget,
    ) -> Result<Self, Overflow> {
        let mut explorer = Explorer::new(nfa);
        let mut starts = Vec::new();
        for rules in modes {
            let (mut seeds, mut states) = (Vec::new(), [DEAD; Kind::ALL.len()]);
            for &rule in rules {
                seeds.push(nfa.entries[rule].pattern);
            }
            for &before in &Kind::ALL {
                states[before as usize] = explorer.reach(before, &seeds, (DEAD, 0));
            }
            starts.push(states);
        }
        let mut conditions = Conditions::default();
        let mut candidates = Vec::new();
        while let Some(visit) = explorer.expand(budget).map_err(|excess| explorer.blame(excess))? {
            candidates.push(visit.candidates(nfa, &mut conditions));
        }
        let (lookahead, numbers) = conditions.determinize(nfa, budget)?;
        for list in &mut candidates {
            list.iter_mut().for_each(|candidate| candidate.guard = numbers[candidate.guard as usize]);
            list.retain(|candidate| candidate.guard != NO);
            sort_by_key(list, |candidate| std::cmp::Reverse(grammar.rules[candidate.rule].rank));
        }
        Ok(Self { dfa: explorer.dfa, starts, candidates, lookahead, parents: explorer.parents })
    }

    /// The rule that matches in the most states.
    pub(crate) fn busiest_rule(&self) -> usize {
        let mut counts = Vec::new();
        for candidates in &self.candidates {
            for &Candidate { rule, .. } in candidates {
                counts.resize(counts.len().max(rule + 1), 0);
                counts[rule] += 1;
            }
        }
        place_of_greatest(&counts)
    }

    /// A shortest input that leads to `state`.
    pub(crate) fn path_to(&self, state: State) -> Vec<Class> {
        let (mut path, mut edge) = (Vec::new(), self.parents[state as usize]);
        while edge.0 != DEAD {
            path.push(edge.1);
            edge = self.parents[edge.0 as usize];
        }
        path.reverse();
        path
    }
}

/// The DFA of the pattern at `start`, which has no assertions, and whether each state accepts. It
/// starts in state 1. For `until`, a match is the end.
pub(super) fn recognizer(
    nfa: &Nfa,
    start: Node,
    operator: Operator,
    budget: &mut Budget,
) -> Result<(Dfa, Vec<bool>), Excess> {
    let mut explorer = Explorer::new(nfa);
    explorer.stops_at_match = operator == Operator::Until;
    explorer.reach(Kind::Other, &[start], (DEAD, 0));
    let mut accepts = Vec::new();
    while let Some(visit) = explorer.expand(budget)? {
        accepts.push(!visit.matches.is_empty());
    }
    Ok((explorer.dfa, accepts))
}

/// What expanding a state found.
struct Visit {
    before: Kind,
    /// The rules that match, each with the vetoes that must fail, and a bit for each kind of next
    /// symbol that lets it.
    matches: Grouping<(usize, Vec<Node>), u32>,
}

impl Visit {
    fn candidates(self, nfa: &Nfa, conditions: &mut Conditions) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for &((rule, ref vetoes), next_kinds) in &*self.matches {
            let guard = if !nfa.entries[rule].looks_ahead() && next_kinds == Condition::ANY_KIND {
                YES
            } else {
                let own = Condition::of(nfa, rule, self.before);
                conditions.reach(nfa, Condition { next_kinds, vetoes: vetoes.clone(), ..own })
            };
            candidates.push(Candidate { rule, guard });
        }
        candidates
    }
}

/// Finds states breadth first.
struct Explorer<'n> {
    closer: Closer<'n>,
    states: Interner,
    dfa: Dfa,
    parents: Vec<(State, Class)>,
    /// Scratch: where each class leads from the state being expanded.
    targets: Vec<Vec<Node>>,
    key: Vec<u32>,
    stops_at_match: bool,
}

impl<'n> Explorer<'n> {
    fn new(nfa: &'n Nfa) -> Self {
        let classes = nfa.alphabet.len();
        let mut explorer = Self {
            closer: Closer::new(nfa),
            states: Interner::default(),
            dfa: Dfa::new(classes),
            parents: Vec::new(),
            targets: vec![Vec::new(); classes],
            key: Vec::new(),
            stops_at_match: false,
        };
        explorer.reach(Kind::Other, &[], (DEAD, 0));
        explorer
    }

    fn has_looks(&self, seeds: &[Node]) -> bool {
        let nfa = self.closer.nfa;
        nfa.alphabet.has_looks && seeds.iter().any(|&seed| nfa.part_of(seed).has_looks)
    }

    /// The state of `seeds`, which are normalized.
    fn reach(&mut self, before: Kind, seeds: &[Node], edge: (State, Class)) -> State {
        let before = if self.has_looks(seeds) { before } else { Kind::Other };
        self.key.clear();
        self.key.push(before as u32);
        self.key.extend_from_slice(seeds);
        let state = self.states.intern(&self.key);
        if state as usize == self.parents.len() {
            self.parents.push(edge);
        }
        state
    }

    /// Adds the row of the next state that has none.
    fn expand(&mut self, budget: &mut Budget) -> Result<Option<Visit>, Excess> {
        let state = self.dfa.len() as State;
        if state as usize == self.states.len() {
            return Ok(None);
        }
        let key = self.states.get(state);
        let mut visit = Visit { before: Kind::ALL[key[0] as usize], matches: Grouping::new() };
        let (nfa, seeds) = (self.closer.nfa, key[1..].to_vec());
        let kinds: &[Kind] = &nfa.alphabet.kinds;
        let mut targets = std::mem::take(&mut self.targets);
        let has_looks = self.has_looks(&seeds);
        for &after in if has_looks { &Kind::ALL[..] } else { &[Kind::Other] } {
            let Closure { readers, matches, rivals } =
                self.closer.close(&seeds, Context { before: visit.before, after });
            if matches.is_empty() || !self.stops_at_match {
                let wanted = if has_looks { nfa.alphabet.which_are(after) } else { vec![true; kinds.len()] };
                self.closer.spread(&readers, &wanted, &mut targets, budget)?;
            }
            for rule in matches {
                let mut vetoes = Vec::new();
                for &veto in &rivals {
                    if nfa.part_of(veto).rule == rule {
                        vetoes.push(veto);
                    }
                }
                *visit.matches.of((rule, vetoes)) |=
                    if has_looks { 1 << after as u32 } else { Condition::ANY_KIND };
            }
        }

        // Most classes lead where the last one did.
        let (mut previous, mut previous_target) = (0, DEAD);
        let lists: &mut [Vec<Node>] = &mut targets;
        for class in 0..lists.len() {
            if lists[class].is_empty() {
                self.dfa.targets.push(DEAD);
                continue;
            }
            if lists[class] != lists[previous] || kinds[class] != kinds[previous] {
                self.closer.normalize(&mut lists[class]);
                (previous, previous_target) =
                    (class, self.reach(kinds[class], &lists[class], (state, class as Class)));
            }
            self.dfa.targets.push(previous_target);
        }
        lists.iter_mut().for_each(Vec::clear);
        self.targets = targets;
        budget.spend(std::mem::take(&mut self.closer.steps) + 2 * kinds.len())?;
        budget.allow_states(self.states.len() - 1)?;
        Ok(Some(visit))
    }

    /// Blames the rule whose own part of the latest states varies most, or else is largest.
    fn blame(&self, excess: Excess) -> Overflow {
        const SAMPLED_NODES: usize = 500_000;
        let nfa = self.closer.nfa;
        let mut shares = Interner::default();
        let mut scores = vec![0; nfa.entries.len()];
        let mut sampled = 0;
        for state in (0..self.states.len() as State).rev() {
            let seeds = &self.states.get(state)[1..];
            for share in
                seeds.chunk_by(|&left, &right| nfa.owners[left as usize] == nfa.owners[right as usize])
            {
                let known = shares.len();
                if shares.intern(share) as usize == known {
                    scores[nfa.part_of(share[0]).rule] += share.len();
                }
            }
            sampled += seeds.len();
            if sampled > SAMPLED_NODES {
                break;
            }
        }
        Overflow { rule: place_of_greatest(&scores), excess }
    }
}
