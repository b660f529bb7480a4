//! Finding the two-byte letters of a window, which make words in Cyrillic, Greek, Arabic and the like.

use super::refill::chunks;
use super::vector::{Native, Vector, WIDTH};
use super::window::SIZE;

/// Characters of two bytes: for the low five bits of the first, a bit for the low six of the second.
pub(super) type Letters = [u64; 32];

/// A bit for each byte of `block` that is part of a member of `set`, or may be.
#[inline(always)]
pub(super) fn marks(block: &[u8; SIZE], set: &Letters) -> u64 {
    let chunks = chunks(block);
    let bits =
        |index: usize| u64::from(Native::load(chunks[index]).within(0xC0, 0xDF).mask()) << (index * WIDTH);
    let leads = bits(0) | bits(1) | bits(2) | bits(3);
    let (mut rest, mut members) = (leads, 0);
    while rest != 0 {
        let at = rest.trailing_zeros() as usize;
        members |= (set[usize::from(block[at] % 32)] >> (block[(at + 1) % SIZE] % 64) & 1) << at;
        rest &= rest - 1;
    }
    whole(members, leads)
}

/// [`marks`], from a bit for the first byte of each member and of each character. One that the
/// block's end cuts is taken for a member, so that no word is seen to end before it.
#[inline(always)]
pub(super) fn whole(members: u64, leads: u64) -> u64 {
    members | members << 1 | leads & 1 << (SIZE - 1)
}
