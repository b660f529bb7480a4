//! A stream equals the slice wherever it is cut, and gives each token as early as it can.

use lexer_runtime::Next;

use crate::common::on_both_backends;
use crate::drive::{Script, assert_streams_agree, read, sliced};

on_both_backends! {
    lexer! {
        #[lexer(skip r"[ \t\r\n]+", skip r"/\*(?s:.*?)\*/")]
        enum Code<'s> {
            #[token("if")]
            If,
            #[token("interface")]
            Interface,
            #[regex(r"\p{L}[\p{L}0-9]*")]
            Name(&'s str),
            #[regex(r"[0-9]+(\.[0-9]+)?(E[+-]?[0-9]+)?")]
            Number(f64),
            #[regex(r#""([^"\\]|\\.)*""#)]
            Text(&'s str),
            #[token("<")]
            #[token("<=")]
            #[token("/")]
            #[token(".")]
            #[token("...")]
            #[token("<!--")]
            Operator,
            #[token(";")]
            Semicolon,
        }
    }

    const PROGRAM: &str = "if é1<=12.5E+3;\r\n/* a\r * b */ 語 \"x\\\"𝄞\"\r7.E 1E+ .. ... <!- <!-- @\n\
                           interface inter ifs a_name_longer_than_a_vector / * \"open";

    #[test]
    fn a_program_is_the_same_at_every_cut() {
        assert_streams_agree!(Code, PROGRAM);
        assert_streams_agree!(Code, "a /* never closed, and long enough to engage the memo /* b /* c");
    }

    #[test]
    fn locations_survive_many_blocks_when_seldom_asked_for() {
        let text = format!("{PROGRAM}\"").repeat(2_000) + &"é ".repeat(100_000);
        let expected = sliced!(Code::lexer(&text));
        assert!(read!(Code::reader(text.as_bytes())) == expected);

        let mut reader = Code::reader(text.as_bytes());
        for (index, record) in expected.iter().enumerate() {
            assert!(reader.next().is_some());
            if index % 30_011 == 0 || index + 1 == expected.len() {
                assert_eq!(reader.location(), record.location);
            }
        }
    }

    #[test]
    fn a_token_cut_at_a_chunks_end_is_whole() {
        lexer! {
            enum Time {
                #[regex("[0-9]+:[0-9]+")]
                Clock,
                #[regex("[0-9]+")]
                Number,
                #[token(":")]
                Colon,
            }
        }
        let mut feeder = Time::feeder();
        feeder.feed(b"12:");
        assert_eq!(feeder.next(), Next::NeedMore);
        feeder.feed(b"30");
        assert_eq!(feeder.next(), Next::NeedMore);
        feeder.finish();
        assert_eq!(feeder.next(), Next::Token(Ok(Time::Clock)));
        assert_eq!(feeder.slice(), "12:30");
        assert_eq!(feeder.next(), Next::End);
        assert_eq!(feeder.next(), Next::End);
        assert_streams_agree!(Time, "1:2:3::12:30:");
    }

    #[test]
    fn a_token_comes_as_soon_as_it_is_certain() {
        let mut feeder = Code::feeder();
        let mut feed = |chunk: &str| {
            feeder.feed(chunk.as_bytes());
            let mut slices = Vec::new();
            while let Next::Token(_) = feeder.next() {
                slices.push(feeder.slice().to_owned());
            }
            slices
        };
        assert_eq!(feed("a;"), ["a", ";"]);
        assert_eq!(feed("b <"), ["b"]);
        assert_eq!(feed("="), ["<="]);
        assert_eq!(feed("\"x\""), ["\"x\""]);
        assert_eq!(feed("@"), ["@"]);
        assert!(feed("1.").is_empty());
        assert_eq!(feed("\n"), ["1", "."]);
    }

    #[test]
    fn the_current_token_outlasts_a_feed() {
        let mut feeder = Code::feeder();
        feeder.feed("a\nbbbbbbbb\n é;".as_bytes());
        for _ in 0..3 {
            assert!(matches!(feeder.next(), Next::Token(Ok(Code::Name(_)))));
        }
        feeder.feed(b"more");
        assert_eq!((feeder.slice(), feeder.span(), feeder.location().to_string()), ("é", 12..14, "3:2".into()));
    }

    #[test]
    fn anchors_and_lookahead_see_across_cuts() {
        lexer! {
            #[lexer(skip r"\s")]
            enum Look {
                #[regex(r"\A#!")]
                Shebang,
                #[regex(r"(?m)^#")]
                Directive,
                #[regex(r"(?mR);$")]
                LineEnd,
                #[regex(r"!\z")]
                Last,
                #[regex(r"\bé\b")]
                Alone,
                #[regex("[a-z]+", followed_by = r" *\(")]
                Call,
                #[regex(r"[0-9]+\.", not_followed_by = "[.a-z]")]
                Float,
                #[regex(r"\S")]
                Other,
            }
        }
        let far = " ".repeat(40);
        let text = format!("#!#!\n# #;\r\n;; é éé aé f{far}(g{far}x 7..8. 9.e!!");
        assert_streams_agree!(Look, text.as_str());
        assert_streams_agree!(Look, "\u{FEFF}#! 8.");
    }

    #[test]
    fn groups_wait_for_the_character_that_places_them() {
        lexer! {
            enum Either<'s> {
                #[regex(r"(?<last>a)\b|(?<inner>a)")]
                Letter { last: Option<&'s str>, inner: Option<&'s str> },
            }
        }
        assert_streams_agree!(Either, "aa aaé a");
    }

    #[test]
    fn groups_do_not_wait_for_an_assertion_that_looks_only_behind() {
        lexer! {
            enum Command {
                #[regex("^(?<code>[0-9]);")]
                Numbered { code: u8 },
            }
        }
        let mut feeder = Command::feeder();
        feeder.feed(b"7;");
        assert_eq!(feeder.next(), lexer_runtime::Next::Token(Ok(Command::Numbered { code: 7 })));
    }

    #[test]
    fn modes_and_the_end_of_input_carry_over() {
        lexer! {
            #[lexer(modes(Code, Comment))]
            #[lexer(skip " ", skip(r"/\*", mode(Code, Comment), push = Comment))]
            #[lexer(skip(r"\*/", mode(Code, Comment), pop), skip("(?s:.)", mode = Comment))]
            enum Nested<'s> {
                #[regex("[a-z]+")]
                Word(&'s str),
                #[lexer(unmatched)]
                Unknown(&'s str),
                #[lexer(eof)]
                End,
            }
        }
        assert_streams_agree!(Nested, "a /* b /* c */ é */ d */ ? e /* open");
        assert_streams_agree!(Nested, "");

        let mut reader = Nested::reader(Script::of(&[b"a b *", b"/ c"]));
        assert_eq!(reader.next().unwrap().unwrap(), Nested::Word("a"));
        reader.push_mode(NestedMode::Comment);
        assert_eq!((reader.mode(), reader.mode_depth()), (NestedMode::Comment, 1));
        assert_eq!(reader.next().unwrap().unwrap(), Nested::Word("c"));
    }

    #[test]
    fn long_rollbacks_cross_cuts() {
        lexer! {
            enum Pairs {
                #[token("ab")]
                Pair,
                #[regex("(ab)*c")]
                Run,
            }
        }
        let pairs = "ab".repeat(40);
        let text = format!("{pairs}a{pairs}c{pairs}");
        assert_streams_agree!(Pairs, text.as_str());
    }

    #[test]
    fn bytes_are_not_checked_as_text() {
        lexer! {
            #[lexer(utf8 = false, skip b"\n")]
            enum Binary<'s> {
                #[regex(b"[\x80-\xFF]+")]
                High(&'s [u8]),
                #[token(b"\0\0")]
                Zeros,
            }
        }
        assert_streams_agree!(Binary, &b"\xFF\xFE\0\0\0\n\xEF\xBB\xBFx\xC3"[..]);
    }
}
