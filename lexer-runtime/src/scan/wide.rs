//! Finding the end of a run of two- or three-byte characters, such as a Cyrillic or Chinese word.

use super::run::chunk_at;

/// A set of characters below U+10000, in blocks of 64. `MAPS` is a power of two.
#[derive(Debug)]
pub struct CharSet<const MAPS: usize> {
    /// For each block, the index of its bitmap.
    pub blocks: &'static [u8; 1024],
    /// A bit for each member of a block.
    pub bitmaps: [u64; MAPS],
}

impl<const MAPS: usize> CharSet<MAPS> {
    /// Passes over two-byte members from `at`, and then over three-byte ones.
    #[inline(always)]
    #[must_use]
    pub fn run(&self, bytes: &[u8], mut at: usize) -> usize {
        while let Some(&[lead @ 0xC0..0xE0, last]) = chunk_at(bytes, at) {
            if !self.contains(lead as usize & 0x1F, last) {
                return at;
            }
            at += 2;
        }
        while let Some(&[lead @ 0xE0..0xF0, middle, last]) = chunk_at(bytes, at) {
            if !self.contains((lead as usize & 0x0F) << 6 | middle as usize & 0x3F, last) {
                return at;
            }
            at += 3;
        }
        at
    }

    #[inline(always)]
    fn contains(&self, block: usize, last: u8) -> bool {
        self.bitmaps[self.blocks[block] as usize % MAPS] >> (last & 0x3F) & 1 == 1
    }
}
