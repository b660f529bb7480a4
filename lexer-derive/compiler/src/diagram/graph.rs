//! The nodes and edges of a diagram, with their labels as plain text.

use super::label::describe;
use crate::analysis::past_match;
use crate::automata::{Alphabet, Class, DEAD, Dfa, Kind, Machine, NO, NOTHING, State, YES};
use crate::grammar::{Action, Grammar};
use crate::grouping::Grouping;
use crate::numbering::Numbering;
use crate::sort::sort_by_key;

/// How many names of rules that share an action are spelled out.
const MAX_NAMES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// Not a state, but where an arrow to a start state comes from.
    Start,
    Plain,
    /// A state past a match that is no match itself.
    Rollback,
    Accepting,
    Lookahead,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stroke {
    Solid,
    /// For what is no part of the token.
    Dotted,
}

pub(super) struct Node {
    /// An identifier that holds none of the user's text.
    pub(super) name: String,
    pub(super) label: String,
    pub(super) shape: Shape,
}

pub(super) struct Edge {
    pub(super) from: String,
    pub(super) to: String,
    pub(super) label: String,
    pub(super) stroke: Stroke,
}

#[derive(Default)]
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    /// A line for each mark that is used.
    pub(super) legend: Vec<&'static str>,
}

impl Graph {
    pub(super) fn new(grammar: &Grammar, alphabet: &Alphabet, machine: &Machine) -> Self {
        let mut drawer = Drawer {
            alphabet,
            machine,
            names: action_names(grammar),
            sets: Numbering::default(),
            labels: Vec::new(),
            states: Discovery::default(),
            lookaheads: Discovery::default(),
            graph: Self::default(),
        };
        for (mode, starts) in machine.starts.iter().enumerate() {
            drawer.mode(mode, grammar.modes.get(mode).map_or("start", String::as_str), starts);
        }
        let is_past_match = past_match(machine, &machine.dfa.successors());
        while let Some(state) = drawer.states.next() {
            drawer.state(state, &is_past_match);
        }
        while let Some(state) = drawer.lookaheads.next() {
            drawer.lookahead(state);
        }
        drawer.graph
    }

    fn explain(&mut self, line: &'static str) {
        if !self.legend.contains(&line) {
            self.legend.push(line);
        }
    }
}

/// Numbers states breadth first, which is the order that a reader meets them in.
#[derive(Default)]
struct Discovery {
    found: Numbering<State>,
    drawn: usize,
}

impl Discovery {
    fn number(&mut self, state: State) -> usize {
        self.found.number(state)
    }

    /// A state that has been numbered and not drawn.
    fn next(&mut self) -> Option<State> {
        let state = *self.found.get(self.drawn)?;
        self.drawn += 1;
        Some(state)
    }
}

struct Drawer<'d> {
    alphabet: &'d Alphabet,
    machine: &'d Machine,
    /// What each action is called.
    names: Grouping<Action, String>,
    /// The sets of classes that have been described, and the label of each.
    sets: Numbering<Vec<Class>>,
    labels: Vec<String>,
    states: Discovery,
    lookaheads: Discovery,
    graph: Graph,
}

