//! The derive's optimizations, and how to tell from a plan that it uses one.
//!
//! The differential tests fail unless some spec reaches each, so a new fast path gets a row here.

use crate::compile::Compiled;
use crate::plan::keywords::KeywordTable;
use crate::plan::operators::CONTINUES;
use crate::plan::{Case, Node, Placement, Reach, Read, Save, Scanner, Singles, Step, Target, Window};

/// A name, and the test for it.
type Technique = (&'static str, fn(&Compiled) -> bool);

/// The names of all the optimizations.
pub fn all_techniques() -> Vec<&'static str> {
    ALL.iter().map(|&(name, _)| name).collect()
}

impl Compiled {
    /// The names of the optimizations that this lexer gets.
    pub fn techniques(&self) -> Vec<&'static str> {
        ALL.iter().filter(|(_, is_in)| is_in(self)).map(|&(name, _)| name).collect()
    }
}

const ALL: &[Technique] = &[
    ("table backend", |plan| plan.direct.is_none()),
    ("table backend that passes over blanks", |plan| {
        plan.tables.shortcuts.iter().flat_map(|shortcuts| &shortcuts.blanks).any(|&set| set != 0)
    }),
    ("memo of dead ends", |plan| plan.tables.memo_words > 0),
    ("pending lookaheads", |plan| plan.tables.threads > 0),
    ("direct code for several modes", |plan| scanners(plan).count() > 1),
    ("blanks fused with the next token", |plan| {
        scanners(plan).any(|scanner| !scanner.blanks.bytes.is_empty())
    }),
    ("indentation tested as spaces alone", |plan| {
        scanners(plan).any(|scanner| !scanner.uses_window && scanner.blanks.bytes.contains(b' '))
    }),
    ("bitmaps that skip blanks", |plan| window(plan).is_some_and(|window| window.skips_blanks)),
    ("bitmaps that keep blanks", |plan| window(plan).is_some_and(|window| !window.skips_blanks)),
    ("blanks that a skip may go on after", |plan| {
        scanners(plan).any(|scanner| !scanner.blanks.resumers.is_empty())
    }),
    ("pieces that are skipped", |plan| singles(plan).any(|singles| singles.has_skips)),
    ("bitmaps of two-byte letters", |plan| window(plan).is_some_and(|window| window.letters.is_some())),
    ("lists filled in bulk", |plan| plan.direct.iter().any(|direct| direct.bulk().is_some())),
    ("a mode outside the bitmaps", |plan| {
        window(plan).is_some() && scanners(plan).any(|scanner| !scanner.uses_window)
    }),
    ("table of one-byte tokens", |plan| continuations(plan).any(|has_some| !has_some)),
    ("table of one-byte tokens that may go on", |plan| continuations(plan).any(|has_some| has_some)),
    ("keywords proved by their key", |plan| keys(plan).any(|is_proved| is_proved)),
    ("keywords that their key does not prove", |plan| keys(plan).any(|is_proved| !is_proved)),
    ("keywords that branch from names", |plan| scanners(plan).any(|scanner| scanner.first_name.is_some())),
    ("keywords without bitmaps", |plan| {
        scanners(plan).any(|scanner| scanner.keywords.is_some() && !scanner.uses_window)
    }),
    ("keywords with displacements", |plan| keywords(plan).any(|table| table.hash.displacements.len() > 1)),
    ("keywords with a bucket each", |plan| {
        let mut keys = scanners(plan).flat_map(|scanner| &scanner.piece_keys);
        keys.any(|keys| keys.hash.displacements.len() > keys.hash.slots.len())
    }),
    ("pieces with displacements", |plan| {
        let mut keys = scanners(plan).flat_map(|scanner| &scanner.piece_keys);
        keys.any(|keys| (2..=keys.hash.slots.len()).contains(&keys.hash.displacements.len()))
    }),
    ("keywords that fold case", |plan| keywords(plan).any(|table| table.hashed != u128::MAX)),
    ("run up to a pair", |plan| reads(plan).any(|read| read.pair.is_some())),
    ("vector run over members", |plan| markings(plan).any(|marking| marking == Some(true))),
    ("vector run up to a stop", |plan| markings(plan).any(|marking| marking == Some(false))),
    ("run by table", |plan| markings(plan).any(|marking| marking.is_none())),
    ("run beyond ASCII", |plan| reads(plan).any(|read| read.wide_run.is_some())),
    ("branch beyond ASCII", |plan| reads(plan).any(|read| !read.wide_cases.is_empty())),
    ("branch at the end of input", |plan| reads(plan).any(|read| read.at_end.is_some())),
    ("direct rollback", |plan| reads(plan).any(|read| read.otherwise.target == Target::Rollback)),
    ("literal compared at once", |plan| nodes(plan).any(|node| matches!(node, Node::Spell(..)))),
    ("branch on the symbol behind", |plan| nodes(plan).any(|node| matches!(node, Node::Behind(..)))),
    ("lookahead read by a probe", |plan| scanners(plan).any(|scanner| !scanner.probes.is_empty())),
    ("a probe that may read far", |plan| {
        let mut edges =
            reads(plan).flat_map(|read| read.cases.iter().map(|(edge, _)| edge).chain([&read.otherwise]));
        edges.any(|edge| matches!(edge.save, Some(Save::Probed(.., Reach::Far))))
    }),
    ("guards of words settled by table", |plan| singles(plan).any(|singles| singles.outlook.is_some())),
    ("keywords that a guard outranks", |plan| scanners(plan).any(|scanner| scanner.has_rivals)),
    ("pieces that look behind", |plan| singles(plan).any(Singles::looks_behind)),
    ("blanks that look behind", |plan| scanners(plan).any(|scanner| scanner.blanks.anchors != 0)),
    ("blanks that a rule may want at the end", |plan| {
        scanners(plan).any(|scanner| scanner.blanks.resumes_at_end)
    }),
    ("operators found by table", |plan| scanners(plan).any(|scanner| scanner.operators.is_some())),
    ("operators that may go on", |plan| {
        singles(plan).any(|singles| singles.follows.iter().any(|bits| bits & CONTINUES != 0))
    }),
    ("operators in only some modes of a front", |plan| {
        plan.direct.iter().any(|direct| {
            let has_some = |&mode: &usize| direct.scanners[mode].operators.is_some();
            direct.fronts.iter().any(|modes| modes.iter().any(has_some) && !modes.iter().all(has_some))
        })
    }),
    ("strings found in the window", |plan| scanners(plan).any(|scanner| scanner.quotes.is_some())),
    ("two sorts of string in the window", |plan| {
        scanners(plan).flat_map(|scanner| &scanner.quotes).any(|quotes| quotes.sorts.len() > 1)
    }),
    ("one front for several modes", |plan| {
        plan.direct.iter().flat_map(|direct| &direct.fronts).any(|modes| modes.len() > 1)
    }),
    ("keys of another mode's keywords", |plan| {
        scanners(plan).any(|scanner| {
            let own = scanner.keywords.as_ref().map_or(0, |table| table.keywords.len());
            scanner.piece_keys.as_ref().is_some_and(|keys| keys.keys.len() > own)
        })
    }),
    ("loop with several entries", |plan| nodes(plan).any(|node| matches!(node, Node::Dispatch(..)))),
    ("groups at fixed distances", |plan| placements(plan).any(|placement| placement.steps.is_empty())),
    ("groups by the last of a byte", |plan| {
        let mut places = placements(plan).flat_map(|placement| &placement.places);
        places.any(|place| place.searches_back())
    }),
    ("groups by a search", |plan| steps(plan).any(|step| !step.passes.is_empty())),
    ("groups by a branch", |plan| steps(plan).any(|step| step.cases.len() > 1)),
    ("groups by a branch beyond ASCII", |plan| {
        steps(plan).any(|step| step.cases.iter().filter(|case| !case.wide_classes.is_empty()).count() > 1)
    }),
    ("groups in a loop", |plan| placements(plan).any(Placement::loops)),
    ("groups of rival parses", |plan| {
        let moves = |case: &Case| case.moves.iter().any(|one| one.from.is_some());
        steps(plan).any(|step| step.cases.iter().any(moves))
    }),
    ("groups by the Pike VM", |plan| plan.group_finders.iter().any(|finder| finder.placement.is_none())),
];

