//! The part of a stream that is in memory, checked as UTF-8 where it lies.

use alloc::vec::Vec;
use core::marker::PhantomData;

use crate::input::{BOM, Input};
use crate::table::Edge;
use crate::{ErrorKind, Span};

/// How much a reader asks for at first. It doubles whenever a read fills it, so a short input does
/// not pay for a large buffer.
const FIRST_BLOCK: usize = 8 << 10;
/// The most that it asks for. Each block's last token is walked by table, which favours large
/// blocks, and one of this size is still in the cache when it is lexed.
#[cfg(feature = "std")]
const LARGEST_BLOCK: usize = 256 << 10;

/// What stands in the text for each byte that is not UTF-8: ASCII's "substitute".
const PLACEHOLDER: u8 = 0x1A;

/// Bytes of a text stream that are not UTF-8.
#[derive(Clone, Debug)]
pub(super) struct Gap {
    pub(super) span: Span,
    pub(super) kind: ErrorKind,
}

/// Input of type `I` that has arrived and is still needed.
///
/// Invariant: if `I` is `str`, then `bytes[..ready]` is UTF-8.
pub(super) struct Buffer<I: ?Sized> {
    /// What is ready, then up to `filled` what is not yet checked, then room.
    bytes: Vec<u8>,
    ready: usize,
    filled: usize,
    /// A copy of what is ready, since safe code cannot make a `str` without checking it again.
    #[cfg(feature = "forbid_unsafe")]
    text: alloc::string::String,
    /// The offset of `bytes` in the whole input.
    origin: usize,
    /// Placeholders at the end of what is ready. Checking waits until they are passed.
    gap: Option<Gap>,
    is_finished: bool,
    /// How much to read next.
    block: usize,
    /// A byte-order mark to drop, or nothing.
    bom: &'static [u8],
    input: PhantomData<I>,
}

impl<I: Input + ?Sized> Buffer<I> {
    /// An empty buffer that drops `bom` from the start of its input.
    pub(super) fn new(bom: &'static [u8]) -> Self {
        debug_assert!(bom.is_empty() || bom == BOM);
        Self {
            bytes: Vec::new(),
            ready: 0,
            filled: 0,
            #[cfg(feature = "forbid_unsafe")]
            text: alloc::string::String::new(),
            origin: 0,
            gap: None,
            is_finished: false,
            block: FIRST_BLOCK,
            bom,
            input: PhantomData,
        }
    }

    /// All that is ready.
    #[inline(always)]
    pub(super) fn text(&self) -> &I {
        let bytes = &self.bytes[..self.ready];
        // SAFETY: the closure is called only if `I` is `str`, and then the type's invariant holds.
        #[cfg(not(feature = "forbid_unsafe"))]
        let text = || unsafe { core::str::from_utf8_unchecked(bytes) };
        #[cfg(feature = "forbid_unsafe")]
        let text = || self.text.as_str();
        I::choose(bytes, text)
    }

