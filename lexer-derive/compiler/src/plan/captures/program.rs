//! The program that the Pike VM runs, and that the quicker ways of placing groups are planned from.
//!
//! A program is the rule's NFA with its empty edges followed in advance, so the runtime needs no
//! stack for them. Its states are the pattern's start and the NFA states that come after a symbol.

use crate::automata::{Class, Context, Nfa, NfaState, Node};
use crate::numbering::Numbering;
use crate::sort::sort_by_key;

/// A hop has two bits of a word for each group.
const MAX_GROUPS: usize = 32;
/// Bounds the generated code, and keeps the numbers of states and sets within 16 bits.
const MAX_HOPS: usize = 20_000;
/// The most stack that a search may take, in bytes.
const MAX_SCRATCH: usize = 64 << 10;
/// How many NFA states and classes may be visited, for all rules together.
pub(super) const MAX_STEPS: usize = 10_000_000;

/// A bit for each of [`Context::all`].
pub(super) const ANY_CONTEXT: u64 = (1 << 36) - 1;

/// A path along empty edges, and then over one symbol or out of the pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Hop {
    /// The contexts in which it is the preferred way to where it leads.
    pub(crate) contexts: u64,
    /// A bit for each tag that it passes.
    pub(crate) tags: u64,
    /// The set that it reads and the state after that, or `None` if the match ends.
    pub(crate) step: Option<(u16, u16)>,
}

/// The program of one rule.
#[derive(Clone, Debug)]
pub(crate) struct Program {
    /// Each state's hops, in order of preference. The first state is the start.
    pub(crate) states: Vec<Vec<Hop>>,
    /// The classes of each set, in order.
    pub(crate) sets: Vec<Vec<Class>>,
    /// No more states than this can be active at once.
    pub(crate) width: usize,
}

impl Program {
    /// Adds its work to `steps`. The error names the limit that was passed.
    pub(super) fn new(nfa: &Nfa, rule: usize, groups: usize, steps: &mut usize) -> Result<Self, String> {
        Builder { nfa, steps, nodes: Numbering::default(), sets: Numbering::default() }.build(rule, groups)
    }

    pub(crate) fn has_looks(&self) -> bool {
        self.states.iter().any(|hops| hops.iter().any(|hop| hop.contexts != ANY_CONTEXT))
    }

    /// Whether what follows the lexeme can decide between two parses of it.
    pub(super) fn peeks(&self) -> bool {
        let peeks = |hop: &Hop| hop.step.is_none() && hop.contexts != ANY_CONTEXT;
        self.states.iter().any(|hops| hops.iter().any(peeks))
    }
}

struct Builder<'b> {
    nfa: &'b Nfa,
    steps: &'b mut usize,
    nodes: Numbering<u32>,
    sets: Numbering<u32>,
}

impl Builder<'_> {
    fn build(mut self, rule: usize, groups: usize) -> Result<Program, String> {
        if groups > MAX_GROUPS {
            return Err(format!("it has {groups}, and the limit is {MAX_GROUPS}"));
        }
        self.nodes.number(self.nfa.entries[rule].pattern);
        let (mut states, mut hop_count) = (Vec::new(), 0);
        while let Some(&node) = self.nodes.get(states.len()) {
            let hops = self.hops_from(node)?;
            hop_count += hops.len();
            if hop_count > MAX_HOPS {
                return Err(format!("that takes more than {MAX_HOPS} transitions"));
            }
            states.push(hops);
        }
        let mut sets = Vec::new();
        for &set in &*self.sets {
            sets.push(self.nfa.sets[set as usize].clone());
        }
        let width = self.width(&states, &sets)?;
        // Two lists of parses, each with two words of its own and two for each group.
        if 2 * width * 16 * (groups + 1) > MAX_SCRATCH {
            return Err(format!("that takes more than {} KiB of stack", MAX_SCRATCH >> 10));
        }
        Ok(Program { states, sets, width })
    }

    /// A depth-first search for all contexts at once. In each context, the first path to a state is
    /// the only one that goes on.
    fn hops_from(&mut self, start: Node) -> Result<Vec<Hop>, String> {
        let mut hops = Vec::new();
        // The nodes so far, and the contexts in which each was reached.
        let (mut nodes, mut reached) = (Numbering::<Node>::default(), Vec::<u64>::new());
        let mut stack = vec![(start, ANY_CONTEXT, 0)];
        while let Some((node, contexts, tags)) = stack.pop() {
            self.spend(8)?;
            let number = nodes.number(node);
            reached.resize(nodes.len(), 0);
            let earlier = &mut reached[number];
            let contexts = contexts & !*earlier;
            *earlier |= contexts;
            match self.nfa.states[node as usize] {
                _ if contexts == 0 => {}
                NfaState::Split(ref branches) => {
                    for &branch in branches.iter().rev() {
                        stack.push((branch, contexts, tags));
                    }
                }
                NfaState::Look { look, next } => {
                    let mut holds = 0;
                    for (bit, context) in Context::all().enumerate() {
                        holds |= u64::from(context.satisfies(look)) << bit;
                    }
                    stack.push((next, contexts & holds, tags));
                    self.spend(36)?;
                }
                NfaState::Tag { tag, next } => stack.push((next, contexts, tags | 1 << tag)),
                NfaState::Symbol { set, next } => {
                    hops.push(Hop {
                        contexts,
                        tags,
                        step: Some((self.sets.number(set) as u16, self.nodes.number(next) as u16)),
                    });
                }
                NfaState::Match => hops.push(Hop { contexts, tags, step: None }),
            }
        }
        Ok(hops)
    }

    /// The most states that any one class leads to.
    fn width(&mut self, states: &[Vec<Hop>], sets: &[Vec<Class>]) -> Result<usize, String> {
        let mut entries = Vec::new();
        for hops in states {
            for hop in hops {
                if let Some((set, state)) = hop.step {
                    entries.push((usize::from(state), usize::from(set)));
                }
            }
        }
        sort_by_key(&mut entries, |&entry| entry);
        entries.dedup();
        // For each class, how many states it leads to, and the last of them.
        let mut tallies = vec![(0, usize::MAX); self.nfa.alphabet.len()];
        let mut width = 1;
        for &(state, set) in &entries {
            self.spend(sets[set].len())?;
            for &class in &sets[set] {
                let (count, last) = &mut tallies[usize::from(class)];
                *count += usize::from(std::mem::replace(last, state) != state);
                width = width.max(*count);
            }
        }
        Ok(width)
    }

    fn spend(&mut self, steps: usize) -> Result<(), String> {
        *self.steps += steps;
        if *self.steps > MAX_STEPS {
            Err(format!("planning that takes more than {MAX_STEPS} steps"))
        } else {
            Ok(())
        }
    }
}
