//! A derived lexer feeding other crates, one module for each.

pub mod language;
pub mod with_ariadne;
pub mod with_chumsky;
pub mod with_lalrpop;
pub mod with_rowan;
pub mod with_tokio;
pub mod with_winnow;
