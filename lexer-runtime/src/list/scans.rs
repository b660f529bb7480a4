//! Finding tokens in bulk where there are no bitmaps, as in JSON.
//!
//! It is the lexer's own scan, on a cursor that stays in registers, with no test of the lexer's state.

use core::marker::PhantomData;

use crate::actions::Effects;
use crate::scan::classify::{Classifier, Pass};
use crate::scan::{Batch, Cursor, append};

/// Adds tokens of the first mode to a batch, with their actions for codes, until it is full. It may end
/// before that.
pub(super) struct Scans<A>(PhantomData<A>);

impl<A: Effects> Pass for Scans<A> {
    type State = Batch;
    type Output = ();

    /// A token must lie between the origin and `at`, since the bytes before the origin are out of an anchor's sight.
    #[inline(always)]
    fn run(batch: &mut Batch, bytes: &[u8], at: usize, _: impl Classifier) {
        let (bytes, mut entries) = (&bytes[batch.origin..], core::mem::take(&mut batch.entries));
        let (bound, mut cursor) = (bytes.len().min(batch.limit - batch.origin), Cursor::default());
        cursor.end = at - batch.origin;
        while entries.len() < entries.capacity() {
            let action = A::scan(bytes, &mut cursor, 0);
            if action == A::SKIP || action >= A::FIRST_EFFECT || cursor.end >= bound {
                break;
            }
            append(&mut entries, cursor.span(), action);
        }
        batch.entries = entries;
    }
}
