//! Long tokens: the limit on them, the work that they take, and the memory.

use std::io::{self, Read};

use lexer_runtime::__private::stream_bytes_examined;
use lexer_runtime::{DEFAULT_TOKEN_LIMIT, Next, ReadError, Skip};

use crate::common::on_both_backends;
use crate::drive::{cuts, fed, sliced};
use crate::heap;

/// `text` over and over, without end.
struct Cycle {
    text: &'static [u8],
    at: usize,
}

impl Read for Cycle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&self.text[self.at..]).read(buffer)?;
        self.at = (self.at + count) % self.text.len();
        Ok(count)
    }
}

on_both_backends! {
    lexer! {
        #[lexer(skip "[ \n]+", skip("#[a-z]*", |_| Skip))]
        enum Token {
            #[regex("[a-zé]+")]
            Word,
            #[regex("'[^']*'")]
            Quoted,
        }
    }

    #[test]
    fn a_token_may_be_longer_than_a_block() {
        let text = " ".repeat(70_000) + &"k".repeat(70_000);
        let mut reader = Token::reader(text.as_bytes());
        assert_eq!(reader.next().unwrap().unwrap(), Token::Word);
        assert_eq!((reader.span(), reader.slice()), (70_000..140_000, &text[70_000..]));
        assert!(reader.next().is_none());
    }

    #[test]
    fn nothing_is_rescanned_at_one_byte_a_read() {
        let text = format!("{}'{}' {}", " ".repeat(5_000), "é".repeat(5_000), "k".repeat(5_000));
        let (mut feeder, mut tokens) = (Token::feeder(), 0);
        for byte in text.bytes().chain(*b" ") {
            feeder.feed(&[byte]);
            while let Next::Token(item) = feeder.next() {
                tokens += usize::from(item.is_ok());
            }
        }
        assert_eq!(tokens, 2);
        assert!((text.len()..text.len() + 20).contains(&stream_bytes_examined(&feeder)));
    }

    #[test]
    fn the_limit_is_exact_at_every_cut() {
        let fits = "aaaaaaaa 'bbbbbb'        ééééx".replace('x', " cccccccc");
        for chunks in cuts(fits.as_bytes()) {
            assert_eq!(fed!(Token::feeder().with_limit(8), chunks), sliced!(Token::lexer(&fits)));
        }
        for long in ["aaaaaaaaa", "aaaaaaaaa b", "'bbbbbbb' c", "aéééé", "         a", "'never closed"] {
            let text = format!("ok{}{long}", if long.starts_with(' ') { "''" } else { "\n\n" });
            for chunks in cuts(text.as_bytes()) {
                let last = fed!(Token::feeder().with_limit(8), chunks).pop().unwrap();
                assert!(last.item.starts_with("TooLong { offset: 4,"), "{text:?}: {last:?}");
            }
        }
    }

    #[test]
    fn a_chunk_may_be_far_longer_than_the_limit() {
        let text = "word 'and more' #note\n".repeat(500);
        assert!(fed!(Token::feeder().with_limit(16), [text.as_bytes()]) == sliced!(Token::lexer(&text)));
    }

    #[test]
    fn too_long_comes_once_and_raising_the_limit_resumes() {
        let mut reader = Token::reader("a\n 'a long string' b".as_bytes()).with_limit(5);
        assert_eq!(reader.next().unwrap().unwrap(), Token::Word);
        let Some(Err(ReadError::TooLong(error))) = reader.next() else { panic!("the string fits") };
        assert_eq!((error.offset(), error.location().to_string(), error.limit()), (3, "2:2".into(), 5));
        assert!(error.to_string().starts_with("the token begun at byte 3 does not end within 5 bytes"));
        assert!(reader.next().is_none());
        reader.set_limit(usize::MAX);
        assert_eq!(reader.map(Result::unwrap).collect::<Vec<_>>(), [Token::Quoted, Token::Word]);
    }

    #[test]
    fn an_endless_token_stops_at_the_limit() {
        assert_eq!(DEFAULT_TOKEN_LIMIT, 64 << 20);
        let peak = heap::peak(|| {
            let mut reader = Token::reader(io::repeat(b'k')).with_limit(1 << 20);
            assert!(matches!(reader.next(), Some(Err(ReadError::TooLong(_)))));
            assert!(reader.next().is_none());
        });
        assert!(peak < 6 << 20, "{peak}");
    }

    #[test]
    fn memory_does_not_grow_with_the_input() {
        const LINE: &[u8] = b"some words 'and a string that takes up most of the line' #note\n";
        let peak = |lines: usize| {
            let source = Cycle { text: LINE, at: 0 }.take((lines * LINE.len()) as u64);
            heap::peak(|| assert_eq!(Token::reader(source).filter(Result::is_ok).count(), 3 * lines))
        };
        assert_eq!(peak(2_000), peak(20_000));
        assert!(peak(2_000) < 512 << 10);
    }
}
