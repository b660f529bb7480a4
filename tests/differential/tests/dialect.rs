//! The same random specs under our `#[derive(Logos)]` and under that of logos.

use std::ops::Range;
use std::thread;

use differential::{assert_no_failures, compare};
use differential_model::{Inputs, Spec};

/// Gives the `Debug` form and the span of each item, and of the `None` at the end.
type Lex = fn(&[u8]) -> Vec<(String, Range<usize>)>;

/// A spec compiled by both derives.
struct Pair {
    seed: u64,
    /// The drawn rules that were refused, for a tie.
    dropped: &'static [usize],
    ours: Lex,
    theirs: Lex,
}

macro_rules! lex {
    ($input:ty) => {
        |input| {
            let (source, mut items) = (<$input>::boxed(input), Vec::new());
            let mut lexer = Token::lexer(&source);
            for _ in 0..=input.len() {
                let item = lexer.next();
                items.push((format!("{item:?}"), lexer.span()));
                if item.is_none() {
                    break;
                }
            }
            items
        }
    };
}

#[allow(
    dead_code,
    unused_imports,
    reason = "fields are read through `Debug`, and all specs share one prelude"
)]
#[allow(clippy::duplicated_attributes, reason = "two skips may have the same option")]
mod generated {
    use differential::{FromBytes, ascii_ahead};

    use super::{Lex, Pair};

    include!(concat!(env!("OUT_DIR"), "/pairs.rs"));
}

#[test]
fn both_derives_give_the_same_tokens() {
    assert!(!generated::PAIRS.is_empty());
    let check = |pair: &Pair| {
        let spec = Spec::logos(pair.seed).without(pair.dropped);
        (pair.seed, compare(&spec, &Inputs::new(&spec, pair.seed).assorted(), pair.theirs, pair.ours))
    };
    // Unoptimized, logos takes a stack frame for each byte of some tokens.
    let roomy = thread::Builder::new().stack_size(256 << 20);
    let checker = roomy.spawn(move || assert_no_failures(generated::PAIRS.iter().map(check)));
    assert!(checker.expect("a thread can be started").join().is_ok());
}

#[test]
fn both_derives_refuse_the_same_specs() {
    assert!(generated::DISPUTED.is_empty(), "{}", generated::DISPUTED.join("\n"));
}
