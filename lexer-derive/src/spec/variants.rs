//! Reads a variant's attributes: its rules, its marks and its name.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Attribute, Expr, ExprLit, Lit};

use super::Variant;
use super::act::{Act, Effect};
use super::arguments::{self, Form, Usage};
use super::attribute::{RuleAttribute, Syntax};
use super::effects::Filler;
use super::fields;
use super::lints;
use super::report::Report;
use super::rules::{Owner, Rules};
use super::tokens::bare_name;
use lexer_compiler::pattern::Written;

const OPTIONS: &[Usage] = &[
    ("eof", "#[lexer(eof)]"),
    ("unmatched", "#[lexer(unmatched)]"),
    ("name", "#[lexer(name = \"a number\")]"),
];

/// Reads the variant that follows those `earlier`, and adds its rules and marks to `rules`.
pub(super) fn read(
    earlier: &[Variant],
    syntax: &syn::Variant,
    rules: &mut Rules,
    report: &mut Report,
) -> Variant {
    let (shape, fields) = fields::read(&syntax.fields, rules.generics);
    let mut reader = Reader {
        owner: Owner { index: earlier.len(), ident: &syntax.ident },
        fields: &fields,
        filler: rules.filler(&fields),
        rules,
        report,
        literals: Vec::new(),
        name: None,
    };
    syntax.attrs.iter().for_each(|attribute| reader.read_attribute(attribute));
    let mut lints = lints::levels(&syntax.attrs);
    for field in &syntax.fields {
        if reader.rules.dialect.refuses_stray_attributes() {
            field.attrs.iter().for_each(|attribute| reader.refuse(attribute));
        }
        lints::levels(&field.attrs).to_tokens(&mut lints);
    }
    let display_name = reader.display_name();
    let discriminant = match (&syntax.discriminant, earlier.last()) {
        (Some((_, value)), _) => byte(value),
        (None, Some(previous)) => previous.discriminant.and_then(|previous| previous.checked_add(1)),
        (None, None) => Some(0),
    };
    Variant { ident: syntax.ident.clone(), shape, fields, discriminant, display_name, lints }
}

/// The value of a literal such as `100` or `b'('`.
fn byte(value: &Expr) -> Option<u8> {
    match value {
        Expr::Group(group) => byte(&group.expr),
        Expr::Lit(ExprLit { lit: Lit::Byte(literal), .. }) => Some(literal.value()),
        Expr::Lit(ExprLit { lit: Lit::Int(literal), .. }) => {
            u8::try_from(literal.base10_parse::<u64>().ok()?).ok()
        }
        _ => None,
    }
}

/// What is known of the variant so far.
struct Reader<'v, 'r> {
    owner: Owner<'v>,
    fields: &'v [fields::Field],
    filler: Filler<'v>,
    rules: &'v mut Rules<'r>,
    report: &'v mut Report,
    /// For each rule, its text if it is a `#[token]` that covers no more than that.
    literals: Vec<Option<Written>>,
    name: Option<String>,
}

impl Reader<'_, '_> {
    fn read_attribute(&mut self, attribute: &Attribute) {
        let (Some(ident), dialect) = (attribute.path().get_ident(), self.rules.dialect) else { return };
        let (syntax, example) = match ident.to_string().as_str() {
            "token" => (Syntax::Token, "#[token(\"text\")]"),
            "regex" => (Syntax::Regex, "#[regex(\"[a-z]+\")]"),
            own if own == dialect.attribute() && dialect.marks_variants() => {
                return self.read_options(attribute);
            }
            _ => return,
        };
        let Some(arguments) = self.report.accept(arguments::of_attribute(attribute, example)) else { return };
        let vocabulary = self.rules.options.vocabulary(dialect);
        let rule = RuleAttribute::read(syntax, &arguments, ident.span(), vocabulary, self.report);
        self.rules.add(&rule, Some(self.owner), &mut self.filler, self.report);
        let is_literal = syntax == Syntax::Token && rule.tail.is_none();
        self.literals.push(rule.pattern.filter(|_| is_literal).map(|quoted| quoted.written));
    }

    /// Reports an attribute of a field, if it is one of ours.
    fn refuse(&mut self, attribute: &Attribute) {
        let ours = ["token", "regex", self.rules.dialect.attribute()];
        let is_ours = |name: &&Ident| ours.iter().any(|ours| name == ours);
        if let Some(name) = attribute.path().get_ident().filter(is_ours) {
            let help = "move it before the variant's name";
            self.report.error(name.span(), format!("`#[{name}]` does not belong on a field\nhelp: {help}"));
        }
    }

    /// Reads `#[lexer(..)]`.
    fn read_options(&mut self, attribute: &Attribute) {
        let arguments = self.report.accept(arguments::of_attribute(attribute, "#[lexer(eof)]"));
        for argument in arguments.unwrap_or_default() {
            let span = argument.span();
            let setting = argument.setting();
            let Some(setting) = setting.filter(|setting| setting.ident != "skip" && setting.ident != "more")
            else {
                let help = "a variant takes `eof`, `unmatched` or `name`, and other options go on the enum";
                self.report.error(span, format!("this does not belong on a variant\nhelp: {help}"));
                continue;
            };
            let mut mark = None;
            setting.dispatch(OPTIONS, self.rules.dialect, self.report, &mut |option, _| match (
                option,
                &setting.form,
            ) {
                ("name", Form::Value(Some(value))) => {
                    let name: syn::LitStr = value.parse("a string, as in `name = \"a number\"`")?;
                    setting.store(&mut self.name, name.value()).map(|()| true)
                }
                ("name", _) => Ok(false),
                (_, form) => {
                    mark = Some(option);
                    Ok(matches!(form, Form::Word))
                }
            });
            if let Some(mark) = mark {
                self.add_mark(mark, span);
            }
        }
    }

    /// Adds `eof` or `unmatched`.
    fn add_mark(&mut self, mark: &str, span: Span) {
        let is_eof = mark == "eof";
        let effect = match self.fields {
            [] => Some(Effect::Plain),
            [field] if !is_eof => self.filler.lexeme(field, self.report),
            _ => {
                let help =
                    if is_eof { "remove its fields" } else { "give it one field for the text, or none" };
                self.report.error(span, format!("`{mark}` cannot fill `{}`\nhelp: {help}", self.owner.ident));
                None
            }
        };
        let slot = if is_eof { &mut self.rules.eof } else { &mut self.rules.unmatched };
        if slot.is_some() {
            self.report.error(span, format!("`{mark}` is given twice\nhelp: keep it on one variant"));
        } else {
            *slot = effect.map(|effect| Act::bare(Some(self.owner.index), effect));
        }
    }

    fn display_name(mut self) -> String {
        let is_this =
            |mark: &Option<Act>| mark.as_ref().is_some_and(|act| act.variant == Some(self.owner.index));
        self.literals.dedup();
        match (self.name, &self.literals[..]) {
            (Some(name), _) => name,
            (None, []) if is_this(&self.rules.eof) => "end of input".to_owned(),
            (None, [Some(literal)]) if !is_this(&self.rules.unmatched) => literal.to_text(),
            (None, _) => bare_name(self.owner.ident),
        }
    }
}
