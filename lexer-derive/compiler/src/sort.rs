//! The standard library's stable sort, compiled once.
//!
//! Each closure given to `slice::sort_by_key` makes a copy of the whole sort, which adds some 3,000 lines of
//! LLVM IR to every user's first build.

use std::cmp::Ordering;

/// Sorts `items` as `slice::sort_by_key` does, with two calls of `key` for each comparison.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    // Each state of a DFA has a list to sort, and most are this short.
    if items.len() < 2 {
        return;
    }
    let sources = sorted_places(items.len(), &|left, right| key(&items[left]).cmp(&key(&items[right])));
    permute(sources, &mut |left, right| items.swap(left, right));
}

fn sorted_places(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..len).collect();
    places.sort_by(|&left, &right| compare(left, right));
    places
}

/// Brings to each place the item that is now at its source.
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    // Each cycle of the permutation is followed once, and its places are then their own sources.
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start || source == place {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn sorts_as_the_standard_library_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for len in 0..200 {
            let mut items: Vec<(u8, usize)> = (0..len).map(|index| (random.u8(..20), index)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|&(key, _)| key);
            super::sort_by_key(&mut items, |&(key, _)| key);
            assert_eq!(items, expected);
        }
    }
}
