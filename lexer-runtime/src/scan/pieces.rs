//! From a piece of input to its action, with one branch.

use super::keywords::Hash;
use super::window::Piece;
use crate::generated::Action;

/// The entry of [`Pieces::actions`] that leaves a piece to the code of the graph.
const UNDECIDED: u16 = u16::MAX;

/// The tables that tell which token a piece is. `SLOTS` is zero if there are no keywords, and
/// `ACTIONS` is 256 more.
#[derive(Debug)]
pub struct Pieces<const BUCKETS: usize, const SLOTS: usize, const ACTIONS: usize> {
    /// A piece may be less than a token if its first byte's entry here shares a bit with the next
    /// byte's entry in `follows`.
    pub leads: [u16; 256],
    /// See `leads`.
    pub follows: [u16; 256],
    /// For each length up to 64, counted modulo 64, the bits of a piece's word that make its key.
    pub key_bits: [u64; 64],
    /// From a key to a slot.
    pub hash: Hash<BUCKETS>,
    /// The key in each slot.
    pub keys: [u64; SLOTS],
    /// The action for each first byte, and then for each slot.
    pub actions: [u16; ACTIONS],
}

impl<const BUCKETS: usize, const SLOTS: usize, const ACTIONS: usize> Pieces<BUCKETS, SLOTS, ACTIONS> {
    /// The action of `piece`, if it is sure to be a whole token. `DOUBTS` says whether any key
    /// stands for a keyword that it does not prove.
    #[inline(always)]
    #[must_use]
    pub fn action<const DOUBTS: bool>(&self, piece: Piece) -> Option<Action> {
        if self.leads[piece.first as usize] & self.follows[piece.next as usize] != 0 {
            return None;
        }
        let mut index = piece.first as usize;
        if SLOTS > 0 {
            let key = piece.word & self.key_bits[piece.end.wrapping_sub(piece.start) % 64];
            let slot = self.hash.slot::<SLOTS>(key);
            // Choosing between indices, and not between loads, keeps this from becoming a branch.
            index = if self.keys[slot] == key { 256 + slot } else { index };
        }
        let action = self.actions[index];
        (!DOUBTS || action != UNDECIDED).then_some(action as Action)
    }
}
