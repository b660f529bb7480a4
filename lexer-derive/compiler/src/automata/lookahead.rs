//! The automaton that reads on after a match to decide whether it holds.
//!
//! `followed_by`, `not_followed_by` and assertions at a pattern's end all become its states.

use super::closure::Closer;
use super::minimize::minimize;
use super::veto::Vetoes;
use super::{Budget, Class, Context, Dfa, Excess, Interner, Kind, NO, Nfa, Node, Overflow, State, YES};

/// The runtime keeps room for a pending match in each state.
const MAX_STATES: usize = 4096;

/// A minimal DFA, in which every state but [`NO`] and [`YES`] can still go either way.
#[derive(Clone, Debug)]
pub(crate) struct Lookahead {
    pub(crate) dfa: Dfa,
    /// For each state, whether it succeeds if the input ends.
    pub(crate) succeeds_at_end: Vec<bool>,
}

/// What must be true of the rest of the input.
#[derive(Clone, Debug)]
pub(super) struct Condition {
    /// Whom to blame for it.
    pub(super) rule: usize,
    pub(super) before: Kind,
    /// A bit for each kind that the next symbol may have.
    pub(super) next_kinds: u32,
    /// One of these must come to a match, unless one has.
    pub(super) required: Option<Vec<Node>>,
    /// None of these may come to a match.
    pub(super) forbidden: Vec<Node>,
    /// None of these may succeed.
    pub(super) vetoes: Vec<Node>,
}

impl Condition {
    pub(super) const ANY_KIND: u32 = (1 << Kind::ALL.len()) - 1;

    /// The lookahead of `rule` alone, after a symbol of the kind `before`.
    pub(super) fn of(nfa: &Nfa, rule: usize, before: Kind) -> Self {
        let entry = &nfa.entries[rule];
        Self {
            rule,
            before,
            next_kinds: Self::ANY_KIND,
            required: entry.followed_by.map(|node| vec![node]),
            forbidden: entry.not_followed_by.as_slice().to_vec(),
            vetoes: Vec::new(),
        }
    }

    /// The fields that give it its meaning.
    fn key(&self) -> Vec<u32> {
        let mut key = vec![self.before as u32, self.next_kinds, self.required.is_some().into()];
        for nodes in &[self.required.as_deref().unwrap_or_default(), &self.forbidden, &self.vetoes] {
            key.push(nodes.len() as u32);
            key.extend_from_slice(nodes);
        }
        key
    }
}

/// The vetoes that matches of `rules` leave, numbered after all the nodes that `nfa` has.
pub(super) fn vetoes(nfa: &Nfa, rules: &[usize], budget: &mut Budget) -> Result<Vetoes, Overflow> {
    let mut conditions = Conditions::default();
    let mut starts = Vec::new();
    for &rule in rules {
        for &before in &Kind::ALL {
            starts.push(conditions.reach(nfa, Condition::of(nfa, rule, before)));
        }
    }
    let (Lookahead { dfa, succeeds_at_end }, numbers) = conditions.determinize(nfa, budget)?;
    for start in &mut starts {
        *start = numbers[*start as usize];
    }
    Ok(Vetoes::new(nfa.owners.len() as Node, dfa, succeeds_at_end, rules, starts))
}

/// The conditions met so far. The one at index `n` is state `n + 2`.
#[derive(Default)]
pub(super) struct Conditions {
    list: Vec<Condition>,
    keys: Interner,
}

impl Conditions {
    pub(super) fn reach(&mut self, nfa: &Nfa, mut condition: Condition) -> State {
        condition.vetoes.sort_unstable();
        condition.vetoes.dedup();
        let Condition { required, forbidden, vetoes, next_kinds, .. } = &condition;
        let has_succeeded = |&veto: &Node| nfa.vetoes_of(veto).is_some_and(|own| own.has_succeeded(veto));
        if required.as_ref().is_some_and(Vec::is_empty) || vetoes.iter().any(has_succeeded) {
            return NO;
        }
        let nodes = [required.as_deref().unwrap_or_default(), forbidden].concat();
        if nodes.is_empty() && vetoes.is_empty() && *next_kinds == Condition::ANY_KIND {
            return YES;
        }
        if !nodes.iter().any(|&node| nfa.part_of(node).has_looks) {
            condition.before = Kind::Other;
        }
        let index = self.keys.intern(&condition.key());
        if index as usize == self.list.len() {
            self.list.push(condition);
        }
        index + 2
    }

