//! The direct code: one function for each mode, in which every edge is a jump.

use super::literal::{byte_string, joined, pattern};
use super::sets::Sets;
use super::tables;
use crate::automata::Alphabet;
use crate::grammar::{Action, Grammar};
use crate::plan::{Advance, ByteSet, Direct, Edge, Jump, Node, Read, Scanner, Target};

/// A case with more ranges than this is tested by table, ahead of the `match`.
const MAX_RANGES: usize = 2;

/// `Automaton::scan`.
pub(super) fn method(direct: &Direct) -> String {
    let last = direct.scanners.len() - 1;
    let arms = joined((0..last).map(|mode| format!("{mode} => scan_{mode}(bytes, cursor),")), "");
    format!(
        "#[inline(always)]
        fn scan(bytes: &[u8], cursor: &mut Cursor, mode: u8) -> Action {{
            match mode {{ {arms} _ => scan_{last}(bytes, cursor) }}
        }}"
    )
}

/// The functions that [`method`] calls, and what they use.
pub(super) fn items(grammar: &Grammar, alphabet: &Alphabet, direct: &Direct) -> String {
    let mut sets = Sets::default();
    let mut code = String::new();
    if let Some([first, second]) = direct.window.map(|window| window.map(|set| sets.name(set))) {
        code += &format!(
            "struct Window; impl Windowed for Window {{ type First = {first}; type Second = {second}; }}"
        );
    }
    for (mode, scanner) in direct.scanners.iter().enumerate() {
        code += &Writer { scanner, window: direct.window, skip: grammar.actions.skip, sets: &mut sets }
            .function(mode);
    }
    code + &sets.items(alphabet.len())
}

struct Writer<'a> {
    scanner: &'a Scanner,
    window: Option<[ByteSet; 2]>,
    skip: Action,
    sets: &'a mut Sets,
}

