//! Draws text that a pattern is likely to match.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::oracle::syntax::parse;
use crate::{Case, Pattern, Rng, chance, pick};

pub(crate) const BOM: &str = "\u{FEFF}";

/// Characters beyond ASCII: all that drawn patterns name, their other cases, and the ends of
/// UTF-8's lengths.
pub(crate) const WIDE: &str = "éÉèßẞſ\u{212A}σςΣαβωжЖя語字€→«»ü𝄞😀𐐀𐐨٣\u{301}\u{A0}\u{2028}\u{85}\u{80}\u{7FF}\u{800}\
                               \u{D7FF}\u{E000}\u{FEFF}\u{FFFD}\u{FFFF}\u{10000}\u{10FFFF}";

/// ASCII characters that rules tend to care about, or that folding with one bit would confuse.
const NARROW: &str = "aabbccxkKsSeEAB019__  \t\n\n\r\"\"'\\\\**//..--+=<>#@`[{\0\x10\x7F";

/// The length of the UTF-8 character that starts with `first`.
pub(crate) fn width(first: u8) -> usize {
    (first.leading_ones() as usize).max(1)
}

/// A character from [`NARROW`] or [`WIDE`].
pub(crate) fn any_character(rng: &mut Rng) -> char {
    match rng.u8(..10) {
        0 => char::from(rng.u8(..0x80)),
        1 | 2 => WIDE.chars().nth(rng.usize(..WIDE.chars().count())).expect("the index is in range"),
        _ => char::from(pick(rng, NARROW.as_bytes())),
    }
}

/// A tree whose samples are near the matches of `pattern`. They need not be matches.
pub(crate) fn outline(pattern: &Pattern, case: Option<Case>) -> Hir {
    let repeated = |sub: Hir| {
        Hir::repetition(regex_syntax::hir::Repetition { min: 0, max: None, greedy: true, sub: Box::new(sub) })
    };
    let anything = || parse("(?s:.)*", None);
    match pattern {
        Pattern::Literal(_) | Pattern::Regex(_) => {
            parse(&pattern.as_regex().expect("a leaf is a regex"), case)
        }
        Pattern::Sequence(parts) => Hir::concat(parts.iter().map(|part| outline(part, case)).collect()),
        Pattern::Either(left, right) => Hir::alternation(vec![outline(left, case), outline(right, case)]),
        Pattern::Star(inner) => repeated(outline(inner, case)),
        Pattern::Not(inner) => Hir::alternation(vec![anything(), outline(inner, case)]),
        Pattern::Until(inner) => Hir::concat(vec![anything(), outline(inner, case)]),
    }
}

/// Draws one lexeme.
pub(crate) struct Sampler<'a> {
    pub(crate) rng: &'a mut Rng,
    /// Unbounded repeats go on until the text has this many bytes.
    pub(crate) length: usize,
    /// How often in a hundred a class gives a character beyond ASCII, if it can.
    pub(crate) wide: u8,
    /// A class prefers its ranges that start at or below this, so that words keep to one width.
    pub(crate) highest: char,
    pub(crate) text: Vec<u8>,
}

impl Sampler<'_> {
    pub(crate) fn sample(&mut self, tree: &Hir) {
        match tree.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(literal) => self.text.extend_from_slice(&literal.0),
            HirKind::Class(class) => self.member(class),
            HirKind::Capture(capture) => self.sample(&capture.sub),
            HirKind::Concat(parts) => parts.iter().for_each(|part| self.sample(part)),
            HirKind::Alternation(choices) => {
                // The first choice of a string's body is its plain character, which long runs need.
                let index = if chance(self.rng, 40) { 0 } else { self.rng.usize(..choices.len()) };
                self.sample(&choices[index]);
            }
            HirKind::Repetition(repeat) => {
                let extra = self.rng.u32(..=repeat.max.map_or(1, |max| max - repeat.min));
                (0..repeat.min + extra).for_each(|_| self.sample(&repeat.sub));
                if repeat.max.is_none() && chance(self.rng, 80) {
                    for _ in 0..self.length {
                        if self.text.len() < self.length {
                            self.sample(&repeat.sub);
                        }
                    }
                }
            }
        }
    }

    fn member(&mut self, class: &Class) {
        match class {
            Class::Bytes(class) if !class.ranges().is_empty() => {
                let range = pick(self.rng, class.ranges());
                self.text.push(self.rng.u8(range.start()..=range.end()));
            }
            Class::Unicode(class) if !class.ranges().is_empty() => {
                let ranges = class.ranges();
                let narrow = ranges.partition_point(|range| range.start().is_ascii());
                let is_wide = narrow == 0 || chance(self.rng, self.wide);
                let low = ranges.partition_point(|range| range.start() <= self.highest);
                let wide = if low > narrow { &ranges[..low] } else { ranges };
                let range = pick(self.rng, if is_wide { wide } else { &ranges[..narrow] });
                let last = if is_wide { range.end() } else { range.end().min('\x7F') };
                let favourite = any_character(self.rng);
                let fits = ranges.iter().any(|range| (range.start()..=range.end()).contains(&favourite));
                let member = match self.rng.u8(..8) {
                    0..4 if fits && favourite.is_ascii() != is_wide => favourite,
                    4 => pick(self.rng, &[range.start(), last]),
                    _ => self.rng.char(range.start()..=last),
                };
                self.text.extend_from_slice(member.encode_utf8(&mut [0; 4]).as_bytes());
            }
            _ => {}
        }
    }
}
