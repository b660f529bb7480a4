//! The stages of `lexer-derive` that know no Rust syntax. The interface may change in any release:
//! to write a lexer, depend on `lexer-runtime`.
//!
//! [`pattern`] turns the text of regexes into trees, which the caller gathers in a
//! [`Grammar`](grammar::Grammar). [`compile`] takes that through `automata`, `analysis` and `plan`,
//! and the [`Compiled`] result gives the matching code, and diagrams, as text.

#![forbid(unsafe_code)]

mod analysis;
mod automata;
mod code;
mod compile;
mod diagram;
mod dialect;
pub mod grammar;
mod grouping;
mod numbering;
pub mod pattern;
mod plan;
#[cfg(feature = "techniques")]
mod probe;
mod sort;
mod suggest;
#[cfg(feature = "techniques")]
mod techniques;

pub use regex_syntax::hir::Hir;

pub use self::code::automaton_code;
pub use self::compile::{Compiled, Stats, compile};
pub use self::diagram::{dot, mermaid};
pub use self::dialect::Dialect;
pub use self::sort::sort_by_key;
pub use self::suggest::nearest;
#[cfg(feature = "techniques")]
pub use self::techniques::all_techniques;
