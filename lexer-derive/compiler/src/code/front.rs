//! The start of each scan: blanks, and the tokens that a table finds.
//!
//! It is small, and is inlined into the user's loop so that the position stays in a register. All
//! other tokens take a call to the code of the graph.

use super::literal::{INLINE_ALWAYS, array, joined, only_if};
use super::sets::Sets;
use crate::grammar::Action;
use crate::plan::{ByteSet, Direct, Quotes, Scanner, Singles, Window};

/// How many fronts with a window are copied into each caller of `next`. The first mode's always is.
const MAX_INLINED_WINDOWS: usize = 3;

/// `Automaton::scan` and `Automaton::glance`.
pub(super) fn methods(direct: &Direct, skip: Action) -> String {
    let call = |modes: &[usize]| format!("scan_{}(input, cursor, mode)", modes[0]);
    let (rest, fronts) = match direct.fronts.split_last() {
        Some((last, others)) if direct.covers_all_modes => (call(last), others),
        _ => ("WALK".to_owned(), &direct.fronts[..]),
    };
    let mut arms = String::new();
    for modes in fronts {
        arms += &format!("{} => {},", joined(modes, "|"), call(modes));
    }
    let modes = &direct.fronts[0];
    let sets = &mut Sets::default();
    let glance =
        Front { scanners: &direct.scanners, modes, scanner: &direct.scanners[0], skip, sets }.glance();
    format!(
        "{glance}
        #[inline(always)]
        fn scan<'b>(input: impl Haystack<'b>, cursor: &mut Cursor, mode: u8) -> Action {{
            match mode {{ {arms} _ => {rest} }}
        }}"
    )
}

/// The type `Window`.
pub(super) fn window(
    Window { blank, word, skips_blanks, letters, .. }: Window,
    quotes: Option<&Quotes>,
    sets: &mut Sets,
) -> String {
    // With no blanks, the words stand in for them and cut the input no differently.
    let (blank, word) = (sets.name(if blank.is_empty() { word } else { blank }), sets.name(word));
    let (has_strings, plain) =
        (quotes.is_some(), quotes.map_or(word.clone(), |quotes| sets.name(quotes.plain)));
    let letters = letters.map(|(letters, _)| {
        format!("const LETTERS: Option<&'static [u64; 32]> = Some(&{});", array(letters))
    });
    let letters = letters.unwrap_or_default();
    format!(
        "struct Window;
        impl Windowed for Window {{
            const SKIPS_BLANKS: bool = {skips_blanks};
            const HAS_STRINGS: bool = {has_strings};
            {letters}
            type Blank = {blank};
            type Word = {word};
            type Plain = {plain};
        }}"
    )
}

/// The function `scan_{mode}` for the front at `index`, whose first mode that is. While the memo is engaged,
/// it leaves tokens that start with a `risky` byte to the walker.
pub(super) fn function(
    direct: &Direct,
    index: usize,
    skip: Action,
    risky: ByteSet,
    sets: &mut Sets,
) -> String {
    let modes = &direct.fronts[index];
    let mut front =
        Front { scanners: &direct.scanners, modes, scanner: &direct.scanners[modes[0]], skip, sets };
    let uses_window = |modes: &[usize]| direct.scanners[modes[0]].uses_window;
    let windows =
        direct.fronts[..index].iter().fold(0, |count, modes| count + usize::from(uses_window(modes)));
    let is_inlined = index == 0 || (front.scanner.uses_window && windows < MAX_INLINED_WINDOWS);
    let inline = if is_inlined { INLINE_ALWAYS } else { "inline" };

    let piece = if front.scanner.uses_window { front.windowed_piece() } else { front.one_byte() };
    // The barrier keeps the test of the byte behind that of the flag, and so off the hot path.
    let caution = only_if(!risky.is_empty(), || {
        format!(
            "if cursor.is_wary {{ cold_path(); barrier(); if {} {{ return cursor.abandon(start, start, WALK); }} }}",
            front.sets.test(risky)
        )
    });
    let (mode, token) = (modes[0], front.token());
    format!(
        "#[{inline}]
        fn scan_{mode}<'b>(input: impl Haystack<'b>, cursor: &mut Cursor, mode: u8) -> Action {{
            let mut at = cursor.end;
            'scan: loop {{
                let (start, (action, stop)) = 'found: {{
                    let (bytes, start, byte) = 'graph: {{ {piece} }};
                    {caution}
                    (start, {token})
                }};
                if action == {skip} {{
                    at = stop;
                }} else if action >= DECLINED {{
                    return cursor.abandon(start, stop, action);
                }} else {{
                    return cursor.found(start, stop, action);
                }}
            }}
        }}"
    )
}

