//! Moving the window on, and filling its bitmaps.

use core::marker::PhantomData;

use super::classify::{Classifier, Pass, SIZE, Windowed, chunks};
use super::run::chunk_at;
use super::vector::{Native, Vector, WIDTH};
use super::window::{Bounds, DENSE, Window};
use crate::hint::prefetch_ahead;

/// Moves the window over `at`, which is inside `bytes`, and gives the first piece from there.
pub(super) struct Refill<W>(PhantomData<W>);

impl<W: Windowed> Pass for Refill<W> {
    type State = Window;
    type Output = Bounds;

    #[inline(always)]
    fn run(window: &mut Window, bytes: &[u8], at: usize, with: impl Classifier) -> Bounds {
        let Some(block) = chunk_at::<SIZE>(bytes, at) else { return with.call::<Tail<W>>(window, bytes, at) };
        prefetch_ahead(bytes, at);
        window.bytes[..SIZE].copy_from_slice(block);
        let classes = with.blanks_and_words::<W>(chunks(block));
        let letters = if let Some(set) = W::LETTERS { with.letters(block, set) } else { 0 };
        let has_strings = const { W::HAS_STRINGS && Native::HAS_QUICK_MASK } && window.strings >= DENSE;
        // A run that takes in the last byte may go on, so that byte never counts as an end.
        window.mark::<W>(at, classes, u64::MAX >> 1 & !(letters & letters >> 1));
        if has_strings {
            window.stops = !with.members::<W::Plain>(chunks(block)) & u64::MAX >> 1;
        }
        window.bounds::<W>(0)
    }
}

/// [`Refill`], where less than a window's worth remains. It finds no letters. It is a call of its own so
/// that other refills do not save registers for it.
struct Tail<W>(PhantomData<W>);

impl<W: Windowed> Pass for Tail<W> {
    type State = Window;
    type Output = Bounds;

    #[inline(always)]
    fn run(window: &mut Window, bytes: &[u8], at: usize, with: impl Classifier) -> Bounds {
        if bytes.len() >= WIDTH {
            let base = at.min(bytes.len() - WIDTH);
            let classes = window.copy::<W>(&bytes[base..], with);
            window.mark::<W>(base, classes, (1 << (bytes.len() - base)) - 1);
        } else {
            let inside = (1 << bytes.len()) - 1;
            let [blanks, words] = window.copy::<W>(&padded(bytes).to_le_bytes(), with);
            window.mark::<W>(0, [blanks & inside, words & inside], inside);
        }
        window.bounds::<W>(at - window.base)
    }
}

impl Window {
    /// Sets the bitmaps. Only the bytes of `may_end` can end a piece.
    #[inline(always)]
    fn mark<W: Windowed>(&mut self, base: usize, [blanks, words]: [u64; 2], may_end: u64) {
        let (kept, joined) = if W::SKIPS_BLANKS { (!blanks, 0) } else { (u64::MAX, blanks & blanks >> 1) };
        (self.base, self.kept, self.lasts) = (base, kept, kept & may_end & !(joined | words & words >> 1));
        if W::HAS_STRINGS {
            (self.stops, self.strings) = (0, 0);
        }
    }

    /// Copies `block`, which is one to four chunks long, and gives a bit for each blank and for each
    /// word byte.
    #[inline(always)]
    fn copy<W: Windowed>(&mut self, block: &[u8], with: impl Classifier) -> [u64; 2] {
        // A chunk that would cross the end moves back, and overlaps the one before.
        let offset = |index: usize| (index * WIDTH).min(block.len() - WIDTH);
        let mut chunk = |index: usize| {
            let chunk: &[u8; WIDTH] = block[offset(index)..].first_chunk().expect("a chunk remains");
            self.bytes[offset(index)..][..WIDTH].copy_from_slice(chunk);
            chunk
        };
        let chunks = [chunk(0), chunk(1), chunk(2), chunk(3)];
        // Whatever the length, the chunks that have not moved and the last one cover the block.
        let unmoved = u64::MAX >> (SIZE - block.len() / WIDTH * WIDTH);
        let place = |bits: u64| bits & unmoved | bits >> (SIZE - WIDTH) << offset(3);
        let [blanks, words] = with.blanks_and_words::<W>(chunks);
        [place(blanks), place(words)]
    }
}

/// Fewer than sixteen bytes as a little-endian number. Loads that overlap take the place of a loop.
#[inline(always)]
fn padded(bytes: &[u8]) -> u128 {
    let length = bytes.len();
    if let (Some(&low), Some(&high)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let high = u64::from_le_bytes(high) >> 8 >> (8 * (15 - length));
        u128::from(u64::from_le_bytes(low)) | u128::from(high) << 64
    } else if let (Some(&low), Some(&high)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let [low, high] = [low, high].map(|half| u64::from(u32::from_le_bytes(half)));
        u128::from(low | high << (8 * (length - 4)))
    } else {
        let byte = |at: usize| bytes.get(at).map_or(0, |&byte| u32::from(byte) << (8 * at));
        u128::from(byte(0) | byte(length / 2) | byte(length.wrapping_sub(1)))
    }
}

