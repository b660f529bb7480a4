//! Edits that reach further than the tokens that hold them.

use lexer_runtime::TokenList;

use crate::check::{assert_edits_agree, iterated};
use crate::common::on_both_backends;

on_both_backends! {
    #[test]
    fn an_edit_that_an_earlier_token_looked_at() {
        lexer! {
            #[lexer(kinds = Kind)]
            enum Token { #[regex("a|ab+c")] Run, #[regex("b")] B, #[regex("[(d;]")] Mark }
        }
        for count in [3, 30, 33, 40, 1_000, 100_000] {
            let run = "b".repeat(count);
            let mut list = TokenList::<Kind>::new(&format!("(a{run}d;"));
            let change = list.edit(&format!("(a{run}c;"), count + 2..count + 3, 1);
            let expected = [(Ok(Kind::Mark), 0..1), (Ok(Kind::Run), 1..count + 3), (Ok(Kind::Mark), count + 3..count + 4)];
            assert_eq!(Vec::from_iter(&list), expected);
            assert_eq!((change.removed, change.added), (1..count + 3, 1..2));
        }
        assert_edits_agree(iterated!(Token), &["b", "bbbbbbbbbbbb", "bbb", "a", "c", "d", "("]);
    }

    #[test]
    fn a_long_literal_that_almost_matches() {
        lexer! {
            #[lexer(kinds = Kind)]
            enum Token { #[regex("[abc]")] One, #[regex("ab{70}c")] Long }
        }
        let run = "b".repeat(70);
        let mut list = TokenList::<Kind>::new(&format!("ca{run}b{run}"));
        list.edit(&format!("ca{run}c{run}"), 72..73, 1);
        assert_eq!(list.get(1), Some((Ok(Kind::Long), 1..73)));
    }

    #[test]
    fn comments_strings_anchors_and_marks() {
        lexer! {
            #[lexer(kinds = Kind, skip r"\s+", skip r"/\*(?s:.*?)\*/")]
            enum Token<'s> {
                #[regex(r"\w+")] Name(&'s str),
                #[regex(r"\w+", followed_by = r"\s*\(", priority = 1)] Call,
                #[regex("[0-9]+", priority = 2)] Number(u8),
                #[regex(r"(?m:^)#(?<name>[a-z]+)")] Directive { name: &'s str },
                #[regex(r"\A!")] First,
                #[regex("'[^']*'")] Text,
                #[regex(r"[/*(;#]")] Mark,
                #[token("if")] If,
                #[lexer(eof)] End,
            }
        }
        let long = " ".repeat(50);
        let common = ["if", " ", "é語", "x", ";", "(", "\r\n", "29", "#a"];
        assert_edits_agree(iterated!(Token), &[&common[..], &["/*", "*/", "'", "\u{FEFF}", "!", "\r", "?", &long]].concat());
    }

    #[test]
    fn a_format_with_no_words_whose_tokens_look_behind_and_may_fail() {
        lexer! {
            #[lexer(kinds = Kind, skip r"[ \n]+")]
            enum Token {
                #[regex(r"[\[\],é]")] Mark,
                #[regex(r"\A[\[\],é]", priority = 9)] First,
                #[regex(r"\b,", priority = 8)] AfterWord,
                #[regex("[0-9]+")] Number(u8),
                #[regex(r#""([^"\\]|\\.)*""#)] Text,
            }
        }
        let long = format!(r#""{}""#, "x".repeat(9_000));
        assert_edits_agree(iterated!(Token), &["[", "]", ",", "é", "7,", " ", "\"a\"", "\n", "300 ", "\"", "\\", &long]);
        assert_edits_agree(iterated!(Token), &["[", ",", "é,", "7,", "25 ", "300 "]);
    }

    #[test]
    fn modes_kept_text_and_tails() {
        lexer! {
            #[lexer(kinds = Kind, modes(Code, Comment, Digits), skip r"\s+", otherwise(mode = Digits, pop))]
            #[lexer(more(r"/\*", push = Comment), more(r"[^*]+|\*", mode = Comment))]
            enum Token {
                #[regex("[a-zé]+")] Name,
                #[token("{", push = Code)] Open,
                #[token("}", pop)] Close,
                #[token("#", push = Digits)] Hash,
                #[regex("[0-9]", mode = Digits)] Digit,
                #[token("*/", mode = Comment, pop)] Comment,
                #[regex("<(?<tag>[a-z]*)<", through = ">{tag}>")] Quoted,
                #[regex("(?<count>[0-9]+):", take = count)] Counted,
            }
        }
        assert_edits_agree(iterated!(Token), &["a", " ", "{b}", "\n", "#12", "éé", "{", "}", "/*", "*/", "<a<", ">a>", "61:"]);
    }

    #[test]
    fn items_and_skips_too_long_for_a_chunk() {
        lexer! {
            #[lexer(kinds = Kind, skip " +")]
            enum Token { #[regex("a+")] Run, #[token(";")] Stop }
        }
        let expected: fn(&str) -> Vec<_> = iterated!(Token);
        let mut text = [";a".repeat(100), "a".repeat(65_300), ";;".into(), " ".repeat(70_000), "a;".repeat(200)].concat();
        let mut list = TokenList::<Kind>::new(&text);
        for (at, new) in [(0, "a".repeat(33)), (0, ";".into()), (0, "a".into()), (65_600, ";".into()), (90, " ".repeat(66_000))] {
            text.insert_str(at, &new);
            list.edit(&text, at..at, new.len());
            assert!(list.iter().eq(expected(&text)), "at {at}");
        }
    }
}