    /// The first `length` bytes.
    ///
    /// # Safety
    ///
    /// They must be ready.
    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline(always)]
    pub(super) unsafe fn head(&self, length: usize) -> &[u8] {
        debug_assert!(length <= self.ready);
        // SAFETY: what is ready lies inside `bytes`.
        unsafe { self.bytes.get_unchecked(..length) }
    }

    /// The text that a token may lie in, and what comes after it.
    #[inline]
    pub(super) fn lexable(&self) -> (&I, Edge) {
        match &self.gap {
            Some(gap) => (self.text().part(0..gap.span.start), Edge::Barrier),
            None => (self.text(), if self.is_finished { Edge::End } else { Edge::Open }),
        }
    }

    #[inline(always)]
    pub(super) fn origin(&self) -> usize {
        self.origin
    }

    pub(super) fn gap(&self) -> Option<&Gap> {
        self.gap.as_ref()
    }

    pub(super) fn is_finished(&self) -> bool {
        self.is_finished
    }

    /// How many bytes are held, ready or not.
    pub(super) fn len(&self) -> usize {
        self.filled
    }

    pub(super) fn append(&mut self, chunk: &[u8]) {
        self.bytes.truncate(self.filled);
        self.bytes.extend_from_slice(chunk);
        self.filled = self.bytes.len();
        self.check();
    }

    /// Appends what one call of `read` gives, or finishes if that is nothing.
    #[cfg(feature = "std")]
    pub(super) fn read_from(&mut self, source: &mut dyn std::io::Read) -> std::io::Result<()> {
        let end = self.filled + self.block;
        if self.bytes.len() < end {
            self.bytes.resize(end, 0);
        }
        let count = loop {
            match source.read(&mut self.bytes[self.filled..end]) {
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        assert!(count <= self.block, "`read` claims more bytes than it was given room for");
        if count == self.block {
            self.block = LARGEST_BLOCK.min(2 * count);
        }
        self.filled += count;
        self.is_finished = count == 0;
        self.check();
        Ok(())
    }

    pub(super) fn finish(&mut self) {
        self.is_finished = true;
        self.check();
    }

    /// Goes on checking, if the gap lies before `position`.
    #[cold]
    pub(super) fn pass_gap(&mut self, position: usize) {
        if self.gap.take_if(|gap| gap.span.end <= position).is_some() {
            self.check();
        }
    }

    /// Drops the first `count` bytes, which must be ready, end on a boundary, and precede any gap.
    pub(super) fn discard(&mut self, count: usize) {
        assert!(self.text().is_boundary(count), "whole characters are discarded");
        #[cfg(feature = "forbid_unsafe")]
        if I::IS_TEXT {
            self.text.drain(..count);
        }
        self.ready -= count;
        self.shift(count);
        if let Some(Gap { span, .. }) = &mut self.gap {
            *span = span.start - count..span.end - count;
        }
        // Gives back what a long token took. What was just dropped is a guess at the next chunk.
        let needed = self.filled + count + self.block;
        if self.bytes.capacity() / 4 > needed {
            self.shrink_to(needed);
        }
    }

    /// Frees the room beyond `capacity` that holds nothing.
    pub(super) fn shrink_to(&mut self, capacity: usize) {
        self.bytes.truncate(self.filled.max(capacity));
        self.bytes.shrink_to(capacity);
        #[cfg(feature = "forbid_unsafe")]
        self.text.shrink_to(capacity);
    }

    /// A copy from `start` on, which is as [`discard`](Self::discard) would leave this buffer.
    #[cfg(all(feature = "std", feature = "forbid_unsafe"))]
    pub(super) fn tail(&self, start: usize) -> Self {
        Self {
            bytes: self.bytes[start..self.filled].to_vec(),
            ready: self.ready - start,
            filled: self.filled - start,
            text: self.text.get(start..).unwrap_or_default().into(),
            origin: self.origin + start,
            gap: self
                .gap
                .clone()
                .map(|gap| Gap { span: gap.span.start - start..gap.span.end - start, ..gap }),
            ..*self
        }
    }

    fn shift(&mut self, count: usize) {
        self.bytes.copy_within(count..self.filled, 0);
        self.filled -= count;
        self.origin += count;
    }

    /// Makes ready all that can be, up to the end of the next gap.
    fn check(&mut self) {
        if self.gap.is_some() || (self.origin + self.ready == 0 && !self.check_start()) {
            return;
        }
        if !I::IS_TEXT {
            self.ready = self.filled;
            return;
        }
        let unchecked = &self.bytes[self.ready..self.filled];
        // This test is vectorized, and `from_utf8` is not.
        if unchecked.is_ascii() {
            return self.release(unchecked.len());
        }
        let (valid, invalid) = match core::str::from_utf8(unchecked) {
            Ok(_) => (unchecked.len(), None),
            Err(error) => {
                let unfinished = self.is_finished.then(|| unchecked.len() - error.valid_up_to());
                (error.valid_up_to(), error.error_len().or(unfinished))
            }
        };
        self.release(valid);
        if let Some(length) = invalid {
            self.open_gap(length, ErrorKind::InvalidUtf8);
        }
    }

    /// Deals with a byte-order mark. Gives whether checking can go on.
    fn check_start(&mut self) -> bool {
        let kind = match &self.bytes[..self.filled] {
            [0xFF, 0xFE, ..] if I::IS_TEXT => ErrorKind::Utf16Le,
            [0xFE, 0xFF, ..] if I::IS_TEXT => ErrorKind::Utf16Be,
            [0xFE | 0xFF] if I::IS_TEXT => return self.is_finished,
            start if start.starts_with(self.bom) => {
                self.shift(self.bom.len());
                return true;
            }
            start => return self.is_finished || !self.bom.starts_with(start),
        };
        self.open_gap(2, kind);
        false
    }

    fn open_gap(&mut self, length: usize, kind: ErrorKind) {
        let span = self.ready..self.ready + length;
        self.bytes[span.clone()].fill(PLACEHOLDER);
        self.release(length);
        self.gap = Some(Gap { span, kind });
    }

    /// Makes `count` more bytes ready. They must be UTF-8.
    fn release(&mut self, count: usize) {
        #[cfg(feature = "forbid_unsafe")]
        self.text.push_str(core::str::from_utf8(&self.bytes[self.ready..][..count]).expect("it was checked"));
        self.ready += count;
    }
}
