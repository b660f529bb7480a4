//! Thompson's construction. Each piece is built in front of the state that follows it.

use std::rc::Rc;

use regex_syntax::hir::LookSet;

use super::budget::place_of_greatest;
use super::expr::{Expr, Lowered, Lowerer, Repeat, SetId};
use super::lookahead::vetoes;
use super::nfa::{Entry, Part};
use super::subset::recognizer;
use super::{Alphabet, Budget, Class, DEAD, Excess, NOTHING, Nfa, NfaState, Node, Overflow, State};
use crate::grammar::{Fault, Grammar, Operator, Rule};
use crate::grouping::Grouping;

/// A rule's pattern, `followed_by` and `not_followed_by`.
type Patterns = (Lowered, Option<Lowered>, Option<Lowered>);

/// Builds the NFA. A rule that cannot be supported is added to `faults`, and matches nothing.
pub(crate) fn build_nfa(grammar: &Grammar, faults: &mut Vec<Fault>) -> Result<Nfa, Overflow> {
    let mut lowerer = Lowerer::new(grammar.input);
    let mut rules: Vec<Patterns> = Vec::new();
    for (index, rule) in grammar.rules.iter().enumerate() {
        let mut lower = |hir, groups| {
            lowerer.pattern(hir, groups).unwrap_or_else(|message| {
                faults.push(Fault { rule: index, message: message.to_owned() });
                Lowered {
                    expr: Expr::Alternation(Vec::new()),
                    looks: LookSet::empty(),
                    has_lazy_repeat: false,
                }
            })
        };
        let pattern = lower(&rule.pattern, &rule.groups);
        let followed_by = rule.followed_by.as_ref().map(|hir| lower(hir, &[]));
        let not_followed_by = rule.not_followed_by.as_ref().map(|hir| lower(hir, &[]));
        rules.push((pattern, followed_by, not_followed_by));
    }

    let mut budget = Budget::new(grammar.state_limit);
    let looks = rules.iter().fold(LookSet::empty(), |looks, patterns| looks.union(looks_of(patterns)));
    let (alphabet, sets) = Alphabet::new(grammar.input, lowerer.sets, looks, &mut budget)
        .map_err(|excess| Overflow { rule: rules.len().saturating_sub(1), excess })?;
    let nfa = Nfa {
        alphabet,
        sets,
        states: Vec::new(),
        owners: Vec::new(),
        parts: Vec::new(),
        entries: Vec::new(),
        fillers: Vec::new(),
    };
    let mut builder = Builder { nfa, budget, operations: Vec::new() };
    let mut sizes = Vec::new();
    for (rule, patterns) in rules.iter().enumerate() {
        let before = builder.nfa.states.len();
        let is_lazy = patterns.0.has_lazy_repeat && grammar.dialect.honours_laziness();
        let has_looks = !looks_of(patterns).is_empty();
        let mut built = builder.rule(patterns, &Part { rule, is_lazy, has_looks });
        let Rule { pattern, groups, .. } = &grammar.rules[rule];
        let may_be_empty = pattern.properties().minimum_len().is_none_or(|length| length == 0);
        if may_be_empty && !grammar.dialect.refuses_empty_matches() && !has_looks && groups.is_empty() {
            built = built.and_then(|()| builder.drop_empty_match(rule, before));
        }
        sizes.push(builder.nfa.states.len() - before);
        built.map_err(|excess| {
            let largest = place_of_greatest(&sizes);
            Overflow { rule: if matches!(excess, Excess::Nodes(_)) { largest } else { rule }, excess }
        })?;
    }
    builder.add_vetoes(grammar, &rules)?;
    Ok(builder.nfa)
}

fn looks_of((pattern, followed_by, not_followed_by): &Patterns) -> LookSet {
    let looks = |lowered: &Option<Lowered>| lowered.as_ref().map_or(LookSet::empty(), |it| it.looks);
    pattern.looks.union(looks(followed_by)).union(looks(not_followed_by))
}

/// A state of the DFA of a `not` or an `until`. The first is the start.
struct Step {
    edges: Vec<(SetId, usize)>,
    accepts: bool,
}

struct Builder {
    nfa: Nfa,
    budget: Budget,
    /// The DFA of each operation, by its number. It is built once, however often that is repeated.
    operations: Vec<Option<Rc<Vec<Step>>>>,
}

