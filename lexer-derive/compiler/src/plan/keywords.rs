//! The two tables of keywords: an exact one for any lexeme, and a quicker one for pieces.

use std::collections::BTreeSet;

use super::{ByteSet, PerfectHash};
use crate::analysis::{Keyword, Letter, hashed_bits};
use crate::grammar::Action;
use crate::grouping::Grouping;

/// The runtime's `Keywords::mixer`.
pub(crate) const MIXER: u64 = 0xD6E8_FEB8_6659_FD93;

/// The runtime's `Keywords`.
#[derive(Debug)]
pub(crate) struct KeywordTable {
    pub(crate) keywords: Vec<Keyword>,
    pub(crate) hashed: u128,
    pub(crate) hash: PerfectHash,
}

/// The part of the runtime's `Pieces` that finds keywords.
///
/// A short piece's key is all of it, and a longer one's is its second to eighth bytes.
#[derive(Debug)]
pub(crate) struct PieceKeys {
    /// For each length from 1 to 64.
    pub(crate) key_bits: Vec<u64>,
    /// Each key in order, with its keyword if no other piece has that key.
    pub(crate) keys: Vec<(u64, Option<Proved>)>,
    pub(crate) hash: PerfectHash,
}

/// A keyword that its key tells from all other pieces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Proved {
    /// `None` if it is a keyword only in another mode.
    action: Option<Action>,
    /// The cases of its first letter.
    firsts: [u8; 2],
}

impl Proved {
    /// Its action, where a piece that is no keyword has that of its first byte in `row`.
    pub(crate) fn action(self, row: &[Option<Action>], hosts: &BTreeSet<Action>) -> Option<Action> {
        let after = |first: u8| {
            row[usize::from(first)]
                .map(|action| self.action.filter(|_| hosts.contains(&action)).unwrap_or(action))
        };
        after(self.firsts[0]).filter(|&upper| after(self.firsts[1]) == Some(upper))
    }
}

impl PieceKeys {
    /// Whether it finds every piece that `other` does, by the same key.
    pub(super) fn covers(&self, other: &Self) -> bool {
        self.key_bits == other.key_bits && other.keys.iter().all(|&(key, _)| self.find(key).is_some())
    }

    /// The same keys, for a mode that has only those of `own`.
    pub(super) fn lent(&self, own: Option<&Self>) -> Self {
        let mut keys = self.keys.clone();
        for (key, keyword) in &mut keys {
            let foreign = keyword.map(|keyword| Proved { action: None, ..keyword });
            *keyword = own.and_then(|own| own.find(*key)).unwrap_or(foreign);
        }
        Self { key_bits: self.key_bits.clone(), keys, hash: self.hash.clone() }
    }

    fn find(&self, key: u64) -> Option<Option<Proved>> {
        self.keys.binary_search_by_key(&key, |&(key, _)| key).ok().map(|index| self.keys[index].1)
    }
}

impl KeywordTable {
    /// Gives `None` if no perfect hash is found.
    pub(super) fn new(keywords: Vec<Keyword>) -> Option<Self> {
        let (hashed, mut keys) = (hashed_bits(&keywords), Vec::new());
        for keyword in &keywords {
            let text = keyword.text() & hashed;
            keys.push(text as u64 ^ ((text >> 64) as u64).wrapping_mul(MIXER));
        }
        let hash = PerfectHash::compact(&keys)?;
        Some(Self { keywords, hashed, hash })
    }

    /// The keys for pieces that are one byte, or a run of the bytes in `runs`. A run of two-byte letters
    /// has none of these keys, since keywords are ASCII and a key keeps each byte's top bit.
    pub(super) fn piece_keys(&self, runs: ByteSet) -> Option<PieceKeys> {
        let hashed = self.hashed as u64;
        let bits =
            |length: usize| hashed & if length <= 8 { u64::MAX >> (64 - 8 * length) } else { u64::MAX << 8 };
        let twin = !hashed as u8;
        let pads = runs.contains(0) || runs.contains(twin);
        let mut keys: Grouping<u64, Option<Proved>> = Grouping::new();
        for keyword in &self.keywords {
            let length = keyword.letters.len();
            let is_proved = |letter: &Letter| {
                let has_twin =
                    twin != 0 && !letter.folds && (length == 1 || runs.contains(letter.byte ^ twin));
                !has_twin && letter.byte & !twin != 0
            };
            let proved = (length <= 8 && !pads && keyword.letters.iter().all(is_proved))
                .then(|| Proved { action: Some(keyword.action), firsts: keyword.letters[0].cases() });
            let key = keyword.text() as u64 & bits(length);
            let is_shared = keys.get(&key).is_some();
            *keys.of(key) = proved.filter(|_| !is_shared);
        }
        let (mut key_bits, mut bare_keys) = (Vec::new(), Vec::new());
        for length in 1..=64 {
            key_bits.push(bits(length));
        }
        for &(key, _) in &*keys {
            bare_keys.push(key);
        }
        Some(PieceKeys { key_bits, hash: PerfectHash::quick(&bare_keys)?, keys: keys.into_vec() })
    }
}
