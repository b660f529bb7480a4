//! The code that matches one token, in which every edge of the graph is a jump.

use std::collections::BTreeSet;

use super::literal::{INLINE_ALWAYS, byte, byte_string, class_pattern, joined, only_if, pattern};
use super::sets::Sets;
use crate::grammar::Action;
use crate::plan::{Advance, Edge, Graph, Jump, Node, Reach, Read, Save, Scanner, Target};

/// A case with more ranges than this is tested by table, ahead of the `match`.
const MAX_RANGES: usize = 2;
/// A graph of up to this many nodes is copied into each caller of `next`.
const MAX_INLINED_NODES: usize = 24;

/// The function `token_{mode}`, and its probes.
pub(super) fn functions(scanner: &Scanner, mode: usize, sets: &mut Sets) -> String {
    let mut code = token(scanner, mode, sets);
    for (index, graph) in scanner.probes.iter().enumerate() {
        code +=
            &probe(&format!("probe_{mode}_{index}"), &mut Writer { graph, mode, role: Role::Probe, sets });
    }
    code
}

/// It takes a token's start and first byte. It gives an action and the token's end, or declines the token
/// and gives how far it read.
fn token(scanner: &Scanner, mode: usize, sets: &mut Sets) -> String {
    let graph = Writer { graph: &scanner.graph, mode, role: Role::Token(&scanner.hosts), sets }.block();
    let is_small = mode == 0 && !scanner.uses_window && scanner.graph.nodes.len() <= MAX_INLINED_NODES;
    let inline = if is_small { INLINE_ALWAYS } else { "inline(never)" };
    let hosts = joined(scanner.hosts.iter().map(|host| format!("| {host}")), "");
    // `reach` is how far the probes have read.
    let (reach, read) =
        if scanner.probes.is_empty() { ("", "at") } else { ("let mut reach = 0;", "at.max(reach)") };
    let rival = only_if(scanner.has_rivals, || {
        format!("let ({hosts}) = saved_action else {{ return (saved_action, at); }};")
    });
    let action = match scanner.keywords {
        Some(_) => &format!("KEYWORDS_{mode}.find::<VECTORS>(bytes, start, at, action)"),
        None => "action",
    };
    format!(
        "#[{inline}]
        fn token_{mode}(bytes: &[u8], start: usize, byte: u8) -> (Action, usize) {{
            let end = bytes.len();
            let (mut at, mut choice) = (start, 0u32);
            let (mut saved_at, mut saved_action) = (start, WALK);
            {reach}
            let action = 'word: {{
                {graph}
                if saved_action == WALK || at >= end || {read} - saved_at > LONG_ROLLBACK {{
                    return (if let WALK {hosts} = saved_action {{ WALK }} else {{ fallback(saved_action, saved_at - start) }}, {read});
                }}
                at = saved_at;
                {rival}
                saved_action
            }};
            ({action}, at)
        }}"
    )
}

/// It gives the strongest action whose lookahead holds at `start`, or else `otherwise`, and how far it read.
/// It gives `WALK` if the bytes before `limit` do not tell, so it never meets the end of input.
fn probe(name: &str, writer: &mut Writer<'_>) -> String {
    let graph = writer.block();
    format!(
        "#[inline]
        fn {name}(bytes: &[u8], start: usize, limit: usize, otherwise: Action) -> (Action, usize) {{
            let end = bytes.len().min(limit);
            if start >= end {{ return (WALK, start); }}
            let (bytes, byte) = (&bytes[..end], bytes[start]);
            let (mut at, mut choice) = (start, 0u32);
            {graph}
            (otherwise, at)
        }}"
    )
}

#[derive(Clone, Copy)]
enum Role<'a> {
    /// With the actions that a keyword can stand in for.
    Token(&'a BTreeSet<Action>),
    Probe,
}

struct Writer<'a> {
    graph: &'a Graph,
    mode: usize,
    role: Role<'a>,
    sets: &'a mut Sets,
}

