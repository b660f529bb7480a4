//! Chooses how each mode is direct-coded, from the shape of its automaton alone.

use std::collections::BTreeSet;

use super::keywords::{KeywordTable, PieceKeys, Proved};
use super::view::{Symbols, View};
use super::{Behind, Blanks, ByteSet, Graph, Operators, Quotes, Singles, Window, graph};
use crate::analysis::{Doubts, Reduction, reduce};
use crate::automata::{Budget, Machine, Nfa};
use crate::grammar::{Action, Actions, Grammar};
use crate::sort::sort_by_key;

/// How many nodes all modes together may have. More would cost build time and gain little.
const MAX_NODES: usize = 1200;
/// The most nodes times classes, since each node is planned and written class by class.
const MAX_CELLS: usize = 300_000;
/// A mode's tables cost as much to compile as this many nodes, however few it has.
const MIN_MODE_COST: usize = 16;
/// The bounds of a mode's share of the nodes.
const MODE_NODES: std::ops::RangeInclusive<usize> = 40..=600;

/// The direct code of a lexer.
#[derive(Debug)]
pub(crate) struct Direct {
    /// One for each of the first modes, as far as the nodes go.
    pub(crate) scanners: Vec<Scanner>,
    /// Those modes, in groups that share the code of their front and differ only in its tables.
    pub(crate) fronts: Vec<Vec<usize>>,
    /// If not, the other modes are left to the table walker.
    pub(crate) covers_all_modes: bool,
    /// The cursor holds one window, so all modes that use it cut the input alike.
    pub(crate) window: Option<Window>,
}

/// The direct code of one mode.
#[derive(Debug)]
pub(crate) struct Scanner {
    /// What is passed over ahead of each token.
    pub(crate) blanks: Blanks,
    pub(crate) uses_window: bool,
    pub(crate) singles: Option<Singles>,
    /// Present if the blanks or the singles have anchors.
    pub(crate) behind: Option<Behind>,
    /// The window has one bitmap for strings, so all modes that have these have the same.
    pub(crate) quotes: Option<Quotes>,
    /// The tokens of two marks, if the window finds them.
    pub(crate) operators: Option<Operators>,
    pub(crate) graph: Graph,
    pub(crate) probes: Vec<Graph>,
    pub(crate) keywords: Option<KeywordTable>,
    /// Present if the mode uses the window and has keywords, or shares a front with one that has.
    pub(crate) piece_keys: Option<PieceKeys>,
    /// The actions that a keyword can stand in for.
    pub(crate) hosts: BTreeSet<Action>,
    /// Whether a keyword's text can have another action too, which stands.
    pub(crate) has_rivals: bool,
    /// The least host, if there are `piece_keys`, none gives a unit variant, and most marks' actions are less.
    /// Pieces then branch three ways: to punctuation, to a keyword and to a name.
    pub(crate) first_name: Option<Action>,
}

impl Scanner {
    /// The runtime's `Pieces::actions`: in each row, an entry for each first byte and then for each slot.
    pub(crate) fn piece_actions(&self) -> Vec<Option<Action>> {
        let mut actions = Vec::new();
        let Some(singles) = &self.singles else { return actions };
        for row in &singles.rows {
            for (first, &action) in row.iter().enumerate() {
                // An entry that is never read is zero, so that it does not raise the table's bound.
                actions.push(if self.uses_window && singles.is_never_whole(first) {
                    Some(0)
                } else {
                    action
                });
            }
            if let Some(PieceKeys { keys, hash, .. }) = &self.piece_keys {
                for &index in &hash.slots {
                    actions.push(keys[index].1.and_then(|keyword| keyword.action(row, &self.hosts)));
                }
            }
        }
        actions
    }

    /// Whether both put each piece in the same slot.
    pub(crate) fn has_keys_of(&self, other: &Self) -> bool {
        match (&self.piece_keys, &other.piece_keys) {
            (Some(own), Some(other)) => own.covers(other) && other.covers(own),
            (own, other) => own.is_none() && other.is_none(),
        }
    }

    /// All but its keys that decides the code of its front, if that has a window.
    fn shape(&self) -> Option<(Blanks, usize, [bool; 3])> {
        let singles = self.singles.as_ref().filter(|_| self.uses_window)?;
        let parts = [singles.outlook.is_some(), singles.looks_behind(), self.quotes.is_some()];
        Some((self.blanks, singles.rows.len(), parts))
    }

    /// Whether a piece that its neighbours let through may still have no action.
    pub(crate) fn has_undecided_pieces(&self) -> bool {
        let (Some(singles), keys) = (&self.singles, &self.piece_keys) else { return false };
        let is_undecided = |&(_, keyword): &(u64, Option<Proved>)| {
            keyword.and_then(|keyword| keyword.action(&singles.rows[0], &self.hosts)).is_none()
        };
        singles.outlook.is_some() || keys.as_ref().is_some_and(|keys| keys.keys.iter().any(is_undecided))
    }
}

