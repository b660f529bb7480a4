//! Bitmaps of the characters that a state loops on. The runtime's `CharSet` documents the fields.

use crate::automata::{Alphabet, Class};
use crate::numbering::Numbering;

const BLOCKS: usize = 1024;
/// A bitmap's index is a byte.
const MAX_BITMAPS: usize = 256;
/// A set with fewer members beyond ASCII than this is no script, and gets no loop of its own.
const MIN_MEMBERS: u32 = 48;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CharSet {
    pub(crate) blocks: Vec<u8>,
    pub(crate) bitmaps: Vec<u64>,
}

impl CharSet {
    /// The members of `classes`, which are in order. If they take too many bitmaps some are left
    /// out, which only ends a run early.
    pub(super) fn new(alphabet: &Alphabet, classes: &[Class]) -> Option<Self> {
        let members: [u64; BLOCKS] = bitmaps(alphabet, classes);
        if count(&members[2..]) < MIN_MEMBERS {
            return None;
        }
        let mut distinct = Numbering::default();
        let mut index = |bits: u64| u8::try_from(distinct.number(bits)).unwrap_or(0);
        // The empty bitmap is first, so that it stands for those that are left out.
        index(0);
        index(u64::MAX);
        let mut blocks = Vec::new();
        for &bits in &members {
            blocks.push(index(bits));
        }
        let mut bitmaps = distinct[..distinct.len().min(MAX_BITMAPS)].to_vec();
        bitmaps.resize(bitmaps.len().next_power_of_two(), 0);
        Some(Self { blocks, bitmaps })
    }
}

/// How many bits of `bitmaps` are set.
pub(super) fn count(bitmaps: &[u64]) -> u32 {
    bitmaps.iter().fold(0, |count, bits| count + bits.count_ones())
}

/// For each of the first `N` blocks of 64 characters, a bit for each member of `classes`, which are
/// in order.
pub(super) fn bitmaps<const N: usize>(alphabet: &Alphabet, classes: &[Class]) -> [u64; N] {
    let mut members = [0; N];
    for (first, last, class) in alphabet.stretches() {
        let (first, last) = (first as usize, last as usize);
        if first >= 64 * N {
            break;
        }
        if classes.binary_search(&class).is_ok() {
            let first_block = first / 64;
            for (offset, bits) in members[first_block..N.min(last / 64 + 1)].iter_mut().enumerate() {
                let base = 64 * (first_block + offset);
                let (from, to) = (first.saturating_sub(base), (last - base).min(63));
                *bits |= (u64::MAX << from) & (u64::MAX >> (63 - to));
            }
        }
    }
    members
}