fn placements(plan: &Compiled) -> impl Iterator<Item = &Placement> {
    plan.group_finders.iter().filter_map(|finder| finder.placement.as_ref())
}

fn steps(plan: &Compiled) -> impl Iterator<Item = &Step> {
    placements(plan).flat_map(|placement| &placement.steps)
}

fn scanners(plan: &Compiled) -> impl Iterator<Item = &Scanner> {
    plan.direct.iter().flat_map(|direct| &direct.scanners)
}

fn singles(plan: &Compiled) -> impl Iterator<Item = &Singles> {
    scanners(plan).flat_map(|scanner| &scanner.singles)
}

fn window(plan: &Compiled) -> Option<Window> {
    plan.direct.as_ref()?.window
}

/// For each key of a piece, whether it proves a keyword.
fn keys(plan: &Compiled) -> impl Iterator<Item = bool> {
    scanners(plan)
        .flat_map(|scanner| &scanner.piece_keys)
        .flat_map(|keys| &keys.keys)
        .map(|(_, keyword)| keyword.is_some())
}

fn keywords(plan: &Compiled) -> impl Iterator<Item = &KeywordTable> {
    scanners(plan).filter_map(|scanner| scanner.keywords.as_ref())
}

/// For each table of one-byte tokens, whether some of them can go on.
fn continuations(plan: &Compiled) -> impl Iterator<Item = bool> {
    scanners(plan)
        .filter(|scanner| !scanner.uses_window)
        .filter_map(|scanner| Some(scanner.singles.as_ref()?.looks_ahead))
}

fn nodes(plan: &Compiled) -> impl Iterator<Item = &Node> {
    scanners(plan).flat_map(|scanner| &scanner.graph.nodes)
}

fn reads(plan: &Compiled) -> impl Iterator<Item = &Read> {
    nodes(plan).filter_map(Node::as_read)
}

/// For each run, whether its vector test marks members. `None` if it has no such test.
fn markings(plan: &Compiled) -> impl Iterator<Item = Option<bool>> {
    let runs = reads(plan).map(|read| read.run).filter(|run| !run.is_empty());
    runs.map(|run| run.vector_test().map(|test| test.marks_members))
}
