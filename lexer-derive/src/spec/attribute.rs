//! One rule as written: `#[token(..)]`, `#[regex(..)]`, `skip(..)` or `more(..)`.

use proc_macro2::{Ident, Span, TokenTree};
use syn::{Error, LitBool, LitInt, Result};

use super::act::ModeChange;
use super::arguments::{Argument, Form, Quoted, Setting, Usage, idents};
use super::callback::Callback;
use super::report::Report;
use super::tail::WrittenTail;
use super::tokens::is_punct;
use lexer_compiler::Dialect;
use lexer_compiler::pattern::Folding;

const OPTIONS: &[Usage] = &[
    ("callback", "callback = |lex| lex.slice().len()"),
    ("priority", "priority = 2"),
    ("ignore", "ignore(case)"),
    ("followed_by", "followed_by = \"[0-9]\""),
    ("not_followed_by", "not_followed_by = \"[0-9]\""),
    ("mode", "mode = Name`, `mode(One, Another)` or `mode(*)"),
    ("push", "push = Name"),
    ("pop", "pop"),
    ("try_pop", "try_pop"),
    ("switch", "switch = Name"),
    ("through", "through = \"*/\""),
    ("take", "take = group"),
    ("radix", "radix = 16"),
    ("allow_greedy", "allow_greedy = true"),
];

/// How a rule's literal is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Syntax {
    Token,
    Regex,
}

/// What decides whether a bare word is an option or a callback.
#[derive(Clone, Copy)]
pub(super) struct Vocabulary {
    pub(super) dialect: Dialect,
    /// Whether the enum declares modes. If not, `try_pop` is the name of a function.
    pub(super) has_modes: bool,
}

/// Where a rule says that it is active.
pub(super) enum Activity {
    /// `mode(*)`
    Everywhere,
    In(Vec<Ident>),
}

/// A rule's pattern and options.
pub(super) struct RuleAttribute {
    pub(super) syntax: Syntax,
    /// `None` if it could not be read.
    pub(super) pattern: Option<Quoted>,
    pub(super) callback: Option<Callback>,
    pub(super) priority: Option<i64>,
    pub(super) folding: Option<Folding>,
    pub(super) followed_by: Option<Quoted>,
    pub(super) not_followed_by: Option<Quoted>,
    pub(super) modes: Option<Activity>,
    /// Each with the span of the option's name.
    pub(super) changes: Vec<(ModeChange<Ident>, Span)>,
    /// Whether it is a `more(..)`.
    pub(super) keeps: bool,
    pub(super) tail: Option<WrittenTail>,
    /// With the span of the number.
    pub(super) radix: Option<(u32, Span)>,
    /// Whether it was read with no mistake.
    pub(super) is_sound: bool,
}

impl RuleAttribute {
    /// Reads a rule's arguments. `span` is blamed if there are none.
    pub(super) fn read(
        syntax: Syntax,
        arguments: &[Argument],
        span: Span,
        vocabulary: Vocabulary,
        report: &mut Report,
    ) -> Self {
        let dialect = vocabulary.dialect;
        let errors_before = report.count();
        let missing = || Err(Error::new(span, "this rule has no pattern\nhelp: give a string literal first"));
        let mut rule = Self {
            syntax,
            pattern: report.accept(arguments.first().map_or_else(missing, Argument::quoted)),
            callback: None,
            priority: None,
            folding: None,
            followed_by: None,
            not_followed_by: None,
            modes: None,
            changes: Vec::new(),
            keeps: false,
            tail: None,
            radix: None,
            is_sound: false,
        };
        for argument in arguments.iter().skip(1) {
            match argument.setting().filter(|setting| is_option(setting, vocabulary)) {
                Some(setting) => {
                    setting.dispatch(OPTIONS, dialect, report, &mut |name, report| {
                        rule.set(name, &setting, dialect, report)
                    });
                }
                None => {
                    report.accept(Callback::store(argument, &mut rule.callback));
                }
            }
        }
        rule.is_sound = report.count() == errors_before;
        rule
    }

