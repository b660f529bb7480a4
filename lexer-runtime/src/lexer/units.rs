//! From an action to its unit variant, with no jump.

use core::mem::{ManuallyDrop, transmute_copy};

use super::definition::no_action;
use crate::scan::Action;

/// The token of each action, as a constant.
pub struct Units<T, const N: usize> {
    tokens: ManuallyDrop<[T; N]>,
    numbering: Numbering,
}

/// Which of the tokens are stored as one byte that is their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Numbering {
    All,
    /// The others are copies of those, and fill the gaps between discriminants.
    WithGaps,
    Unrelated,
}

impl<T, const N: usize> Units<T, N> {
    const IS_BYTE: bool = size_of::<T>() == 1 && size_of::<Option<T>>() == 1;

    /// Looks at how `tokens` are stored.
    pub const fn new(tokens: [T; N]) -> Self {
        let (mut numbering, mut index) = (Numbering::All, 0);
        while index < N && !matches!(numbering, Numbering::Unrelated) {
            numbering = match Self::byte(&tokens[index]) {
                Some(byte) if byte == index => numbering,
                Some(byte)
                    if byte < N && matches!(Self::byte(&tokens[byte]), Some(there) if there == byte) =>
                {
                    Numbering::WithGaps
                }
                _ => Numbering::Unrelated,
            };
            index += 1;
        }
        Self { tokens: ManuallyDrop::new(tokens), numbering }
    }

    /// How `token` is stored, if that is as one byte.
    #[inline(always)]
    const fn byte(token: &T) -> Option<usize> {
        // SAFETY: a `T` is one byte. That byte tells `Some` from `None`, so it is always initialized.
        if Self::IS_BYTE { Some(unsafe { *(&raw const *token).cast::<u8>() } as usize) } else { None }
    }

    /// The token for `action`. If that is its number, nothing that uses the token waits for a load.
    #[inline(always)]
    pub fn pick(self, action: Action) -> T {
        let token = &self.tokens[action as usize];
        if Self::IS_BYTE && self.numbering != Numbering::Unrelated {
            if self.numbering == Numbering::WithGaps && Self::byte(token) != Some(usize::from(action as u8)) {
                no_action();
            }
            // SAFETY: `token` is this very byte, and is moved out as below.
            return unsafe { transmute_copy(&(action as u8)) };
        }
        // SAFETY: this moves one value out of an array that is owned here, and never used or dropped after.
        unsafe { core::ptr::read(token) }
    }
}

#[cfg(test)]
mod tests {
    use Token::{A, B, C, E};

    use super::{Numbering, Units};

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Token {
        A,
        B,
        C,
        E = 4,
    }

    #[test]
    fn it_gives_the_token_at_the_index_however_that_is_stored() {
        assert_eq!(const { Units::new([A, B, C]).numbering }, Numbering::All);
        for action in 0..3 {
            for tokens in [[A, B, C], [A, C, B], [A, A, B], [A, B, E]] {
                assert_eq!(Units::new(tokens).pick(action), tokens[action as usize]);
            }
            let niched = [Some(false), Some(true), None];
            assert_eq!(Units::new(niched).pick(action), niched[action as usize]);
        }
    }

    #[test]
    fn discriminants_may_have_gaps() {
        let units = || Units::new([A, B, C, E, E]);
        assert_eq!(units().numbering, Numbering::WithGaps);
        assert_eq!([0, 2, 4].map(|action| units().pick(action)), [A, C, E]);
    }

    #[test]
    #[should_panic = "an action that the lexer does not have"]
    fn a_gap_is_no_token() {
        Units::new([A, B, C, E, E]).pick(3);
    }
}
