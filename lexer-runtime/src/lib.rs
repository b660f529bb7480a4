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
//! | `list` | adds `TokenList`, and implies `alloc` |
//! | `rayon` | adds `TokenList::par_new`, and implies `list` and `std` |
//! | `logos` | adds the `Logos` derive and trait |
//! | `forbid_unsafe` | removes all `unsafe`, and with it the vector instructions of x86 and ARM |

#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod actions;
mod errors;
mod hint;
mod input;
mod lexer;
#[cfg(feature = "list")]
mod list;
mod macros;
mod matching;
mod scan;
#[cfg(feature = "alloc")]
mod stream;
mod table;

pub use actions::Modal;
pub use errors::{ErrorKind, LexError, MAX_MODE_DEPTH};
pub use input::{Location, Source, Span, source};
#[cfg(feature = "logos")]
pub use lexer::Logos;
pub use lexer::{Checkpoint, Filter, FilterResult, Lexer, Lexicon, Skip, SpannedIter, State, Triples, skip};
pub use lexer_derive::Lexer;
#[cfg(feature = "logos")]
pub use lexer_derive::Logos;
#[cfg(feature = "list")]
pub use list::{Change, ListIter, Listable, TokenList};
#[cfg(feature = "alloc")]
pub use stream::{DEFAULT_TOKEN_LIMIT, Feeder, Next, Streamable, TooLong};
#[cfg(feature = "std")]
pub use stream::{ReadError, Reader};
pub use table::{Repair, Repairs, Stats};

/// What generated code calls. It is no part of the public interface, and changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::actions::{AnyField, InRadix, Matched, Number, Parsable};
    pub use crate::hint::barrier;
    #[cfg(not(feature = "forbid_unsafe"))]
    pub use crate::lexer::Units;
    pub use crate::lexer::{Cloneable, Lexeme, Original, Outcome, Rules, Unique, bytes_examined, no_action};
    pub use crate::lexer::{Converted, Otherwise, Returned, Summarized, apply, call, settle};
    #[cfg(feature = "rayon")]
    pub use crate::list::list_in_parts;
    #[cfg(feature = "list")]
    pub use crate::list::{Comparable, Incomparable, Pair, list_work};
    pub use crate::scan::Action;
    #[cfg(feature = "alloc")]
    pub use crate::stream::stream_bytes_examined;
    pub use crate::{
        __automaton_module as automaton_module, __if_alloc as if_alloc, __if_list as if_list,
        __if_std as if_std, __unit as unit,
    };
    #[cfg(feature = "std")]
    pub use std::io::Read;

    /// All that a generated automaton names, so that it depends on nothing in its user's scope.
    pub mod automaton {
        pub use core::clone::Clone;
        pub use core::cmp::Ord;
        pub use core::option::Option::{self, None, Some};
        pub use core::result::Result::{Err, Ok};

        pub use crate::__if_list as if_list;
        pub use crate::actions::{Effect, Effects, ModeChange, ModeStack, OneMode, Shift, count};
        pub use crate::hint::{barrier, cold_path};
        pub use crate::input::Span;
        pub use crate::matching::groups::*;
        pub use crate::matching::{Automaton, Part, Tail};
        pub use crate::scan::*;
        pub use crate::table::*;
    }
}
