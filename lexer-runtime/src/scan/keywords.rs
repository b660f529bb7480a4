//! Comparing input with literals a machine word at a time.

use super::run::chunk_at;

/// A keyword of up to `8 * WORDS` bytes, as little-endian words: its text, the bits of the text
/// that count, its length and its action.
#[derive(Debug)]
pub struct Keyword<const WORDS: usize>(pub [u64; WORDS], pub [u64; WORDS], pub u32, pub u32);

impl<const WORDS: usize> Keyword<WORDS> {
    /// A vacant slot. No lexeme has its length.
    pub const NONE: Self = Self([0; WORDS], [0; WORDS], 0, 0);
}

/// A perfect hash table of keywords. `BUCKETS` and `SLOTS` are powers of two.
#[derive(Debug)]
pub struct Keywords<const WORDS: usize, const BUCKETS: usize, const SLOTS: usize> {
    /// For each length, the bits of each word that are hashed. Longer lexemes use the last entry.
    pub hashed: [[u64; WORDS]; 17],
    /// What the words are multiplied by.
    pub multiplier: u64,
    /// The product's high word picks one of these, which the top of its low word joins to give a slot.
    pub displacements: [u16; BUCKETS],
    /// The keywords.
    pub slots: [Keyword<WORDS>; SLOTS],
}

impl<const WORDS: usize, const BUCKETS: usize, const SLOTS: usize> Keywords<WORDS, BUCKETS, SLOTS> {
    /// The action of the keyword at `start..end`, or `otherwise`. It does not branch on the text.
    #[inline(always)]
    #[must_use]
    pub fn find<const OPTIMIZED: bool>(&self, bytes: &[u8], start: usize, end: usize, otherwise: u32) -> u32 {
        let length = end - start;
        if !OPTIMIZED {
            return self.find_bytewise(bytes, start, length, otherwise);
        }
        let mut words = [0; WORDS];
        if let Some(chunk) = chunk_at::<16>(bytes, start) {
            for (index, word) in words.iter_mut().enumerate() {
                *word =
                    u64::from_le_bytes(*chunk[8 * index..].first_chunk().expect("a keyword fits a chunk"));
            }
        } else {
            for (index, word) in words.iter_mut().enumerate() {
                *word = word_near_end(bytes, start + 8 * index);
            }
        }
        self.select(&words, length, otherwise)
    }

    fn find_bytewise(&self, bytes: &[u8], start: usize, length: usize, otherwise: u32) -> u32 {
        if length > 8 * WORDS {
            return otherwise;
        }
        let (mut words, mut index) = ([0; WORDS], 0);
        while index < length {
            words[index >> 3] |= (bytes[start + index] as u64) << ((index & 7) << 3);
            index += 1;
        }
        self.select(&words, length, otherwise)
    }

    #[inline(always)]
    fn select(&self, words: &[u64; WORDS], length: usize, otherwise: u32) -> u32 {
        let hashed = &self.hashed[if length < 16 { length } else { 16 }];
        let mut key = words[0] & hashed[0];
        if WORDS > 1 {
            key ^= (words[WORDS - 1] & hashed[WORDS - 1]).wrapping_mul(self.multiplier);
        }
        let hash = key as u128 * self.multiplier as u128;
        let displacement = self.displacements[(hash >> 64) as usize % BUCKETS];
        let slot = ((hash as u64 >> const { 64 - SLOTS.ilog2() }) as usize ^ displacement as usize) % SLOTS;
        let Keyword(text, counted, expected, action) = &self.slots[slot];
        let mut difference = (words[0] ^ text[0]) & counted[0] | (length as u64 ^ *expected as u64);
        if WORDS > 1 {
            difference |= (words[WORDS - 1] ^ text[WORDS - 1]) & counted[WORDS - 1];
        }
        // Arithmetic, so that it cannot become a branch, which would often be mispredicted.
        otherwise ^ (otherwise ^ *action) & ((difference == 0) as u32).wrapping_neg()
    }
}

/// The word at `at`. Its bytes past the end of `bytes` have no meaning.
#[inline(always)]
fn word_near_end(bytes: &[u8], at: usize) -> u64 {
    let Some(last) = bytes.len().checked_sub(8) else { return word_of_short(bytes, at) };
    let from = at.min(last);
    let word = u64::from_le_bytes(*bytes[from..].first_chunk().expect("a word remains"));
    word.wrapping_shr(8 * (at - from) as u32)
}

#[cold]
fn word_of_short(bytes: &[u8], at: usize) -> u64 {
    bytes.iter().skip(at).rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

/// Whether `text` comes at `at`.
#[inline(always)]
#[must_use]
pub fn spells<const N: usize>(bytes: &[u8], at: usize, text: &[u8; N]) -> bool {
    chunk_at(bytes, at) == Some(text)
}
