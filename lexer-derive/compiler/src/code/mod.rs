//! The module that holds a lexer's tables and direct code.
//!
//! It names nothing of the user's, so it is written as text and parsed once, which is many times
//! quicker than quoting it token by token. The only text from a pattern is in byte-string literals.
//!
//! A token goes down this chain until something matches it. `M` is a mode's number.
//!
//! | Item | Written by | Does |
//! |---|---|---|
//! | `Matcher::scan` | `front` | picks the front of the current mode |
//! | `scan_M` | `front` | passes over blanks, and looks a piece up in `PIECES_M` or a string in `QUOTES` |
//! | `token_M` | `graph` | runs the automaton as jumps, and looks a name up in `KEYWORDS_M` |
//! | `probe_M_N` | `graph` | reads a lookahead of several symbols for `token_M` |
//! | `TABLES` | `tables` | is walked by the runtime, for whatever the others decline |

mod bulk;
mod captures;
mod front;
mod graph;
mod literal;
mod sets;
mod tables;

use crate::compile::Compiled;
use crate::grammar::{Bom, Grammar, Input};
use crate::plan::{ByteSet, Direct};

/// The items of a module in which `Matcher` implements the runtime's `Automaton`, as Rust source.
/// `is_listed` says whether a list can hold the lexer's tokens.
pub fn automaton_code(grammar: &Grammar, compiled: &Compiled, is_listed: bool) -> String {
    let bulk = compiled.direct.as_ref().filter(|_| is_listed).and_then(Direct::bulk);
    let mut code = implementation(grammar, compiled, bulk.is_some());
    code += &tables::items(&compiled.alphabet, &compiled.tables);
    let mut sets = sets::Sets::default();
    if let Some(direct) = &compiled.direct {
        code += &direct_code(grammar, direct, compiled.tables.risky, &mut sets);
        code.extend(bulk.map(|(scanner, singles)| bulk::implementation(scanner, singles, &mut sets)));
    }
    code.extend(compiled.tables.shortcuts.as_ref().map(tables::scan_function));
    for finder in &compiled.group_finders {
        code += &captures::function(finder, &mut sets);
    }
    code + &sets.items()
}

/// The functions that `Automaton::scan` calls, and what they use.
fn direct_code(grammar: &Grammar, direct: &Direct, risky: ByteSet, sets: &mut sets::Sets) -> String {
    let quotes = direct.scanners.iter().find_map(|scanner| scanner.quotes.as_ref());
    let mut code = direct.window.map(|window| front::window(window, quotes, sets)).unwrap_or_default();
    code.extend(quotes.map(tables::quotes));
    for (index, modes) in direct.fronts.iter().enumerate() {
        code += &front::function(direct, index, grammar.actions.skip, risky, sets);
        if modes.iter().any(|&mode| direct.scanners[mode].operators.is_some()) {
            for &mode in modes {
                code += &tables::operators(direct.scanners[mode].operators.as_ref(), mode);
            }
        }
    }
    for (mode, scanner) in direct.scanners.iter().enumerate() {
        code += &tables::of_front(scanner, mode);
        code += &graph::functions(scanner, mode, sets);
        code.extend(scanner.keywords.as_ref().map(|hash| tables::keywords(hash, mode)));
    }
    code
}

fn implementation(grammar: &Grammar, compiled: &Compiled, has_bulk: bool) -> String {
    let actions = grammar.actions;
    let (units, skip) = (actions.units, actions.skip);
    let (words, threads) = (compiled.tables.memo_words, compiled.tables.threads);
    let drops_bom = grammar.bom == Bom::Dropped && grammar.input == Input::Text;
    let scan = compiled
        .direct
        .as_ref()
        .map_or(tables::SCAN_METHOD.to_owned(), |direct| front::methods(direct, skip));
    let batch = if has_bulk { bulk::METHOD } else { "" };
    format!(
        "pub struct Matcher;
        impl Automaton for Matcher {{
            type Memory = Memory<{words}, {threads}>;
            const TABLES: &'static Tables = &TABLES;
            const UNITS: Action = {units};
            const SKIP: Action = {skip};
            const DROPS_BOM: bool = {drops_bom};
            {scan}
            {batch}
        }}"
    )
}
