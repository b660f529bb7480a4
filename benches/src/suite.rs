//! What is measured: which lexers run on which input.

use std::hint::black_box;
use std::path::Path;

use benchmark_grammars::{Digest, Engine, Scan};
use benchmark_grammars::{c, css, javascript, json, markup, python, rollback, values, words};

use crate::corpus::{self, Files};
use crate::handwritten;
use crate::race::Race;

/// The length of the smaller input of each quadratic case.
const HOSTILE_BYTES: usize = 6_000;

/// Every comparison.
pub struct Suite {
    /// Whole files.
    pub files: Vec<Race>,
    /// Short inputs: a new lexer for each line.
    pub lines: Vec<Race>,
    /// A reader beside a slice lexer, both from bytes not yet known to be UTF-8.
    pub streams: Vec<Race>,
    /// How time grows with the input.
    pub growth: Vec<Growth>,
    /// Why any workloads are left out: their packages could not be fetched.
    pub missing: Vec<String>,
}

/// The same lexers on an input, and on ten copies of it.
pub struct Growth {
    /// One copy.
    pub once: Race,
    /// Ten copies, joined.
    pub tenfold: Race,
}

/// A grammar's slice lexer and reader, both starting from bytes.
macro_rules! stream_scanners {
    ($grammar:ident) => {
        [
            (Engine::Direct, |pieces| {
                for piece in pieces {
                    black_box(std::str::from_utf8(black_box(piece.as_bytes())).is_ok());
                }
                $grammar::direct::scan(pieces)
            }),
            (Engine::Reader, |pieces| {
                let mut digest = Digest::default();
                for piece in pieces {
                    let mut reader = $grammar::direct::Token::reader(piece.as_bytes());
                    while let Some(token) = reader.next() {
                        digest.add(token.ok(), reader.span());
                    }
                }
                digest
            }),
        ]
    };
}

impl Suite {
    /// Loads the corpus, which is kept under `scratch`, and checks that the lexers agree on it.
    ///
    /// # Panics
    ///
    /// If two lexers of a grammar give different tokens.
    pub fn load(scratch: &Path) -> Self {
        let cache = scratch.join("corpus");
        let mut missing = Vec::new();
        let mut load = |files: &[Files]| -> Option<&'static str> {
            let loaded = corpus::load(files, &cache).map_err(|error| missing.push(error.to_string()));
            Some(loaded.ok()?.leak())
        };
        let (sqlite, lua) = (load(corpus::SQLITE), load(corpus::LUA));
        let (indented, numeric) = (load(corpus::INDENTED_JSON), load(corpus::NUMERIC_JSON));
        let (minified, gyp, html) =
            (load(corpus::MINIFIED_JS), load(corpus::GYP), load(corpus::DECLARATIONS));
        let prose = |script| html.map(|html| &*corpus::prose(html, script).leak());
        let (cyrillic, cjk) = (prose(&corpus::CYRILLIC), prose(&corpus::CJK));
        let (c_scanners, json_scanners) = (c_scanners(), json_scanners());

        let files = races(
            whole,
            &[
                ("c/sqlite", &c_scanners, sqlite),
                ("c/lua", &c_scanners, lua),
                ("json/indented", &json_scanners, indented),
                ("json/numbers", &json_scanners, numeric),
                ("json/long-strings", &json_scanners, load(corpus::SOURCE_MAPS)),
                ("javascript/readable", javascript::SCANNERS, load(corpus::READABLE_JS)),
                ("javascript/minified", javascript::SCANNERS, minified),
                ("css/readable", css::SCANNERS, load(corpus::READABLE_CSS)),
                ("css/minified", css::SCANNERS, load(corpus::MINIFIED_CSS)),
                ("python/gyp", python::SCANNERS, gyp),
                ("markup/html", markup::SCANNERS, html),
                ("words/cyrillic", words::SCANNERS, cyrillic),
                ("words/cjk", words::SCANNERS, cjk),
                ("values/strings", values::SCANNERS, indented),
                ("values/numbers", values::SCANNERS, numeric),
            ],
        );
        let lines = races(
            |text| text.lines().collect(),
            &[
                ("c/lua", &c_scanners, lua),
                ("json/indented", &json_scanners, indented),
                ("python/gyp", python::SCANNERS, gyp),
            ],
        );
        let streams = races(
            whole,
            &[
                ("c/sqlite", &stream_scanners!(c), sqlite),
                ("json/indented", &stream_scanners!(json), indented),
                ("json/numbers", &stream_scanners!(json), numeric),
                ("words/cyrillic", &stream_scanners!(words), cyrillic),
            ],
        );
        let mut growth = Vec::from_iter(lua.map(|lua| Growth::new("c/lua", c::SCANNERS, lua)));
        growth.push(Growth::new("c/unclosed-comments", c::SCANNERS, &"/* ".repeat(HOSTILE_BYTES / 3)));
        growth.push(Growth::new("rollback/abab", rollback::SCANNERS, &"ab".repeat(HOSTILE_BYTES / 2)));
        Self { files, lines, streams, growth, missing }
    }
}

impl Growth {
    fn new(name: &str, scanners: &[(Engine, Scan)], text: &str) -> Self {
        let race =
            |copies| Race::new(&format!("{name} x{copies}"), scanners, whole(text.repeat(copies).leak()));
        Self { once: race(1), tenfold: race(10) }
    }
}

pub(crate) fn c_scanners() -> Vec<(Engine, Scan)> {
    [c::SCANNERS, &[(Engine::Handwritten, handwritten::c::scan)]].concat()
}

pub(crate) fn json_scanners() -> Vec<(Engine, Scan)> {
    [json::SCANNERS, &[(Engine::Handwritten, handwritten::json::scan)]].concat()
}

/// A name, the lexers, and their input if it could be fetched.
type Workload<'a> = (&'a str, &'a [(Engine, Scan)], Option<&'static str>);

fn races(split: fn(&str) -> Vec<&str>, workloads: &[Workload<'_>]) -> Vec<Race> {
    workloads
        .iter()
        .filter_map(|&(name, scanners, text)| Some(Race::new(name, scanners, split(text?))))
        .collect()
}

fn whole(text: &str) -> Vec<&str> {
    vec![text]
}
