//! The building blocks of direct code.

mod action;
mod blanks;
#[cfg(feature = "list")]
mod bulk;
pub(crate) mod classify;
mod cursor;
mod cut;
mod entries;
mod haystack;
mod keywords;
mod locator;
mod neighbours;
mod operators;
mod pieces;
mod quoted;
mod refill;
mod run;
mod search;
mod vector;
mod wide;
mod window;

pub(crate) use action::STARVED;
pub use action::{Action, DECLINED, END, FAILED, WALK, fallback};
#[cfg(feature = "list")]
pub use bulk::{Batch, Bulk};
#[cfg(feature = "list")]
pub(crate) use bulk::{Entry, SLACK, append};
pub use classify::Windowed;
pub use cursor::{Cursor, LONG_ROLLBACK};
pub use entries::Entries;
pub(crate) use haystack::Field;
pub use haystack::Haystack;
pub use keywords::{Hash, Keyword, Keywords, spells};
pub(crate) use locator::Locator;
pub use neighbours::{Behind, Outlook};
pub use operators::Operators;
pub use pieces::Pieces;
pub use quoted::{Quoted, Quotes};
pub use run::{ByteSet, run, run_back, run_to_pair, run_until};
pub(crate) use search::find_byte;
pub use vector::Vector;
pub use wide::CharSet;
pub use window::Piece;
