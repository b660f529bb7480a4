//! The consumer of every benchmarked lexer's tokens.

use std::hash::{Hash, Hasher};
use std::ops::Range;

/// A checksum of a token sequence: each token's kind, data and span, in order.
///
/// It shows that two lexers agree, and keeps the optimizer from dropping any of their work. It costs a few
/// additions a token, so that the time measured is the lexer's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Digest(u64);

impl Digest {
    /// Adds a token, or with `None` an error.
    #[inline]
    pub fn add(&mut self, token: Option<impl Hash>, span: Range<usize>) {
        self.0 = self.0.rotate_left(7);
        match token {
            Some(token) => token.hash(self),
            None => self.write_isize(-1),
        }
        self.write_u64(((span.start as u64) << 10) ^ ((span.end as u64) << 36));
    }
}

impl Hasher for Digest {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.write_u64(bytes.iter().copied().map(u64::from).sum());
    }

    #[inline]
    fn write_u64(&mut self, value: u64) {
        self.0 = self.0.wrapping_add(value);
    }

    /// Derived `Hash` impls write an enum's discriminant through this method.
    #[inline]
    fn write_isize(&mut self, value: isize) {
        self.write_u64(value as u64);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
