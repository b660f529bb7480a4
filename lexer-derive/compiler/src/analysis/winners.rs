//! Rules that match nothing, never win, or tie.

use crate::automata::{
    Alphabet, Candidate, Class, Closer, Context, DEAD, Interner, Kind, NO, NOTHING, Nfa, State, Subsets, YES,
};
use crate::grammar::{Fault, Grammar, Input};

/// How many steps all searches for a winning continuation may take. Past it, a rule is given the
/// benefit of the doubt.
const SEARCH_STEPS: usize = 300_000;
/// How many rules and symbols a message shows.
const SHOWN_RULES: usize = 4;
const SHOWN_SYMBOLS: usize = 60;

/// The rules that can match the empty string.
pub(crate) fn empty_rules(grammar: &Grammar, nfa: &Nfa) -> Vec<Fault> {
    let mut seeds = Vec::new();
    for entry in &nfa.entries {
        seeds.push(entry.pattern);
    }
    let mut closer = Closer::new(nfa);
    let mut is_empty = vec![false; grammar.rules.len()];
    for context in Context::all() {
        if nfa.alphabet.has_looks || context == (Context { before: Kind::Other, after: Kind::Other }) {
            for rule in closer.close(&seeds, context).matches {
                is_empty[rule] = true;
            }
        }
    }
    let fault = |rule: usize| Fault {
        rule,
        message: format!(
            "{} matches the empty string, so the lexer could not move on: make it take at least one \
             character, for example with `+` in place of `*`",
            grammar.rules[rule].description
        ),
    };
    faults_where(&is_empty, &fault)
}

/// The fault of each rule that `is_faulty`.
fn faults_where(is_faulty: &[bool], fault: &dyn Fn(usize) -> Fault) -> Vec<Fault> {
    let mut faults = Vec::new();
    for (rule, &is_faulty) in is_faulty.iter().enumerate() {
        if is_faulty {
            faults.push(fault(rule));
        }
    }
    faults
}

/// The rules, among those `included`, that win on no input. A rule wins if any copy of it does.
pub(crate) fn dead_rules(
    grammar: &Grammar,
    alphabet: &Alphabet,
    subsets: &Subsets,
    included: &[bool],
) -> Vec<Fault> {
    let mut loses = included.to_vec();
    let mut first_match: Vec<Option<State>> = vec![None; loses.len()];
    let mut steps = SEARCH_STEPS;
    for state in subsets.dfa.states() {
        let candidates = &subsets.candidates[state as usize];
        let contenders = contenders(candidates);
        for (index, candidate) in candidates.iter().enumerate() {
            let rule = grammar.original(candidate.rule);
            first_match[rule].get_or_insert(state);
            if index < contenders && loses[rule] {
                loses[rule] =
                    !can_win(subsets, state, &candidates[..index], [candidate.guard, YES], &mut steps);
            }
        }
    }
    let fault = |rule: usize| {
        let name = &grammar.rules[rule].description;
        let message = match first_match[rule] {
            None => {
                format!("{name} can never match: no text fits it. Correct the pattern, or remove the rule")
            }
            Some(state) => {
                let sample = sample(alphabet, subsets, state);
                match hiders(grammar, subsets, rule) {
                    Some(hiders) => format!(
                        "{name} can never win: all that it matches, such as {sample}, goes to {hiders}. \
                         Give it a higher `priority`, or remove it"
                    ),
                    None => format!(
                        "{name} can never win: wherever it matches, as on {sample}, what must follow it makes a \
                         longer match. Change its lookahead, or remove it"
                    ),
                }
            }
        };
        Fault { rule, message }
    };
    for (index, rule) in grammar.rules.iter().enumerate() {
        loses[index] &= !rule.is_copy;
    }
    faults_where(&loses, &fault)
}

/// The rules that share the highest rank on some text.
pub(crate) fn ties(grammar: &Grammar, alphabet: &Alphabet, subsets: &Subsets) -> Vec<Fault> {
    let mut is_reported = vec![false; grammar.rules.len()];
    let mut faults = Vec::new();
    let mut steps = SEARCH_STEPS;
    for state in subsets.dfa.states() {
        let candidates = &subsets.candidates[state as usize];
        let rank = |index: usize| grammar.rules[candidates[index].rule].rank;
        for first in 0..contenders(candidates) {
            for second in first + 1..candidates.len() {
                if rank(second) != rank(first) {
                    break;
                }
                let (stronger, first, second) = (&candidates[..first], candidates[first], candidates[second]);
                if is_reported[second.rule]
                    || !can_win(subsets, DEAD, stronger, [first.guard, second.guard], &mut steps)
                {
                    continue;
                }
                is_reported[second.rule] = true;
                let (earlier, later) = (&grammar.rules[first.rule], &grammar.rules[second.rule]);
                let message = format!(
                    "{} and {} both match {} at priority {}: give one of them a higher `priority`",
                    later.description,
                    earlier.description,
                    sample(alphabet, subsets, state),
                    later.rank.priority
                );
                faults.push(Fault { rule: second.rule, message });
            }
        }
    }
    faults
}