impl Drawer<'_> {
    fn mode(&mut self, mode: usize, label: &str, starts: &[State]) {
        let name = format!("m{mode}");
        let mut targets: Grouping<State, String> = Grouping::new();
        for &kind in &Kind::ALL {
            if kind == Kind::Edge || self.alphabet.kinds.contains(&kind) {
                let lines = targets.of(starts[kind as usize]);
                *lines += if lines.is_empty() { "" } else { "\n" };
                *lines += after(kind);
            }
        }
        for &(state, ref kinds) in &*targets {
            if state == DEAD {
                continue;
            }
            let label = if targets.len() > 1 { kinds.clone() } else { String::new() };
            let to = format!("s{}", self.states.number(state));
            self.graph.edges.push(Edge { from: name.clone(), to, label, stroke: Stroke::Solid });
        }
        self.graph.nodes.push(Node { name, label: label.to_owned(), shape: Shape::Start });
    }

    fn state(&mut self, state: State, is_past_match: &[bool]) {
        let (number, output) = (self.states.number(state), self.machine.output(state));
        let name = format!("s{number}");
        let transitions = self.transitions(&self.machine.dfa, state, DEAD);
        let mut lines = Vec::new();
        for guard in &output.guards {
            let to = format!("l{}", self.lookaheads.number(guard.state));
            let token = self.names.of(guard.action);
            self.graph.edges.push(Edge {
                from: name.clone(),
                to,
                label: format!("{token} if"),
                stroke: Stroke::Dotted,
            });
            self.graph.explain("? a match only if the dotted lookahead holds");
            lines.push(format!("{token}?"));
        }
        if let Some(action) = output.accept {
            let mark = if transitions.is_empty() { "" } else { "*" };
            if !transitions.is_empty() {
                self.graph.explain("* reads one more character, and gives it back if no edge takes it");
            }
            lines.push(format!("{}{mark}", self.names.of(action)));
        }
        let (shape, label) = if !lines.is_empty() {
            (Shape::Accepting, lines.join("\n"))
        } else if is_past_match[state as usize] {
            self.graph.explain("dashed: failing here is a rollback to the last match");
            (Shape::Rollback, number.to_string())
        } else {
            (Shape::Plain, number.to_string())
        };
        for (target, label) in transitions {
            let to = format!("s{}", self.states.number(target));
            self.graph.edges.push(Edge { from: name.clone(), to, label, stroke: Stroke::Solid });
        }
        self.graph.nodes.push(Node { name, label, shape });
    }

    fn lookahead(&mut self, state: State) {
        let (name, lookahead) = (format!("l{}", self.lookaheads.number(state)), &self.machine.lookahead);
        if state == YES {
            return self.graph.nodes.push(Node { name, label: "holds".to_owned(), shape: Shape::Lookahead });
        }
        let mut transitions = self.transitions(&lookahead.dfa, state, NO);
        if lookahead.succeeds_at_end[state as usize] {
            transitions.push((YES, "end of input".to_owned()));
        }
        for (target, label) in transitions {
            let to = format!("l{}", self.lookaheads.number(target));
            self.graph.edges.push(Edge { from: name.clone(), to, label, stroke: Stroke::Dotted });
        }
        self.graph.nodes.push(Node { name, label: "ahead".to_owned(), shape: Shape::Lookahead });
    }

    /// Each target of `state` but `sink` with its label, in the order of their first symbols.
    fn transitions(&mut self, dfa: &Dfa, state: State, sink: State) -> Vec<(State, String)> {
        let mut targets: Grouping<State, Vec<Class>> = Grouping::new();
        for class in 0..dfa.classes as Class {
            let target = dfa.step(state, class);
            if class != NOTHING && target != sink {
                targets.of(target).push(class);
            }
        }
        let mut targets = targets.into_vec();
        sort_by_key(&mut targets, |(_, classes)| classes[0]);
        let mut labelled = Vec::new();
        for (target, classes) in &targets {
            let number = self.sets.number(classes.clone());
            if number == self.labels.len() {
                self.labels.push(describe(self.alphabet, classes));
            }
            labelled.push((*target, self.labels[number].clone()));
        }
        labelled
    }
}

/// What precedes a token that starts after a symbol of `kind`.
fn after(kind: Kind) -> &'static str {
    match kind {
        Kind::Edge => "at the start",
        Kind::LineFeed => r"after \n",
        Kind::CarriageReturn => r"after \r",
        Kind::AsciiWord => "after an ASCII word",
        Kind::UnicodeWord => "after a non-ASCII word",
        Kind::Other => "elsewhere",
    }
}

fn action_names(grammar: &Grammar) -> Grouping<Action, String> {
    let mut labels = Vec::new();
    for rule in &grammar.rules {
        labels.push((rule.action, rule.label.as_str()));
    }
    sort_by_key(&mut labels, |&label| label);
    labels.dedup();
    let mut names: Grouping<Action, String> = Grouping::new();
    for own in labels.chunk_by(|left, right| left.0 == right.0) {
        let name = names.of(own[0].0);
        *name += own[0].1;
        for (_, label) in &own[1..own.len().min(MAX_NAMES)] {
            *name += &format!(", {label}");
        }
        *name += if own.len() > MAX_NAMES { ", …" } else { "" };
    }
    names
}