    /// Gives the minimal automaton, and what each state given by [`reach`](Self::reach) became in it.
    pub(super) fn determinize(
        mut self,
        nfa: &Nfa,
        budget: &mut Budget,
    ) -> Result<(Lookahead, Vec<State>), Overflow> {
        let classes = nfa.alphabet.len();
        let mut dfa = Dfa { classes, targets: vec![NO; classes] };
        dfa.targets.resize(2 * classes, YES);
        let mut at_end = vec![0, 1];
        let mut closer = Closer::new(nfa);
        let mut rule = 0;
        while let Some(condition) = self.list.get(dfa.len() - 2).cloned() {
            rule = condition.rule;
            let blame = |excess| Overflow { rule, excess };
            let (row, succeeds) = self.expand(&condition, &mut closer, budget).map_err(blame)?;
            dfa.targets.extend(row);
            at_end.push(succeeds.into());
            let steps = 4 * std::mem::take(&mut closer.steps) + 40 * classes;
            budget.spend(steps).and(budget.allow_states(self.list.len())).map_err(blame)?;
        }
        let numbers = minimize(&dfa, &at_end);
        let (dfa, originals) = dfa.renumbered(&numbers);
        if dfa.len() > MAX_STATES {
            return Err(Overflow { rule, excess: Excess::Format("lookahead states", MAX_STATES) });
        }
        let mut succeeds_at_end = Vec::new();
        for state in originals {
            succeeds_at_end.push(at_end[state as usize] == 1);
        }
        Ok((Lookahead { dfa, succeeds_at_end }, numbers))
    }

    /// Where each class leads from `condition`, and whether it holds at the end of input.
    fn expand(
        &mut self,
        condition: &Condition,
        closer: &mut Closer<'_>,
        budget: &mut Budget,
    ) -> Result<(Vec<State>, bool), Excess> {
        let nfa = closer.nfa;
        let kinds = &nfa.alphabet.kinds;
        let (mut row, mut succeeds_at_end) = (vec![NO; kinds.len()], false);
        let mut vetoes = Vec::new();
        for &veto in &condition.vetoes {
            if let Some(own) = nfa.vetoes_of(veto) {
                vetoes.push((own, veto));
            }
        }
        let is_vetoed_at_end = vetoes.iter().any(|&(own, veto)| own.succeeds_at_end(veto));
        budget.spend(kinds.len() * condition.vetoes.len())?;
        for &after in &Kind::ALL {
            if condition.next_kinds >> after as u32 & 1 == 0 {
                continue;
            }
            let context = Context { before: condition.before, after };
            let forbidden = closer.close(&condition.forbidden, context);
            if !forbidden.matches.is_empty() {
                continue;
            }
            let required = condition.required.as_ref().map(|seeds| closer.close(seeds, context));
            let required = required.filter(|closure| closure.matches.is_empty());
            succeeds_at_end |= after == Kind::Edge && required.is_none() && !is_vetoed_at_end;

            let wanted = nfa.alphabet.which_are(after);
            if !wanted.contains(&true) {
                continue;
            }
            let mut step = |readers: &[Node]| {
                let mut targets = vec![Vec::new(); kinds.len()];
                closer.spread(readers, &wanted, &mut targets, budget)?;
                targets.iter_mut().for_each(|nodes| closer.normalize(nodes));
                Ok(targets)
            };
            let mut forbidden = step(&forbidden.readers)?;
            let mut required = required.map(|closure| step(&closure.readers)).transpose()?;
            for (class, &is_wanted) in wanted.iter().enumerate() {
                if !is_wanted {
                    continue;
                }
                let mut next = Condition {
                    rule: condition.rule,
                    before: after,
                    next_kinds: Condition::ANY_KIND,
                    required: required.as_mut().map(|targets| std::mem::take(&mut targets[class])),
                    forbidden: std::mem::take(&mut forbidden[class]),
                    vetoes: Vec::new(),
                };
                for &(own, veto) in &vetoes {
                    next.vetoes.extend(own.step(veto, class as Class));
                }
                row[class] = self.reach(nfa, next);
            }
        }
        Ok((row, succeeds_at_end))
    }
}
