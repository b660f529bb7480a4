//! Operators are the longest tokens that fit, wherever the edges of the 64-byte window fall.

use lexer_runtime::{Lexer, Span, TokenList};

/// Its discriminants have gaps, and are out of order.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(kinds = Kind, skip " +")]
#[repr(u8)]
enum Token {
    #[token("-")]
    Minus = b'-',
    #[token("=")]
    Assign = b'=',
    #[token(">")]
    Greater,
    #[token("->")]
    Arrow = 200,
    #[token("==")]
    Equal,
    #[token("===")]
    Same,
    #[token(">>")]
    Shift = 3,
    #[token(">>-=")]
    Rare,
    /// Its first byte is no token.
    #[token("!=")]
    Unequal = 255,
    #[regex("[a-z]+")]
    Name = 100,
}

const SPELLINGS: [(&str, Token, Kind); 9] = [
    ("-", Token::Minus, Kind::Minus),
    ("=", Token::Assign, Kind::Assign),
    (">", Token::Greater, Kind::Greater),
    ("->", Token::Arrow, Kind::Arrow),
    ("==", Token::Equal, Kind::Equal),
    ("===", Token::Same, Kind::Same),
    (">>", Token::Shift, Kind::Shift),
    (">>-=", Token::Rare, Kind::Rare),
    ("!=", Token::Unequal, Kind::Unequal),
];

/// The items of a text whose names are single letters, found by trying each spelling.
fn by_trial(text: &str) -> Vec<(Option<(Token, Kind)>, Span)> {
    let (mut items, mut rest) = (Vec::new(), text.trim_start());
    while !rest.is_empty() {
        let fitting = SPELLINGS.iter().chain([&("x", Token::Name, Kind::Name)]);
        let longest = fitting.filter(|(it, ..)| rest.starts_with(it)).max_by_key(|(it, ..)| it.len());
        let (start, length) = (text.len() - rest.len(), longest.map_or(1, |(it, ..)| it.len()));
        items.push((longest.map(|&(_, token, kind)| (token, kind)), start..start + length));
        rest = rest[length..].trim_start();
    }
    items
}

#[test]
fn each_run_of_marks_at_each_place() {
    let mark = |digits: usize, place: u32| ["-", "=", ">", "!", " "][digits / 5_usize.pow(place) % 5];
    for marks in (0..625).map(|digits| (0..4).map(|place| mark(digits, place)).collect::<String>()) {
        for (before, after) in [0, 14, 58, 59, 60, 61, 62, 63].into_iter().flat_map(|it| [(it, 0), (it, 80)])
        {
            let text = format!("x{}{}{}", " ".repeat(before), marks.trim_end(), " x".repeat(after));
            let expected = by_trial(&text);
            let (mut plain, mut peeking, mut spanned) =
                (Token::lexer(&text), Token::lexer(&text), Token::lexer(&text).spanned());
            let list = TokenList::<Kind>::new(&text);
            assert_eq!(list.len(), expected.len(), "in {text:?}");
            for ((both, span), (listed, its_span)) in expected.into_iter().zip(list.iter()) {
                let (token, kind) = both.unzip();
                let right = Some((token, span.clone()));
                assert_eq!(plain.next().map(|item| (item.ok(), plain.span())), right, "in {text:?}");
                assert_eq!(spanned.next().map(|(item, span)| (item.ok(), span)), right, "in {text:?}");
                assert_eq!(peeking.peek_span(), Some(span.clone()), "in {text:?}");
                assert_eq!(peeking.next().map(|item| (item.ok(), peeking.span())), right, "in {text:?}");
                assert_eq!((listed.ok(), its_span), (kind, span), "in {text:?}");
            }
            assert!(plain.next().is_none() && peeking.peek().is_none() && spanned.next().is_none());
        }
    }
}

#[test]
fn a_second_mark_left_in_the_window_is_not_read_past_the_end() {
    for length in 64..200 {
        let text = format!("{}x-", ">".repeat(length));
        let last = Token::lexer(&text).spanned().last();
        assert_eq!(last, Some((Ok(Token::Minus), length + 1..length + 2)));
        let mut lexer = Token::lexer(&text);
        assert_eq!((lexer.by_ref().last(), lexer.span().end), (Some(Ok(Token::Minus)), text.len()));
    }
}
