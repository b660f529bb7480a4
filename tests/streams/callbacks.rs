//! A callback does what it does on a slice, or the stream says that it cannot.

use lexer_runtime::{ErrorKind, Filter, LexError, Lexer, Location, Next, ReadError};

use crate::common::on_both_backends;
use crate::drive::{Record, Script, assert_streams_agree, cuts, fed, read, sliced};

on_both_backends! {
    lexer! {
        #[lexer(skip " ")]
        enum Reaching<'s> {
            #[regex("[0-9]:", counted)]
            Counted(&'s str),
            #[token("<", bracketed)]
            Bracketed(&'s str),
            #[token("$", |lex| lex.source().len())]
            Length(usize),
            #[token("+", |lex| lex.next().is_some())]
            Pair,
            #[token("?", |lex| lex.clone().count())]
            Following(usize),
            #[regex("[a-z]+")]
            Word,
        }
    }

    fn counted<'s>(lex: &mut Lexer<'s, Reaching<'s>>) -> &'s str {
        lex.bump(usize::from(lex.slice().as_bytes()[0] - b'0'));
        lex.slice()
    }

    fn bracketed<'s>(lex: &mut Lexer<'s, Reaching<'s>>) -> Option<&'s str> {
        lex.bump(lex.remainder().find('>')? + 1);
        Some(lex.slice())
    }

    #[test]
    fn the_result_is_the_slices_or_an_error_that_ends_the_stream() {
        for text in ["a 3:x y b", "a <x y> b", "a $ b", "a + b c", "a ? b c"] {
            let expected = sliced!(Reaching::lexer(text));
            for chunks in cuts(text.as_bytes()) {
                let records: Vec<Record> = fed!(Reaching::feeder(), &chunks);
                assert_eq!(read!(Reaching::reader(Script::of(&chunks))), records);
                if records != expected {
                    assert_eq!((records.len(), &records[0]), (2, &expected[0]));
                    assert!(records[1].item.contains("NeedsWholeInput"), "{text:?}: {records:?}");
                    assert_eq!(records[1].span.start, 2);
                }
            }
        }
    }

    lexer! {
        #[lexer(skip " ", extras = usize)]
        enum Taking {
            #[token("+", take_words)]
            Words,
            #[regex("[a-z]+")]
            Word,
        }
    }

    fn take_words(lex: &mut Lexer<'_, Taking>) {
        for _ in 0..3 {
            lex.peek();
            lex.extras += usize::from(lex.next() == Some(Ok(Taking::Word)));
        }
    }

    #[test]
    fn a_callback_that_takes_all_that_it_peeks_at_leaves_nothing_peeked() {
        let mut feeder = Taking::feeder();
        feeder.feed(b"+ a b c d e f");
        feeder.finish();
        assert_eq!(feeder.next(), Next::Token(Ok(Taking::Words)));
        assert_eq!(feeder.next_spanned(), (Next::Token(Ok(Taking::Word)), 8..9));
    }

    #[test]
    fn bump_works_within_what_has_arrived() {
        let mut feeder = Reaching::feeder();
        feeder.feed(b"3:x y2:z");
        assert_eq!(feeder.next(), Next::Token(Ok(Reaching::Counted("3:x y"))));
        assert_eq!(feeder.span(), 0..5);
        let Next::Token(Err(error)) = feeder.next() else { panic!("the bump passes the buffer") };
        assert_eq!((error.kind(), error.span()), (ErrorKind::NeedsWholeInput, 5..7));
        feeder.feed(b"z a");
        assert_eq!(feeder.next(), Next::End);
    }

    #[test]
    #[should_panic(expected = "cannot bump")]
    fn bumping_in_search_of_an_end_that_has_not_come_does_not_hang() {
        lexer! {
            enum Greedy {
                #[token("<", |lex| while !lex.slice().ends_with('>') { lex.bump(1) })]
                Tag,
            }
        }
        let mut feeder = Greedy::feeder();
        feeder.feed(b"<a");
        feeder.next();
    }

    #[test]
    fn after_preloading_every_callback_works() {
        let text = "a 3:x y <x y> $ + b ? c d";
        for chunks in cuts(text.as_bytes()) {
            let mut reader = Reaching::reader(Script::of(&chunks)).with_limit(4);
            reader.preload().unwrap();
            assert_eq!(read!(reader), sliced!(Reaching::lexer(text)));
        }
    }

    #[test]
    fn a_callback_can_lex_on_in_a_buffer_that_starts_after_the_input() {
        let text = "\u{FEFF}a 3:x y <x y> + bc d ? c d e";
        let mut reader = Reaching::reader(text.as_bytes());
        reader.preload().unwrap();
        assert_eq!(read!(reader), sliced!(Reaching::lexer(text)));
    }

    #[test]
    fn the_remainder_ahead_of_invalid_utf8_is_not_whole() {
        let mut reader = Reaching::reader(&b"<a\xFF>"[..]);
        reader.preload().unwrap();
        let Some(Err(ReadError::Lex(error))) = reader.next() else { panic!("there is no error") };
        assert_eq!(error.kind(), ErrorKind::NeedsWholeInput);
    }

    #[test]
    fn callbacks_run_once_and_see_absolute_positions() {
        lexer! {
            #[lexer(extras = Vec<usize>)]
            #[lexer(skip(r"\s+", |lex| lex.extras.push(lex.span().start)))]
            enum Placed {
                #[regex("[a-z]+", |lex| Filter::Emit((lex.span().end, lex.location(), lex.extras.len())))]
                Word((usize, Location, usize)),
                #[regex("(?<w>[0-9]+)x(?<h>[0-9]+)")]
                Size { w: u32, h: u32 },
            }
        }
        assert_streams_agree!(Placed, "\u{FEFF}one  two\r\n640x480 three\n\n four");

        let mut reader = Placed::reader_with_extras(Script::of(&[b"a ", b" b", b" "]), vec![9]);
        reader.extras_mut().push(8);
        assert_eq!(reader.by_ref().count(), 2);
        assert_eq!(reader.extras(), &[9, 8, 1, 4]);
    }

    #[test]
    fn a_mode_fault_comes_before_the_blanks_after_its_callback() {
        lexer! {
            #[lexer(modes(Code), skip " +")]
            enum Unbalanced {
                #[regex("[a-z]+")]
                Word,
                #[token("}", |lex| lex.pop_mode())]
                Close,
            }
        }
        let text = "one two }   three four five six seven";
        let fault = Unbalanced::lexer(text).find_map(Result::err).unwrap();
        assert_eq!((fault.kind(), fault.span()), (ErrorKind::UnbalancedPop, 9..9));
        assert_streams_agree!(Unbalanced, text);
    }

    #[test]
    fn an_error_may_borrow_from_the_buffer() {
        #[derive(Clone, Debug, PartialEq)]
        struct Stray<'s>(&'s str, ErrorKind);

        fn stray<'s>(lex: &mut Lexer<'s, Strict<'s>>) -> Stray<'s> {
            Stray(lex.slice(), ErrorKind::UnexpectedCharacter)
        }

        impl From<LexError> for Stray<'_> {
            fn from(error: LexError) -> Self {
                Self("", error.kind())
            }
        }

        lexer! {
            #[lexer(error(Stray<'s>, callback = stray))]
            enum Strict<'s> {
                #[regex("ab+c")]
                Word(&'s str),
            }
        }
        assert_streams_agree!(Strict, "abbcabb?abc");
    }
}
