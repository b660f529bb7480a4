//! Splits the symbols into classes that no pattern tells apart.
//!
//! A text lexer's symbols are whole characters. `\p{L}` is then one class and one state, where an
//! automaton over UTF-8 bytes needs hundreds.

use regex_syntax::hir::{self, HirKind, LookSet};

use super::expr::bounds;
use super::{Budget, Excess, Interner, Kind};
use crate::grammar::Input;

pub(crate) type Class = u16;

/// The class with no members. The runtime gives it to bytes that are not text.
pub(crate) const NOTHING: Class = 0;

const MAX_CLASSES: usize = 30_000;

/// The bounds of the two characters beyond ASCII that fold to `s` and `k`. Where case is folded they are kept
/// out of those letters' classes, so that direct code can leave them to the walker and not the letters too.
const STRANGERS: [u32; 4] = [0x17F, 0x17F, 0x212A, 0x212A];

#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    pub(crate) input: Input,
    /// Where each stretch of symbols of one class starts, in order, and then one past the last symbol.
    starts: Vec<u32>,
    /// The class of each stretch.
    classes: Vec<Class>,
    /// The kind of each class.
    pub(crate) kinds: Vec<Kind>,
    /// The most readable member of each class. A byte is the character of the same number.
    pub(crate) samples: Vec<char>,
    /// Whether any pattern has an assertion.
    pub(crate) has_looks: bool,
}

impl Alphabet {
    /// Gives the alphabet, and the classes that make up each of `sets`.
    pub(super) fn new(
        input: Input,
        mut sets: Interner,
        looks: LookSet,
        budget: &mut Budget,
    ) -> Result<(Self, Vec<Vec<Class>>), Excess> {
        let mut kind_numbers = Vec::new();
        for (kind, bounds) in &kind_sets(looks) {
            kind_numbers.push((*kind, sets.intern(bounds)));
        }
        let is_stranger = |range: &[u32]| STRANGERS.chunks_exact(2).any(|stranger| stranger == range);
        if (0..sets.len() as u32).any(|set| sets.get(set).chunks_exact(2).any(is_stranger)) {
            sets.intern(&STRANGERS);
        }
        let starts = boundaries(input, &sets);
        let mut covered = Vec::with_capacity(sets.len());
        for set in 0..sets.len() as u32 {
            covered.push(stretches_of(sets.get(set), &starts));
            budget.spend(covered[set as usize].len())?;
        }
        let classes = partition(starts.len() - 1, &covered)?;
        let mut members = Vec::new();
        for stretches in &covered {
            members.push(classes_of(stretches, &classes));
        }
        let mut kinds =
            vec![Kind::Other; classes.iter().fold(0, |last, &class| class.max(last)) as usize + 1];
        for &(kind, set) in &kind_numbers {
            for &class in &members[set as usize] {
                kinds[usize::from(class)] = kind;
            }
        }
        let mut alphabet =
            Self { input, starts, classes, kinds, samples: Vec::new(), has_looks: !looks.is_empty() };
        alphabet.samples = alphabet.choose_samples();
        Ok((alphabet, members))
    }

    /// How many classes there are, [`NOTHING`] included.
    pub(crate) fn len(&self) -> usize {
        self.kinds.len()
    }

    pub(crate) fn class_of(&self, symbol: u32) -> Class {
        self.classes[self.starts.partition_point(|&start| start <= symbol) - 1]
    }

    /// How many symbols are one byte long. They come first.
    pub(crate) fn narrow_symbols(&self) -> usize {
        match self.input {
            Input::Text => 0x80,
            Input::Bytes => 0x100,
        }
    }

    /// Each stretch of symbols as (first, last, class), in order. The surrogates go with U+D7FF.
    pub(crate) fn stretches(&self) -> impl Iterator<Item = (u32, u32, Class)> {
        (0..self.classes.len())
            .map(|index| (self.starts[index], self.starts[index + 1] - 1, self.classes[index]))
    }

    /// The classes that have a member longer than one byte, in order.
    pub(crate) fn wide_classes(&self) -> Vec<Class> {
        let first = self.starts.partition_point(|&start| start as usize <= self.narrow_symbols()) - 1;
        classes_of(&(first as u32..self.classes.len() as u32).collect::<Vec<_>>(), &self.classes)
    }

    /// For each class, whether it is of `kind`.
    pub(super) fn which_are(&self, kind: Kind) -> Vec<bool> {
        self.kinds.iter().map(|&own| own == kind).collect()
    }

