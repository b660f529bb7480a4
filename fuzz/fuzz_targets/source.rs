//! Any text, as the item under either derive: the compiler neither panics nor hangs.

#![no_main]

use differential_compiler::{Derive, expand};

libfuzzer_sys::fuzz_target!(|source: &str| {
    expand(source, if source.contains("#[logos") { Derive::Logos } else { Derive::Lexer });
});
