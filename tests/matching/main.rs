//! What a pattern matches, and which rule wins.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/heap.rs"]
mod heap;

mod captures;
mod lookaround;
mod operators;
mod patterns;
mod pitfalls;
mod strings;
mod textbook;
mod winners;