impl Builder {
    fn rule(
        &mut self,
        (pattern, followed_by, not_followed_by): &Patterns,
        part: &Part,
    ) -> Result<(), Excess> {
        let pattern = self.part(&pattern.expr, part.clone())?;
        let mut lookahead = |lowered: &Option<Lowered>| {
            lowered
                .as_ref()
                .map(|lowered| self.part(&lowered.expr, Part { is_lazy: false, ..*part }))
                .transpose()
        };
        let entry = Entry {
            pattern,
            followed_by: lookahead(followed_by)?,
            not_followed_by: lookahead(not_followed_by)?,
            vetoes: None,
        };
        self.nfa.entries.push(entry);
        Ok(())
    }

    /// Starts the rule just built, whose states begin at `first`, at those that read its first symbol.
    fn drop_empty_match(&mut self, rule: usize, first: usize) -> Result<(), Excess> {
        let mut is_seen = vec![false; self.nfa.states.len() - first];
        let (mut pending, mut readers) = (vec![self.nfa.entries[rule].pattern], Vec::new());
        while let Some(node) = pending.pop() {
            match &self.nfa.states[node as usize] {
                _ if std::mem::replace(&mut is_seen[node as usize - first], true) => {}
                NfaState::Symbol { .. } => readers.push(node),
                NfaState::Split(branches) => pending.extend_from_slice(branches),
                _ => {}
            }
        }
        self.nfa.entries[rule].pattern = self.add(NfaState::Split(readers))?;
        Ok(())
    }

    /// Comes last, since vetoes are numbered after all states.
    fn add_vetoes(&mut self, grammar: &Grammar, rules: &[Patterns]) -> Result<(), Overflow> {
        let nfa = &mut self.nfa;
        for (rule, (pattern, ..)) in rules.iter().enumerate() {
            let entry = &nfa.entries[rule];
            if !nfa.part_of(entry.pattern).is_lazy || !entry.looks_ahead() {
                continue;
            }
            let owner = nfa.owners[entry.pattern as usize];
            let mut vetoers = vec![rule];
            if pattern.expr.is_lazy_repeat() {
                let own = &grammar.rules[rule];
                let is_stronger = |other: &Rule| {
                    other.rank.priority > own.rank.priority
                        && other.modes.iter().any(|mode| own.modes.contains(mode))
                };
                self.budget.spend(rules.len()).map_err(|excess| Overflow { rule, excess })?;
                for (index, other) in grammar.rules.iter().enumerate() {
                    if is_stronger(other) {
                        vetoers.push(index);
                    }
                }
                if vetoers.len() > 1 {
                    nfa.fillers.push(rule);
                }
            }
            let vetoes = vetoes(nfa, &vetoers, &mut self.budget)?;
            nfa.owners.resize(nfa.owners.len() + vetoes.len(), owner);
            nfa.entries[rule].vetoes = Some(vetoes);
        }
        Ok(())
    }

    fn part(&mut self, expr: &Expr, part: Part) -> Result<Node, Excess> {
        self.nfa.parts.push(part);
        let end = self.add(NfaState::Match)?;
        self.build(expr, end)
    }

    fn add(&mut self, state: NfaState) -> Result<Node, Excess> {
        self.budget.allow_nodes(self.nfa.states.len() + 1)?;
        self.nfa.states.push(state);
        self.nfa.owners.push(self.nfa.parts.len() as u32 - 1);
        Ok(self.nfa.states.len() as Node - 1)
    }