/// How many of `candidates` come no later than the first that has no condition.
fn contenders(candidates: &[Candidate]) -> usize {
    candidates.iter().position(|candidate| candidate.guard == YES).map_or(candidates.len(), |at| at + 1)
}

/// Whether some rest of the input satisfies both `guards`, fails all that are `stronger`, and makes no
/// longer match from `state`.
fn can_win(
    subsets: &Subsets,
    state: State,
    stronger: &[Candidate],
    guards: [State; 2],
    steps: &mut usize,
) -> bool {
    let lookahead = &subsets.lookahead;
    let at_end = |guard: State| lookahead.succeeds_at_end[guard as usize];
    let with_guards = |mut rivals: Vec<State>, candidates: &[Candidate]| {
        for candidate in candidates {
            rivals.push(candidate.guard);
        }
        rivals.sort_unstable();
        rivals.dedup();
        rivals
    };
    let mut pending = vec![(state, guards, with_guards(Vec::new(), stronger))];
    let mut seen = Interner::default();
    while let Some((state, guards, rivals)) = pending.pop() {
        if at_end(guards[0]) && at_end(guards[1]) && !rivals.iter().any(|&rival| at_end(rival)) {
            return true;
        }
        let Some(left) = steps.checked_sub(subsets.dfa.classes * (1 + rivals.len())) else { return true };
        *steps = left;
        for class in NOTHING + 1..subsets.dfa.classes as Class {
            let (state, guards) = (
                subsets.dfa.step(state, class),
                [lookahead.dfa.step(guards[0], class), lookahead.dfa.step(guards[1], class)],
            );
            let mut rivals = rivals.clone();
            for rival in &mut rivals {
                *rival = lookahead.dfa.step(*rival, class);
            }
            rivals = with_guards(rivals, &subsets.candidates[state as usize]);
            rivals.retain(|&rival| rival != NO);
            let is_open = !guards.contains(&NO) && !rivals.contains(&YES);
            if is_open && seen.insert(&[&[state][..], &guards, &rivals].concat()) {
                pending.push((state, guards, rivals));
            }
        }
    }
    false
}

/// The rules that beat `rule` at equal length, as a list in words.
fn hiders(grammar: &Grammar, subsets: &Subsets, rule: usize) -> Option<String> {
    let original = |candidate: &Candidate| grammar.original(candidate.rule);
    let mut hides = vec![false; grammar.rules.len()];
    for candidates in &subsets.candidates {
        if let Some(place) = candidates.iter().position(|candidate| original(candidate) == rule) {
            for candidate in &candidates[..place.min(contenders(candidates))] {
                hides[original(candidate)] = true;
            }
        }
    }
    let (mut names, mut more) = (Vec::new(), 0);
    for (index, hider) in grammar.rules.iter().enumerate() {
        if hides[index] && names.len() < SHOWN_RULES {
            names.push(hider.description.clone());
        } else if hides[index] {
            more += 1;
        }
    }
    if more > 0 {
        names.push(format!("{more} more"));
    }
    let last = names.pop()?;
    Some(if names.is_empty() { last } else { format!("{} or {last}", names.join(", ")) })
}

/// A shortest lexeme that leads to `state`, as a literal.
fn sample(alphabet: &Alphabet, subsets: &Subsets, state: State) -> String {
    let path = subsets.path_to(state);
    let (mut text, mut bytes) = (String::new(), Vec::new());
    for &class in &path[..path.len().min(SHOWN_SYMBOLS)] {
        let symbol = alphabet.samples[usize::from(class)];
        text.push(symbol);
        bytes.push(symbol as u8);
    }
    let rest = if path.len() > SHOWN_SYMBOLS { "…" } else { "" };
    match alphabet.input {
        Input::Text => format!("{text:?}{rest}"),
        Input::Bytes => format!("b\"{}\"{rest}", bytes.escape_ascii()),
    }
}
