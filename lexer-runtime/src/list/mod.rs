//! All the items of a text, in a form that an edit can mend.
//!
//! The items lie in chunks, which hold positions relative to their own start and are the leaves of a tree.
//! A run of the lexer fills chunks. Building a list, editing one and joining the parts that threads have
//! lexed differ only in where a run starts, and in when it has met what is known already.

mod chunk;
mod edit;
mod filler;
mod iter;
mod listable;
#[cfg(feature = "rayon")]
mod parallel;
mod run;
mod scans;
mod states;
mod tokens;
mod tree;

pub use edit::Change;
pub use iter::ListIter;
pub use listable::{Comparable, Incomparable, Listable, Pair};
#[cfg(feature = "rayon")]
pub use tokens::list_in_parts;
pub use tokens::{TokenList, list_work};
