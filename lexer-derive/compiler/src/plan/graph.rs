//! Turns one mode's automaton into graphs of direct code: one that matches a token, and a *probe* for each
//! lookahead that one symbol does not settle.

use std::collections::{BTreeSet, HashMap, VecDeque};

use super::layout::Layout;
use super::node::{Advance, Edge, Node, Reach, Read, Save, Target};
use super::view::{FirstSteps, View};
use super::{ByteSet, CharSet, pairs};
use crate::analysis::Contest;
use crate::automata::{Class, DEAD, Kind, State};
use crate::grammar::{Action, Input};
use crate::grouping::Grouping;
use crate::numbering::Numbering;

/// A byte lexer gets this many nodes for what only bytes beyond ASCII lead to. A Unicode class
/// takes hundreds, and they are cold.
const NON_ASCII_NODES: usize = 64;
/// The longest literal that is compared at once.
const MAX_SPELLING: usize = 16;
/// How many edges from the start a node may be.
const MAX_DEPTH: usize = 48;
/// The compiler recurses on nested braces.
const MAX_NESTING: usize = 200;
const MAX_PROBES: usize = 16;
const MAX_PROBE_NODES: usize = 32;

/// Nodes, the start first, and how they nest. No edge leads back to the start.
#[derive(Debug)]
pub(crate) struct Graph {
    pub(crate) nodes: Vec<Node>,
    pub(crate) layout: Layout,
}

/// The graph for a mode's tokens, in about `limit` nodes, and its probes. It never sees the bytes of `unseen`
/// at a token's start. A keyword can stand in for the actions of `hosts`.
pub(super) fn build(
    view: &View<'_>,
    unseen: ByteSet,
    hosts: &BTreeSet<Action>,
    limit: usize,
) -> (Graph, Vec<Graph>) {
    let mut builder =
        Builder { view, unseen, hosts, origins: Numbering::default(), probes: Numbering::default() };
    let tokens = builder.graph(Origin::Start, limit);
    let mut probes = Vec::new();
    for contest in &builder.probes.to_vec() {
        probes.push(builder.graph(Origin::Probe(contest.clone()), MAX_PROBE_NODES));
    }
    (tokens, probes)
}

/// What a node stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Origin {
    Start,
    State(State),
    /// The states that the first symbol leads to, if they differ.
    Behind(FirstSteps),
    /// The start of a probe.
    Probe(Contest),
    /// A later state of one.
    Ahead(Contest),
}

struct Builder<'a> {
    view: &'a View<'a>,
    unseen: ByteSet,
    hosts: &'a BTreeSet<Action>,
    /// While exploring, [`Target::Node`] indexes these.
    origins: Numbering<Origin>,
    probes: Numbering<Contest>,
}