impl Writer<'_> {
    fn function(&mut self, mode: usize) -> String {
        let Scanner { keywords, singles, .. } = self.scanner;
        let constants = keywords.iter().map(tables::keywords).chain(singles.iter().map(tables::singles));
        let constants = joined(constants, "");
        let lookup = if keywords.is_some() {
            "action = KEYWORDS.find::<VECTORS>(bytes, start, at, action);"
        } else {
            ""
        };
        let (skip, first_byte, graph) = (self.skip, self.first_byte(), self.tree(0));
        format!(
            "#[inline]
            fn scan_{mode}(bytes: &[u8], cursor: &mut Cursor) -> Action {{
                {constants}
                let end = bytes.len();
                let mut at = cursor.end;
                let (mut saved_at, mut saved_action, mut choice) = (0usize, 0, 0u32);
                let mut action: Action;
                'token: loop {{
                    {first_byte}
                    let start = at;
                    'found: {{
                        'word: {{
                            'walk: {{
                                'rollback: {{ {graph} }}
                                if saved_at > start && at < end && at - saved_at <= LONG_ROLLBACK {{
                                    (at, action) = (saved_at, saved_action);
                                    if action == {skip} {{ continue 'token; }}
                                    break 'word;
                                }}
                            }}
                            cursor.abandon(start, at);
                            return WALK;
                        }}
                        {lookup}
                    }}
                    cursor.start = start;
                    cursor.end = at;
                    return action;
                }}
            }}"
        )
    }

    /// Passes over blanks, and sets `byte`.
    fn first_byte(&mut self) -> String {
        const READ: &str = "if at >= end { return END; }";
        let blanks = self.scanner.blanks;
        if blanks.is_empty() {
            return format!("{READ} let byte = bytes[at];");
        }
        let (test, run) = (self.sets.test(blanks), self.run(blanks));
        if self.window.is_some_and(|window| window.contains(&blanks)) {
            return format!("{READ} {run} {READ} let byte = bytes[at];");
        }
        format!("{READ} let mut byte = bytes[at]; if {test} {{ at += 1; {run} {READ} byte = bytes[at]; }}")
    }

    fn run(&mut self, set: ByteSet) -> String {
        if set.is_empty() {
            return String::new();
        }
        let name = self.sets.name(set);
        match self.window.and_then(|window| window.iter().position(|&windowed| windowed == set)) {
            Some(slot) => format!("at = cursor.run::<Window, {name}, {slot}>(bytes, at);"),
            None => format!("at = run::<{name}>(bytes, at);"),
        }
    }

    /// The code of `node`, and of all the nodes that it dominates.
    fn tree(&mut self, node: usize) -> String {
        let layout = &self.scanner.layout;
        let mut code = self.node(node);
        for &follower in &layout.followers[node] {
            code = format!("'to_{follower}: {{ {code} }} {}", self.tree(follower));
        }
        if layout.is_loop[node] { format!("'at_{node}: loop {{ {code} }}") } else { code }
    }

    fn node(&mut self, node: usize) -> String {
        match &self.scanner.nodes[node] {
            Node::Read(read) if node == 0 => self.start(read),
            Node::Read(read) => self.read(node, read),
            Node::Spell(text, edge) => {
                let (length, text, jump) = (text.len(), byte_string(text), self.edge(node, *edge, ""));
                format!(
                    "let is_spelled = spells(bytes, at, {text}); at += {length}; if !is_spelled {{ break 'rollback; }} {jump}"
                )
            }
            Node::Behind(ways) => {
                let ways = ways
                    .iter()
                    .map(|(kinds, edge)| (joined(kinds.iter().map(|&kind| kind as u8), "|"), *edge));
                self.choose(node, "ALPHABET.kind_before(bytes, start)", ways.collect())
            }
            Node::Dispatch(ways) => self.choose(
                node,
                "choice",
                ways.iter().enumerate().map(|(way, edge)| (way.to_string(), *edge)).collect(),
            ),
        }
    }

    /// A `match` whose last way takes all that is left.
    fn choose(&mut self, node: usize, subject: &str, ways: Vec<(String, Edge)>) -> String {
        let last = ways.len() - 1;
        let arm = |(index, (pattern, edge)): (usize, (String, Edge))| {
            format!("{} => {{ {} }}", if index == last { "_" } else { &pattern }, self.edge(node, edge, ""))
        };
        format!("match {subject} {{ {} }}", joined(ways.into_iter().enumerate().map(arm), ""))
    }

    fn start(&mut self, read: &Read) -> String {
        let mut cases = read.cases.clone();
        let mut code = self.scanner.word.map(|word| self.case(0, cases.remove(word))).unwrap_or_default();
        if let Some(singles) = &self.scanner.singles {
            let test = match singles.continuations {
                Some(_) => "at + 1 < end && LEADS[byte as usize] & FOLLOWS[bytes[at + 1] as usize] == 0",
                None => {
                    cases.retain(|(bytes, _)| {
                        bytes.bytes().any(|byte| singles.actions[usize::from(byte)].is_none())
                    });
                    "SINGLES[byte as usize] != 0xFFFF"
                }
            };
            code +=
                &format!("if {test} {{ at += 1; action = SINGLES[byte as usize] as Action; break 'found; }}");
        }
        code + &self.branch(0, read, &cases) + &self.edge(0, read.otherwise, "")
    }

    fn read(&mut self, node: usize, read: &Read) -> String {
        let mut code = self.run(read.run);
        if !(read.cases.is_empty() && read.wide_cases.is_empty() && read.at_end.is_none()) {
            code +=
                &format!("if at < end {{ let byte = bytes[at]; {} }}", self.branch(node, read, &read.cases));
        }
        if let Some(edge) = read.at_end {
            code += &format!("else {{ {} }}", self.edge(node, edge, ""));
        }
        code + &self.edge(node, read.otherwise, "")
    }

    /// Takes the edge for `byte`, or falls through if there is none.
    fn branch(&mut self, node: usize, read: &Read, cases: &[(ByteSet, Edge)]) -> String {
        let (mut tests, mut arms) = (String::new(), String::new());
        for &(bytes, edge) in cases {
            if bytes.ranges().len() > MAX_RANGES {
                tests += &self.case(node, (bytes, edge));
            } else {
                arms += &format!("{} => {{ {} }}", pattern(bytes), self.edge(node, edge, "at += 1;"));
            }
        }
        if !read.wide_cases.is_empty() {
            arms += "0x80.. => { let (class, width) = ALPHABET.classify_rare(bytes, at); match class {";
            for (classes, edge) in &read.wide_cases {
                let step = self.wide_step(*edge);
                arms += &format!("{} => {{ {} }}", joined(classes, "|"), self.edge(node, *edge, &step));
            }
            arms += "_ => {} } }";
        }
        if arms.is_empty() { tests } else { format!("{tests} match byte {{ {arms} _ => {{}} }}") }
    }

    fn case(&mut self, node: usize, (bytes, edge): (ByteSet, Edge)) -> String {
        format!("if {} {{ {} }}", self.sets.test(bytes), self.edge(node, edge, "at += 1;"))
    }

    /// Moves past a character beyond ASCII. More are likely to follow, so if the target loops on
    /// them, it goes on in a loop made for them.
    fn wide_step(&mut self, edge: Edge) -> String {
        let target =
            if let Target::Node(node) = edge.target { self.scanner.nodes[node].as_read() } else { None };
        match target.filter(|read| !read.wide_run.is_empty()) {
            Some(read) => format!("at = {}(bytes, at + width);", self.sets.wide_run(&read.wide_run)),
            None => "at += width;".to_owned(),
        }
    }

    /// Takes `edge`. `step` moves past the symbol that was tested.
    fn edge(&mut self, from: usize, edge: Edge, step: &str) -> String {
        let save =
            edge.save.map(|action| format!("saved_at = at; saved_action = {action};")).unwrap_or_default();
        let step = if edge.advance == Advance::Symbol { step } else { "" };
        let choice = edge.choice.map(|choice| format!("choice = {choice};")).unwrap_or_default();
        let jump = match edge.target {
            Target::Node(to) => match self.scanner.layout.jump(from, to) {
                Jump::Inline => self.tree(to),
                Jump::Break => format!("break 'to_{to};"),
                Jump::Continue => format!("continue 'at_{to};"),
            },
            Target::Finish(action) if action == self.skip => "continue 'token;".to_owned(),
            Target::Finish(action) if self.scanner.hosts.contains(&action) => {
                format!("action = {action}; break 'word;")
            }
            Target::Finish(action) => format!("action = {action}; break 'found;"),
            Target::Rollback => "break 'rollback;".to_owned(),
            Target::Walk => "break 'walk;".to_owned(),
        };
        format!("{save} {step} {choice} {jump}")
    }
}
