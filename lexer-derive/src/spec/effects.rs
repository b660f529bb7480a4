//! Chooses how a rule fills its variant's fields.

use proc_macro2::Span;

use super::act::{Effect, Fill, Source};
use super::attribute::RuleAttribute;
use super::fields::{Conversion, Field};
use super::generics::Generics;
use super::report::Report;
use super::tail::WrittenTail;
use super::tokens::bare_name;
use lexer_compiler::grammar::Input;
use lexer_compiler::pattern::{self, Presence};
use lexer_compiler::{Dialect, Hir, nearest};

/// The name of the field that gets what a tail covers.
const INNER: &str = "inner";

/// The fields of one variant, or none for a rule on the enum.
pub(super) struct Filler<'a> {
    fields: &'a [Field],
    input: Input,
    generics: &'a Generics,
    dialect: Dialect,
    /// Whether a field has been refused, which the variant's other rules need not repeat.
    refused_field: bool,
}

/// A rule whose pattern is sound.
#[derive(Clone, Copy)]
pub(super) struct Matched<'a> {
    pub(super) rule: &'a RuleAttribute,
    pub(super) pattern: &'a Hir,
    /// Where the pattern is written.
    pub(super) span: Span,
}

impl<'a> Filler<'a> {
    pub(super) fn new(fields: &'a [Field], input: Input, generics: &'a Generics, dialect: Dialect) -> Self {
        Self { fields, input, generics, dialect, refused_field: false }
    }

    /// Whether the rule fills fields by their names.
    pub(super) fn reads_groups(&self, rule: &RuleAttribute) -> bool {
        rule.callback.is_none() && self.fields.iter().any(|field| field.ident.is_some())
    }

    /// The groups that the effect reads are added to `groups`. `None` after a mistake.
    pub(super) fn effect(
        &mut self,
        matched: Matched,
        groups: &mut Vec<String>,
        report: &mut Report,
    ) -> Option<Effect> {
        let holds_lexeme =
            |field: &Field| matches!(field.conversion(self.input, self.generics), Ok(Conversion::Identity));
        match (&matched.rule.callback, self.fields) {
            (Some(callback), [field]) if callback.is_slice() && holds_lexeme(field) => {
                Some(Effect::Lexeme(Conversion::Identity))
            }
            (Some(callback), _) => Some(Effect::Callback(callback.resolved(self.generics))),
            (None, []) => Some(Effect::Plain),
            (None, fields @ [Field { ident: Some(_), .. }, ..]) => {
                let mut fills = Vec::new();
                for field in fields {
                    if let Some(fill) = self.fill(field, matched, groups, report) {
                        fills.push(fill);
                    }
                }
                (fills.len() == fields.len()).then_some(Effect::Fields(fills))
            }
            (None, [field]) => self.lexeme(field, report),
            (None, fields) => {
                let help =
                    "name the fields after capture groups, or add a callback that returns them as a tuple";
                let message = format!("one lexeme cannot fill {} fields\nhelp: {help}", fields.len());
                report.error(matched.span, message);
                None
            }
        }
    }

    /// Makes `field` from the whole token.
    pub(super) fn lexeme(&mut self, field: &Field, report: &mut Report) -> Option<Effect> {
        if !self.dialect.converts_fields() {
            return Some(Effect::Lexeme(Conversion::Identity));
        }
        self.accept(field.conversion(self.input, self.generics), report).map(Effect::Lexeme)
    }

    /// Checks that the rule's `radix`, if it has one, applies to something and fits it.
    pub(super) fn check_radix(&self, rule: &RuleAttribute, effect: &Effect) -> syn::Result<()> {
        let Some((radix, span)) = rule.radix else { return Ok(()) };
        let refuse = |what: &str, help: &str| Err(syn::Error::new(span, format!("{what}\nhelp: {help}")));
        let is_parsed = |index: usize| match effect {
            Effect::Lexeme(conversion) => *conversion == Conversion::Parse,
            Effect::Fields(fills) => fills[index].conversion == Conversion::Parse,
            Effect::Plain | Effect::Callback(_) => false,
        };
        let parsed = || (0..self.fields.len()).filter(|&at| is_parsed(at)).map(|at| &self.fields[at]);
        if radix != 10 && parsed().any(|field| field.holds(&["f32", "f64"])) {
            refuse(
                &format!("a float cannot be parsed in radix {radix}"),
                "write `radix = 10`, make the field an integer, or parse it in a callback",
            )
        } else if rule.tail.as_ref().is_some_and(WrittenTail::is_take) {
            Ok(())
        } else if rule.callback.is_some() {
            refuse(
                "`radix` has no effect on a rule with a callback",
                "remove the callback to have the field parsed, or remove `radix`",
            )
        } else if parsed().all(|field| field.holds(&["String", "char", "bool"])) {
            refuse("this rule has no number to parse", "give its variant a number field, or remove `radix`")
        } else {
            Ok(())
        }
    }

    fn accept(&mut self, conversion: syn::Result<Conversion>, report: &mut Report) -> Option<Conversion> {
        if conversion.is_err() && std::mem::replace(&mut self.refused_field, true) {
            return None;
        }
        report.accept(conversion)
    }

    fn fill(
        &mut self,
        field: &Field,
        Matched { rule, pattern, span }: Matched,
        groups: &mut Vec<String>,
        report: &mut Report,
    ) -> Option<Fill> {
        let name = bare_name(field.ident.as_ref()?);
        let optional = field.optional_conversion(self.input, self.generics);
        let (is_optional, is_inner) = (optional.is_some(), name == INNER && rule.tail.is_some());
        let mut refuse = |what: &str, help: &str| {
            report.error(span, format!("{what}\nhelp: {help}"));
            None
        };
        let source = match pattern::presence(pattern, &name) {
            Presence::Never if is_inner => Source::Inner,
            _ if is_inner => {
                return refuse(
                    "the field `inner` gets what `through` or `take` covers, and a group has its name too",
                    "rename the group",
                );
            }
            Presence::Never if is_optional => {
                return Some(Fill { source: Source::Absent, conversion: Conversion::Identity, is_optional });
            }
            Presence::Never => {
                let present = pattern::group_names(pattern);
                let help = match nearest(&name, &present) {
                    Some(other) if other.len() > 1 => {
                        format!("the group `{other}` has nearly that name: spell both alike")
                    }
                    _ if rule.tail.is_some() => format!(
                        "wrap a part of a regex in `(?<{name}>..)`, or call the field `inner` to get what \
                         `through` or `take` covers"
                    ),
                    _ => format!("wrap a part of a regex in `(?<{name}>..)`, or give the rule a callback"),
                };
                return refuse(&format!("no capture group fills the field `{name}`"), &help);
            }
            Presence::Sometimes if !is_optional => {
                return refuse(
                    &format!("the group `{name}` does not take part in every match"),
                    &format!("make the field `{name}` an `Option`"),
                );
            }
            Presence::Sometimes | Presence::Always => {
                groups.push(name);
                Source::Group(groups.len() - 1)
            }
        };
        let conversion = optional.unwrap_or_else(|| field.conversion(self.input, self.generics));
        Some(Fill { source, conversion: self.accept(conversion, report)?, is_optional })
    }
}