/// What would suit a mode if it were the only one.
struct Draft<'a> {
    view: View<'a>,
    reduction: Option<&'a Reduction>,
    keywords: Option<KeywordTable>,
    blanks: Blanks,
    window: Option<Window>,
}

impl Direct {
    /// The first mode and its pieces, if a list can find them in bulk: nothing before blanks may matter.
    pub(crate) fn bulk(&self) -> Option<(&Scanner, &Singles)> {
        let scanner = self.scanners.first().filter(|first| first.uses_window && first.blanks.anchors == 0)?;
        Some((scanner, scanner.singles.as_ref()?))
    }

    pub(crate) fn new(grammar: &Grammar, nfa: &Nfa, machine: &Machine) -> Self {
        let modes = machine.starts.len();
        let mut nodes_left = MAX_NODES.min(MAX_CELLS / nfa.alphabet.len());
        let share = (nodes_left / modes).clamp(*MODE_NODES.start(), *MODE_NODES.end()).min(nodes_left);
        // Finding a mode's keywords builds its automaton again, so all modes share one budget.
        let mut budget = Budget::new(grammar.state_limit);
        let mut reductions = Vec::new();
        for mode in 0..modes.min(nodes_left.div_ceil(MIN_MODE_COST)) {
            reductions.push(reduce(grammar, nfa, machine, mode, &mut budget));
        }
        let (symbols, doubts) = (&Symbols::new(&nfa.alphabet), &Doubts::default());
        let mut drafts = Vec::new();
        for (mode, reduction) in reductions.iter().enumerate() {
            let view = View { symbols, machine, mode, doubts };
            drafts.push(Draft::new(view, reduction.as_ref(), grammar.actions.skip));
        }

        let window = shared_window(&drafts, grammar.actions.skip);
        let limit = widened(share, &drafts, nodes_left);
        let mut scanners: Vec<Scanner> = Vec::new();
        for draft in drafts {
            if nodes_left == 0 {
                break;
            }
            let mut scanner = draft.finish(window.as_ref(), grammar.actions, limit);
            let first_quotes = scanners.iter().find_map(|scanner| scanner.quotes.as_ref());
            scanner.quotes.take_if(|own| first_quotes.is_some_and(|first| first != own));
            let probing = scanner.probes.iter().fold(0, |sum, probe| sum + probe.nodes.len());
            let cost = scanner.graph.nodes.len().min(share).max(MIN_MODE_COST) + probing;
            nodes_left = nodes_left.saturating_sub(cost);
            scanners.push(scanner);
        }
        share_keys(&mut scanners);
        Self {
            fronts: fronts(&scanners),
            covers_all_modes: scanners.len() == modes,
            window: window.filter(|_| scanners.iter().any(|scanner| scanner.uses_window)),
            scanners,
        }
    }
}

