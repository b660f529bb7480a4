//! How a rule's capture groups are placed in a lexeme that it has matched.
//!
//! The lexeme is known to match, so nothing need be checked, only decided. Group `n` opens with tag
//! `2n` and closes with tag `2n + 1`. Each tag is placed in the cheapest way that the pattern allows:
//!
//! 1. `landmarks`: at a fixed distance from an end, or beside the last byte of some set.
//! 2. `tagged` and `steps`: by a DFA that notes positions, and reads no more than it must.
//! 3. `program`: if that DFA would be too large, by the runtime's Pike VM.

mod landmarks;
mod program;
mod steps;
mod symbols;
mod tagged;
#[cfg(test)]
mod tests;

use self::landmarks::Landmarks;
pub(crate) use self::landmarks::Place;
use self::program::MAX_STEPS;
pub(crate) use self::program::{Hop, Program};
pub(crate) use self::steps::{Case, Step};
use self::symbols::Symbols;
pub(crate) use self::tagged::Move;
use self::tagged::{Effort, Tagged};
use crate::automata::{Alphabet, Nfa};
use crate::grammar::{Fault, Grammar};

/// How one rule's groups are found.
#[derive(Clone, Debug)]
pub(crate) struct GroupFinder {
    pub(crate) rule: usize,
    pub(crate) groups: usize,
    pub(crate) program: Program,
    /// `None` if the Pike VM must run the program.
    pub(crate) placement: Option<Placement>,
}

impl GroupFinder {
    /// Whether what follows the lexeme may bear on its groups.
    pub(crate) fn peeks(&self) -> bool {
        self.program.peeks()
    }
}

/// Direct code that places a rule's groups.
#[derive(Clone, Debug)]
pub(crate) struct Placement {
    /// The place of each tag.
    pub(crate) places: Vec<Place>,
    /// For each group, whether it may take no part. Its opening is then tracked, and tells.
    pub(crate) is_optional: Vec<bool>,
    /// The tags that are [`Place::Tracked`]. Register `r` holds a position of tag `r % len` of these.
    pub(crate) tracked: Vec<usize>,
    /// What fills the registers, from the first step on. Only an edge of a loop leads to an earlier one.
    pub(crate) steps: Vec<Step>,
}

impl Placement {
    /// Whether some step may be taken twice.
    pub(crate) fn loops(&self) -> bool {
        (0..self.steps.len()).any(|index| self.steps[index].cases.iter().any(|case| case.next <= index))
    }
}

/// A finder for each rule that has groups. A rule whose program is too large is added to `faults`.
pub(crate) fn group_finders(grammar: &Grammar, nfa: &Nfa, faults: &mut Vec<Fault>) -> Vec<GroupFinder> {
    let mut finders = Vec::new();
    let (mut steps, mut effort) = (0, Effort::default());
    for (index, rule) in grammar.rules.iter().enumerate() {
        let groups = rule.groups.len();
        if groups == 0 {
            continue;
        }
        match Program::new(nfa, index, groups, &mut steps) {
            Ok(program) => {
                let placement = place(&program, groups, &nfa.alphabet, &mut effort);
                finders.push(GroupFinder { rule: index, groups, program, placement });
            }
            Err(excess) => faults.push(Fault {
                rule: index,
                message: format!(
                    "{} is too large to fill fields from its groups: {excess}\n\
                     help: use fewer groups or smaller counted repeats, or split the lexeme in a callback",
                    rule.description
                ),
            }),
        }
        if steps > MAX_STEPS {
            break;
        }
    }
    finders
}

/// Searches back from the end only where that saves a loop, or the Pike VM.
fn place(program: &Program, groups: usize, alphabet: &Alphabet, effort: &mut Effort) -> Option<Placement> {
    let symbols = Symbols::new(program, alphabet);
    let landmarks = Landmarks::new(program, &symbols);
    let mut track = |places: Vec<Place>| {
        let mut tracked: Vec<usize> = (0..places.len()).collect();
        tracked.retain(|&tag| places[tag] == Place::Tracked);
        let steps = match tracked.is_empty() {
            true => Vec::new(),
            false => steps::plan(&Tagged::new(program, &symbols, &tracked, effort)?, &symbols, effort)?,
        };
        let mut is_optional = Vec::new();
        for group in 0..groups {
            is_optional.push(landmarks.is_optional(group));
        }
        Some(Placement { places, is_optional, tracked, steps })
    };
    let places = landmarks.places(groups);
    let can_search_back = places.iter().any(|place| place.searches_back());
    let mut forward = places.clone();
    for place in &mut forward {
        if place.searches_back() {
            *place = Place::Tracked;
        }
    }
    let forward = track(forward);
    if !can_search_back || forward.as_ref().is_some_and(|forward| !forward.loops()) {
        return forward;
    }
    match track(places) {
        Some(backward) if forward.is_none() || !backward.loops() => Some(backward),
        _ => forward,
    }
}
