//! Checks, without the corpus, that the lexers of each grammar agree and that a disagreement is caught.

use benchmark_grammars::{Digest, Engine, Scan};
use benchmark_grammars::{css, javascript, json, markup, python, rollback, values, words};

use crate::corpus::{CYRILLIC, prose};
use crate::race::Race;
use crate::suite::{c_scanners, json_scanners};

const JSON: &str = r#"{"a\n\u00e9é": [0, -12.5e+3, 01, 1.e, true, false, null], "\q" "\u12g" nul - é}"#;

/// Compares the lexers on every prefix and every suffix of `sample`, which cuts each token short.
fn assert_agreement(scanners: &[(Engine, Scan)], sample: &'static str) {
    for (cut, _) in sample.char_indices() {
        let (before, after) = sample.split_at(cut);
        Race::new(&format!("{before:?} then {after:?}"), scanners, vec![before, after]);
    }
}

#[test]
fn c_lexers_agree() {
    let sample = "#if A\\\nstatic _Bool f(int x, ...) { /* a*b **/ x->y <<= 0x1Fu + 1.5e-3f; // é\n\
                  return s[i++] != '\\'' ? \"a\\\"\\é\" : 'x\n @ é iffy..; }";
    assert_agreement(&c_scanners(), sample);
}

#[test]
fn json_lexers_agree() {
    assert_agreement(&json_scanners(), JSON);
    assert_agreement(values::SCANNERS, JSON);
}

#[test]
fn the_other_lexers_agree() {
    assert_agreement(javascript::SCANNERS, "const $a = b?.c >>>= 0x1fn ?? `t\\`` /* c */ + .5e3 // 'd'\n'e'");
    assert_agreement(css::SCANNERS, "@media a>b::c{--x:-1.5em 50% url(a.png) rgb(#fff) 'é' !important}/**/");
    assert_agreement(
        python::SCANNERS,
        "def f(x) -> None: # c\n    return rb'a' \\\n + \"\"\"b\"c\"\"\" // 1.5",
    );
    assert_agreement(markup::SCANNERS, "<?xml?><!doctype html><a b=\"c\" d='e'>é &amp;<br/><!-- - --></a>");
    assert_agreement(words::SCANNERS, "Статья 1.\u{A0}人人生而自由，ok");
    assert_agreement(rollback::SCANNERS, "ababcababa");
}

#[test]
#[should_panic(expected = "sample: the lexers give different tokens")]
fn lexers_that_disagree_cannot_race() {
    let scanners: [(Engine, Scan); 2] =
        [(Engine::Direct, json::direct::scan), (Engine::Logos, words::logos::scan)];
    Race::new("sample", &scanners, vec!["[1]"]);
}

#[test]
fn the_digest_covers_kinds_spans_order_and_data() {
    let texts = ["", "?", "[", "]", " [", "[]", "][", "1", "2", "10", "\"a\"", "\"b\""];
    let digests: Vec<Digest> = texts.iter().map(|text| values::direct::scan(&[text])).collect();
    for (index, digest) in digests.iter().enumerate() {
        assert!(!digests[..index].contains(digest), "{:?}", texts[index]);
    }
}

#[test]
fn prose_keeps_one_script() {
    assert_eq!(
        prose("<h2>Статья 1</h2>\n<p>Article</p><p lang=\"ru\"> Все </p>", &CYRILLIC),
        "Статья 1\nВсе\n"
    );
}