    fn set(&mut self, name: &str, setting: &Setting, dialect: Dialect, report: &mut Report) -> Result<bool> {
        let span = setting.ident.span();
        match (name, &setting.form) {
            ("callback", Form::Value(Some(value))) => Callback::store(value, &mut self.callback)?,
            ("priority", Form::Value(Some(value))) => setting.store(&mut self.priority, priority(value)?)?,
            ("ignore", Form::List(list)) if !list.is_empty() => {
                read_folding(list, &mut self.folding, dialect, report)
            }
            ("followed_by", Form::Value(Some(value))) => {
                setting.store(&mut self.followed_by, value.quoted()?)?
            }
            ("not_followed_by", Form::Value(Some(value))) => {
                setting.store(&mut self.not_followed_by, value.quoted()?)?
            }
            ("mode", Form::Value(Some(value))) => {
                setting.store(&mut self.modes, activity(std::slice::from_ref(value))?)?
            }
            ("mode", Form::List(list)) if !list.is_empty() => {
                setting.store(&mut self.modes, activity(list)?)?
            }
            ("push", Form::Value(Some(value))) => self.changes.push((ModeChange::Push(mode(value)?), span)),
            ("switch", Form::Value(Some(value))) => {
                self.changes.push((ModeChange::Switch(mode(value)?), span))
            }
            ("pop", Form::Word) => self.changes.push((ModeChange::Pop, span)),
            ("try_pop", Form::Word) => self.changes.push((ModeChange::TryPop, span)),
            ("through", Form::Value(Some(value))) => {
                self.extend(WrittenTail::through(value.quoted()?)?, span)?
            }
            ("take", Form::Value(Some(value))) => {
                let expected = "the name of the group that holds the count, with no quotes\n\
                                help: for a fixed count, use a repeat such as `(?s:.){4}` in the pattern";
                self.extend(WrittenTail::take(&value.ident(expected)?), span)?;
            }
            ("radix", Form::Value(Some(value))) => {
                setting.store(&mut self.radix, (radix(value)?, value.span()))?
            }
            ("allow_greedy", Form::Value(Some(value))) => _ = value.parse::<LitBool>("`true` or `false`")?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn extend(&mut self, tail: WrittenTail, span: Span) -> Result<()> {
        if self.tail.replace(tail).is_some() {
            let message = "a rule takes only one `through` or `take`\n\
                           help: remove one, or go on in a mode that this rule enters";
            return Err(Error::new(span, message));
        }
        Ok(())
    }
}

/// Tells an option from a callback that starts with a name.
fn is_option(setting: &Setting, Vocabulary { dialect, has_modes }: Vocabulary) -> bool {
    match &setting.form {
        Form::Value(_) | Form::List(_) => true,
        Form::Word if setting.ident == "try_pop" => has_modes && dialect.has_option("try_pop"),
        Form::Word => setting.ident == "allow_greedy" || setting.ident == "pop" && dialect.has_option("pop"),
        Form::Phrase(rest) => {
            setting.ident != "move"
                && matches!(rest.flat().first(), Some(TokenTree::Ident(_) | TokenTree::Literal(_)))
        }
    }
}

fn mode(argument: &Argument) -> Result<Ident> {
    argument.ident("the name of a mode")
}

fn activity(list: &[Argument]) -> Result<Activity> {
    match list.iter().find(|argument| matches!(&argument.flat()[..], [only] if is_punct(only, '*'))) {
        Some(_) if list.len() == 1 => Ok(Activity::Everywhere),
        Some(star) => Err(star.error("`*` stands for every mode\nhelp: write `mode(*)` alone")),
        None => idents(list, "the name of a mode").map(Activity::In),
    }
}

fn radix(value: &Argument) -> Result<u32> {
    const EXPECTED: &str = "a radix from 2 to 36, as in `radix = 16`";
    let radix = value.parse::<LitInt>(EXPECTED)?.base10_parse().ok();
    radix.filter(|radix| (2..=36).contains(radix)).ok_or_else(|| value.error(format!("expected {EXPECTED}")))
}

fn priority(value: &Argument) -> Result<i64> {
    let literal: LitInt = value.parse("an integer, as in `priority = 2`")?;
    // logos takes any `usize`.
    let saturated = || literal.base10_parse::<u64>().map(|_| i64::MAX);
    (literal.base10_parse().or_else(|_| saturated()))
        .map_err(|_| value.error("this priority is out of range\nhelp: use one that fits in an `i64`"))
}

/// Reads the list of `ignore(..)`.
pub(super) fn read_folding(
    list: &[Argument],
    folding: &mut Option<Folding>,
    dialect: Dialect,
    report: &mut Report,
) {
    const FOLDINGS: &[Usage] = &[("case", "ignore(case)"), ("ascii_case", "ignore(ascii_case)")];
    for argument in list {
        let Some(setting) = argument.setting() else {
            report.error(argument.span(), "expected `case` or `ascii_case`");
            continue;
        };
        setting.dispatch(FOLDINGS, dialect, report, &mut |name, _| {
            let chosen = if name == "case" { Folding::Unicode } else { Folding::Ascii };
            if folding.replace(chosen).is_some_and(|earlier| earlier != chosen) {
                return Err(
                    argument.error("case is already ignored\nhelp: keep one of `case` and `ascii_case`")
                );
            }
            Ok(matches!(setting.form, Form::Word))
        });
    }
}