impl Builder<'_> {
    fn graph(&mut self, root: Origin, mut limit: usize) -> Graph {
        let is_probe = root != Origin::Start;
        let root = self.origins.number(root);
        loop {
            let mut nodes = self.explore(root, limit);
            if !is_probe {
                pairs::mark(&mut nodes);
            }
            let layout = Layout::new(&mut nodes);
            if layout.nesting() <= MAX_NESTING {
                return Graph { nodes, layout };
            }
            limit = nodes.len().min(limit) * 2 / 3;
        }
    }

    /// Makes nodes breadth first, those that ASCII leads to before the others.
    fn explore(&mut self, root: usize, limit: usize) -> Vec<Node> {
        let mut queues = [VecDeque::from([(root, 0)]), VecDeque::new()];
        let mut places: HashMap<usize, usize> = HashMap::new();
        let mut nodes: Vec<Node> = Vec::new();
        let mut cold_nodes = 0;
        while nodes.len() < limit && cold_nodes < NON_ASCII_NODES {
            let is_cold = queues[0].is_empty();
            let Some((origin, depth)) = queues[usize::from(is_cold)].pop_front() else { break };
            if places.contains_key(&origin) || depth > MAX_DEPTH {
                continue;
            }
            places.insert(origin, nodes.len());
            cold_nodes += usize::from(is_cold);
            let mut node = self.node(&self.origins[origin].clone());
            let mut cold = Vec::new();
            if let (Node::Read(read), Input::Bytes) = (&node, self.view.symbols.alphabet.input) {
                for &(edge, bytes) in &read.cases {
                    if bytes.without(ByteSet::NON_ASCII).is_empty() {
                        cold.push(edge);
                    }
                }
            }
            for edge in node.edges_mut() {
                if let Target::Node(origin) = edge.target {
                    queues[usize::from(is_cold || cold.contains(edge))].push_back((origin, depth + 1));
                }
            }
            nodes.push(node);
        }
        for node in &mut nodes {
            for edge in node.edges_mut() {
                if let Target::Node(origin) = edge.target {
                    edge.target = places.get(&origin).map_or(Target::Walk, |&place| Target::Node(place));
                }
            }
        }
        nodes
    }

    fn node(&mut self, origin: &Origin) -> Node {
        match *origin {
            Origin::Start => {
                let mut read = self.read(origin, Target::Walk);
                read.cases.iter_mut().for_each(|(_, bytes)| *bytes = bytes.without(self.unseen));
                read.cases.retain(|(_, bytes)| !bytes.is_empty());
                Node::Read(Read { at_end: None, ..read })
            }
            Origin::State(state) => self.spelling(state).unwrap_or_else(|| {
                let at_end = self.view.contest(state, None).winner();
                Node::Read(self.read(origin, at_end.map_or(Target::Rollback, Target::Finish)))
            }),
            Origin::Behind(states) => {
                let mut ways: Grouping<Edge, Vec<Kind>> = Grouping::new();
                for &kind in &Kind::ALL {
                    ways.of(Edge::to(self.target(states[kind as usize]))).push(kind);
                }
                Node::Behind(ways.into_vec())
            }
            // The end of a probe's bytes may not be that of the input.
            Origin::Probe(_) => Node::Read(Read { at_end: None, ..self.read(origin, Target::Walk) }),
            Origin::Ahead(_) => Node::Read(Read { wide_run: None, ..self.read(origin, Target::Walk) }),
        }
    }

    fn read(&mut self, origin: &Origin, at_end: Target) -> Read {
        let (symbols, at_end) = (self.view.symbols, Edge::to(at_end));
        let mut cases: Grouping<Edge, ByteSet> = Grouping::new();
        for &(class, bytes) in &symbols.narrow {
            let all = cases.of(self.edge(origin, class));
            *all = all.union(bytes);
        }
        let mut wide_cases: Grouping<Edge, Vec<Class>> = Grouping::new();
        for &class in &symbols.wide {
            wide_cases.of(self.edge(origin, class)).push(class);
        }
        let only_wide_edge = wide_cases.first().map(|&(edge, _)| edge).filter(|_| wide_cases.len() == 1);
        if let Some(edge) = only_wide_edge.filter(|&edge| self.needs_no_width(edge)) {
            wide_cases.remove(&edge);
            let all = cases.of(edge);
            *all = all.union(ByteSet::NON_ASCII);
        }

        let again = Edge::across(self.number(origin.clone()));
        let run = cases.remove(&again).unwrap_or_default();
        let wide_run = wide_cases.get(&again).and_then(|classes| CharSet::new(symbols.alphabet, classes));
        let (mut otherwise, mut most) = (at_end, 0);
        for &(edge, bytes) in &*cases {
            if edge.advance == Advance::None && bytes.len() >= most {
                (otherwise, most) = (edge, bytes.len());
            }
        }
        cases.remove(&otherwise);
        wide_cases.remove(&otherwise);
        Read {
            run,
            pair: None,
            wide_run,
            cases: cases.into_vec(),
            wide_cases: wide_cases.into_vec(),
            otherwise,
            at_end: (at_end != otherwise).then_some(at_end),
        }
    }

    /// Whether an edge that all characters beyond ASCII take can be taken on their first byte: it
    /// does not move, or its target's run takes in the other bytes.
    fn needs_no_width(&mut self, edge: Edge) -> bool {
        match (edge.advance, edge.target) {
            (Advance::None, _) => true,
            (Advance::Symbol, Target::Node(origin)) => {
                let (origin, wide) = (self.origins[origin].clone(), &self.view.symbols.wide);
                wide.iter().all(|&class| self.edge(&origin, class) == Edge::across(edge.target))
            }
            (Advance::Symbol, _) => false,
        }
    }

    /// The node for a state that leads straight on through several bytes.
    fn spelling(&mut self, mut state: State) -> Option<Node> {
        let View { symbols, machine, .. } = *self.view;
        let mut text = Vec::new();
        while text.len() < MAX_SPELLING && *machine.output(state) == Default::default() {
            let row = machine.dfa.row(state);
            let Some(class) = row.iter().position(|&next| next != DEAD) else { break };
            if row[class + 1..].iter().any(|&next| next != DEAD) {
                break;
            }
            let (class, next) = (class as Class, row[class]);
            let only_byte =
                symbols.narrow.iter().find(|&&(narrow, bytes)| narrow == class && bytes.len() == 1);
            let is_sure = !self.view.is_doubted(state) && !symbols.wide.contains(&class);
            let Some((_, bytes)) = only_byte.filter(|_| is_sure) else { break };
            text.extend(bytes.bytes().next());
            state = next;
        }
        (text.len() > 1).then(|| Node::Spell(text, Edge::to(self.target(state))))
    }

    fn edge(&mut self, origin: &Origin, class: Class) -> Edge {
        match origin {
            Origin::Start => match self.view.first_steps(class) {
                states if states.iter().any(|&state| state != states[0]) => {
                    Edge::across(self.number(Origin::Behind(states)))
                }
                [DEAD, ..] => Edge::to(Target::Walk),
                [state, ..] => Edge::across(self.target(state)),
            },
            Origin::State(state) => self.step(*state, class),
            Origin::Behind(_) => Edge::to(Target::Walk),
            Origin::Probe(contest) | Origin::Ahead(contest) => {
                match contest.after(&self.view.machine.lookahead, Some(class)) {
                    rest if rest.is_settled() => {
                        Edge::to(rest.otherwise.map_or(Target::Rollback, Target::Finish))
                    }
                    rest => Edge::across(self.number(Origin::Ahead(rest))),
                }
            }
        }
    }

    /// The edge from `state`. Its match is kept, and its guards are settled, unless a longer match is sure.
    fn step(&mut self, state: State, class: Class) -> Edge {
        let Some(next) = self.view.step(state, class) else { return Edge::to(Target::Walk) };
        if self.view.machine.output(next).accept.is_some() {
            return Edge::across(self.target(next));
        }
        let save = match self.view.contest(state, Some(class)) {
            contest if contest.is_settled() => contest.otherwise.map(Save::Sure),
            _ => {
                let Contest { pending, otherwise } = Contest::new(self.view.machine.output(state));
                let probe = Contest { pending, otherwise: None };
                if self.probes.len() == MAX_PROBES && !self.probes.contains(&probe) {
                    return Edge::to(Target::Walk);
                }
                // With a keyword the walker might not read as far, and the memo would learn nothing.
                let is_host = |action: Action| self.hosts.contains(&action);
                let has_host =
                    otherwise.is_some_and(is_host) || probe.pending.iter().any(|&(it, _)| is_host(it));
                let is_far = next == DEAD && !has_host;
                Some(Save::Probed(
                    self.probes.number(probe),
                    otherwise,
                    if is_far { Reach::Far } else { Reach::Near },
                ))
            }
        };
        match (next, save) {
            (DEAD, Some(Save::Sure(action))) => Edge::to(Target::Finish(action)),
            (DEAD, _) => Edge { save, ..Edge::to(Target::Rollback) },
            _ => Edge { save, ..Edge::across(self.target(next)) },
        }
    }

    fn target(&mut self, state: State) -> Target {
        let machine = self.view.machine;
        let output = machine.output(state);
        let is_last = || machine.dfa.row(state) == machine.dfa.row(DEAD) && !self.view.is_doubted(state);
        match output.accept {
            _ if state == DEAD => Target::Walk,
            Some(action) if output.guards.is_empty() && is_last() => Target::Finish(action),
            _ => self.number(Origin::State(state)),
        }
    }

    fn number(&mut self, origin: Origin) -> Target {
        Target::Node(self.origins.number(origin))
    }
}
