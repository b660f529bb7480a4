//! Searches for a perfect hash of the keywords. The runtime's `Keywords` documents the function.

use crate::analysis::{Keyword, Letter};
use crate::grammar::Action;

/// Up to this many keywords, a multiplier alone is likely to separate them in a small table.
const FEW_KEYWORDS: usize = 40;

/// A keyword as little-endian words.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Slot {
    pub(crate) text: [u64; 2],
    pub(crate) counted: [u64; 2],
    pub(crate) length: usize,
    pub(crate) action: Action,
}

#[derive(Debug)]
pub(crate) struct PerfectHash {
    /// How many words the longest keyword takes: one or two.
    pub(crate) words: usize,
    pub(crate) hashed: Vec<[u64; 2]>,
    pub(crate) multiplier: u64,
    pub(crate) displacements: Vec<u32>,
    pub(crate) slots: Vec<Slot>,
}

impl PerfectHash {
    /// Gives `None` if no hash turns up in a bounded search.
    pub(super) fn new(keywords: &[Keyword]) -> Option<Self> {
        let entries: Vec<Slot> = keywords.iter().map(slot).collect();
        let folds = keywords.iter().flat_map(|keyword| &keyword.letters).any(|letter| letter.folds);
        let hashed: Vec<[u64; 2]> =
            (0..=16).map(|length| words((0..length).map(|_| counted_bits(folds)))).collect();
        let count = entries.len();
        let tight = (count + count / 4).next_power_of_two().max(4);
        let sparse = [tight, 2 * tight, 4 * tight].map(|slots| (1, slots, 1000));
        let displaced = [tight, 2 * tight].map(|slots| (slots / 2, slots, 20));
        let shapes = sparse
            .into_iter()
            .filter(|&(_, slots, _)| count <= FEW_KEYWORDS && slots <= 128)
            .chain(displaced);

        let mut multiplier = 0x9E37_79B9_7F4A_7C15u64;
        for (buckets, slots, tries) in shapes {
            for _ in 0..tries {
                multiplier =
                    multiplier.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(0x1405_7B7E_F767_814E);
                let hash = |entry: &Slot| {
                    let [low, high] = hashed[entry.length];
                    let key = entry.text[0] & low ^ (entry.text[1] & high).wrapping_mul(multiplier);
                    let product = key as u128 * multiplier as u128;
                    ((product >> 64) as usize % buckets, (product as u64 >> (64 - slots.ilog2())) as usize)
                };
                if buckets == 1 && !all_differ(entries.iter().map(|entry| hash(entry).1)) {
                    continue;
                }
                if let Some((displacements, slots)) = displace(&entries, hash, buckets, slots) {
                    let words = if entries.iter().any(|entry| entry.length > 8) { 2 } else { 1 };
                    return Some(Self { words, hashed, multiplier, displacements, slots });
                }
            }
        }
        None
    }
}

/// Whether numbers below 128 are all distinct.
fn all_differ(mut numbers: impl Iterator<Item = usize>) -> bool {
    numbers.try_fold(0u128, |seen, number| (seen >> number & 1 == 0).then_some(seen | 1 << number)).is_some()
}

/// Moves each bucket's entries together to free slots, fullest bucket first. `hash` gives an
/// entry's bucket and its slot before the move.
fn displace(
    entries: &[Slot],
    hash: impl Fn(&Slot) -> (usize, usize),
    buckets: usize,
    slots: usize,
) -> Option<(Vec<u32>, Vec<Slot>)> {
    let mut members: Vec<Vec<(usize, &Slot)>> = vec![Vec::new(); buckets];
    for entry in entries {
        let (bucket, home) = hash(entry);
        if members[bucket].iter().any(|&(other, _)| other == home) {
            return None;
        }
        members[bucket].push((home, entry));
    }
    let mut order: Vec<usize> = (0..buckets).collect();
    order.sort_by_key(|&bucket| std::cmp::Reverse(members[bucket].len()));
    let (mut displacements, mut table) = (vec![0; buckets], vec![Slot::default(); slots]);
    for bucket in order {
        let is_free =
            |shift: &usize| members[bucket].iter().all(|&(home, _)| table[home ^ shift].length == 0);
        let shift = (0..slots).find(is_free)?;
        members[bucket].iter().for_each(|&(home, entry)| table[home ^ shift] = *entry);
        displacements[bucket] = shift as u32;
    }
    Some((displacements, table))
}

fn slot(Keyword { letters, action }: &Keyword) -> Slot {
    Slot {
        text: words(letters.iter().map(|letter| letter.byte)),
        counted: words(letters.iter().map(|&Letter { folds, .. }| counted_bits(folds))),
        length: letters.len(),
        action: *action,
    }
}

/// The two cases of an ASCII letter differ in one bit.
fn counted_bits(folds: bool) -> u8 {
    if folds { !0x20 } else { 0xFF }
}

fn words(bytes: impl DoubleEndedIterator<Item = u8>) -> [u64; 2] {
    let all = bytes.rev().fold(0, |all, byte| all << 8 | u128::from(byte));
    [all as u64, (all >> 64) as u64]
}
