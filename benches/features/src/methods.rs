//! The ways of driving a lexer.

use std::hint::black_box;

use fastrand::Rng;
use lexer_runtime::Next;

use crate::c::{self, PLAIN, Plain};
use crate::inputs::{Input, pick, word, words};
use crate::job::{Digest, Job, Scan, Task, kind};
use crate::json::{self, JSON, Json};

pub(crate) const JOBS: &[Job] = &[
    Job::new("a plain loop: C", Input::C, PLAIN, PLAIN).beside([c::ported::PLAIN, c::peer::PLAIN]),
    Job::new("a plain loop: JSON", Input::Strings, JSON, JSON).beside([json::ported::JSON, json::peer::JSON]),
    Job::new("`peek` at each token: C", Input::C, Task::on_slice(PEEK_C), PLAIN).beside(by_hand!(PEEK_C)),
    Job::new("`peek` at each token: JSON", Input::Strings, Task::on_slice(PEEK_JSON), JSON)
        .beside(by_hand!(PEEK_JSON)),
    Job::new("`peek_span` at each token", Input::C, Task::on_slice(PEEK_SPAN), PLAIN),
    Job::new("`checkpoint` and `rewind` at each `(`", Input::C, Task::on_slice(REWIND), PLAIN)
        .beside(by_hand!(REWIND)),
    Job::new("`location` of each token", Input::C, LOCATE, PLAIN).beside(by_hand!(LOCATE)),
    Job::new("`slice` of each token", Input::C, SLICE, PLAIN).beside(by_hand!(SLICE)),
    Job::new("`triples`", Input::C, Task::on_slice(TRIPLES), PLAIN),
    Job::new("`spanned` and `collect`", Input::C, Task::on_slice(COLLECT), PLAIN).beside(by_hand!(COLLECT)),
    Job::new("a reader", Input::C, Task::on_slice(PLAIN.reader.unwrap()), PLAIN),
    Job::new("a feeder, in chunks of 4 KiB", Input::C, Task::on_slice(FEED), PLAIN),
    Job::new("a lexer for each line: C", Input::C, LINES, PLAIN).beside(by_hand!(BY_LINE)),
    Job::new("a lexer for each line: words", Input::Drawn(names), LINES, PLAIN).beside(by_hand!(BY_LINE)),
    Job::new("a lexer for each line: marks", Input::Drawn(marks), LINES, PLAIN).beside(by_hand!(BY_LINE)),
    Job::new("a lexer for each line: strings", Input::Drawn(strings), LINES, PLAIN).beside(by_hand!(BY_LINE)),
];

/// Of the tokens that a job stores, one in this many is digested.
pub(crate) const SAMPLING: usize = 256;

fn names(rng: &mut Rng) -> String {
    format!("{} {} {}\n", pick(rng, &["static", "return", "const"]), word(rng), words(rng, 4))
}

fn marks(rng: &mut Rng) -> String {
    let marks = ["(", ")", "{", "}", ",", ";", " = ", " + ", "->", " && ", " <= "];
    (0..rng.usize(4..16)).map(|_| pick(rng, &marks)).chain(["\n"]).collect()
}

fn strings(rng: &mut Rng) -> String {
    format!("\"{}\", \"{}\\n\"\n", words(rng, 2), words(rng, 5))
}

/// Digests each token before it is taken.
macro_rules! peeking {
    ($token:ident) => {
        |sample| {
            let (mut lexer, mut digest) = ($token::lexer(&sample.text), Digest::default());
            while let Some(item) = lexer.peek() {
                let mark = item.as_ref().ok().map(kind);
                lexer.next();
                digest.add(mark, lexer.span());
            }
            digest
        }
    };
}

/// The same, with the next token kept in hand.
macro_rules! holding {
    ($token:ident) => {
        |sample| {
            let (mut lexer, mut digest) = ($token::lexer(&sample.text), Digest::default());
            let mut held = lexer.next();
            while let Some(item) = held {
                let span = lexer.span();
                held = lexer.next();
                digest.add(item.as_ref().ok().map(kind), span);
            }
            digest
        }
    };
}

/// Collects each token and its span, and digests some of them.
macro_rules! collecting {
    ($token:ident) => {
        |sample| {
            let items: Vec<_> = black_box($token::lexer(&sample.text).spanned().collect());
            let mut digest = Digest::default();
            for (item, span) in items.iter().step_by(crate::methods::SAMPLING) {
                digest.add(item.as_ref().ok().map(kind), span.clone());
            }
            digest
        }
    };
}