/// Writes the parts of one front. What it does not match leaves the block `'graph` with the input, the
/// token's start and the byte there. A string leaves `'found`.
struct Front<'a> {
    scanners: &'a [Scanner],
    modes: &'a [usize],
    /// That of the first mode. The others have the same blanks, and tables of the same types.
    scanner: &'a Scanner,
    skip: Action,
    sets: &'a mut Sets,
}

impl Front<'_> {
    /// `Automaton::glance`, if the front has a window, and the blanks before a token have no say in it.
    fn glance(&self) -> String {
        only_if(self.scanner.uses_window && self.scanner.blanks.anchors == 0, || {
            let anchored = self.anchor_test().map(|test| format!("if {test} {{ return None; }}"));
            let operator = self.operator().map(|(test, action)| {
                format!(
                    "if !IS_LEAN && {test} {{ cold_path(); return Some(({action}?, piece.start..piece.start + 2)); }}"
                )
            });
            let operator = operator.unwrap_or_default();
            format!(
                "const GLANCES: bool = VECTORS;
                #[inline(always)]
                fn glance<'b, const IS_LEAN: bool>(
                    input: impl Haystack<'b>, cursor: &Cursor, mode: u8,
                ) -> Option<(Action, Span)> {{
                    let ({}) = mode else {{ return None; }};
                    let piece = cursor.piece_in_sight::<Window>()?;
                    {}
                    {operator}
                    Some(({}?, piece.start..piece.end))
                }}",
                joined(self.modes, "|"),
                anchored.unwrap_or_default(),
                self.piece_action(),
            )
        })
    }

    fn any(&self, test: &dyn Fn(&Scanner) -> bool) -> bool {
        self.modes.iter().any(|&mode| test(&self.scanners[mode]))
    }

    fn has_singles(&self, test: fn(&Singles) -> bool) -> bool {
        self.any(&|scanner| scanner.singles.as_ref().is_some_and(test))
    }

    /// An expression for the action of `piece`, if it is a whole token.
    fn piece_action(&self) -> String {
        let mut least = None;
        for &mode in self.modes {
            if let Scanner { keywords: Some(_), first_name, .. } = &self.scanners[mode] {
                least = Some(first_name.unwrap_or(0).min(least.unwrap_or(Action::MAX)));
            }
        }
        let (names, has_doubts) = (least.unwrap_or(0), self.any(&Scanner::has_undecided_pieces));
        let row = match self.has_singles(|singles| singles.outlook.is_some()) {
            true => &format!("{}.row(input.bytes(), piece.end)", self.table("OUTLOOK")),
            false => "0",
        };
        let pieces = self.table("PIECES");
        let keyed = match self.any(&|scanner| !scanner.has_keys_of(self.scanner)) {
            true => &pieces,
            false => &format!("PIECES_{}", self.modes[0]),
        };
        format!("{pieces}.action::<{has_doubts}, {names}>({keyed}, piece, {row})")
    }

    /// An expression for whether what comes before `piece` leaves it to the graph, if that can be.
    fn anchor_test(&self) -> Option<String> {
        let test =
            || format!("{}.is_anchored(input.bytes(), piece.start, piece.first)", self.table("BEHIND"));
        self.has_singles(Singles::looks_behind).then(test)
    }

    /// The test for an operator that starts with `piece`, and its action as an `Option`.
    fn operator(&self) -> Option<(String, String)> {
        let (pieces, operators) = (self.table("PIECES"), self.table("OPERATORS"));
        self.any(&|scanner| scanner.operators.is_some()).then(|| {
            (
                format!("{pieces}.is_operator(piece)"),
                format!("{operators}.action({pieces}, input.seldom(), piece)"),
            )
        })
    }

    /// Each kind of rare token has its own test, and not one within another's branch. A branch is then
    /// mispredicted only when it is taken, so such a token costs one misprediction and not two.
    fn windowed_piece(&mut self) -> String {
        let (action, behind) = (self.piece_action(), self.table("BEHIND"));
        let anchored_piece = self
            .anchor_test()
            .map(|test| format!("Ok(piece) if {test} => (input.bytes(), piece.start, piece.first),"));
        let anchored_piece = anchored_piece.unwrap_or_default();
        let skipped = only_if(self.has_singles(|singles| singles.has_skips), || {
            format!("Some({}) => {{ at = piece.end; continue 'scan; }}", self.skip)
        });
        let operator = self.operator().map(|(test, action)| {
            format!(
                "Ok(piece) if {test} => {{
                    cold_path();
                    match {action} {{
                        Some(action) => return cursor.found(piece.start, piece.start + 2, action),
                        None => (input.seldom(), piece.start, piece.first),
                    }}
                }}"
            )
        });
        let operator = operator.unwrap_or_default();
        let string = only_if(self.scanner.quotes.is_some(), || {
            "Ok(piece) if Window::QUOTES.opens(piece) => {
                cold_path();
                match cursor.string::<Window>(input, piece) {
                    Some(found) => break 'found (piece.start, found),
                    None => (input.seldom(), piece.start, piece.first),
                }
            }"
            .to_owned()
        });
        let anchored_blanks = only_if(self.scanner.blanks.anchors != 0, || {
            format!("let bytes = input.bytes();
            if at < bytes.len() && {behind}.is_anchored(bytes, at, bytes[at]) {{ break 'graph (bytes, at, bytes[at]); }}")
        });
        let (end, resume) = (self.end(), self.resume());
        format!(
            "{anchored_blanks}
            let (bytes, start, byte) = match cursor.piece::<Window>(input, at) {{
                {anchored_piece}
                {string}
                {operator}
                Ok(piece) => match {action} {{
                    {skipped}
                    Some(action) => return cursor.found(piece.start, piece.end, action),
                    None => (input.seldom(), piece.start, piece.first),
                }},
                Err(start) => match input.seldom() {{
                    bytes if start < bytes.len() => (bytes, start, bytes[start]),
                    bytes => {{ {end} }}
                }},
            }};
            {resume}
            (bytes, start, byte)"
        )
    }

    fn one_byte(&mut self) -> String {
        let single = self
            .scanner
            .singles
            .as_ref()
            .map(|singles| format!("if {} {{ return {}; }}", self.single_test(singles), self.single_found()))
            .unwrap_or_default();
        let blanks = self.scanner.blanks;
        let pass_blanks = only_if(!blanks.bytes.is_empty(), || {
            let (test, name) = (self.sets.test(blanks.bytes), self.sets.name(blanks.bytes));
            let anchored = only_if(blanks.anchors != 0, || {
                format!(
                    "if {}.is_anchored(bytes, at, byte) {{ break 'graph (bytes, at, byte); }}",
                    self.table("BEHIND")
                )
            });
            let (end, resume) = (self.end(), self.resume());
            format!(
                "if {test} {{
                    {anchored}
                    let (start, Some(byte)) = cursor.pass_blanks::<{name}>(bytes, at + 1) else {{ {end} }};
                    {resume}
                    {single}
                    break 'graph (bytes, start, byte);
                }}"
            )
        });
        format!(
            "let (bytes, start) = (input.bytes(), at);
            let end = bytes.len();
            if start >= end {{ return END; }}
            let byte = bytes[start];
            {single}
            {pass_blanks}
            (bytes, start, byte)"
        )
    }

    /// An expression for whether `byte` is a whole token.
    fn single_test(&self, singles: &Singles) -> String {
        let pieces = self.table("PIECES");
        let action = format!("{pieces}.actions.at(byte as usize)");
        // A bound tells the compiler more about the action than a test for none does.
        let last = singles.rows[0].iter().fold(0, |last, action| action.unwrap_or(0).max(last));
        match singles.looks_ahead {
            true => format!(
                "start + 1 < end && {pieces}.leads[byte as usize] & {pieces}.follows[bytes[start + 1] as usize] == 0"
            ),
            false => format!("{action} <= {last}"),
        }
    }

    fn single_found(&self) -> String {
        format!("cursor.found(start, start + 1, {}.actions.at(byte as usize))", self.table("PIECES"))
    }

    /// What happens if only blanks remain.
    fn end(&self) -> &'static str {
        match self.scanner.blanks.resumes_at_end {
            true => "if at < bytes.len() { break 'graph (bytes, at, bytes[at]); } return END;",
            false => "return END;",
        }
    }

    /// Gives the graph the blanks too, if they are followed by a `byte` that a rule may go on with.
    fn resume(&mut self) -> String {
        let resumers = self.scanner.blanks.resumers;
        only_if(!resumers.is_empty(), || {
            format!("if {} {{ break 'graph (bytes, at, bytes[at]); }}", self.sets.test(resumers))
        })
    }

    /// The current mode's table of this name.
    fn table(&self, name: &str) -> String {
        let (first, last) = (self.modes[0], self.modes[self.modes.len() - 1]);
        if first == last {
            return format!("{name}_{first}");
        }
        // So many modes have different remainders, and the other places are never read.
        let count = (last + 1 - first).next_power_of_two();
        let mode_at = |place: usize| self.modes.iter().find(|&mode| mode % count == place).unwrap_or(&first);
        let tables = array((0..count).map(|place| format!("{name}_{}", mode_at(place))));
        format!("(const {{ &{tables} }})[mode as usize & {}]", count - 1)
    }

    /// Calls the current mode's graph.
    fn token(&self) -> String {
        let call = |mode: usize| format!("token_{mode}(bytes, start, byte)");
        let mut arms = String::new();
        for &mode in &self.modes[1..] {
            arms += &format!("{mode} => {},", call(mode));
        }
        let first = call(self.modes[0]);
        if arms.is_empty() { first } else { format!("match mode {{ {arms} _ => {first} }}") }
    }
}
