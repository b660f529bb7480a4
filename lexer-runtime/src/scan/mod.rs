//! The building blocks of direct code.

mod keywords;
mod run;
mod vector;
mod window;

pub use keywords::{Keyword, Keywords, spells};
pub use run::{ByteSet, run};
pub use vector::Vector;
pub use window::Windowed;

use crate::Span;

/// A scan that reads more than this many bytes past its token engages the memo.
pub const LONG_ROLLBACK: usize = 32;

/// The current token's place in the bytes at hand.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    /// Where the token starts.
    pub start: usize,
    /// Where it ends, and where the next scan begins.
    pub end: usize,
    window: window::Window,
    abandoned: usize,
}

impl Cursor {
    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        self.start..self.end
    }

    /// Gives up the token at `start`, having read as far as `at`.
    #[inline(always)]
    pub fn abandon(&mut self, start: usize, at: usize) {
        self.end = start;
        self.abandoned = at - start;
    }

    /// How many bytes the last abandoned scan read, once.
    pub(crate) fn take_abandoned(&mut self) -> usize {
        core::mem::take(&mut self.abandoned)
    }
}