impl Writer<'_> {
    /// The whole graph, in a block that a rollback leaves.
    fn block(&mut self) -> String {
        // The lint on unreachable code looks into macros, but not at conditions.
        let exit =
            if self.graph.nodes.iter().any(Node::rolls_back) { "" } else { "if false { break 'rollback; }" };
        format!("'rollback: {{ {exit} {} }}", self.tree(0))
    }

    /// The code of `node`, and of all the nodes that it dominates.
    fn tree(&mut self, node: usize) -> String {
        let layout = &self.graph.layout;
        let mut code = self.node(node);
        for &follower in &layout.followers[node] {
            code = format!("'to_{follower}: {{ {code} }} {}", self.tree(follower));
        }
        if layout.is_loop[node] { format!("'at_{node}: loop {{ {code} }}") } else { code }
    }

    fn node(&mut self, node: usize) -> String {
        match &self.graph.nodes[node] {
            Node::Read(read) => self.read(node, read),
            Node::Spell(text, edge) => format!(
                "let is_spelled = spells(bytes, at, {}); at += {}; if !is_spelled {{ break 'rollback; }} {}",
                byte_string(text),
                text.len(),
                self.edge(node, *edge, "")
            ),
            Node::Behind(ways) => {
                let mut arms = String::new();
                for (index, (edge, kinds)) in ways.iter().enumerate() {
                    let pattern = joined(kinds.iter().map(|&kind| kind as u8), "|");
                    arms += &self.arm(node, &pattern, index + 1 == ways.len(), *edge);
                }
                format!("match ALPHABET.kind_before(bytes, start) {{ {arms} }}")
            }
            Node::Dispatch(ways) => {
                let mut arms = String::new();
                for (index, edge) in ways.iter().enumerate() {
                    arms += &self.arm(node, &index.to_string(), index + 1 == ways.len(), *edge);
                }
                format!("match choice {{ {arms} }}")
            }
        }
    }

    /// An arm of a `match` among the ways out of `node`. The last takes all that is left.
    fn arm(&mut self, node: usize, pattern: &str, is_last: bool, edge: Edge) -> String {
        format!("{} => {{ {} }}", if is_last { "_" } else { pattern }, self.edge(node, edge, ""))
    }

    fn read(&mut self, node: usize, read: &Read) -> String {
        let run = match read.pair {
            _ if read.run.is_empty() => None,
            Some([first, second]) => {
                let (first, second) = (byte(first), byte(second));
                Some(format!("run_to_pair::<{}>(bytes, at, {first}, {second})", self.sets.name(read.run)))
            }
            None => Some(format!("run::<{}>(bytes, at)", self.sets.name(read.run))),
        };
        let mut code = run.as_ref().map(|run| format!("let stop = {run}; at = stop.0;")).unwrap_or_default();
        if !(read.cases.is_empty() && read.wide_cases.is_empty() && read.at_end.is_none()) {
            let open = match run {
                Some(_) => "if let Some(byte) = stop.1 {",
                None if node == 0 => "{",
                None => "if at < end { let byte = bytes[at];",
            };
            code += &format!("{open} {} }}", self.branch(node, read));
        }
        if let Some(edge) = read.at_end {
            code += &format!("else {{ {} }}", self.edge(node, edge, ""));
        }
        code + &self.edge(node, read.otherwise, "")
    }

    /// Takes the edge for `byte`, or falls through if there is none.
    fn branch(&mut self, node: usize, read: &Read) -> String {
        let (mut tests, mut arms) = (String::new(), String::new());
        for &(edge, bytes) in &read.cases {
            let jump = self.edge(node, edge, "at += 1;");
            if bytes.ranges().len() > MAX_RANGES {
                tests += &format!("if {} {{ {jump} }}", self.sets.test(bytes));
            } else {
                arms += &format!("{} => {{ {jump} }}", pattern(bytes));
            }
        }
        if !read.wide_cases.is_empty() {
            // Only a token's first character is often beyond ASCII and not part of a run.
            let is_probe = matches!(self.role, Role::Probe);
            let classify = if node == 0 && !is_probe { "classify" } else { "classify_rare" };
            if is_probe {
                // The end of a probe's bytes may cut a character.
                arms += "0x80.. if at + 4 > end => return (WALK, at),";
            }
            arms +=
                &format!("0x80.. => {{ let (class, width) = ALPHABET.{classify}(bytes, at); match class {{");
            for (edge, classes) in &read.wide_cases {
                let step = self.wide_step(*edge);
                arms += &format!("{} => {{ {} }}", class_pattern(classes), self.edge(node, *edge, &step));
            }
            arms += "_ => {} } }";
        }
        if arms.is_empty() { tests } else { format!("{tests} match byte {{ {arms} _ => {{}} }}") }
    }

    /// Moves past a character beyond ASCII. More are likely to follow, so if the target loops on
    /// them, it goes on in a loop made for them.
    fn wide_step(&mut self, edge: Edge) -> String {
        let target =
            if let Target::Node(node) = edge.target { self.graph.nodes[node].as_read() } else { None };
        match target.and_then(|read| read.wide_run.as_ref()) {
            Some(set) => format!("at = {}.run(bytes, at + width);", self.sets.chars(set)),
            None => "at += width;".to_owned(),
        }
    }

    fn save(&self, save: Save) -> String {
        let (index, otherwise, limit) = match save {
            Save::Sure(action) => return format!("saved_at = at; saved_action = {action};"),
            Save::Probed(index, otherwise, Reach::Near) => (index, otherwise, "at + LONG_ROLLBACK"),
            Save::Probed(index, otherwise, Reach::Far) => (index, otherwise, "end"),
        };
        let (mode, otherwise) =
            (self.mode, otherwise.map_or("FAILED".to_owned(), |action| action.to_string()));
        format!(
            "match probe_{mode}_{index}(bytes, at, {limit}, {otherwise}) {{
                (WALK, far) => return (WALK, far),
                (FAILED, far) => reach = reach.max(far),
                (action, far) => (saved_at, saved_action, reach) = (at, action, reach.max(far)),
            }}"
        )
    }

    /// Takes `edge`. `step` moves past the symbol that was tested.
    fn edge(&mut self, from: usize, edge: Edge, step: &str) -> String {
        let save = edge.save.map(|save| self.save(save)).unwrap_or_default();
        let step = if edge.advance == Advance::Symbol { step } else { "" };
        let choice = edge.choice.map(|choice| format!("choice = {choice};")).unwrap_or_default();
        let jump = match edge.target {
            Target::Node(to) => match self.graph.layout.jump(from, to) {
                Jump::Inline => self.tree(to),
                Jump::Break => format!("break 'to_{to};"),
                Jump::Continue => format!("continue 'at_{to};"),
            },
            Target::Finish(action) if matches!(self.role, Role::Token(hosts) if hosts.contains(&action)) => {
                format!("break 'word {action};")
            }
            Target::Finish(action) => format!("return ({action}, at);"),
            Target::Rollback => "break 'rollback;".to_owned(),
            Target::Walk => "return (WALK, at);".to_owned(),
        };
        format!("{save} {step} {choice} {jump}")
    }
}
