//! One-byte tokens by table, which turns a wide unpredictable jump into a load.

use super::{Advance, ByteSet, Edge, Node, Read, Target};
use crate::grammar::Action;

/// Fewer tokens than this are as quickly found by comparing.
const MIN_TOKENS: usize = 3;

/// A byte is a whole token unless its entry in `leads` shares a bit with the next byte's entry in
/// `follows`.
#[derive(Debug)]
pub(crate) struct Singles {
    /// For each byte, the action of the token that it can be.
    pub(crate) actions: Vec<Option<Action>>,
    /// `leads` and `follows`, if any of the tokens can be the start of a longer one.
    pub(crate) continuations: Option<([u8; 256], [u8; 256])>,
}

impl Singles {
    /// Covers the tokens of `nodes[0]` whose action `is_final`.
    pub(super) fn new(nodes: &[Node], is_final: impl Fn(Action) -> bool) -> Option<Self> {
        let mut tokens: Vec<(ByteSet, Action, ByteSet)> = Vec::new();
        for &(bytes, edge) in &nodes[0].as_read()?.cases {
            let token = match edge.target {
                Target::Finish(action) => Some((action, ByteSet::default())),
                Target::Node(node) => nodes[node].as_read().and_then(ending),
                Target::Rollback | Target::Walk => None,
            };
            if let Some((action, follows)) = token.filter(|&(action, _)| is_final(action)) {
                tokens.push((bytes, action, follows));
            }
        }
        if tokens.len() < MIN_TOKENS {
            return None;
        }

        // Bit 0 is for the bytes that are no token. When bits run out, sets share the one that grows least.
        let (mut actions, mut leads) = (vec![None; 256], [1; 256]);
        let mut groups = [ByteSet::default(); 8];
        groups[0] = ByteSet::default().complement();
        for &(bytes, action, follows) in &tokens {
            let waste = |&bit: &usize| match groups[bit] {
                group if group.is_empty() => 1,
                group => 2 * (group.without(follows).len() + follows.without(group).len()),
            };
            let bit = (1..8).min_by_key(waste).filter(|_| !follows.is_empty());
            bit.inspect(|&bit| groups[bit] = groups[bit].union(follows));
            for byte in bytes.bytes().map(usize::from) {
                (actions[byte], leads[byte]) = (Some(action), bit.map_or(0, |bit| 1 << bit));
            }
        }
        let follows = std::array::from_fn(|byte| {
            (0..8).filter(|&bit| groups[bit].contains(byte as u8)).fold(0, |bits, bit| bits | 1 << bit)
        });
        Some(Self { actions, continuations: (!groups[1].is_empty()).then_some((leads, follows)) })
    }
}

/// The action that a node usually ends with at once, and the bytes on which it does not.
fn ending(read: &Read) -> Option<(Action, ByteSet)> {
    let Edge { target: Target::Finish(action), advance: Advance::None, .. } = read.otherwise else {
        return None;
    };
    let wide = if read.wide_cases.is_empty() { ByteSet::default() } else { ByteSet::NON_ASCII };
    let follows = read.cases.iter().fold(wide, |all, &(bytes, _)| all.union(bytes));
    read.run.is_empty().then_some((action, follows))
}
