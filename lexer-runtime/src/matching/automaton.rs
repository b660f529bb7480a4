//! What the derive tells of a lexer's patterns.

use crate::input::Span;
#[cfg(feature = "list")]
use crate::scan::Batch;
use crate::scan::{Action, Cursor, Haystack};
use crate::table::{Scratch, Tables};

/// The part of a lexer that matches. It knows nothing of modes' changes, nor of the token type.
pub trait Automaton {
    /// Room for the table walker's memo and pending lookaheads.
    type Memory: Scratch;

    /// The whole DFA.
    const TABLES: &'static Tables;
    /// Actions below this give a unit variant.
    const UNITS: Action;
    /// The plain skip. Actions from `UNITS` up to this give a variant that holds its lexeme.
    const SKIP: Action;
    /// Whether a leading byte-order mark is passed over.
    const DROPS_BOM: bool;
    /// Whether [`glance`](Self::glance) finds most tokens.
    const GLANCES: bool = false;

    /// The direct code: matches from the cursor's end, passing over plain skips.
    ///
    /// Nothing follows `input`, as far as it knows. It may decline any token with `WALK`, leaving the
    /// cursor's end at that token's start or at that of skips before it. It gives `END`, and
    /// leaves the span alone, when only skipped text remains.
    fn scan<'b>(input: impl Haystack<'b>, cursor: &mut Cursor, mode: u8) -> Action;

    /// The action and the span that [`scan`](Self::scan) would find, if the window tells them with no loop or
    /// call. The action may be the plain skip. If it `IS_LEAN`, it takes less code and sees no operator.
    #[inline(always)]
    fn glance<'b, const IS_LEAN: bool>(
        _input: impl Haystack<'b>,
        _cursor: &Cursor,
        _mode: u8,
    ) -> Option<(Action, Span)> {
        None
    }

    /// Finds tokens of the first mode from `at` by its bitmaps. Gives `false` if it has none that serve.
    #[cfg(feature = "list")]
    #[inline(always)]
    fn find_batch(_batch: &mut Batch, _bytes: &[u8], _at: usize) -> bool {
        false
    }
}
