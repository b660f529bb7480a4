//! The whole automaton as the runtime's walker reads it. The runtime's `Tables` documents the fields.

use std::collections::BTreeSet;

use super::{ByteSet, Comb, GroupFinder, Shortcuts, Trie};
use crate::analysis::{endlessly_guarded_states, unbounded_states};
use crate::automata::{Alphabet, DEAD, Excess, Machine, State};
use crate::grammar::{Action, Backend, DEFAULT_STATE_LIMIT, Grammar, Input};

/// States and actions are stored in 16 bits.
const MAX_NUMBER: usize = u16::MAX as usize - 1;
/// How many table entries each allowed DFA state pays for. The compiler is slow to read more.
const ENTRIES_PER_STATE: usize = 12;

#[derive(Debug)]
pub(crate) struct Tables {
    pub(crate) trie: Trie,
    pub(crate) starts: Vec<State>,
    pub(crate) main: Comb,
    pub(crate) accepts: Vec<u32>,
    pub(crate) tracked: usize,
    pub(crate) guard_starts: Vec<u32>,
    pub(crate) guards: Vec<(Action, State)>,
    pub(crate) lookahead: Comb,
    pub(crate) succeeds_at_end: Vec<bool>,
    pub(crate) begun_characters: Vec<u64>,
    /// The size of each of the memo's sets. Zero if there is no memo.
    pub(crate) memo_words: usize,
    /// How many matches can await their lookahead at once.
    pub(crate) threads: usize,
    /// The first bytes of tokens that the memo may know something of.
    pub(crate) risky: ByteSet,
    /// Present for the table backend.
    pub(crate) shortcuts: Option<Shortcuts>,
}

impl Tables {
    pub(crate) fn new(
        grammar: &Grammar,
        alphabet: &Alphabet,
        machine: &Machine,
        finders: &[GroupFinder],
    ) -> Result<Self, Excess> {
        if machine.dfa.len() > MAX_NUMBER {
            return Err(Excess::Format("DFA states", MAX_NUMBER));
        }
        if grammar.rules.iter().any(|rule| rule.action as usize >= MAX_NUMBER) {
            return Err(Excess::Format("rules beside it", MAX_NUMBER));
        }
        let (machine, tracked) = tracked_first(machine, grammar.actions.has_otherwise);
        let mut tables = Self {
            trie: Trie::new(alphabet),
            starts: Vec::new(),
            main: Comb::new(&machine.dfa),
            accepts: Vec::new(),
            tracked,
            guard_starts: Vec::new(),
            guards: Vec::new(),
            lookahead: Comb::default(),
            succeeds_at_end: Vec::new(),
            begun_characters: Vec::new(),
            memo_words: if tracked > 1 { tracked.div_ceil(64) } else { 0 },
            threads: 0,
            risky: risky_bytes(alphabet, &machine, tracked),
            shortcuts: (grammar.backend == Backend::Table)
                .then(|| Shortcuts::new(alphabet, &machine, grammar.actions.skip)),
        };
        for all in &machine.starts {
            tables.starts.extend_from_slice(if alphabet.has_looks { all } else { &all[..1] });
        }
        for output in &machine.outputs {
            tables.accepts.push(output.accept.map_or(0, |action| action + 1));
        }
        tables.add_guards(&machine);
        tables.await_context_of_groups(grammar, &machine, finders);
        if grammar.dialect.errors_cover_begun_characters() && alphabet.input == Input::Text {
            tables.begun_characters = begun_characters(alphabet, &machine);
        }
        let entries = tables.main.len() + tables.lookahead.len() + 2 * tables.guards.len();
        if entries / ENTRIES_PER_STATE > grammar.state_limit.max(DEFAULT_STATE_LIMIT) {
            return Err(Excess::Work);
        }
        Ok(tables)
    }

