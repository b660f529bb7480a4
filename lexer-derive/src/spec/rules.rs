//! Checks each rule against its variant, the modes and the definitions.

use proc_macro2::{Ident, Span};

use super::Variant;
use super::act::{Act, Effect, ModeChange};
use super::actions::Actions;
use super::arguments::Quoted;
use super::attribute::{RuleAttribute, Syntax};
use super::effects::{Filler, Matched};
use super::fields::Field;
use super::generics::Generics;
use super::modes::Modes;
use super::options::Options;
use super::otherwise;
use super::report::Report;
use super::tail::WrittenTail;
use super::tokens::bare_name;
use lexer_compiler::grammar::{self, Rank, Rule};
use lexer_compiler::pattern::{self, Folding, Groups, Patterns, Written};
use lexer_compiler::{Dialect, Hir};

/// The rules gathered so far.
pub(super) struct Rules<'a> {
    pub(super) options: &'a Options,
    pub(super) generics: &'a Generics,
    pub(super) dialect: Dialect,
    pub(super) eof: Option<Act>,
    pub(super) unmatched: Option<Act>,
    patterns: Patterns,
    modes: Modes,
    /// The sound rules, not yet numbered. `spans` and `acts` run alongside.
    rules: Vec<Rule>,
    spans: Vec<Span>,
    acts: Vec<Act>,
}

/// The variant that a rule is written on.
#[derive(Clone, Copy)]
pub(super) struct Owner<'a> {
    pub(super) index: usize,
    pub(super) ident: &'a Ident,
}

/// The outcome of checking every rule.
pub(super) struct Checked {
    pub(super) modes: Vec<Ident>,
    pub(super) otherwise: Vec<Option<ModeChange>>,
    pub(super) rules: Vec<Rule>,
    pub(super) spans: Vec<Span>,
    pub(super) actions: Actions,
    pub(super) numbering: grammar::Actions,
}

impl<'a> Rules<'a> {
    /// Starts with the rules that are written on the enum.
    pub(super) fn new(
        options: &'a Options,
        generics: &'a Generics,
        dialect: Dialect,
        report: &mut Report,
    ) -> Self {
        let (patterns, problems) = Patterns::new(&options.definitions, options.input(), dialect);
        for (index, problem) in problems {
            let owner = format!("the definition `{}`", options.definitions[index].name);
            if let Some(message) = problem.message(&owner, dialect) {
                report.error(options.definition_spans[index], message);
            }
        }
        let mut rules = Self {
            options,
            generics,
            dialect,
            eof: None,
            unmatched: None,
            patterns,
            modes: Modes::declare(&options.modes, options.default_mode.as_ref(), report),
            rules: Vec::new(),
            spans: Vec::new(),
            acts: Vec::new(),
        };
        let mut filler = rules.filler(&[]);
        for rule in &options.rules {
            rules.add(rule, None, &mut filler, report);
        }
        rules
    }

