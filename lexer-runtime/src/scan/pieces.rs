//! From a piece of input to its action, by table.

use super::action::Action;
use super::entries::Entries;
use super::keywords::Hash;
use super::window::Piece;
use crate::hint::{barrier, cold_path};

/// The tables that tell which token a piece is. `SLOTS` is zero if there are no keywords. A row of
/// `actions` has 256 more entries, and there is one row unless an [`Outlook`](super::Outlook) picks among them.
#[derive(Debug)]
pub struct Pieces<const BUCKETS: usize, const SLOTS: usize, const ACTIONS: usize> {
    /// A piece may be less than a token if its first byte's entry here shares a bit with the next
    /// byte's entry in `follows`. If that is one of the high 16, the two are an operator.
    pub leads: [u32; 256],
    /// See `leads`.
    pub follows: [u32; 256],
    /// For each length plus 64, the bits of a piece's word that make its key.
    pub key_bits: [u64; 129],
    /// From a key to a slot.
    pub hash: Hash<BUCKETS>,
    /// The key in each slot.
    pub keys: [u64; SLOTS],
    /// In each row, the action for each first byte, and then for each slot.
    pub actions: Entries<ACTIONS>,
}

impl<const BUCKETS: usize, const SLOTS: usize, const ACTIONS: usize> Pieces<BUCKETS, SLOTS, ACTIONS> {
    /// Whether the byte after `piece` may belong to the same token.
    #[inline(always)]
    #[must_use]
    pub fn may_go_on(&self, piece: Piece) -> bool {
        self.leads[piece.first as usize] & self.follows[piece.next as usize] != 0
    }

    /// Whether `piece` and the byte after it are among the [`Operators`](super::Operators).
    #[inline(always)]
    #[must_use]
    pub fn is_operator(&self, piece: Piece) -> bool {
        self.leads[piece.first as usize] & self.follows[piece.next as usize] > u32::from(u16::MAX)
    }

    /// The action of `piece` in `row`, if it is sure to be a whole token. `DOUBTS` says whether an
    /// entry that the piece's neighbours let through may be undecided.
    ///
    /// If names are made into tokens by other code than keywords and punctuation are, the caller has
    /// a branch between them in any case. Then `NAMES` is the least action that a keyword can stand
    /// in for, and branching here resolves the caller's branch sooner. Otherwise it is zero.
    ///
    /// `keyed` has the same keys. If it is the same for several modes, the hash need not wait for the mode.
    #[inline(always)]
    #[must_use]
    pub fn action<const DOUBTS: bool, const NAMES: Action>(
        &self,
        keyed: &Self,
        piece: Piece,
        row: usize,
    ) -> Option<Action> {
        let first = piece.first as usize;
        if self.may_go_on(piece) {
            cold_path();
            return None;
        }
        let (row, has_rows) = (row * (256 + SLOTS), ACTIONS > 256 + SLOTS);
        if SLOTS == 0 || self.actions.at(row + first) < NAMES {
            return self.actions.get(row + first, has_rows);
        }
        let key = piece.word & keyed.key_bits[piece.raised_length];
        let slot = keyed.hash.slot::<SLOTS>(key);
        if NAMES == 0 {
            return self.actions.choose([keyed.keys[slot], key], row + 256 + slot, row + first, DOUBTS);
        }
        if keyed.keys[slot] != key {
            barrier();
            return self.actions.get(row + first, has_rows);
        }
        self.actions.get(row + 256 + slot, DOUBTS)
    }
}