#[cfg(test)]
mod tests {
    use std::string::String;
    use std::vec::Vec;

    use super::*;
    use crate::scan::classify::{Baseline, with_best};
    use crate::scan::run::ByteSet;

    type Way = fn(&mut Window, &[u8], usize) -> Bounds;

    fn ways_to_refill<W: Windowed>() -> [Way; 2] {
        [with_best::<Refill<W>>, |window, bytes, at| Baseline.call::<Refill<W>>(window, bytes, at)]
    }

    const CLASSES: [u8; 256] = {
        let (mut classes, mut byte) = ([0; 256], 0);
        while byte < 256 {
            classes[byte] = matches!(byte as u8, b' ' | b'\n') as u8
                | (matches!(byte as u8, b'a'..=b'z' | 0x80..) as u8) << 1;
            byte += 1;
        }
        classes
    };

    struct Set<const BIT: u8>;

    impl<const BIT: u8> ByteSet for Set<BIT> {
        const VECTORS: bool = true;
        const TABLE: &'static [u8; 256] = &CLASSES;
        const BIT: u8 = BIT;
        const MARKS_MEMBERS: bool = true;

        fn test<V: Vector>(bytes: V) -> V {
            if BIT == 1 {
                bytes.is(b' ').or(bytes.is(b'\n'))
            } else {
                bytes.within(b'a', b'z').or(bytes.within(0x80, 0xFF))
            }
        }
    }

    struct Words;

    impl Windowed for Words {
        const SKIPS_BLANKS: bool = true;
        type Blank = Set<1>;
        type Word = Set<2>;
        type Plain = Set<2>;
    }

    #[test]
    fn each_way_to_refill_marks_the_ends_of_pieces_at_every_place() {
        let text: Vec<u8> =
            (0..=u8::MAX).flat_map(|byte| [byte, b"a z\n\xE9"[usize::from(byte) % 5]]).collect();
        let class = |byte: u8| CLASSES[usize::from(byte)];
        for (from, length) in
            (0..text.len() - 90).step_by(7).flat_map(|from| (1..90).map(move |length| (from, length)))
        {
            let bytes = &text[from..][..length];
            for at in (0..length).step_by(5) {
                for refill in ways_to_refill::<Words>() {
                    let mut window = Window::default();
                    refill(&mut window, bytes, at);
                    for position in at..length.min(window.base + SIZE - 1) {
                        let (byte, bit) = (bytes[position], position - window.base);
                        let goes_on =
                            class(byte) == 2 && bytes.get(position + 1).is_some_and(|&next| class(next) == 2);
                        assert_eq!(window.bytes[bit], byte);
                        assert_eq!(window.kept >> bit & 1 == 1, class(byte) != 1);
                        assert_eq!(window.lasts >> bit & 1 == 1, class(byte) != 1 && !goes_on);
                    }
                    assert_eq!(window.lasts >> (length - window.base).min(SIZE - 1), 0);
                }
            }
        }
    }

    /// Lower-case Cyrillic, which has two first bytes, and `é`.
    const SCRIPT: [u64; 32] = {
        let mut set = [0; 32];
        (set[0x10], set[0x11], set[0x03]) = (0xFFFF << 48, 0xFFFF, 1 << 0x29);
        set
    };

    struct Script;

    impl Windowed for Script {
        const SKIPS_BLANKS: bool = true;
        const LETTERS: Option<&'static [u64; 32]> = Some(&SCRIPT);
        type Blank = Set<1>;
        type Word = Set<1>;
        type Plain = Set<1>;
    }

    #[test]
    fn each_way_to_refill_joins_exactly_the_letters() {
        let is_letter = |character: char| matches!(character, 'а'..='я' | 'é');
        let others = ('\u{7E}'..='\u{801}').chain(['\u{1430}', '\u{10430}']);
        let text: String = others.flat_map(|other| ['я', other, 'é', 'а', other, other]).collect();
        for (at, _) in text.char_indices().take_while(|&(at, _)| at + SIZE <= text.len()) {
            let mut joined = 0;
            for (offset, character) in text[at..].char_indices().take_while(|&(offset, _)| offset < SIZE) {
                let is_cut = offset == SIZE - 1 && character.len_utf8() == 2;
                joined |= if is_cut || is_letter(character) { 0b11u64 << offset } else { 0 };
            }
            for refill in ways_to_refill::<Script>() {
                let lasts = refill(&mut Window::default(), text.as_bytes(), at).lasts;
                assert_eq!(lasts, !(joined & joined >> 1) & u64::MAX >> 1, "from {at}");
            }
        }
    }
}
