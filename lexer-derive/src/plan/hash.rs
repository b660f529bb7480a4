//! Searches for a perfect hash function. The runtime's `Hash` documents the function.

use crate::sorted::sort_by_key;

/// Up to this many keys, a multiplier alone is likely to separate them in a small table.
const FEW_KEYS: usize = 44;

#[derive(Debug)]
pub(crate) struct PerfectHash {
    pub(crate) multiplier: u64,
    pub(crate) displacements: Vec<u32>,
    /// For each slot, the index of its key. A vacant slot has zero, whose key never leads there.
    pub(crate) slots: Vec<usize>,
}

impl PerfectHash {
    /// Gives `None` if no function turns up in a bounded search.
    pub(super) fn new(keys: &[u64]) -> Option<Self> {
        let tight = (keys.len() + keys.len() / 4).next_power_of_two().max(4);
        let sparse = (2 * tight).min(128);
        let direct = [(1, sparse, 200), (1, 128, 5000)].into_iter().filter(|_| keys.len() <= FEW_KEYS);
        let mut multiplier = 0x9E37_79B9_7F4A_7C15u64;
        for (buckets, slots, tries) in direct.chain([tight, 2 * tight].map(|slots| (slots / 2, slots, 20))) {
            for _ in 0..tries {
                multiplier =
                    multiplier.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(0x1405_7B7E_F767_814E);
                let shift = 64 - slots.ilog2();
                let hash = |key: u64| {
                    let product = key as u128 * multiplier as u128;
                    ((product >> 64) as usize % buckets, (product as u64 >> shift) as usize)
                };
                if buckets == 1 && !all_differ(keys.iter().map(|&key| hash(key).1)) {
                    continue;
                }
                if let Some((displacements, slots)) = displace(keys, hash, buckets, slots) {
                    return Some(Self { multiplier, displacements, slots });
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

/// Moves each bucket's keys together to free slots, fullest bucket first. `hash` gives a key's
/// bucket and its slot before the move.
fn displace(
    keys: &[u64],
    hash: impl Fn(u64) -> (usize, usize),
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
    let (mut displacements, mut table) = (vec![0; buckets], vec![None; slots]);
    for bucket in order {
        let is_free = |shift: &usize| members[bucket].iter().all(|&(home, _)| table[home ^ shift].is_none());
        let shift = (0..slots).find(is_free)?;
        members[bucket].iter().for_each(|&(home, index)| table[home ^ shift] = Some(index));
        displacements[bucket] = shift as u32;
    }
    Some((displacements, table.into_iter().map(Option::unwrap_or_default).collect()))
}