/// The most nodes that a mode may have, once small modes leave the rest of their `share` of `total` to large ones.
fn widened(share: usize, drafts: &[Draft<'_>], total: usize) -> usize {
    let most = *MODE_NODES.end();
    if drafts.len() < 2 || share == most {
        return share;
    }
    let mut needs = Vec::new();
    for draft in drafts {
        needs.push(draft.view.size(most));
    }
    let spent = |limit: usize| needs.iter().fold(0, |sum, &need| sum + need.min(limit).max(MIN_MODE_COST));
    let mut limit = share;
    while limit < most && spent(limit + 1) <= total {
        limit += 1;
    }
    limit
}

/// Of the windows that find some mode's words, the one that most modes can use.
fn shared_window(drafts: &[Draft<'_>], skip: Action) -> Option<Window> {
    // For each mode that has a window, how many could not use it.
    let mut offers = Vec::new();
    for (mode, draft) in drafts.iter().enumerate() {
        if let Some(window) = &draft.window {
            let is_left_out = |other: &Draft<'_>| other.blanks_under(window).is_none();
            offers
                .push((mode, drafts.iter().fold(0, |count, other| count + usize::from(is_left_out(other)))));
        }
    }
    sort_by_key(&mut offers, |&(_, left_out)| left_out);
    offers.iter().find_map(|&(mode, _)| {
        drafts[mode].window.filter(|window| offers.len() == 1 || drafts[mode].pieces(window, skip).is_some())
    })
}

/// Gives a mode the keys of a like one that has all its own and more, so that they can share a front.
fn share_keys(scanners: &mut [Scanner]) {
    for mode in 0..scanners.len() {
        let (shape, own) = (scanners[mode].shape(), scanners[mode].piece_keys.as_ref());
        let mut widest: Option<&PieceKeys> = None;
        for other in &*scanners {
            let Some(keys) = &other.piece_keys else { continue };
            let fits = other.shape() == shape && own.is_none_or(|own| keys.covers(own));
            if fits && widest.is_none_or(|widest| keys.keys.len() >= widest.keys.len()) {
                widest = Some(keys);
            }
        }
        scanners[mode].piece_keys = widest.map(|keys| keys.lent(own));
    }
}

/// Modes that switch at nearly every token would mispredict a branch to their own fronts.
fn fronts(scanners: &[Scanner]) -> Vec<Vec<usize>> {
    let shape = |scanner: &Scanner| {
        let keys =
            scanner.piece_keys.as_ref().map(|keys| (keys.hash.displacements.len(), keys.hash.slots.len()));
        Some((scanner.shape()?, keys))
    };
    let mut fronts: Vec<Vec<usize>> = Vec::new();
    for (mode, own) in scanners.iter().map(shape).enumerate() {
        match fronts.iter_mut().find(|modes| own.is_some() && shape(&scanners[modes[0]]) == own) {
            Some(modes) => modes.push(mode),
            None => fronts.push(vec![mode]),
        }
    }
    fronts
}

impl<'a> Draft<'a> {
    /// `full` has the keywords in it.
    fn new(full: View<'a>, reduction: Option<&'a Reduction>, skip: Action) -> Self {
        let keywords = reduction.and_then(|reduction| KeywordTable::new(reduction.keywords.clone()));
        let reduction = reduction.filter(|_| keywords.is_some());
        let view =
            reduction.map_or(full, |Reduction { machine, doubts, .. }| View { machine, doubts, ..full });
        let blanks = Blanks::new(&view, skip);
        Self { view, reduction, keywords, blanks, window: Window::new(&view, blanks.bytes) }
    }

    /// What it passes over if it uses `shared`, or `None` if it cannot.
    fn blanks_under(&self, shared: &Window) -> Option<Blanks> {
        self.window.filter(|own| own.can_use(shared))?;
        if shared.skips_blanks { self.blanks.narrowed(shared.blank) } else { Some(self.blanks) }
    }

    /// Its blanks, pieces and keys under `shared`, if that finds its words.
    fn pieces(&self, shared: &Window, skip: Action) -> Option<(Blanks, Singles, Option<PieceKeys>)> {
        let blanks = self.blanks_under(shared)?;
        // A mode with other letters still gets the window's runs of them, and leaves those to the graph.
        let is_shared = |(own, _): &(_, _)| shared.letters.is_some_and(|(letters, _)| letters == *own);
        let window = Window { letters: self.window?.letters.filter(is_shared), ..*shared };
        let singles = Singles::of_pieces(&self.view, &window, blanks, skip)?;
        let runs = if window.skips_blanks { window.word } else { window.word.union(window.blank) };
        let keys = match &self.keywords {
            Some(table) => Some(table.piece_keys(runs)?),
            None => None,
        };
        Some((blanks, singles, keys))
    }

    /// Plans the mode in about `nodes` nodes, on `window` if that suits it.
    fn finish(self, window: Option<&Window>, Actions { units, skip, .. }: Actions, nodes: usize) -> Scanner {
        let hosts = self.reduction.map(|reduction| reduction.hosts.clone()).unwrap_or_default();
        let pieces = window.and_then(|window| self.pieces(window, skip));
        let is_wanted = |action| action != skip && !hosts.contains(&action);
        let uses_window = pieces.is_some();
        let (blanks, mut singles, piece_keys) = match pieces {
            Some((blanks, singles, keys)) => (blanks, Some(singles), keys),
            None => (self.blanks, Singles::of_bytes(&self.view, self.blanks, &is_wanted), None),
        };
        let (mut quotes, mut operators) = (None, None);
        if let (Some(window), Some(singles), true) = (window, &mut singles, uses_window) {
            let marks = window.word.union(window.blank).union(blanks.resumers).complement();
            quotes = Quotes::new(&self.view, marks, &is_wanted);
            operators = Operators::new(&self.view, marks.without(ByteSet::NON_ASCII), &is_wanted, singles);
        }
        // The graph never sees the bytes that are always passed over, or always a whole token.
        let mut unseen = if blanks.are_plain() { blanks.bytes } else { ByteSet::default() };
        if let Some(singles) = singles.as_ref().filter(|singles| !uses_window && !singles.looks_ahead) {
            unseen = unseen.union(ByteSet::passing(&|byte| singles.rows[0][usize::from(byte)].is_some()));
        }
        let (graph, probes) = graph::build(&self.view, unseen, &hosts, nodes);
        // If most marks have effects too, the caller has no branch between them and names to resolve.
        let is_apart = |&host: &Action| {
            let marks_where = |test: &dyn Fn(Action) -> bool| {
                let action = |byte: u8| singles.as_ref()?.rows[0][usize::from(byte)];
                let passes = |action: Action| !hosts.contains(&action) && test(action);
                ByteSet::passing(&|byte| byte.is_ascii_punctuation() && action(byte).is_some_and(passes))
                    .len()
            };
            host >= units
                && piece_keys.is_some()
                && marks_where(&|it| it < host) >= marks_where(&|it| it > host)
        };
        Scanner {
            behind: Behind::new(self.view.symbols, blanks, singles.as_ref()),
            first_name: hosts.first().copied().filter(is_apart),
            has_rivals: self.reduction.is_some_and(|reduction| reduction.has_rivals),
            keywords: self.keywords,
            blanks,
            uses_window,
            singles,
            quotes,
            operators,
            graph,
            probes,
            piece_keys,
            hosts,
        }
    }
}
