//! Rust literals, and other small parts of code, as text.

use std::fmt::{Display, Write};

use crate::automata::Class;
use crate::plan::ByteSet;

/// Inlining gains an unoptimized build nothing, and costs it time.
pub(super) const INLINE_ALWAYS: &str = "cfg_attr(not(debug_assertions), inline(always))";

/// `[a, b, ..]`.
pub(super) fn array<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    format!("[{}]", joined(items, ","))
}

pub(super) fn hexadecimal(numbers: &[u64]) -> String {
    array(numbers.iter().map(|number| format!("{number:#x}")))
}

pub(super) fn joined<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    fn append(text: &mut String, item: &dyn Display, separator: &str) {
        // Writing to a string cannot fail.
        let _ = write!(text, "{item}{separator}");
    }
    let mut text = String::new();
    for item in items {
        append(&mut text, &item, separator);
    }
    text.truncate(text.len().saturating_sub(separator.len()));
    text
}

/// `b".."`, which the compiler reads far faster than an array.
pub(super) fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}

pub(super) fn byte(byte: u8) -> String {
    if byte.is_ascii() { format!("b'{}'", byte.escape_ascii()) } else { format!("{byte:#x}") }
}

/// The pattern that matches the bytes of `set`.
pub(super) fn pattern(set: ByteSet) -> String {
    let range = |(low, high)| if low == high { byte(low) } else { format!("{}..={}", byte(low), byte(high)) };
    joined(set.ranges().into_iter().map(range), "|")
}

/// The pattern that matches `classes`, which are in order. The compiler's check of a `match` is
/// quadratic in its alternatives, so neighbours are joined.
pub(super) fn class_pattern(classes: &[Class]) -> String {
    let range = |run: &[Class]| format!("{}..={}", run[0], run[run.len() - 1]);
    joined(classes.chunk_by(|left, right| left + 1 == *right).map(range), "|")
}

/// The text of `part` if it is needed, and else none.
pub(super) fn only_if(is_needed: bool, part: impl FnOnce() -> String) -> String {
    if is_needed { part() } else { String::new() }
}
