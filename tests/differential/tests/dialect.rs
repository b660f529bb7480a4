//! The same random specs under our `#[derive(Logos)]` and under that of logos.

use std::ops::Range;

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

/// What the generated modules use.
mod prelude {
    pub(crate) use differential::{FromBytes, ascii_ahead};

    pub(crate) use super::Lex;
}

#[allow(
    dead_code,
    unused_imports,
    reason = "fields are read through `Debug`, and all specs share one prelude"
)]
mod generated {
    use super::Pair;

    include!(concat!(env!("OUT_DIR"), "/pairs.rs"));
}

#[test]
fn both_derives_give_the_same_tokens() {
    assert!(!generated::PAIRS.is_empty());
    assert_no_failures(generated::PAIRS.iter().map(|pair| {
        let spec = Spec::logos(pair.seed).without(pair.dropped);
        (pair.seed, compare(&spec, &Inputs::new(&spec, pair.seed).assorted(), pair.theirs, pair.ours))
    }));
}

#[test]
fn both_derives_refuse_the_same_specs() {
    assert!(generated::DISPUTED.is_empty(), "{}", generated::DISPUTED.join("\n"));
}
