//! What the lexer needs of `str` and `[u8]` beyond [`Source`].

use super::source::Source;

/// A range of byte offsets into the input.
pub type Span = core::ops::Range<usize>;

/// The UTF-8 byte-order mark.
pub(crate) const BOM: &[u8; 3] = b"\xEF\xBB\xBF";

/// Input that a lexer can read. Nothing outside this crate can name it, so it has these two
/// implementations only.
pub trait Input: Source + 'static {
    /// Whether this is `str`.
    const IS_TEXT: bool;

    /// Whichever of two views of one input is of this type. `text` is called only for `str`.
    fn choose<'a>(bytes: &'a [u8], text: impl FnOnce() -> &'a str) -> &'a Self;

    /// The input as text, if it is UTF-8.
    fn as_text(&self) -> Option<&str>;

    /// The underlying bytes.
    fn raw(&self) -> &[u8];

    /// The part at `span`, which must lie on boundaries.
    fn part(&self, span: Span) -> &Self;

    /// The same as [`part`](Self::part), in the type that users see.
    fn piece(&self, span: Span) -> Self::Slice<'_>;
}

impl Input for str {
    const IS_TEXT: bool = true;

    #[inline(always)]
    fn choose<'a>(_: &'a [u8], text: impl FnOnce() -> &'a str) -> &'a str {
        text()
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn part(&self, span: Span) -> &str {
        &self[span]
    }

    #[inline(always)]
    fn piece(&self, span: Span) -> &str {
        #[cfg(feature = "forbid_unsafe")]
        return self.get(span).expect("a span lies on boundaries");
        // Indexing treats the two ends of the text apart, which costs each token a dozen instructions. Its rare
        // cases also become a call, around which the caller must save registers.
        #[cfg(not(feature = "forbid_unsafe"))]
        {
            let (bytes, Span { start, end }) = (self.as_bytes(), span);
            let is_whole = if start <= end && end < bytes.len() {
                !is_continuation(bytes[start]) && !is_continuation(bytes[end])
            } else {
                crate::hint::cold_path();
                end == bytes.len() && (start == end || start < end && !is_continuation(bytes[start]))
            };
            assert!(is_whole, "a span lies on boundaries");
            // SAFETY: the ends are in order, and each is at the start of a character or at the end of the text.
            unsafe { self.get_unchecked(start..end) }
        }
    }
}

impl Input for [u8] {
    const IS_TEXT: bool = false;

    #[inline(always)]
    fn choose<'a>(bytes: &'a [u8], _: impl FnOnce() -> &'a str) -> &'a [u8] {
        bytes
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        core::str::from_utf8(self).ok()
    }

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn part(&self, span: Span) -> &[u8] {
        &self[span]
    }

    #[inline(always)]
    fn piece(&self, span: Span) -> &[u8] {
        &self[span]
    }
}

/// Whether `byte` is inside a UTF-8 character, and not its first.
#[inline(always)]
pub(crate) fn is_continuation(byte: u8) -> bool {
    (byte as i8) < -0x40
}

/// The character that `bytes` starts with, if it starts with valid UTF-8.
pub(crate) fn first_char(bytes: &[u8]) -> Option<char> {
    bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next()
}

#[cfg(all(test, panic = "unwind"))]
mod tests {
    use super::Input;

    #[test]
    fn a_piece_is_what_indexing_gives_or_a_panic() {
        for text in ["", "a", "é", "aé€b", "€é"] {
            for (start, end) in (0..9).flat_map(|start| (0..9).map(move |end| (start, end))) {
                assert_eq!(std::panic::catch_unwind(|| text.piece(start..end)).ok(), text.get(start..end));
            }
        }
    }
}
