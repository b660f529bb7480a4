//! Finds the loops that only a pair of bytes can end, as `*/` ends a comment.

use super::ByteSet;
use super::node::{Advance, Edge, Node, Read, Target};

/// Sets [`Read::pair`] wherever it applies.
pub(super) fn mark(nodes: &mut [Node]) {
    for index in 0..nodes.len() {
        let pair = closing_pair(nodes, index);
        if let Node::Read(read) = &mut nodes[index] {
            read.pair = pair;
        }
    }
}

/// The one byte that leaves the node's loop, and the one byte after it that makes a difference.
fn closing_pair(nodes: &[Node], index: usize) -> Option<[u8; 2]> {
    let plain = |index: usize| {
        let is_plain = |read: &&Read| read.wide_cases.is_empty() && read.at_end.is_none();
        nodes[index].as_read().filter(|read| is_plain(read) && read.otherwise == Edge::to(Target::Rollback))
    };
    let body = plain(index)?;
    let [(Edge { save: None, advance: Advance::Symbol, target: Target::Node(next), .. }, exit)] =
        body.cases[..]
    else {
        return None;
    };
    let first = only(exit).filter(|_| body.run == exit.complement())?;
    let after = plain(next)?;
    let mut alike = after.run.intersection(exit);
    for &(edge, bytes) in &after.cases {
        if edge == Edge::across(Target::Node(index)) {
            alike = alike.union(bytes.without(exit));
        }
    }
    Some([first, only(alike.complement())?])
}

fn only(set: ByteSet) -> Option<u8> {
    set.bytes().next().filter(|_| set.len() == 1)
}