    fn build(&mut self, expr: &Expr, next: Node) -> Result<Node, Excess> {
        self.budget.spend(4)?;
        match expr {
            Expr::Set(set) => self.add(NfaState::Symbol { set: *set, next }),
            Expr::Encoded(trie) => self.build(trie, next),
            Expr::Look(look) => self.add(NfaState::Look { look: *look, next }),
            Expr::Concat(parts) => parts.iter().rev().try_fold(next, |next, part| self.build(part, next)),
            Expr::Alternation(parts) => {
                let mut branches = Vec::new();
                for part in parts {
                    branches.push(self.build(part, next)?);
                }
                self.add(NfaState::Split(branches))
            }
            Expr::Repeat(repeat) => self.repeat(repeat, next),
            Expr::Group(group, body) => {
                let close = self.add(NfaState::Tag { tag: 2 * group + 1, next })?;
                let body = self.build(body, close)?;
                self.add(NfaState::Tag { tag: 2 * group, next: body })
            }
            Expr::Operation(operator, number, operand) => {
                let number = *number as usize;
                self.operations.resize(self.operations.len().max(number + 1), None);
                let steps = match &self.operations[number] {
                    Some(steps) => Rc::clone(steps),
                    None => Rc::new(self.determinize(*operator, operand)?),
                };
                self.operations[number] = Some(Rc::clone(&steps));
                self.embed(&steps, next)
            }
        }
    }

    fn repeat(&mut self, repeat: &Repeat, next: Node) -> Result<Node, Excess> {
        let choice =
            |more: Node| NfaState::Split(if repeat.is_greedy { vec![more, next] } else { vec![next, more] });
        let (mut start, mut required) = (next, repeat.min);
        if let Some(max) = repeat.max {
            for _ in repeat.min..max {
                let body = self.build(&repeat.body, start)?;
                start = self.add(choice(body))?;
            }
        } else {
            let again = self.add(NfaState::Split(Vec::new()))?;
            let body = self.build(&repeat.body, again)?;
            self.nfa.states[again as usize] = choice(body);
            start = match repeat.min {
                // As `(x+)?`, so that a body that matches nothing still leaves the loop in its turn.
                0 if repeat.body_may_be_empty => self.add(choice(body))?,
                0 => again,
                _ => body,
            };
            required = required.saturating_sub(1);
        }
        (0..required).try_fold(start, |next, _| self.build(&repeat.body, next))
    }

    fn add_set(&mut self, classes: Vec<Class>) -> SetId {
        self.nfa.sets.push(classes);
        self.nfa.sets.len() as SetId - 1
    }

    fn determinize(&mut self, operator: Operator, operand: &Expr) -> Result<Vec<Step>, Excess> {
        let (nodes, parts) = (self.nfa.states.len(), self.nfa.parts.len());
        let symbols = NOTHING + 1..self.nfa.alphabet.len() as Class;
        let mut start =
            self.part(operand, Part { is_lazy: false, has_looks: false, ..self.nfa.parts[parts - 1] })?;
        if operator == Operator::Until {
            let set = self.add_set(symbols.clone().collect::<Vec<_>>());
            let any = self.add(NfaState::Symbol { set, next: self.nfa.states.len() as Node + 1 })?;
            start = self.add(NfaState::Split(vec![start, any]))?;
        }
        let (dfa, accepts) = recognizer(&self.nfa, start, operator, &mut self.budget)?;
        self.nfa.states.truncate(nodes);
        self.nfa.owners.truncate(nodes);
        self.nfa.parts.truncate(parts);

        // The recognizer starts in state 1, so swapping that with `DEAD` puts the start first.
        let place = |state: State| if state < 2 { 1 - state as usize } else { state as usize };
        let mut steps = Vec::new();
        for index in dfa.states() {
            let state = place(index) as State;
            let mut targets: Grouping<State, Vec<Class>> = Grouping::new();
            for class in symbols.clone() {
                targets.of(dfa.step(state, class)).push(class);
            }
            if operator == Operator::Until {
                targets.remove(&DEAD);
            }
            let mut edges = Vec::new();
            for (target, classes) in &*targets {
                edges.push((self.add_set(classes.clone()), place(*target)));
            }
            steps.push(Step { edges, accepts: accepts[state as usize] != (operator == Operator::Not) });
        }
        Ok(steps)
    }

    fn embed(&mut self, steps: &[Step], next: Node) -> Result<Node, Excess> {
        let first = self.nfa.states.len();
        for _ in steps {
            self.add(NfaState::Split(Vec::new()))?;
        }
        for (index, step) in steps.iter().enumerate() {
            let mut branches = Vec::new();
            for &(set, target) in &step.edges {
                branches.push(self.add(NfaState::Symbol { set, next: (first + target) as Node })?);
            }
            branches.extend(step.accepts.then_some(next));
            self.nfa.states[first + index] = NfaState::Split(branches);
        }
        Ok(first as Node)
    }
}
