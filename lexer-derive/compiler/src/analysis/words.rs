//! The words that a literal pattern matches, letter by letter.

use regex_syntax::hir::{Class as HirClass, ClassUnicode, Hir, HirKind};

use crate::grammar::Action;

/// The bit in which the two cases of an ASCII letter differ.
const CASE_BIT: u8 = 0x20;
/// The longest keyword, in bytes.
const MAX_LENGTH: usize = 16;
/// The most keywords that one rule may stand for.
const MAX_WORDS: usize = 512;

/// One position of a keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Letter {
    /// An ASCII byte, in upper case if it folds.
    pub(crate) byte: u8,
    /// Whether the lower case matches too.
    pub(crate) folds: bool,
    /// A character beyond ASCII that matches too, as U+212A does for `k`.
    pub(super) stranger: Option<char>,
}

impl Letter {
    /// Its two cases, which are the same unless it folds.
    pub(crate) fn cases(self) -> [u8; 2] {
        [self.byte, if self.folds { self.byte | CASE_BIT } else { self.byte }]
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Keyword {
    pub(crate) letters: Vec<Letter>,
    pub(crate) action: Action,
}

impl Keyword {
    /// The keyword as a little-endian number.
    pub(crate) fn text(&self) -> u128 {
        self.pack(|letter| letter.byte)
    }

    /// The bits of [`text`](Self::text) in which the input may differ.
    pub(crate) fn free_bits(&self) -> u128 {
        self.pack(|letter| if letter.folds { CASE_BIT } else { 0 })
    }

    fn pack(&self, byte: fn(&Letter) -> u8) -> u128 {
        self.letters.iter().rev().fold(0, |bytes, letter| bytes << 8 | u128::from(byte(letter)))
    }
}

/// The bits of a text that one hash of all `keywords` can go by.
pub(crate) fn hashed_bits(keywords: &[Keyword]) -> u128 {
    let folds = keywords.iter().any(|keyword| keyword.free_bits() != 0);
    u128::from_le_bytes([if folds { !CASE_BIT } else { u8::MAX }; MAX_LENGTH])
}

/// The words that `hir` matches where its assertions hold, if they are few, short and ASCII.
pub(super) fn words(hir: &Hir) -> Option<Vec<Vec<Letter>>> {
    let words = match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => vec![Vec::new()],
        HirKind::Literal(literal) if literal.0.is_ascii() => {
            let mut letters = Vec::new();
            for &byte in &literal.0 {
                letters.push(Letter { byte, folds: false, stranger: None });
            }
            vec![letters]
        }
        HirKind::Class(HirClass::Unicode(class)) => vec![vec![folding_letter(class)?]],
        HirKind::Class(HirClass::Bytes(class)) => vec![vec![folding_letter(&class.to_unicode_class()?)?]],
        HirKind::Repetition(repeat) if (repeat.min, repeat.max) == (0, Some(1)) => {
            let mut all = words(&repeat.sub)?;
            all.push(Vec::new());
            all
        }
        HirKind::Alternation(parts) => {
            let mut all = Vec::new();
            for part in parts {
                all.append(&mut words(part)?);
                (all.len() <= MAX_WORDS).then_some(())?;
            }
            all
        }
        HirKind::Concat(parts) => {
            let mut all = vec![Vec::new()];
            for part in parts {
                all = joined(&all, &words(part)?)?;
            }
            all
        }
        HirKind::Literal(_) | HirKind::Capture(_) | HirKind::Repetition(_) => return None,
    };
    words.iter().all(|word| word.len() <= MAX_LENGTH).then_some(words)
}

/// The letter whose cases are the members of `class`.
fn folding_letter(class: &ClassUnicode) -> Option<Letter> {
    let (upper, lower, stranger) = match *class.ranges() {
        [upper, lower] => (upper.start(), lower.start(), None),
        [upper, lower, other] if !other.start().is_ascii() => {
            (upper.start(), lower.start(), Some(other.start()))
        }
        _ => return None,
    };
    let is_pair = upper.is_ascii_uppercase() && lower == upper.to_ascii_lowercase();
    let has_no_more = class.ranges().iter().all(|range| range.start() == range.end());
    (is_pair && has_no_more).then_some(Letter { byte: upper as u8, folds: true, stranger })
}

/// Each of `heads` before each of `tails`, if those are few and short enough.
fn joined(heads: &[Vec<Letter>], tails: &[Vec<Letter>]) -> Option<Vec<Vec<Letter>>> {
    if heads.len() * tails.len() > MAX_WORDS || heads.iter().any(|head| head.len() > MAX_LENGTH) {
        return None;
    }
    let mut all = Vec::new();
    for head in heads {
        for tail in tails {
            let mut word = head.clone();
            word.extend_from_slice(tail);
            all.push(word);
        }
    }
    Some(all)
}
