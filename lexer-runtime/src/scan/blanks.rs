//! Passing over the blanks before a token, in a mode that has no window.

use super::cursor::Cursor;
use super::run::{ByteSet, Stop, chunk_at, load, run, run_bytewise};
use super::vector::{Native, Vector, WIDTH};
use crate::hint::{barrier, opaque, prefetch_ahead};

impl Cursor {
    /// [`run`] over blanks. A long run of them is most often spaces alone, which are quicker to test.
    #[inline(always)]
    pub fn pass_blanks<S: ByteSet>(&mut self, bytes: &[u8], mut at: usize) -> Stop {
        if const { S::VECTORS && S::TABLE[b' ' as usize] & S::BIT != 0 } {
            let Some(mut byte) = bytes.get(at).copied() else { return (at, None) };
            if byte == b' ' {
                let Some(block) = chunk_at::<{ 2 * WIDTH }>(bytes, at) else {
                    return run_bytewise(bytes, at, S::TABLE, S::BIT);
                };
                prefetch_ahead(bytes, at);
                let spaces = Native::count_leading([load(block, 0), load(block, WIDTH)], b' ');
                at = self.end_of_indentation(at, at + spaces);
                let Some(&next) = bytes.get(at) else { return (at, None) };
                byte = next;
            }
            if S::TABLE[byte as usize] & S::BIT == 0 {
                return (at, Some(byte));
            }
        }
        run::<S>(bytes, at)
    }

    /// Gives `end`. A line is often indented as the one before it was, and a processor that predicts
    /// so can begin the next token without waiting for the vector that `end` comes from.
    #[inline(always)]
    fn end_of_indentation(&mut self, start: usize, end: usize) -> usize {
        let guess = start.wrapping_add(self.indentation);
        if opaque(end) == guess {
            return guess;
        }
        // A conditional move would wait for both.
        barrier();
        self.indentation = end - start;
        end
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Blanks;

    impl ByteSet for Blanks {
        const VECTORS: bool = true;
        const TABLE: &'static [u8; 256] = &{
            let mut table = [0; 256];
            (table[b' ' as usize], table[b'\t' as usize]) = (1, 1);
            table
        };
        const BIT: u8 = 1;
        const MARKS_MEMBERS: bool = true;
        const PEELED: usize = 1;

        fn test<V: Vector>(bytes: V) -> V {
            bytes.is(b' ').or(bytes.is(b'\t'))
        }
    }

    #[test]
    fn a_run_of_blanks_goes_on_past_a_tab_at_any_place_whatever_the_guess() {
        for (length, after) in (0..50).flat_map(|length| [0, 1, 40].map(|after| (length, after))) {
            for (tab, indentation) in (0..=length).flat_map(|tab| (0..52).map(move |guess| (tab, guess))) {
                let mut bytes = [b'x'; 91];
                bytes[1..=length].fill(b' ');
                bytes[tab] = b'\t';
                let mut cursor = Cursor::default();
                cursor.indentation = indentation;
                let stop = cursor.pass_blanks::<Blanks>(&bytes[..1 + length + after], 1);
                assert_eq!(stop, (1 + length, (after > 0).then_some(b'x')));
            }
        }
    }
}
