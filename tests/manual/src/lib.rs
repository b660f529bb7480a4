//! The pages of the manual, as doctests. A code block that names no language counts as Rust.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
