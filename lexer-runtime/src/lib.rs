//! Fast lexers from regex attributes on a token enum.
//!
//! ```
//! use lexer_runtime::Lexer;
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(skip r"[ \t\r\n]+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[token("=")]
//!     Assign,
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//!     #[regex("[0-9]+")]
//!     Number(u32),
//! }
//!
//! let tokens: Result<Vec<Token>, _> = Token::lexer("let x = 42").collect();
//! assert_eq!(tokens?, [Token::Let, Token::Name("x"), Token::Assign, Token::Number(42)]);
//! # Ok::<(), lexer_runtime::LexError>(())
//! ```
//!
//! [The derive](macro@Lexer) lists the attributes, and [the iterator](struct@Lexer) what a parser
//! or a callback can do with it.
//!
//! # Cargo features
//!
//! | Feature | Effect |
//! |---|---|
//! | `std` (default) | adds `Token::reader`, and implies `alloc` |
//! | `alloc` | adds `Token::feeder`, and deepens the mode stack |
//! | `logos` | adds the `Logos` derive and trait |
//! | `forbid_unsafe` | removes all `unsafe`, and the vector instructions with it |

#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod callback;
mod captures;
mod duplicate;
mod error;
mod generated;
mod hint;
mod input;
mod iter;
mod lexer;
mod lexicon;
mod location;
mod matcher;
mod modes;
mod repair;
mod scan;
pub mod source;
mod stats;
#[cfg(feature = "alloc")]
mod stream;
mod table;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use error::{ErrorKind, LexError};
pub use iter::{SpannedIter, Triples};
pub use lexer::{Checkpoint, Lexer};
pub use lexer_derive::Lexer;
#[cfg(feature = "logos")]
pub use lexer_derive::Logos;
pub use lexicon::Lexicon;
#[cfg(feature = "logos")]
pub use lexicon::Logos;
pub use location::Location;
pub use modes::{MAX_MODE_DEPTH, Modal};
pub use repair::{Repair, Repairs};
pub use source::Source;
pub use stats::Stats;
#[cfg(feature = "alloc")]
pub use stream::{DEFAULT_TOKEN_LIMIT, Feeder, Next, Streamable, TooLong};
#[cfg(feature = "std")]
pub use stream::{ReadError, Reader};

/// A range of byte offsets into the input.
pub type Span = core::ops::Range<usize>;

/// What generated code calls. It is no part of the public interface, and changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::callback::{Converted, Otherwise, Parsable, Returned, Summarized, apply, call, settle};
    pub use crate::captures::groups;
    pub use crate::duplicate::{Cloneable, Original, Unique};
    pub use crate::generated::{Action, Lexeme, Outcome, Rules, no_action};
    pub use crate::lexer::actions::{bytes_examined, pop, push, raise, switch};
    #[cfg(feature = "alloc")]
    pub use crate::stream::stream_bytes_examined;
    pub use crate::{__automaton_module as automaton_module, __if_alloc as if_alloc, __if_std as if_std};
    #[cfg(feature = "std")]
    pub use std::io::Read;

    /// All that a generated automaton names, so that it depends on nothing in its user's scope.
    pub mod automaton {
        pub use core::option::Option::{self, None, Some};

        pub use core::result::Result::{Err, Ok};

        pub use crate::Span;
        pub use crate::captures::{GroupFinder, Hop};
        pub use crate::generated::{Action, Automaton, END, FAILED, WALK};
        pub use crate::modes::{ModeStack, OneMode};
        pub use crate::scan::{
            ByteSet, CharSet, Cursor, Hash, Haystack, Keyword, Keywords, LONG_ROLLBACK, Pieces, Vector,
            Windowed, run, run_to_pair, spells,
        };
        pub use crate::table::{Alphabet, Guard, Memory, Tables, Transitions};
    }
}
