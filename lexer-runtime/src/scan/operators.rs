//! From two marks, such as `->`, to their action, by table.

use super::action::Action;
use super::entries::Entries;
use super::pieces::Pieces;
use super::window::Piece;

/// The bit of [`Pieces::follows`] for the bytes before which an operator may not be a whole token.
const CONTINUES: u32 = 1 << 31;
const SLOT_BITS: u32 = 7;

/// A perfect hash table of the operators that [`Pieces::is_operator`] finds.
#[derive(Debug)]
pub struct Operators {
    /// What an operator's two bytes are multiplied by. The top of the product is its slot.
    pub multiplier: u64,
    /// The action in each slot.
    pub actions: Entries<{ 1 << SLOT_BITS }>,
}

impl Operators {
    /// The action of the operator that starts with `piece`, if it is sure to be a whole token of `bytes`.
    #[inline(always)]
    #[must_use]
    pub fn action<const BUCKETS: usize, const SLOTS: usize, const ACTIONS: usize>(
        &self,
        pieces: &Pieces<BUCKETS, SLOTS, ACTIONS>,
        bytes: &[u8],
        piece: Piece,
    ) -> Option<Action> {
        // With a third byte, the second is not past the end of input.
        let third = *bytes.get(piece.start.wrapping_add(2))?;
        let slot = u64::from(piece.word as u16).wrapping_mul(self.multiplier) >> (u64::BITS - SLOT_BITS);
        if pieces.follows[third as usize] & CONTINUES == 0 {
            self.actions.get(slot as usize, false)
        } else {
            None
        }
    }
}