    fn add_guards(&mut self, machine: &Machine) {
        let most = machine.outputs.iter().fold(0, |most, output| output.guards.len().max(most));
        if most == 0 {
            return;
        }
        self.guard_starts.push(0);
        for output in &machine.outputs {
            for guard in output.guards.iter().rev() {
                self.guards.push((guard.action, guard.state));
            }
            self.guard_starts.push(self.guards.len() as u32);
        }
        let states = machine.lookahead.dfa.len();
        self.lookahead = Comb::new(&machine.lookahead.dfa);
        self.succeeds_at_end.clone_from(&machine.lookahead.succeeds_at_end);
        self.memo_words = (self.tracked + 2 * states).div_ceil(64);
        self.threads = states - 2 + most;
    }

    /// An assertion can decide which groups take part without deciding the match. A stream must
    /// then wait for the next symbol, so such a state may not look terminal.
    fn await_context_of_groups(&mut self, grammar: &Grammar, machine: &Machine, finders: &[GroupFinder]) {
        let mut actions = BTreeSet::new();
        for finder in finders {
            if finder.peeks() {
                actions.insert(grammar.rules[finder.rule].action);
            }
        }
        for (state, output) in machine.outputs.iter().enumerate() {
            if output.accept.is_some_and(|action| actions.contains(&action)) {
                self.main.offsets[state] = self.main.offsets[state].max(1);
            }
        }
    }
}

/// Renumbers the states so that those the memo tracks follow [`DEAD`], and gives where they end.
fn tracked_first(machine: &Machine, has_otherwise: bool) -> (Machine, usize) {
    let mut is_early = unbounded_states(machine, has_otherwise);
    is_early[DEAD as usize] = true;
    let tracked = is_early.iter().fold(0, |count, &is_early| count + usize::from(is_early));
    let (mut next, mut numbers) = ([tracked as State, 0], Vec::new());
    for &is_early in &is_early {
        numbers.push(next[usize::from(is_early)]);
        next[usize::from(is_early)] += 1;
    }
    (machine.renumbered(&numbers), tracked)
}

/// The first bytes from which direct code can read without bound past a match.
fn risky_bytes(alphabet: &Alphabet, machine: &Machine, tracked: usize) -> ByteSet {
    let mut sources = vec![Vec::new(); machine.dfa.len()];
    for (source, targets) in machine.dfa.successors().iter().enumerate() {
        for &target in targets {
            sources[target as usize].push(source as State);
        }
    }
    let mut pending = endlessly_guarded_states(machine);
    pending.extend(1..tracked as State);
    let mut is_risky = vec![false; machine.dfa.len()];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_risky[state as usize], true) {
            pending.extend_from_slice(&sources[state as usize]);
        }
    }
    let mut starts = machine.starts.as_flattened().to_vec();
    starts.sort_unstable();
    starts.dedup();
    let mut risky = ByteSet::default();
    for (first, last, class) in alphabet.stretches() {
        if starts.iter().any(|&start| is_risky[machine.dfa.step(start, class) as usize]) {
            let first = if alphabet.input == Input::Text { first.min(0x80) } else { first };
            let last = if alphabet.input == Input::Text && last >= 0x80 { 0xFF } else { last };
            (first..last + 1).for_each(|byte| risky.insert(byte as u8));
        }
    }
    risky
}

/// For each state, the first bytes of the characters beyond ASCII that it can read.
fn begun_characters(alphabet: &Alphabet, machine: &Machine) -> Vec<u64> {
    let lead = |symbol: u32| {
        let character = char::from_u32(symbol.max(0x80)).unwrap_or('\u{D7FF}');
        character.encode_utf8(&mut [0; 4]).as_bytes()[0] - 0xC0
    };
    let mut leads = vec![0u64; alphabet.len()];
    for (first, last, class) in alphabet.stretches() {
        if last >= 0x80 {
            leads[usize::from(class)] |= (2 << lead(last)) - (1 << lead(first));
        }
    }
    let wide = alphabet.wide_classes();
    let mut begun = vec![0; machine.dfa.len()];
    for state in machine.dfa.states() {
        for &class in &wide {
            if machine.dfa.step(state, class) != DEAD {
                begun[state as usize] |= leads[usize::from(class)];
            }
        }
    }
    begun
}
