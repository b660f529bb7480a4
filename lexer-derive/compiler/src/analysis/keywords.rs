//! Finds the literals that can leave the automaton, because a looping rule matches them too.
//!
//! Without them the automaton finds tokens of the same lengths. The action differs only when the
//! lexeme is one of the literals, which a table lookup tells.

use std::collections::BTreeSet;

use super::stand_in::{Doubts, Terms, Tracer};
use super::words::{Keyword, Letter, hashed_bits, words};
use crate::automata::{Budget, Machine, Nfa, Subsets};
use crate::grammar::{Action, Grammar};
use crate::numbering::Numbering;

/// The most keywords in one mode's table.
const MAX_KEYWORDS: usize = 20_000;
/// What it costs to trace, hash and emit one word, in the steps of a [`Budget`].
const STEPS_PER_WORD: usize = 600;
/// The same for one step of a word's lookahead.
const STEPS_PER_LOOK: usize = 8;
/// How often the automaton is built again. A literal that stays in it can make others stay.
const MAX_ROUNDS: usize = 4;

/// A rule, and the words that it matches.
type Literal = (usize, Vec<Vec<Letter>>);

/// One mode's automaton without its keywords.
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    pub(crate) machine: Machine,
    /// No two are the same after folding, if any of them folds.
    pub(crate) keywords: Vec<Keyword>,
    /// The actions of `machine` that a keyword replaces.
    pub(crate) hosts: BTreeSet<Action>,
    /// Whether it can give a keyword's text another action, which stands.
    pub(crate) has_rivals: bool,
    pub(crate) doubts: Doubts,
}

/// Takes the keywords of `mode` out of `full`, if it has any and `budget` pays for it.
pub(crate) fn reduce(
    grammar: &Grammar,
    nfa: &Nfa,
    full: &Machine,
    mode: usize,
    budget: &mut Budget,
) -> Option<Reduction> {
    let skip = grammar.actions.skip;
    let mut literals: Vec<Literal> = Vec::new();
    for index in grammar.rules_in(mode) {
        let rule = &grammar.rules[index];
        let is_lazy = nfa.part_of(nfa.entries[index].pattern).is_lazy;
        let is_fit = rule.action != skip && !is_lazy && !nfa.stops_a_filler(index);
        let Some(mut words) = words(&rule.pattern).filter(|_| is_fit) else { continue };
        words.retain(|word| !word.is_empty());
        budget.spend(STEPS_PER_WORD * words.len()).ok()?;
        literals.push((index, words));
    }
    for round in 0..MAX_ROUNDS {
        if literals.is_empty() {
            break;
        }
        let mut modes = vec![Vec::new(); mode + 1];
        for rule in grammar.rules_in(mode) {
            if literals.binary_search_by_key(&rule, |&(rule, _)| rule).is_err() {
                modes[mode].push(rule);
            }
        }
        let machine = Machine::new(grammar, Subsets::new(grammar, nfa, &modes, budget).ok()?);

        let mut tracer = Tracer::new(&nfa.alphabet, full, &machine, mode);
        let is_fit = |terms: &Terms| {
            (round > 0 || terms.ends_in_loops) && terms.action != Some(skip) && !terms.hosts.contains(&skip)
        };
        let mut offers = Vec::new();
        for (_, words) in &literals {
            let mut prove = |word: &[Letter]| {
                let terms = tracer.terms(word);
                budget.spend(STEPS_PER_LOOK * std::mem::take(&mut tracer.steps)).ok()?;
                terms.filter(is_fit)
            };
            offers.push(Offer::new(words, &mut prove));
        }
        let candidates = literals.len();
        let Lookup { keywords, hosts, rivals, doubts, .. } = Lookup::choose(&mut literals, &offers);
        if keywords.is_empty() {
            break;
        }
        if literals.len() == candidates {
            return Some(Reduction { machine, keywords, hosts, has_rivals: !rivals.is_empty(), doubts });
        }
    }
    None
}

/// What one rule would add to a [`Lookup`].
#[derive(Default)]
struct Offer {
    keywords: Vec<Keyword>,
    /// The terms of each of its words.
    proof: Vec<Terms>,
}

impl Offer {
    /// Gives `None` if one of the `words` has no proof.
    fn new(words: &[Vec<Letter>], prove: &mut dyn FnMut(&[Letter]) -> Option<Terms>) -> Option<Self> {
        let mut offer = Self::default();
        for letters in words {
            let terms = prove(letters)?;
            if let Some(action) = terms.action {
                offer.keywords.push(Keyword { letters: letters.clone(), action });
            }
            offer.proof.push(terms);
        }
        Some(offer)
    }
}

/// Keywords that one table can serve.
#[derive(Default)]
struct Lookup {
    keywords: Vec<Keyword>,
    /// What is hashed of each.
    keys: Numbering<u128>,
    hosts: BTreeSet<Action>,
    rivals: BTreeSet<Action>,
    doubts: Doubts,
}

impl Lookup {
    /// Keeps the `literals` that have a proof, and that suit those before them.
    fn choose(literals: &mut Vec<Literal>, offers: &[Option<Offer>]) -> Self {
        let mut hashed = u128::MAX;
        for offer in offers {
            hashed &= hashed_bits(offer.as_ref().map_or(&[], |offer| &offer.keywords));
        }
        let (mut lookup, mut offers) = (Self::default(), offers.iter());
        literals.retain(|_| matches!(offers.next(), Some(Some(offer)) if lookup.admit(offer, hashed)));
        lookup
    }

    /// Adds one rule's keywords, if the hash can tell them from all others and all agree on the hosts.
    fn admit(&mut self, Offer { keywords, proof }: &Offer, hashed: u128) -> bool {
        let mut keys = Numbering::default();
        for keyword in keywords {
            // Zero bytes hash like padding, so those at the end tell nothing apart.
            let key = keyword.text() & hashed;
            if self.keys.find(&key).is_some() || !keys.insert(key) {
                return false;
            }
        }
        let (mut hosts, mut rivals) = (self.hosts.clone(), self.rivals.clone());
        for terms in proof {
            add_all(&mut hosts, &terms.hosts);
            add_all(&mut rivals, &terms.rivals);
        }
        if self.keys.len() + keys.len() > MAX_KEYWORDS || hosts.iter().any(|host| rivals.contains(host)) {
            return false;
        }
        (self.hosts, self.rivals) = (hosts, rivals);
        for keyword in keywords {
            self.keys.insert(keyword.text() & hashed);
            self.keywords.push(keyword.clone());
        }
        for Terms { doubts, .. } in proof {
            add_all(&mut self.doubts.edges, &doubts.edges);
            add_all(&mut self.doubts.starts, &doubts.starts);
        }
        true
    }
}

fn add_all<T: Copy + Ord>(set: &mut BTreeSet<T>, items: &BTreeSet<T>) {
    for &item in items {
        set.insert(item);
    }
}
