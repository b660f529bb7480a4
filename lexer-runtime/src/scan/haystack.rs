//! How direct code gets at its input.

use crate::hint::{bounded, reload};

/// The bytes that a scan reads. Both methods give the same.
pub trait Haystack<'b>: Copy {
    /// The bytes, for code that reads them on every token.
    fn bytes(self) -> &'b [u8];

    /// The bytes, for code that most tokens do not reach.
    #[inline(always)]
    fn seldom(self) -> &'b [u8] {
        self.bytes()
    }
}

impl<'b> Haystack<'b> for &'b [u8] {
    #[inline(always)]
    fn bytes(self) -> &'b [u8] {
        bounded(self)
    }
}

/// A field of a lexer. A mode with a window leaves it in memory, which frees two registers.
#[derive(Clone, Copy)]
pub(crate) struct Field<'l, 'b>(pub(crate) &'l &'b [u8]);

impl<'b> Haystack<'b> for Field<'_, 'b> {
    #[inline(always)]
    fn bytes(self) -> &'b [u8] {
        bounded(self.0)
    }

    #[inline(always)]
    fn seldom(self) -> &'b [u8] {
        reload(self.0)
    }
}
