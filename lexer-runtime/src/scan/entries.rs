//! Tables of actions that know their greatest, which spares a token's caller the test for rarer actions.

use super::action::Action;
use crate::hint::{cold_path, select};

/// The entry that leaves a token to the code of the graph.
const UNDECIDED: u16 = u16::MAX;
/// Longer tables are not searched for their greatest entry, which would slow the build.
const MAX_SEARCHED: usize = 4096;

/// Actions, among which `u16::MAX` stands for none.
#[derive(Debug)]
pub struct Entries<const N: usize> {
    all: [u16; N],
    /// No entry is greater.
    bound: u16,
    /// No entry is greater but [`UNDECIDED`].
    decided_bound: u16,
}

impl<const N: usize> Entries<N> {
    /// Finds the bounds of `all`.
    #[must_use]
    pub const fn new(all: [u16; N]) -> Self {
        if N > MAX_SEARCHED {
            return Self { all, bound: UNDECIDED, decided_bound: UNDECIDED - 1 };
        }
        let (mut is_decided, mut greatest, mut index) = (true, 0, 0);
        while index < N {
            match all[index] {
                UNDECIDED => is_decided = false,
                entry if entry > greatest => greatest = entry,
                _ => {}
            }
            index += 1;
        }
        Self { all, bound: if is_decided { greatest } else { UNDECIDED }, decided_bound: greatest }
    }

    /// The entry at `index`.
    #[inline(always)]
    #[must_use]
    pub fn at(&self, index: usize) -> Action {
        self.all[index].into()
    }

    /// The action at `index`. It is tested only if it `may_be_undecided`.
    #[inline(always)]
    pub(super) fn get(&self, index: usize, may_be_undecided: bool) -> Option<Action> {
        self.decided(self.all[index].into(), may_be_undecided)
    }

    /// The same at `hit` if the `keys` are equal, and else at `miss`, with no branch on which.
    #[inline(always)]
    pub(super) fn choose(
        &self,
        keys: [u64; 2],
        hit: usize,
        miss: usize,
        may_be_undecided: bool,
    ) -> Option<Action> {
        self.decided(select(&self.all, keys, hit, miss), may_be_undecided)
    }

    /// `entry` is one of `all`.
    #[inline(always)]
    fn decided(&self, entry: usize, may_be_undecided: bool) -> Option<Action> {
        if may_be_undecided && entry > self.decided_bound.into() {
            cold_path();
            return None;
        }
        #[cfg(not(any(feature = "forbid_unsafe", debug_assertions)))]
        // SAFETY: both callers have read it from `all`, whose bound `new` has found.
        unsafe {
            core::hint::assert_unchecked(entry <= self.bound.into());
        }
        debug_assert!(entry <= self.bound.into());
        Some(entry as Action)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_undecided_entry_gives_no_action_in_a_table_of_any_length() {
        fn check<const N: usize>() {
            let mut all = [3; N];
            (all[1], all[N - 1]) = (UNDECIDED, UNDECIDED - 1);
            let entries = Entries::new(all);
            assert_eq!([0, 1, N - 1].map(|index| entries.get(index, true)), [Some(3), None, Some(0xFFFE)]);
            assert_eq!(entries.get(1, false), Some(0xFFFF));
        }
        check::<3>();
        check::<{ MAX_SEARCHED + 1 }>();
    }

    #[test]
    fn the_bound_is_the_greatest_entry_and_keys_are_compared_whole() {
        let entries = Entries::new([4, 9, 2]);
        assert_eq!((entries.bound, entries.decided_bound), (9, 9));
        assert_eq!(entries.choose([7 << 40, 7 << 40], 1, 2, false), Some(9));
        assert_eq!(entries.choose([7 << 40, 6 << 40], 1, 2, false), Some(2));
    }
}
