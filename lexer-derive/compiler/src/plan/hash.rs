//! Searches for a perfect hash function. The runtime's `Hash` documents the function.

use crate::sort::sort_by_key;

/// Up to this many keys, a multiplier alone is likely to separate them in a small table.
pub(super) const FEW_KEYS: usize = 44;
/// The most buckets of a function that gives each key its own.
const MAX_SPARSE_BUCKETS: usize = 2048;
/// How many multipliers are tried where one must separate the keys alone.
pub(super) const TRIES: usize = 5000;

#[derive(Clone, Debug)]
pub(crate) struct PerfectHash {
    pub(crate) multiplier: u64,
    pub(crate) displacements: Vec<u32>,
    /// For each slot, the index of its key. A vacant slot has zero, whose key never leads there.
    pub(crate) slots: Vec<usize>,
}

impl PerfectHash {
    /// A function with small tables. Gives `None` if none turns up in a bounded search.
    pub(super) fn compact(keys: &[u64]) -> Option<Self> {
        Self::direct(keys).or_else(|| Self::displaced(keys))
    }

    /// Like [`compact`](Self::compact), but it may spend a larger table to save instructions.
    pub(super) fn quick(keys: &[u64]) -> Option<Self> {
        Self::direct(keys).or_else(|| Self::sparse(keys)).or_else(|| Self::displaced(keys))
    }

    /// A function in which the multiplier alone gives the slot.
    fn direct(keys: &[u64]) -> Option<Self> {
        if keys.len() > FEW_KEYS {
            return None;
        }
        let small = (2 * (keys.len() + keys.len() / 4)).next_power_of_two().clamp(8, 128);
        let find = |size, tries| Some((size, separator(keys, size, tries)?));
        let (size, multiplier) = find(small, 200).or_else(|| find(128, TRIES))?;
        let mut slots = vec![0; size];
        for (index, &key) in keys.iter().enumerate() {
            slots[top(key, multiplier, size)] = index;
        }
        Some(Self { multiplier, displacements: vec![0], slots })
    }

    /// A function in which each key has a bucket of its own, which holds its slot.
    fn sparse(keys: &[u64]) -> Option<Self> {
        // With this many buckets, at least one multiplier in 1100 separates the keys.
        let buckets = (keys.len() * keys.len() / 14).next_power_of_two().max(256);
        if buckets > MAX_SPARSE_BUCKETS {
            return None;
        }
        let multiplier = separator(keys, buckets, TRIES)?;
        let (mut displacements, mut slots) =
            (vec![0; buckets], vec![0; keys.len().next_power_of_two().max(2)]);
        for (index, &key) in keys.iter().enumerate() {
            (displacements[top(key, multiplier, buckets)], slots[index]) = (index as u32, index);
        }
        Some(Self { multiplier, displacements, slots })
    }

    /// A function in which the keys of a bucket move together to free slots.
    fn displaced(keys: &[u64]) -> Option<Self> {
        let tight = (keys.len() + keys.len() / 4).next_power_of_two().max(4);
        for slots in [tight, 2 * tight] {
            let buckets = slots / 2;
            for multiplier in multipliers().take(20) {
                let hash = |key: u64| {
                    let high = (key as u128 * multiplier as u128) >> 64;
                    (high as usize % buckets, top(key, multiplier, slots))
                };
                if let Some((displacements, slots)) = displace(keys, &hash, buckets, slots) {
                    return Some(Self { multiplier, displacements, slots });
                }
            }
        }
        None
    }
}

fn multipliers() -> impl Iterator<Item = u64> {
    let mut last = 0x9E37_79B9_7F4A_7C15u64;
    std::iter::repeat_with(move || {
        last = last.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(0x1405_7B7E_F767_814E);
        last
    })
}

/// The top bits of a product, as a number below `size`, which is a power of two.
pub(super) fn top(key: u64, multiplier: u64, size: usize) -> usize {
    (key.wrapping_mul(multiplier) >> (64 - size.trailing_zeros())) as usize
}

/// A multiplier under which each key has its own [`top`].
pub(super) fn separator(keys: &[u64], size: usize, tries: usize) -> Option<u64> {
    let takers = &mut vec![0; size][..];
    multipliers().take(tries).find(|&multiplier| {
        keys.iter()
            .all(|&key| std::mem::replace(&mut takers[top(key, multiplier, size)], multiplier) != multiplier)
    })
}

/// Moves each bucket's keys together to free slots, fullest bucket first. `hash` gives a key's
/// bucket and its slot before the move.
fn displace(
    keys: &[u64],
    hash: &dyn Fn(u64) -> (usize, usize),
    buckets: usize,
    slots: usize,
) -> Option<(Vec<u32>, Vec<usize>)> {
    let mut members: Vec<Vec<(usize, usize)>> = vec![Vec::new(); buckets];
    for (index, &key) in keys.iter().enumerate() {
        let (bucket, home) = hash(key);
        if members[bucket].iter().any(|&(other, _)| other == home) {
            return None;
        }
        members[bucket].push((home, index));
    }
    let mut order: Vec<usize> = (0..buckets).collect();
    sort_by_key(&mut order, |&bucket| std::cmp::Reverse(members[bucket].len()));
    let (mut displacements, mut table, mut is_taken) = (vec![0; buckets], vec![0; slots], vec![false; slots]);
    for bucket in order {
        let is_free = |shift: &usize| members[bucket].iter().all(|&(home, _)| !is_taken[home ^ shift]);
        let shift = (0..slots).find(is_free)?;
        for &(home, index) in &members[bucket] {
            (table[home ^ shift], is_taken[home ^ shift]) = (index, true);
        }
        displacements[bucket] = shift as u32;
    }
    Some((displacements, table))
}
