//! A program that links every enabled lexer, so that its size can be measured.

use benchmark_grammars::{c, css, javascript, json, markup, python, rollback, values, words};

fn main() {
    std::hint::black_box([
        c::SCANNERS,
        css::SCANNERS,
        javascript::SCANNERS,
        json::SCANNERS,
        markup::SCANNERS,
        python::SCANNERS,
        rollback::SCANNERS,
        values::SCANNERS,
        words::SCANNERS,
    ]);
}
