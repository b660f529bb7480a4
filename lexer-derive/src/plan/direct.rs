//! Chooses how each mode is direct-coded, from the shape of its automaton alone.

use std::collections::BTreeSet;

use super::graph::{self, Extent, Source};
use super::layout::Layout;
use super::{ByteSet, Edge, Node, PerfectHash, Singles, Target};
use crate::analysis::{Reduction, reduce};
use crate::automata::{Machine, Nfa};
use crate::grammar::{Action, Grammar};

/// How many nodes all modes together may have. More would cost build time and gain little.
const MAX_NODES: usize = 1200;
/// How many each mode may have in any case, and at most.
const MODE_NODES: std::ops::RangeInclusive<usize> = 40..=600;
const MAX_DEPTH: usize = 48;
/// The compiler recurses on nested braces.
const MAX_NESTING: usize = 200;
/// How many of the lower-case letters must begin and continue a token for it to count as a word.
const WORD_LETTERS: usize = 13;

/// The direct code of a lexer.
#[derive(Debug)]
pub(crate) struct Direct {
    /// One for each mode.
    pub(crate) scanners: Vec<Scanner>,
    /// The two sets whose runs are found in bitmaps. All modes share them.
    pub(crate) window: Option<[ByteSet; 2]>,
}

/// The direct code of one mode.
#[derive(Debug)]
pub(crate) struct Scanner {
    /// The bytes that are passed over ahead of each token.
    pub(crate) blanks: ByteSet,
    /// The start first.
    pub(crate) nodes: Vec<Node>,
    pub(crate) layout: Layout,
    /// The case of the start that begins words, which is tested before all else.
    pub(crate) word: Option<usize>,
    pub(crate) singles: Option<Singles>,
    pub(crate) keywords: Option<PerfectHash>,
    /// The actions that a keyword can stand in for.
    pub(crate) hosts: BTreeSet<Action>,
}

impl Direct {
    pub(crate) fn new(grammar: &Grammar, nfa: &Nfa, machine: &Machine) -> Self {
        let modes = machine.starts.len();
        let nodes = (MAX_NODES / modes).clamp(*MODE_NODES.start(), *MODE_NODES.end());
        let scanners: Vec<Scanner> =
            (0..modes).map(|mode| Scanner::new(grammar, nfa, machine, mode, nodes)).collect();
        let window = scanners.iter().find_map(Scanner::window);
        Self { scanners, window }
    }
}

impl Scanner {
    fn new(grammar: &Grammar, nfa: &Nfa, full: &Machine, mode: usize, nodes: usize) -> Self {
        let reduced = reduce(grammar, nfa, full, mode)
            .and_then(|reduction| Some((PerfectHash::new(&reduction.keywords)?, reduction)));
        let (keywords, machine, hosts, doubts) = match reduced {
            Some((hash, Reduction { machine, hosts, doubts, .. })) => {
                (Some(hash), Some(machine), hosts, doubts)
            }
            None => Default::default(),
        };
        let skip = grammar.actions.skip;
        let source = Source {
            alphabet: &nfa.alphabet,
            machine: machine.as_ref().unwrap_or(full),
            mode,
            doubts: &doubts,
            skip,
        };
        let mut extent = Extent { nodes, depth: MAX_DEPTH };
        loop {
            let (mut nodes, blanks) = graph::build(&source, extent);
            let singles = Singles::new(&nodes, |action| action != skip && !hosts.contains(&action));
            let layout = Layout::new(&mut nodes);
            if layout.nesting() <= MAX_NESTING {
                return Self { blanks, word: word_case(&nodes), nodes, layout, singles, keywords, hosts };
            }
            extent.nodes = nodes.len().min(extent.nodes) * 2 / 3;
        }
    }

    /// Bitmaps pay where blanks and words alternate unpredictably, as in source code.
    fn window(&self) -> Option<[ByteSet; 2]> {
        let (_, edge) = self.nodes[0].as_read()?.cases[self.word?];
        let sets = [self.blanks, run_after(&self.nodes, edge)];
        sets.iter().all(|set| set.vector_test().is_some()).then_some(sets)
    }
}

fn word_case(nodes: &[Node]) -> Option<usize> {
    let has_letters =
        |bytes: ByteSet| (b'a'..=b'z').filter(|&byte| bytes.contains(byte)).count() >= WORD_LETTERS;
    nodes[0]
        .as_read()?
        .cases
        .iter()
        .position(|&(bytes, edge)| has_letters(bytes) && has_letters(run_after(nodes, edge)))
}

/// The bytes that the target of `edge` loops on.
fn run_after(nodes: &[Node], edge: Edge) -> ByteSet {
    match edge.target {
        Target::Node(node) => nodes[node].as_read().map(|read| read.run).unwrap_or_default(),
        Target::Finish(_) | Target::Rollback | Target::Walk => ByteSet::default(),
    }
}
