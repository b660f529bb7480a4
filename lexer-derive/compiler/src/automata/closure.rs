//! Following the NFA's empty edges, and then one symbol.

use super::{Budget, Class, Context, Excess, Nfa, NfaState, Node};
use crate::sort::sort_by_key;

/// What a set of NFA states comes to without reading a symbol.
#[derive(Debug, Default)]
pub(crate) struct Closure {
    /// The states and vetoes that read a symbol, in order of preference.
    pub(crate) readers: Vec<Node>,
    /// The rules that match.
    pub(crate) matches: Vec<usize>,
    /// The vetoes that stand before their rule's match.
    pub(super) rivals: Vec<Node>,
}

/// Computes closures, reusing its scratch space.
pub(crate) struct Closer<'n> {
    pub(crate) nfa: &'n Nfa,
    /// For each state, the last round that reached it.
    seen: Vec<u32>,
    round: u32,
    stack: Vec<Node>,
    /// States and edges visited since this was last taken.
    pub(crate) steps: usize,
}

impl<'n> Closer<'n> {
    pub(crate) fn new(nfa: &'n Nfa) -> Self {
        Self {
            nfa,
            seen: vec![0; nfa.owners.len()],
            round: 0,
            stack: Vec::new(),
            steps: nfa.states.len() / 64,
        }
    }

    /// The closure of `seeds`, which are in order of preference within each part. A lazy part
    /// drops all that it likes less than a match, or if it has a lookahead, leaves a veto before that.
    pub(crate) fn close(&mut self, seeds: &[Node], context: Context) -> Closure {
        let (states, owners): (&[NfaState], &[u32]) = (&self.nfa.states, &self.nfa.owners);
        let seen: &mut [u32] = &mut self.seen;
        let mut closure = Closure::default();
        let mut finished_part = u32::MAX;
        self.round += 1;
        for &seed in seeds {
            let owner = owners[seed as usize];
            let mut next = (owner != finished_part).then_some(seed);
            while let Some(node) = next.take().or_else(|| self.stack.pop()) {
                self.steps += 2;
                if seen[node as usize] == self.round {
                    continue;
                }
                seen[node as usize] = self.round;
                if node as usize >= states.len() {
                    closure.readers.push(node);
                    continue;
                }
                match &states[node as usize] {
                    NfaState::Symbol { .. } => closure.readers.push(node),
                    NfaState::Split(branches) => {
                        for &branch in branches.iter().rev() {
                            self.stack.push(branch);
                        }
                    }
                    NfaState::Look { look, next: after } => next = context.satisfies(*look).then_some(*after),
                    NfaState::Tag { next: after, .. } => next = Some(*after),
                    NfaState::Match => {
                        let part = &self.nfa.parts[owner as usize];
                        closure.matches.push(part.rule);
                        if !part.is_lazy {
                            continue;
                        }
                        if let Some(vetoes) = self.nfa.vetoes_of(node) {
                            for &reader in closure.readers.iter().rev() {
                                if owners[reader as usize] != owner {
                                    break;
                                } else if self.nfa.is_veto(reader) {
                                    closure.rivals.push(reader);
                                }
                            }
                            next = vetoes.start(part.rule, context.before);
                        } else {
                            finished_part = owner;
                            self.stack.clear();
                        }
                    }
                }
            }
        }
        if !closure.matches.is_empty() {
            self.veto_fillers(&mut closure, context);
        }
        closure
    }

    /// Puts the vetoes of stronger rules' matches before the states of each filler.
    fn veto_fillers(&mut self, Closure { readers, matches, .. }: &mut Closure, context: Context) {
        let nfa = self.nfa;
        for &filler in &nfa.fillers {
            self.steps += readers.len() + matches.len();
            let first = readers.iter().position(|&reader| nfa.part_of(reader).rule == filler);
            if let Some((first, vetoes)) = first.zip(nfa.entries[filler].vetoes.as_ref()) {
                let later = readers.split_off(first);
                for &rule in &*matches {
                    readers.extend(if rule == filler { None } else { vetoes.start(rule, context.before) });
                }
                readers.extend_from_slice(&later);
            }
        }
    }

    /// Adds to each class's list the states that `readers` reach on it, for the classes that are
    /// `wanted`. It pays as it goes, since the lists of a single state can exhaust memory.
    pub(super) fn spread(
        &self,
        readers: &[Node],
        wanted: &[bool],
        targets: &mut [Vec<Node>],
        budget: &mut Budget,
    ) -> Result<(), Excess> {
        for &reader in readers {
            if let Some(&NfaState::Symbol { set, next }) = self.nfa.states.get(reader as usize) {
                let classes: &[u16] = &self.nfa.sets[set as usize];
                budget.spend(classes.len())?;
                let mut index = 0;
                while index < classes.len() {
                    let class = classes[index] as usize;
                    if wanted[class] {
                        targets[class].push(next);
                    }
                    index += 1;
                }
            } else if let Some(vetoes) = self.nfa.vetoes_of(reader) {
                budget.spend(wanted.len())?;
                for (class, &is_wanted) in wanted.iter().enumerate() {
                    if is_wanted {
                        targets[class].extend(vetoes.step(reader, class as Class));
                    }
                }
            }
        }
        Ok(())
    }

    /// Puts `nodes` in the one form that all equivalent lists have. Order matters only within a
    /// lazy part.
    pub(super) fn normalize(&mut self, nodes: &mut Vec<Node>) {
        self.steps += nodes.len();
        let nfa = self.nfa;
        if nodes.is_sorted_by(|left, right| left < right)
            && !nodes.last().is_some_and(|&last| nfa.is_veto(last))
        {
            return;
        }
        self.steps += 4 * nodes.len();
        self.round += 1;
        nodes.retain(|&node| std::mem::replace(&mut self.seen[node as usize], self.round) != self.round);
        if nodes.iter().any(|&node| nfa.part_of(node).is_lazy) {
            sort_by_key(nodes, |&node| {
                (nfa.owners[node as usize], (!nfa.part_of(node).is_lazy).then_some(node))
            });
            self.simplify_vetoes(nodes);
        } else {
            nodes.sort_unstable();
        }
    }

    fn simplify_vetoes(&mut self, nodes: &mut Vec<Node>) {
        let nfa = self.nfa;
        let count = nodes.iter().fold(0, |count, &node| count + usize::from(nfa.is_veto(node)));
        if count == 0 {
            return;
        }
        self.steps += 8 * count;
        let all = std::mem::take(nodes);
        for own in all.chunk_by(|&left, &right| nfa.owners[left as usize] == nfa.owners[right as usize]) {
            match nfa.vetoes_of(own[0]) {
                Some(vetoes) => vetoes.simplify(own, nodes),
                None => nodes.extend_from_slice(own),
            }
        }
    }
}
