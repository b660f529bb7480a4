//! A string is the same token wherever the edges of the 64-byte window fall.

use lexer_runtime::{Lexer, Span};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip "[ \n]+")]
enum Token {
    #[regex(r"\p{L}+")]
    Word,
    #[regex(r#""([^"\\\n]|\\["\\n])*""#)]
    Double,
    #[regex(r#"'([^'\\]|\\['\\])*'"#)]
    Single,
}

/// Each sort of string, with what can stand in it that is not plain.
const SORTS: [(Token, char, [&str; 5]); 2] = [
    (Token::Double, '"', ["\\\"", "\\\\", "\\\\\\\"", "'", "é"]),
    (Token::Single, '\'', ["\\'", "\\\\", "\n", "\"", "яя"]),
];

/// Joins `tokens` with spaces, and checks that they come out again.
fn assert_found(tokens: &[(Token, &str)]) {
    let (mut text, mut expected) = (String::new(), Vec::<(Option<Token>, Span)>::new());
    for &(token, lexeme) in tokens {
        text += if text.is_empty() { "" } else { " " };
        expected.push((Some(token), text.len()..text.len() + lexeme.len()));
        text += lexeme;
    }
    let found: Vec<_> = Token::lexer(&text).spanned().map(|(item, span)| (item.ok(), span)).collect();
    assert_eq!(found, expected, "in {text:?}");
}

#[test]
fn an_escape_or_a_closing_quote_at_any_place() {
    let (empty, long) = ((Token::Double, "\"\""), "я".repeat(70));
    // With these before it, a string is the first in its window, the second, or one of many.
    for leads in [&[][..], &[empty], &[empty; 18], &[empty; 30]] {
        for (token, quote, parts) in SORTS {
            for (before, after) in (0..135).flat_map(|before| [0, 1, 20].map(|after| (before, after))) {
                for part in parts {
                    let string = format!("{quote}{}{part}{}{quote}", "x".repeat(before), "y".repeat(after));
                    for rest in [&[][..], &[(Token::Word, "é"), empty], &[empty, (Token::Word, &long)]] {
                        assert_found(&[leads, &[(token, &string)], rest].concat());
                    }
                }
            }
        }
    }
}

#[test]
fn a_string_that_breaks_off_at_any_place_is_an_error() {
    for leads in [1, 18, 30].map(|count| "\"\" ".repeat(count)) {
        for length in 0..135 {
            for ending in ["", "\\", "\\\"", "\n\"", "\\q\""] {
                for rest in [0, 130].map(|count| " ".repeat(count)) {
                    let text = format!("{leads}\"{}{ending}{rest}", "x".repeat(length));
                    let mut lexer = Token::lexer(&text);
                    assert!(lexer.nth(leads.len() / 3).is_some_and(|item| item.is_err()), "in {text:?}");
                    assert_eq!(lexer.span().start, leads.len());
                }
            }
        }
    }
}
