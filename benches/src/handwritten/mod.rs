//! Lexers as they are usually written without a generator: safe Rust, a `match` on the first byte, and loops
//! that take a byte at a time. They give the same tokens and error spans as the derived ones.

pub(crate) mod c;
mod cursor;
pub(crate) mod json;
