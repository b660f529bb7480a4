//! Runs known-answer tests on both backends, and writes what a lexer gives as plain strings.

#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "each test crate uses its own part of this module"
)]

use std::fmt::Debug;

use lexer_runtime::{ErrorKind, LexError, Lexer, Lexicon};

/// Compiles its items twice, in the modules `direct` and `table`. In each, `lexer! { enum .. }`
/// derives a lexer with that backend.
macro_rules! on_both_backends {
    ($($item:item)*) => {
        mod direct {
            use super::*;
            use crate::common::direct_lexer as lexer;
            $($item)*
        }

        mod table {
            use super::*;
            use crate::common::table_lexer as lexer;
            $($item)*
        }
    };
}

macro_rules! direct_lexer {
    ($($definition:tt)*) => {
        #[derive(lexer_runtime::Lexer, Clone, Debug, PartialEq)]
        #[lexer(backend = direct)]
        $($definition)*
    };
}

macro_rules! table_lexer {
    ($($definition:tt)*) => {
        #[derive(lexer_runtime::Lexer, Clone, Debug, PartialEq)]
        #[lexer(backend = table)]
        $($definition)*
    };
}

pub(crate) use {direct_lexer, on_both_backends, table_lexer};

/// A token type that reads text and gives the default error.
pub trait Text<'s>: Lexicon<'s, Source = str, Error = LexError> + Debug {}

impl<'s, T: Lexicon<'s, Source = str, Error = LexError> + Debug> Text<'s> for T {}

/// Each item as its token and its text, such as `Id a1`.
///
/// Unmatched text is `ERR text`, and any other error has its kind in place of `ERR`.
pub fn items<'s, T: Text<'s>>(lexer: Lexer<'s, T>) -> Vec<String> {
    render(lexer, |token, text| labelled(&format!("{token:?}"), text))
}

/// Like [`items`], with each token as its text alone.
pub fn lexemes<'s, T: Text<'s>>(lexer: Lexer<'s, T>) -> Vec<String> {
    render(lexer, |_, text| text.to_owned())
}

/// Like [`items`], with each token without its text.
pub fn tokens<'s, T: Text<'s>>(lexer: Lexer<'s, T>) -> Vec<String> {
    render(lexer, |token, _| format!("{token:?}"))
}

/// Also checks that spans never overlap, and that an error's span is the lexer's.
fn render<'s, T: Text<'s>>(mut lexer: Lexer<'s, T>, show: impl Fn(&T, &str) -> String) -> Vec<String> {
    let mut rendered = Vec::new();
    let mut end = 0;
    while let Some(item) = lexer.next() {
        let (span, text) = (lexer.span(), lexer.slice());
        assert!(end <= span.start, "{span:?} overlaps the item that ends at {end}");
        assert_eq!(text, &lexer.source()[span.clone()]);
        end = span.end;
        rendered.push(match item {
            Ok(token) => show(&token, text),
            Err(error) => {
                assert_eq!(error.span(), span);
                match error.kind() {
                    ErrorKind::UnexpectedCharacter | ErrorKind::UnexpectedEnd => labelled("ERR", text),
                    kind => labelled(&format!("{kind:?}"), text),
                }
            }
        });
    }
    rendered
}

fn labelled(label: &str, text: &str) -> String {
    if text.is_empty() { label.to_owned() } else { format!("{label} {text}") }
}
