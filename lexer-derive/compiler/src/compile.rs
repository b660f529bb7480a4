//! From a grammar to a plan of the code to emit.

use crate::analysis;
use crate::automata::{Alphabet, Budget, Excess, Machine, Overflow, Subsets, build_nfa};
use crate::grammar::{Backend, Fault, Grammar};
use crate::plan::{Direct, GroupFinder, Tables, group_finders};
use crate::sort::sort_by_key;

/// How many states there are at each stage, not counting the dead one.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::struct_field_names, reason = "they are the names of the runtime's `Stats`")]
pub struct Stats {
    /// After Thompson's construction.
    pub nfa_states: usize,
    /// After the subset construction.
    pub dfa_states: usize,
    /// After minimization.
    pub minimized_states: usize,
}

/// A grammar that has no faults, ready to emit.
#[derive(Debug)]
pub struct Compiled {
    pub(crate) alphabet: Alphabet,
    pub(crate) machine: Machine,
    stats: Stats,
    pub(crate) tables: Tables,
    /// `None` for the table backend.
    pub(crate) direct: Option<Direct>,
    pub(crate) group_finders: Vec<GroupFinder>,
}

impl Compiled {
    /// The sizes of the automata.
    pub fn stats(&self) -> Stats {
        self.stats
    }
}

/// Builds a grammar's automaton, and plans its code.
///
/// # Errors
///
/// All the faults of the grammar, in the order of their rules.
pub fn compile(grammar: &Grammar) -> Result<Compiled, Vec<Fault>> {
    let mut faults = Vec::new();
    match try_compile(grammar, &mut faults) {
        Ok(Some(compiled)) => return Ok(compiled),
        Ok(None) => {}
        Err(overflow) => faults.push(explain(grammar, overflow)),
    }
    faults.iter_mut().for_each(|fault| fault.rule = grammar.original(fault.rule));
    sort_by_key(&mut faults, |fault| fault.rule);
    faults.dedup();
    Err(faults)
}

/// Gives `None` if it has added to `faults`.
fn try_compile(grammar: &Grammar, faults: &mut Vec<Fault>) -> Result<Option<Compiled>, Overflow> {
    let nfa = build_nfa(grammar, faults)?;
    faults.extend(analysis::empty_rules(grammar, &nfa));

    // A faulty rule is left out, so that it causes no more errors.
    let mut included = vec![true; grammar.rules.len()];
    faults.iter().for_each(|fault| included[fault.rule] = false);
    let mut modes = vec![Vec::new(); grammar.modes.len().max(1)];
    for (mode, rules) in modes.iter_mut().enumerate() {
        for rule in grammar.rules_in(mode) {
            if included[rule] {
                rules.push(rule);
            }
        }
    }
    let subsets = Subsets::new(grammar, &nfa, &modes, &mut Budget::new(grammar.state_limit))?;
    if grammar.dialect.refuses_dead_rules() {
        faults.extend(analysis::dead_rules(grammar, &nfa.alphabet, &subsets, &included));
    }
    if grammar.dialect.refuses_ties() {
        faults.extend(analysis::ties(grammar, &nfa.alphabet, &subsets));
    }
    let group_finders = group_finders(grammar, &nfa, faults);
    if !faults.is_empty() {
        return Ok(None);
    }

    let dfa_states = subsets.dfa.len() - 1;
    let busiest = subsets.busiest_rule();
    let machine = Machine::new(grammar, subsets);
    let stats = Stats { nfa_states: nfa.states.len(), dfa_states, minimized_states: machine.dfa.len() - 1 };
    let tables = Tables::new(grammar, &nfa.alphabet, &machine, &group_finders)
        .map_err(|excess| Overflow { rule: busiest, excess })?;
    let direct = (grammar.backend == Backend::Direct).then(|| Direct::new(grammar, &nfa, &machine));
    Ok(Some(Compiled { alphabet: nfa.alphabet, machine, stats, tables, direct, group_finders }))
}

fn explain(grammar: &Grammar, Overflow { rule, excess }: Overflow) -> Fault {
    const SIMPLIFY: &str = "Use smaller counted repeats, or match loosely and check the rest in a callback";
    let name = grammar.rules.get(rule).map_or("this lexer", |rule| &rule.description);
    let limit = grammar.state_limit;
    let need = match excess {
        Excess::States(limit) => format!("needs more than {limit} DFA states, which is the `state_limit`"),
        Excess::Nodes(nodes) => {
            format!("needs more than {nodes} NFA states, the most that a `state_limit` of {limit} allows")
        }
        Excess::Work => format!("needs a larger automaton than a `state_limit` of {limit} allows"),
        Excess::Format(what, most) => {
            let message =
                format!("{name} needs more than {most} {what}, whatever the `state_limit`. {SIMPLIFY}");
            return Fault { rule, message };
        }
    };
    Fault { rule, message: format!("{name} {need}. {SIMPLIFY}, or raise `state_limit`") }
}
