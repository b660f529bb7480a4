//! Chunks in a B-tree, whose nodes summarize what is beneath them.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::chunk::{Chunk, Place, Summary};

/// How many children a new branch has at most. One is split when it has twice as many.
const BREADTH: usize = 16;

/// A chunk, or a branch whose chunks all lie equally deep.
pub(super) struct Node<Extras> {
    pub(super) summary: Summary,
    body: Body<Extras>,
}

enum Body<Extras> {
    Leaf(Chunk<Extras>),
    Branch(Vec<Node<Extras>>),
}

impl<Extras> Clone for Node<Extras> {
    fn clone(&self) -> Self {
        let body = match &self.body {
            Body::Leaf(chunk) => Body::Leaf(chunk.clone()),
            Body::Branch(children) => Body::Branch(children.clone()),
        };
        Self { summary: self.summary, body }
    }
}

impl<Extras> Node<Extras> {
    pub(super) fn leaf(summary: Summary, chunk: Chunk<Extras>) -> Self {
        Self { summary, body: Body::Leaf(chunk) }
    }

    /// The root over `nodes`, of which there is at least one.
    pub(super) fn root(mut nodes: Vec<Self>) -> Self {
        while nodes.len() > 2 * BREADTH {
            nodes = Self::group(nodes);
        }
        Self::branch(nodes)
    }

    fn branch(children: Vec<Self>) -> Self {
        Self { summary: Self::summarize(&children), body: Body::Branch(children) }
    }

    fn summarize(nodes: &[Self]) -> Summary {
        nodes.iter().fold(Summary::default(), |all, node| all.then(&node.summary))
    }

    /// Shares `nodes` evenly among as few branches as it takes.
    fn group(nodes: Vec<Self>) -> Vec<Self> {
        let (count, mut nodes) = (nodes.len().div_ceil(BREADTH), nodes.into_iter());
        let branch = |left: usize| {
            let share = nodes.len().div_ceil(left);
            Self::branch(nodes.by_ref().take(share).collect())
        };
        (1..=count).rev().map(branch).collect()
    }

    /// The first chunk that `is_sought`, or else the last. The test gets a node's summary, offset and first
    /// index, and must hold of a branch if it does of a chunk in it.
    #[inline]
    pub(super) fn seek(&self, is_sought: impl Fn(&Summary, usize, usize) -> bool) -> Place<'_, Extras> {
        let (mut node, mut offset, mut index) = (self, 0, 0);
        loop {
            let mut children = match &node.body {
                Body::Leaf(chunk) => return Place { chunk, summary: &node.summary, offset, index },
                Body::Branch(children) => &children[..],
            };
            while children.len() > 1 && !is_sought(&children[0].summary, offset, index) {
                (offset, index) = (offset + children[0].summary.bytes, index + children[0].summary.items);
                children = &children[1..];
            }
            node = &children[0];
        }
    }

    /// The chunk that holds the item at `index`.
    pub(super) fn holding(&self, index: usize) -> Place<'_, Extras> {
        self.seek(|summary, _, first| first + summary.items > index)
    }

    /// The first chunk that ends at or after `position`.
    pub(super) fn reaching(&self, position: usize) -> Place<'_, Extras> {
        self.seek(|summary, offset, _| offset + summary.bytes >= position)
    }

    /// In a root, puts `leaves` in the place of the chunks that hold `items`. Neither may be empty.
    pub(super) fn replace(&mut self, items: Range<usize>, leaves: Vec<Self>) {
        self.splice(items, &mut Some(leaves));
        while let Body::Branch(children) = &mut self.body {
            match &children[..] {
                [Self { body: Body::Branch(_), .. }] => *self = children.remove(0),
                all if all.len() > 2 * BREADTH => *self = Self::root(mem::take(children)),
                _ => break,
            }
        }
    }

    /// The same in any branch, which may be left with too many children or with none.
    fn splice(&mut self, items: Range<usize>, leaves: &mut Option<Vec<Self>>) {
        let Body::Branch(children) = &mut self.body else { return };
        let (mut touched, mut first) = (0..0, 0);
        for child in children.iter_mut() {
            let end = first + child.summary.items;
            if first >= items.end {
                break;
            } else if end <= items.start {
                touched.start += 1;
            } else {
                child.splice(items.start.saturating_sub(first)..items.end - first, leaves);
            }
            (touched.end, first) = (touched.end + 1, end);
        }
        let is_sound =
            |node: &Self| matches!(&node.body, Body::Branch(all) if (1..=2 * BREADTH).contains(&all.len()));
        if !children[touched.clone()].iter().all(is_sound) {
            let mut mended = leaves.take().unwrap_or_default();
            for child in &mut children[touched.clone()] {
                match &mut child.body {
                    Body::Branch(all) if all.len() > 2 * BREADTH => {
                        mended.extend(Self::group(mem::take(all)))
                    }
                    Body::Branch(all) if !all.is_empty() => mended.push(Self::branch(mem::take(all))),
                    Body::Branch(_) | Body::Leaf(_) => {}
                }
            }
            children.splice(touched, mended);
        }
        self.summary = Self::summarize(children);
    }

    /// Its chunks, in order.
    #[cfg(feature = "rayon")]
    pub(super) fn into_leaves(self) -> impl Iterator<Item = Self> {
        let mut pending = alloc::vec![self];
        core::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    Self { body: Body::Branch(children), .. } => pending.extend(children.into_iter().rev()),
                    leaf => return Some(leaf),
                }
            }
        })
    }
}
