//! [`Reader::next`] without `unsafe`.
//!
//! A callback must be lent the buffer for as long as its token could live, and safe code cannot
//! take that loan back if the callback skips. So when the buffer then runs out, reading goes on in a
//! new one, and the old ones are freed by the next call.

use alloc::boxed::Box;
use std::io::Read;

use super::{Item, ReadError, Reader, Stop, pull};
use crate::input::Input;
use crate::stream::Streamable;
use crate::stream::buffer::Buffer;
use crate::stream::scanner::Scanner;

/// The buffers that have succeeded a reader's own, oldest first.
pub(super) struct Spill<I: ?Sized>(Option<Box<(Buffer<I>, Self)>>);

impl<I: ?Sized> Default for Spill<I> {
    fn default() -> Self {
        Self(None)
    }
}

/// A loop, since the chain may be too long to drop by recursion.
impl<I: ?Sized> Drop for Spill<I> {
    fn drop(&mut self) {
        while let Some(mut link) = self.0.take() {
            self.0 = link.1.0.take();
        }
    }
}

impl<I: Input + ?Sized> Spill<I> {
    #[inline]
    pub(super) fn last(&self) -> Option<&Buffer<I>> {
        core::iter::successors(self.0.as_deref(), |link| link.1.0.as_deref()).last().map(|link| &link.0)
    }

    /// Puts the last buffer, if there is one, in place of `buffer`.
    #[inline]
    pub(super) fn collapse_into(&mut self, buffer: &mut Buffer<I>) {
        while let Some(link) = self.0.take() {
            (*buffer, *self) = *link;
        }
    }
}

impl<T: Streamable, R: Read> Reader<T, R> {
    /// The next item, which may borrow from the reader, or `None` at the end of input.
    ///
    /// [`Interrupted`](std::io::ErrorKind::Interrupted) reads are retried. With the `forbid_unsafe`
    /// feature, text that callbacks and mode changes skip stays in memory until the next item.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(clippy::should_implement_trait, reason = "an iterator cannot lend")]
    pub fn next(&mut self) -> Option<Item<'_, T>> {
        let Self { scanner, buffer, spill, source } = self;
        spill.collapse_into(buffer);
        scanner.leave_gap(buffer);
        let (mut loan, mut spill) = (Loan::Unmade(buffer), spill);
        loop {
            let found = match scanner.scan(loan.buffer()) {
                Some(action) => Ok(action),
                None => match &mut loan {
                    Loan::Unmade(buffer) => pull(scanner, buffer, source),
                    Loan::Made(buffer) => match scanner.walk(buffer).map_err(Stop::after) {
                        Ok(action) => Ok(action),
                        Err(Some(stop)) => Err(stop),
                        Err(None) => {
                            let link = Box::new((scanner.carry_over(buffer), Spill::default()));
                            let (fresh, rest) = &mut **spill.0.insert(link);
                            let found = pull(scanner, fresh, source);
                            fresh.shrink_to(0);
                            (loan, spill) = (Loan::Made(fresh), rest);
                            found
                        }
                    },
                },
            };
            let buffer = loan.make();
            let outcome = match found {
                Ok(action) if Scanner::<T>::is_plain(action) => Some(Ok(scanner.plain_token(buffer, action))),
                Ok(action) => scanner.act(buffer, action),
                Err(stop) => return stop.into_error(scanner, buffer).map(Err),
            };
            if let Some(item) = outcome {
                return Some(item.map_err(ReadError::Lex));
            }
            loan = Loan::Made(buffer);
        }
    }
}

/// The current buffer, before or after it has been lent to a callback.
enum Loan<'b, I: ?Sized> {
    Unmade(&'b mut Buffer<I>),
    Made(&'b Buffer<I>),
}

impl<'b, I: ?Sized> Loan<'b, I> {
    #[inline(always)]
    fn buffer(&self) -> &Buffer<I> {
        match self {
            Self::Unmade(buffer) => buffer,
            Self::Made(buffer) => buffer,
        }
    }

    #[inline(always)]
    fn make(self) -> &'b Buffer<I> {
        match self {
            Self::Unmade(buffer) => buffer,
            Self::Made(buffer) => buffer,
        }
    }
}
