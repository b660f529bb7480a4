//! What the hand-written lexers share.

use std::hash::Hash;

use benchmark_grammars::Digest;

/// A position in UTF-8 text.
pub(super) struct Cursor<'s> {
    rest: &'s [u8],
}

impl<'s> Cursor<'s> {
    pub(super) fn rest(&self) -> &'s [u8] {
        self.rest
    }

    pub(super) fn advance(&mut self, bytes: usize) {
        self.rest = &self.rest[bytes..];
    }

    /// Takes the next byte if it is one of `choices`.
    #[inline]
    pub(super) fn eat(&mut self, choices: &[u8]) -> bool {
        let found = self.rest.first().is_some_and(|byte| choices.iter().any(|choice| choice == byte));
        if found {
            self.advance(1);
        }
        found
    }

    pub(super) fn eat_while(&mut self, wanted: impl Fn(u8) -> bool) {
        while let [byte, rest @ ..] = self.rest {
            if !wanted(*byte) {
                break;
            }
            self.rest = rest;
        }
    }

    pub(super) fn eat_character(&mut self) {
        self.advance(self.rest.len().min(1));
        self.eat_while(|byte| matches!(byte, 0x80..=0xBF));
    }

    pub(super) fn eat_digits(&mut self) {
        self.eat_while(|byte| byte.is_ascii_digit());
    }

    /// Takes a number's exponent, if a whole one is next.
    pub(super) fn eat_exponent(&mut self) {
        if let [b'E' | b'e', b'0'..=b'9', ..] | [b'E' | b'e', b'+' | b'-', b'0'..=b'9', ..] = self.rest {
            self.advance(2);
            self.eat_digits();
        }
    }
}

/// Runs a lexer over each piece. `token` gives `None` for an error, which covers what it took, and at least
/// one character.
pub(super) fn digest<T: Hash>(
    pieces: &[&str],
    skip_trivia: impl Fn(&mut Cursor<'_>),
    token: impl Fn(&mut Cursor<'_>) -> Option<T>,
) -> Digest {
    let mut digest = Digest::default();
    for piece in pieces {
        let offset = |cursor: &Cursor<'_>| piece.len() - cursor.rest.len();
        let mut cursor = Cursor { rest: piece.as_bytes() };
        loop {
            skip_trivia(&mut cursor);
            if cursor.rest.is_empty() {
                break;
            }
            let start = offset(&cursor);
            let token = token(&mut cursor);
            if token.is_none() && offset(&cursor) == start {
                cursor.eat_character();
            }
            digest.add(token, start..offset(&cursor));
        }
    }
    digest
}
