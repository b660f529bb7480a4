//! How bitmaps cut the input into pieces. They pay where blanks, words and punctuation alternate
//! unpredictably, as in source code and prose.

use super::ByteSet;
use super::char_set::{bitmaps, count};
use super::view::{FirstSteps, USUAL, View, has_letters};
use crate::automata::{Class, DEAD, State};
use crate::grouping::Grouping;

/// How many characters of two bytes make a script.
const MIN_LETTERS: u32 = 13;

/// Characters of two bytes: for the low five bits of the first, a bit for the low six of the second.
pub(crate) type Letters = [u64; 32];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    pub(crate) blank: ByteSet,
    pub(crate) word: ByteSet,
    /// If not, a run of blanks is a piece.
    pub(crate) skips_blanks: bool,
    /// A run of these is a piece too. Any one of them takes these steps, to a state that loops on them all.
    pub(crate) letters: Option<(Letters, FirstSteps)>,
}

impl Window {
    /// The window that suits a mode which passes over `blanks`.
    pub(super) fn new(view: &View<'_>, blanks: ByteSet) -> Option<Self> {
        let mut firsts: Grouping<State, ByteSet> = Grouping::new();
        for &(class, bytes) in &view.symbols.narrow {
            let all = firsts.of(view.first_steps(class)[USUAL]);
            *all = all.union(bytes);
        }
        let run_after = |test: &dyn Fn(ByteSet) -> bool| {
            firsts
                .iter()
                .find_map(|&(state, bytes)| test(bytes).then(|| view.run(state)).filter(|&run| test(run)))
        };
        let word = run_after(&has_letters)?;
        let skips_blanks = !blanks.is_empty();
        let blank =
            if skips_blanks { blanks } else { run_after(&|set| set.contains(b' ')).unwrap_or_default() };
        let has_vectors = word.vector_test().is_some() && (blank.is_empty() || blank.vector_test().is_some());
        let is_ascii = word.union(blank).intersection(ByteSet::NON_ASCII).is_empty();
        // Text between delimiters loops on spaces too, and is too long for a window.
        (has_vectors && blank.intersection(word).is_empty() && !word.contains(b' ')).then(|| Self {
            blank,
            word,
            skips_blanks,
            letters: if is_ascii { letters(view) } else { None },
        })
    }

    /// Whether a mode that this suits has words enough for the pieces of `shared`, and treats blanks alike.
    pub(super) fn can_use(&self, shared: &Self) -> bool {
        shared.word.without(self.word).is_empty()
            && self.skips_blanks == shared.skips_blanks
            && (self.skips_blanks || self.blank == shared.blank)
    }
}

/// The most characters that lead from the start to one state and keep it there, and their first steps.
fn letters(view: &View<'_>) -> Option<(Letters, FirstSteps)> {
    let mut groups: Grouping<FirstSteps, Vec<Class>> = Grouping::new();
    for &class in &view.symbols.wide {
        let steps = view.first_steps(class);
        let stays = |&state: &State| state == DEAD || view.step(state, class) == Some(state);
        if steps[USUAL] != DEAD && steps.iter().all(stays) {
            groups.of(steps).push(class);
        }
    }
    let (mut best, mut most) = (None, MIN_LETTERS);
    for &(steps, ref classes) in &*groups {
        let mut letters: Letters = bitmaps(view.symbols.alphabet, classes);
        // These two blocks are ASCII.
        letters[..2].fill(0);
        let count = count(&letters);
        if count >= most {
            (best, most) = (Some((letters, steps)), count);
        }
    }
    best
}
