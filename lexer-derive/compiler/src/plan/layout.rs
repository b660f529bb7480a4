//! Arranges a graph as nested labelled blocks and loops, so that each edge is a real jump.
//!
//! This follows Ramsey's "Beyond Relooper": a node's code holds that of the nodes it dominates. A
//! node with one way in is written at that edge, and one with several follows a block that they
//! break out of.

use super::node::{Edge, Node, Target};
use crate::sort::sort_by_key;

/// How an edge to a node is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Jump {
    /// The node's code stands here.
    Inline,
    /// Out of the block that the node follows.
    Break,
    /// To the top of the node's loop.
    Continue,
}

#[derive(Debug)]
pub(crate) struct Layout {
    /// Each node's place in reverse postorder.
    ranks: Vec<usize>,
    /// How many edges lead forward to each node.
    entrances: Vec<usize>,
    dominators: Vec<usize>,
    pub(crate) is_loop: Vec<bool>,
    /// For each node, those with several ways in whose code follows its own, in order.
    pub(crate) followers: Vec<Vec<usize>>,
}

impl Layout {
    /// Adds a [`Node::Dispatch`] to `nodes` for each loop that has several entries.
    pub(super) fn new(nodes: &mut Vec<Node>) -> Self {
        give_loops_one_entry(nodes);
        let edges = successors(nodes);
        let mut order = postorder(&edges, &[0], &vec![true; edges.len()]);
        order.reverse();
        let mut layout = Self {
            ranks: vec![0; edges.len()],
            entrances: vec![0; edges.len()],
            dominators: vec![0; edges.len()],
            is_loop: vec![false; edges.len()],
            followers: vec![Vec::new(); edges.len()],
        };
        for (rank, &node) in order.iter().enumerate() {
            layout.ranks[node] = rank;
        }
        // Every loop has one entry, so the forward edges alone decide dominance.
        for &node in &order {
            if layout.entrances[node] > 1 {
                layout.followers[layout.dominators[node]].push(node);
            }
            for &next in &edges[node] {
                if layout.jump(node, next) == Jump::Continue {
                    layout.is_loop[next] = true;
                    continue;
                }
                let known = if layout.entrances[next] == 0 { node } else { layout.dominators[next] };
                layout.dominators[next] = layout.common_dominator(node, known);
                layout.entrances[next] += 1;
            }
        }
        layout
    }

    pub(crate) fn jump(&self, from: usize, to: usize) -> Jump {
        match self.entrances[to] {
            _ if self.ranks[to] <= self.ranks[from] => Jump::Continue,
            1 => Jump::Inline,
            _ => Jump::Break,
        }
    }

    /// An upper bound on how deep the code's braces nest.
    pub(super) fn nesting(&self) -> usize {
        let mut order: Vec<usize> = (1..self.ranks.len()).collect();
        sort_by_key(&mut order, |&node| self.ranks[node]);
        let own = |node: usize| self.followers[node].len() + usize::from(self.is_loop[node]);
        let mut depths = vec![own(0); self.ranks.len()];
        for node in order {
            depths[node] =
                depths[self.dominators[node]] + own(node) + if self.entrances[node] == 1 { 3 } else { 0 };
        }
        depths.into_iter().max().unwrap_or(0)
    }

    fn common_dominator(&self, mut left: usize, mut right: usize) -> usize {
        while left != right {
            let later = if self.ranks[left] > self.ranks[right] { &mut left } else { &mut right };
            *later = self.dominators[*later];
        }
        left
    }
}

fn successors(nodes: &mut [Node]) -> Vec<Vec<usize>> {
    let mut all = vec![Vec::new(); nodes.len()];
    for (source, node) in nodes.iter_mut().enumerate() {
        for edge in node.edges_mut() {
            if let Target::Node(target) = edge.target {
                all[source].push(target);
            }
        }
    }
    all
}

/// The nodes `within` that can be reached from `roots`, each after those that it leads on to.
fn postorder(edges: &[Vec<usize>], roots: &[usize], within: &[bool]) -> Vec<usize> {
    let mut is_new = within.to_vec();
    let mut order = Vec::new();
    for &root in roots {
        let mut path = if std::mem::take(&mut is_new[root]) { vec![(root, 0)] } else { continue };
        while let Some((node, index)) = path.pop() {
            let Some(&next) = edges[node].get(index) else {
                order.push(node);
                continue;
            };
            path.push((node, index + 1));
            if std::mem::take(&mut is_new[next]) {
                path.push((next, 0));
            }
        }
    }
    order
}

/// Finds the loops from the outside in. The loops inside one are those that remain without its entry.
fn give_loops_one_entry(nodes: &mut Vec<Node>) {
    let mut regions: Vec<Vec<usize>> = vec![(0..nodes.len()).collect::<Vec<_>>()];
    let mut edges = successors(nodes);
    let mut sources = reversed(&edges);
    while let Some(region) = regions.pop() {
        for mut members in cycles(&edges, &sources, &region) {
            sort_by_key(&mut members, |&number| number);
            let is_entry =
                |&node: &usize| sources[node].iter().any(|source| members.binary_search(source).is_err());
            let mut entries = members.clone();
            entries.retain(is_entry);
            if let [entry] = entries[..] {
                members.retain(|&node| node != entry);
            } else {
                dispatch(nodes, &entries);
                edges = successors(nodes);
                sources = reversed(&edges);
            }
            regions.push(members);
        }
    }
}

/// Sends every edge to one of `entries` through a new node.
fn dispatch(nodes: &mut Vec<Node>, entries: &[usize]) {
    let hub = Target::Node(nodes.len());
    for node in &mut *nodes {
        for edge in node.edges_mut() {
            if let Some(choice) = entries.iter().position(|&entry| edge.target == Target::Node(entry)) {
                (edge.choice, edge.target) = (Some(choice), hub);
            }
        }
    }
    let mut ways = Vec::new();
    for &entry in entries {
        ways.push(Edge::to(Target::Node(entry)));
    }
    nodes.push(Node::Dispatch(ways));
}

fn reversed(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut sources = vec![Vec::new(); edges.len()];
    for (source, targets) in edges.iter().enumerate() {
        targets.iter().for_each(|&target| sources[target].push(source));
    }
    sources
}

/// The strongly connected components of `region` that have several nodes, by Kosaraju's algorithm.
fn cycles(edges: &[Vec<usize>], sources: &[Vec<usize>], region: &[usize]) -> Vec<Vec<usize>> {
    let mut within = vec![false; edges.len()];
    region.iter().for_each(|&node| within[node] = true);
    let mut components = Vec::new();
    for &root in postorder(edges, region, &within).iter().rev() {
        let component = postorder(sources, &[root], &within);
        component.iter().for_each(|&node| within[node] = false);
        if component.len() > 1 {
            components.push(component);
        }
    }
    components
}