    fn choose_samples(&self) -> Vec<char> {
        // The last to be written stays: a letter, a digit, a mark, a blank, or else the class's first symbol.
        let mut samples = vec![char::REPLACEMENT_CHARACTER; self.len()];
        for index in (0..self.classes.len()).rev() {
            if let Some(sample) = char::from_u32(self.starts[index]) {
                samples[usize::from(self.classes[index])] = sample;
            }
        }
        for &[first, last] in &[*b"\t\t", *b"\n\n", *b"  ", *b"!~", *b"09", *b"az"] {
            for byte in (first..last + 1).rev() {
                samples[usize::from(self.class_of(byte.into()))] = byte.into();
            }
        }
        samples
    }
}

/// The sets that `looks` must tell apart. A later one overrides an earlier one.
fn kind_sets(looks: LookSet) -> Vec<(Kind, Vec<u32>)> {
    let ascii = |bounds: &[u8]| bounds.iter().map(|&bound| bound.into()).collect();
    let mut sets = Vec::new();
    if looks.contains_word_unicode() {
        if let Ok(HirKind::Class(hir::Class::Unicode(word))) =
            regex_syntax::parse(r"\w").map(hir::Hir::into_kind)
        {
            sets.push((Kind::UnicodeWord, bounds(&word)));
        }
    }
    if looks.contains_word() {
        sets.push((Kind::AsciiWord, ascii(b"09AZ__az")));
    }
    if looks.contains_anchor_line() {
        sets.push((Kind::LineFeed, ascii(b"\n\n")));
    }
    if looks.contains_anchor_crlf() {
        sets.push((Kind::CarriageReturn, ascii(b"\r\r")));
    }
    sets
}

/// The symbol after `symbol`, passing over the surrogates.
fn successor(symbol: u32) -> u32 {
    if symbol == 0xD7FF { 0xE000 } else { symbol + 1 }
}

/// Every symbol at which some set begins or ends.
fn boundaries(input: Input, sets: &Interner) -> Vec<u32> {
    let mut starts = vec![0, if input == Input::Text { u32::from(char::MAX) + 1 } else { 0x100 }];
    for set in 0..sets.len() as u32 {
        for range in sets.get(set).chunks_exact(2) {
            starts.push(range[0]);
            starts.push(successor(range[1]));
        }
    }
    starts.sort_unstable();
    starts.dedup();
    starts
}

fn stretches_of(bounds: &[u32], starts: &[u32]) -> Vec<u32> {
    let mut stretches = Vec::new();
    let mut index = bounds.first().map_or(0, |&first| starts.partition_point(|&start| start < first));
    for range in bounds.chunks_exact(2) {
        while starts[index] <= range[1] {
            if starts[index] >= range[0] {
                stretches.push(index as u32);
            }
            index += 1;
        }
    }
    stretches
}

/// Numbers the stretches from one, alike if they lie in the same sets.
fn partition(count: usize, covered: &[Vec<u32>]) -> Result<Vec<Class>, Excess> {
    let mut groups = vec![0; count];
    // For each group, the last set that split it and the group that the covered part became.
    let mut splits = vec![(usize::MAX, 0)];
    for (set, stretches) in covered.iter().enumerate() {
        for &stretch in stretches {
            let group = groups[stretch as usize];
            if splits[group].0 != set {
                splits[group] = (set, splits.len());
                splits.push((usize::MAX, 0));
            }
            groups[stretch as usize] = splits[group].1;
        }
    }
    let (mut numbers, mut last) = (vec![NOTHING; splits.len()], NOTHING);
    let mut classes = Vec::with_capacity(count);
    for group in groups {
        if numbers[group] == NOTHING {
            if usize::from(last) == MAX_CLASSES {
                return Err(Excess::Format("character classes", MAX_CLASSES));
            }
            last += 1;
            numbers[group] = last;
        }
        classes.push(numbers[group]);
    }
    Ok(classes)
}

fn classes_of(stretches: &[u32], classes: &[Class]) -> Vec<Class> {
    let mut members: Vec<u32> = Vec::with_capacity(stretches.len());
    for &stretch in stretches {
        members.push(classes[stretch as usize].into());
    }
    members.sort_unstable();
    members.dedup();
    let mut distinct = Vec::with_capacity(members.len());
    for class in members {
        distinct.push(class as Class);
    }
    distinct
}