    pub(super) fn filler<'f>(&self, fields: &'f [Field]) -> Filler<'f>
    where
        'a: 'f,
    {
        Filler::new(fields, self.options.input(), self.generics, self.dialect)
    }

    /// Adds a rule. One with a mistake is reported and left out.
    pub(super) fn add(
        &mut self,
        rule: &RuleAttribute,
        owner: Option<Owner>,
        filler: &mut Filler,
        report: &mut Report,
    ) -> Option<()> {
        let (layers, changes) = (self.modes.layers(rule, report), self.modes.changes(rule, report));
        let quoted = rule.pattern.as_ref()?;
        let ownerless = if rule.keeps { "more" } else { "skip" };
        let label = owner.map_or_else(|| ownerless.to_owned(), |owner| bare_name(owner.ident));
        let description = format!("`{label}` (`{}`)", quoted.written.abridged());
        let applies =
            |&folding: &Folding| owner.is_some() || self.dialect.folds_skips() || folding == Folding::Ascii;
        let folding = rule.folding.or(self.options.folding).filter(applies).unwrap_or(Folding::Exact);

        let mut tree = |quoted: &Quoted, syntax: Syntax, groups: Groups| {
            let tree = match syntax {
                Syntax::Token => self.patterns.token(&quoted.written, folding),
                Syntax::Regex => self.patterns.regex(&quoted.written, folding, groups),
            };
            let problem = tree.as_ref().err();
            if let Some(message) =
                problem.and_then(|problem| problem.message(&format!("the rule {description}"), self.dialect))
            {
                report.error(quoted.span, message);
            }
            tree.ok()
        };
        let reads_groups =
            filler.reads_groups(rule) || rule.tail.as_ref().is_some_and(WrittenTail::reads_groups);
        let pattern = tree(quoted, rule.syntax, if reads_groups { Groups::Kept } else { Groups::Dropped });
        let mut lookahead = |quoted: &Option<Quoted>| match quoted {
            Some(quoted) => tree(quoted, Syntax::Regex, Groups::Dropped).map(Some),
            None => Some(None),
        };
        let (followed_by, not_followed_by) = (lookahead(&rule.followed_by), lookahead(&rule.not_followed_by));
        // An option that could not be read may have been the callback.
        let pattern = pattern.filter(|_| rule.is_sound)?;
        let matched = Matched { rule, pattern: &pattern, span: quoted.span };
        let (act, mut groups) = self.act(matched, owner, filler, report)?;
        let act = Act { changes: changes?, ..act };

        let (followed_by, not_followed_by) = (followed_by?, not_followed_by?);
        let rank = self.rank(rule, &quoted.written, &pattern, folding);
        let pattern =
            if self.options.takes_stray_bytes { pattern::with_stray_bytes(&pattern) } else { pattern };
        let first = self.rules.len();
        for (depth, modes) in layers?.iter().enumerate() {
            if modes.is_empty() {
                continue;
            }
            let (depth, is_copy) = (depth as u8, self.rules.len() > first);
            self.rules.push(Rule {
                description: description.clone(),
                label: label.clone(),
                pattern: pattern.clone(),
                followed_by: followed_by.clone(),
                not_followed_by: not_followed_by.clone(),
                modes: modes.clone(),
                rank: Rank { depth, ..rank },
                action: 0,
                groups: std::mem::take(&mut groups),
                is_copy,
            });
            self.spans.push(quoted.span);
            self.acts.push(act.clone());
        }
        Some(())
    }

    pub(super) fn finish(mut self, name: &Ident, variants: &[Variant], report: &mut Report) -> Checked {
        if self.rules.is_empty() && report.count() == 0 && self.dialect.requires_rules() {
            let help = "put `#[token(\"..\")]` or `#[regex(\"..\")]` on a variant";
            report.error(name.span(), format!("`{name}` has no rules\nhelp: {help}"));
            self.modes.excuse_all();
        }
        let otherwise = otherwise::check(&self.options.otherwise, &self.modes, report);
        let modes = self.modes.finish(report);
        let mut acts = self.acts;
        acts.extend_from_slice(self.eof.as_slice());
        acts.extend_from_slice(self.unmatched.as_slice());
        let (mut actions, mut numbers) = Actions::number(&acts, variants);
        for (index, rule) in self.rules.iter_mut().enumerate() {
            rule.action = numbers[index];
        }
        actions.unmatched = self.unmatched.and_then(|_| numbers.pop());
        actions.eof = self.eof.and_then(|_| numbers.pop());
        let has_otherwise = otherwise.iter().any(Option::is_some);
        let numbering =
            grammar::Actions { units: actions.first_lexeme(), skip: actions.skip(), has_otherwise };
        Checked { modes, otherwise, rules: self.rules, spans: self.spans, actions, numbering }
    }

    /// What the next rule to be added does, apart from its changes of mode, and the groups that it reads.
    fn act(
        &self,
        matched: Matched,
        owner: Option<Owner>,
        filler: &mut Filler,
        report: &mut Report,
    ) -> Option<(Act, Vec<String>)> {
        let Matched { rule, pattern, .. } = matched;
        let mut groups = Vec::new();
        let (variant, effect) = match &rule.callback {
            Some(callback) if callback.is_skip(self.dialect) => (None, Some(Effect::Plain)),
            _ => (owner.map(|owner| owner.index), filler.effect(matched, &mut groups, report)),
        };
        let tail = rule.tail.as_ref().map(|tail| tail.check(pattern, self.options.input(), &mut groups));
        let (tail, effect) = (report.accept(tail.transpose())?, effect?);
        report.accept(filler.check_radix(rule, &effect))?;
        let act = Act {
            keeps: rule.keeps,
            tail,
            radix: rule.radix.map(|(radix, _)| radix),
            rule: (!groups.is_empty()).then_some(self.rules.len()),
            ..Act::bare(variant, effect)
        };
        Some((act, groups))
    }

    fn rank(&self, rule: &RuleAttribute, written: &Written, pattern: &Hir, folding: Folding) -> Rank {
        let is_token = rule.syntax == Syntax::Token;
        let (priority, tie_break) = match rule.priority {
            given if !self.dialect.computes_priorities() => (given.unwrap_or(0), is_token.into()),
            Some(given) => (given, given),
            None if is_token => {
                (2 * written.as_bytes().len() as i64, pattern::older_token_priority(written, folding))
            }
            None => (pattern::specificity(pattern), self.patterns.older_priority(written, folding)),
        };
        Rank { priority, depth: 0, tie_break }
    }
}
