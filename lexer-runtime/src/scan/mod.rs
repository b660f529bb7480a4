//! The building blocks of direct code.

#[cfg(all(target_arch = "x86_64", not(feature = "forbid_unsafe")))]
mod avx2;
mod blanks;
mod haystack;
mod keywords;
mod letters;
mod pieces;
mod refill;
mod run;
mod vector;
mod wide;
mod window;

pub(crate) use haystack::Field;
pub use haystack::Haystack;
pub use keywords::{Hash, Keyword, Keywords, spells};
pub use pieces::Pieces;
pub use run::{ByteSet, run, run_to_pair};
pub use vector::Vector;
pub use wide::CharSet;
pub use window::Windowed;

use crate::Span;
use crate::generated::{Action, WALK};

/// A scan that reads more than this many bytes past its token engages the memo.
pub const LONG_ROLLBACK: usize = 32;

/// The current token's place: in the whole input for a lexer, and in the buffer for a stream.
///
/// The two ends lie apart. Side by side, they would be loaded as one vector, which stalls until
/// both their stores have retired.
#[derive(Clone, Debug, Default)]
#[repr(C)]
pub struct Cursor {
    /// Where the token starts.
    pub start: usize,
    abandoned: usize,
    /// Where it ends, and where the next scan begins.
    pub end: usize,
    /// The length of the last run of spaces.
    indentation: usize,
    window: window::Window,
}

impl Cursor {
    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        self.start..self.end
    }

    #[inline(always)]
    pub(crate) fn set_span(&mut self, span: Span) {
        (self.start, self.end) = (span.start, span.end);
    }

    /// Puts the cursor around a token, and gives its `action`.
    #[inline(always)]
    pub fn found(&mut self, start: usize, end: usize, action: Action) -> Action {
        self.set_span(start..end);
        action
    }

    /// Leaves the token at `start` to the walker, having read as far as `at`.
    #[inline(always)]
    pub fn abandon(&mut self, start: usize, at: usize) -> Action {
        self.end = start;
        self.abandoned = at - start;
        WALK
    }

    /// How many bytes the last abandoned scan read, once.
    pub(crate) fn take_abandoned(&mut self) -> usize {
        core::mem::take(&mut self.abandoned)
    }
}