/// Digests each token of `$lexer` with a number that `$value` takes from it.
macro_rules! asking {
    ($lexer:ident = $new:expr, $value:expr) => {{
        let (mut $lexer, mut digest) = ($new, Digest::default());
        while let Some(item) = $lexer.next() {
            let mark = item.as_ref().ok().map(kind);
            let value: usize = $value;
            digest.add(mark, value..$lexer.span().end);
        }
        digest
    }};
}

/// The scans that are written alike for both libraries.
macro_rules! shared_scans {
    () => {
        pub(crate) const COLLECT: Scan = collecting!(Plain);

        pub(super) const BY_LINE: Scan = |sample| {
            let mut digest = Digest::default();
            for line in sample.lines() {
                drain!(digest, Plain::lexer(line));
            }
            digest
        };
    };
}

shared_scans!();

const LINES: Task = Task::on_slice(BY_LINE);
const PEEK_C: Scan = peeking!(Plain);
const PEEK_JSON: Scan = peeking!(Json);

const PEEK_SPAN: Scan =
    |sample| asking!(lexer = Plain::lexer(&sample.text), lexer.peek_span().map_or(0, |span| span.start));

const REWIND: Scan = |sample| {
    let (mut lexer, mut digest) = (Plain::lexer(&sample.text), Digest::default());
    while let Some(item) = lexer.next() {
        digest.add(item.as_ref().ok().map(kind), lexer.span());
        if item == Ok(Plain::OpenParen) {
            let checkpoint = lexer.checkpoint();
            digest.add(lexer.nth(1).and_then(Result::ok).as_ref().map(kind), 0..0);
            lexer.rewind(checkpoint);
        }
    }
    digest
};

fn number_of(location: lexer_runtime::Location) -> usize {
    location.line * 256 + location.column
}

const LOCATE: Task = Task {
    slice: |sample| asking!(lexer = Plain::lexer(&sample.text), number_of(lexer.location())),
    reader: Some(|sample| {
        asking!(lexer = Plain::reader(sample.text.as_bytes()), number_of(lexer.location()))
    }),
};

const SLICE: Task = Task {
    slice: |sample| asking!(lexer = Plain::lexer(&sample.text), lexer.slice().as_bytes()[0].into()),
    reader: Some(|sample| {
        asking!(lexer = Plain::reader(sample.text.as_bytes()), lexer.slice().as_bytes()[0].into())
    }),
};

const TRIPLES: Scan = |sample| {
    let mut digest = Digest::default();
    for (start, token, end) in Plain::lexer(&sample.text).triples().flatten() {
        digest.add(Some(kind(&token)), start..end);
    }
    digest
};

const FEED: Scan = |sample| {
    let (mut feeder, mut digest) = (Plain::feeder(), Digest::default());
    let mut chunks = sample.text.as_bytes().chunks(4096);
    loop {
        match feeder.next() {
            Next::Token(item) => digest.add(item.as_ref().ok().map(kind), feeder.span()),
            Next::NeedMore => match chunks.next() {
                Some(chunk) => feeder.feed(chunk),
                None => feeder.finish(),
            },
            Next::TooLong(_) | Next::End => return digest,
        }
    }
};

for_logos! {
    with [c::Plain, json::Json]

    use std::hint::black_box;

    shared_scans!();

    pub(crate) const COLLECT_JSON: Scan = collecting!(Json);
    pub(super) const PEEK_C: Scan = holding!(Plain);
    pub(super) const PEEK_JSON: Scan = holding!(Json);
    pub(super) const SLICE: Scan =
        |sample| asking!(lexer = Plain::lexer(&sample.text), lexer.slice().as_bytes()[0].into());

    pub(super) const REWIND: Scan = |sample| {
        let (mut lexer, mut digest) = (Plain::lexer(&sample.text), Digest::default());
        while let Some(item) = lexer.next() {
            digest.add(item.as_ref().ok().map(kind), lexer.span());
            if item == Ok(Plain::OpenParen) {
                digest.add(lexer.clone().nth(1).and_then(Result::ok).as_ref().map(kind), 0..0);
            }
        }
        digest
    };

    /// It is right only for ASCII whose lines end in `\n`, which the sample is.
    pub(super) const LOCATE: Scan = |sample| {
        let (mut line, mut line_start, mut seen) = (1, 0, 0);
        asking!(lexer = Plain::lexer(&sample.text), {
            let start = lexer.span().start;
            for (offset, &byte) in sample.text.as_bytes()[seen..start].iter().enumerate() {
                if byte == b'\n' {
                    (line, line_start) = (line + 1, seen + offset + 1);
                }
            }
            seen = start;
            line * 256 + start - line_start + 1
        })
    };
}
