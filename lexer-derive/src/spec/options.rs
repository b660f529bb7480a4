//! The options on the enum, as written.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::{Attribute, DataEnum, Error, LitBool, LitInt, Path, Result, Type};

use super::arguments::{self, Argument, Form, Setting, Usage};
use super::attribute::{RuleAttribute, Syntax, Vocabulary, read_folding};
use super::callback::Callback;
use super::generics::{GenericOptions, SourceLifetime};
use super::modes::Declaration;
use super::older;
use super::omit::Omitted;
use super::otherwise::Otherwise;
use super::report::Report;
use super::tokens::bare_name;
use lexer_compiler::Dialect;
use lexer_compiler::grammar::{Backend, Input, Operator};
use lexer_compiler::pattern::{Definition, Folding};

const OPTIONS: &[Usage] = &[
    ("skip", "skip \" +\"` or `skip(\" +\", priority = 2)"),
    ("define", "define(digit = \"[0-9]\")"),
    ("subpattern", "subpattern digit = \"[0-9]\""),
    ("modes", "modes(Code, Comment)"),
    ("default_mode", "default_mode = Code"),
    ("more", "more \"[a-z]+\"` or `more(\"[a-z]+\", mode = Name)"),
    ("otherwise", "otherwise(mode = A, pop)` or `otherwise(mode = A, switch = B)"),
    ("kinds", "kinds = TokenKind"),
    ("omit", "omit(name, reader)"),
    ("extras", "extras = Type"),
    ("error", "error = Type` or `error(Type, callback = make_error)"),
    ("utf8", "utf8 = false"),
    ("source", "source = [u8]"),
    ("ignore", "ignore(case)"),
    ("backend", "backend = table"),
    ("diagram", "diagram"),
    ("state_limit", "state_limit = 100_000"),
    ("keep_bom", "keep_bom"),
    ("crate", "crate = path::to::runtime"),
    ("lifetime", "lifetime = 'a` or `lifetime = none"),
    ("type", "type T = Concrete"),
    ("export_dir", "export_dir = \"graphs\""),
];

/// Each is `None` or empty unless given.
#[derive(Default)]
pub(super) struct Options {
    /// Each `skip` and `more`, in the order written.
    pub(super) rules: Vec<RuleAttribute>,
    pub(super) definitions: Vec<Definition>,
    /// Where the pattern of each definition is written.
    pub(super) definition_spans: Vec<Span>,
    pub(super) modes: Vec<Declaration>,
    pub(super) default_mode: Option<Ident>,
    /// Whether `modes` stands anywhere on the enum, which is known before any option is read.
    has_modes: bool,
    pub(super) otherwise: Vec<Otherwise>,
    pub(super) kinds: Option<Ident>,
    pub(super) omitted: Omitted,
    pub(super) extras: Option<TokenStream>,
    pub(super) error: Option<TokenStream>,
    pub(super) error_callback: Option<Callback>,
    input: Option<Input>,
    /// Whether the input is bytes in a way that only a logos before 0.16 can say.
    pub(super) takes_stray_bytes: bool,
    pub(super) folding: Option<Folding>,
    pub(super) backend: Option<Backend>,
    pub(super) diagram: Option<()>,
    pub(super) state_limit: Option<usize>,
    pub(super) keep_bom: Option<()>,
    pub(super) runtime: Option<TokenStream>,
    pub(super) generics: GenericOptions,
}

impl Options {
    pub(super) fn read(
        attributes: &[Attribute],
        data: &DataEnum,
        dialect: Dialect,
        report: &mut Report,
    ) -> Self {
        let own = dialect.attribute();
        let is_modes =
            |argument: &Argument| argument.setting().is_some_and(|setting| setting.ident == "modes");
        let has_modes = attributes.iter().any(|attribute| {
            attribute.path().is_ident(own)
                && arguments::of_attribute(attribute, "").unwrap_or_default().iter().any(is_modes)
        });
        let mut options = Self { has_modes, ..Self::default() };
        for attribute in attributes {
            let Some(name) = attribute.path().get_ident() else { continue };
            if name == own {
                let arguments = arguments::of_attribute(attribute, &format!("#[{own}(skip \" +\")]"));
                for argument in report.accept(arguments).unwrap_or_default() {
                    options.read_argument(&argument, dialect, report);
                }
            } else if (name == "token" || name == "regex") && dialect.refuses_stray_attributes() {
                let help =
                    format!("move it to a variant, or write `#[{own}(skip \"..\")]` to drop the match");
                report.error(name.span(), format!("`#[{name}]` does not belong on the enum\nhelp: {help}"));
            }
        }
        if dialect.reads_older_logos()
            && options.input.is_none()
            && older::implies_bytes(&options.rules, &options.definitions, data)
        {
            (options.input, options.takes_stray_bytes) = (Some(Input::Bytes), true);
        }
        options
    }

    pub(super) fn input(&self) -> Input {
        self.input.unwrap_or(Input::Text)
    }

    pub(super) fn vocabulary(&self, dialect: Dialect) -> Vocabulary {
        Vocabulary { dialect, has_modes: self.has_modes }
    }

    fn read_argument(&mut self, argument: &Argument, dialect: Dialect, report: &mut Report) {
        let Some(setting) = argument.setting() else {
            return report.error(argument.span(), "expected an option, such as `skip \" +\"`");
        };
        let span = setting.ident.span();
        if setting.ident == "eof" || setting.ident == "unmatched" || setting.ident == "name" {
            report.error(
                span,
                format!("`{}` does not belong on the enum\nhelp: move it to a variant", setting.ident),
            );
        } else if setting.ident == "ignore" && !dialect.folds_whole_enums() {
            report.error(span, "`#[derive(Logos)]` has no `ignore` on the enum\nhelp: put it on each rule");
        } else {
            setting.dispatch(OPTIONS, dialect, report, &mut |name, report| {
                self.set(name, &setting, dialect, report)
            });
        }
    }

    fn set(&mut self, name: &str, setting: &Setting, dialect: Dialect, report: &mut Report) -> Result<bool> {
        let (span, vocabulary) = (setting.ident.span(), self.vocabulary(dialect));
        let mut rule = |arguments: &[Argument], report: &mut Report| {
            let rule = RuleAttribute::read(Syntax::Regex, arguments, span, vocabulary, report);
            self.rules.push(RuleAttribute { keeps: name == "more", ..rule });
        };
        match (name, &setting.form) {
            ("skip" | "more", Form::Phrase(regex) | Form::Value(Some(regex))) => {
                rule(std::slice::from_ref(regex), report)
            }
            ("skip" | "more", Form::List(arguments)) => rule(arguments, report),
            ("define", Form::List(list)) => {
                list.iter().for_each(|definition| self.define(definition, "digit = \"[0-9]\"", report));
            }
            ("subpattern", Form::Phrase(definition)) => {
                self.define(definition, "subpattern digit = \"[0-9]\"", report)
            }
            ("modes", Form::List(list)) if !list.is_empty() => {
                for mode in list {
                    if let Some(declaration) = report.accept(Declaration::read(mode)) {
                        self.modes.push(declaration);
                    }
                }
            }
            ("otherwise", Form::List(list)) if dialect.has_option(name) => {
                if let Some(otherwise) = Otherwise::read(list, span, report) {
                    self.otherwise.push(otherwise);
                }
            }
            ("omit", Form::List(list)) if !list.is_empty() => self.omitted.read(list, report),
            ("error", Form::List(list)) if !list.is_empty() => {
                setting.store(&mut self.error, a_type(&list[0])?)?;
                list[1..].iter().for_each(|callback| self.set_error_callback(callback, dialect, report));
            }
            ("ignore", Form::List(list)) if !list.is_empty() => {
                read_folding(list, &mut self.folding, dialect, report)
            }
            ("type", Form::Phrase(binding)) => {
                let (parameter, concrete) = binding.assignment("type T = Concrete")?;
                self.generics.types.push((parameter, a_type(&concrete)?));
            }
            ("diagram", Form::Word) => setting.store(&mut self.diagram, ())?,
            ("keep_bom", Form::Word) => setting.store(&mut self.keep_bom, ())?,
            (_, Form::Value(Some(value))) => return self.assign(name, setting, value),
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn assign(&mut self, name: &str, setting: &Setting, value: &Argument) -> Result<bool> {
        match name {
            "extras" => setting.store(&mut self.extras, a_type(value)?)?,
            "error" => setting.store(&mut self.error, a_type(value)?)?,
            "kinds" => setting
                .store(&mut self.kinds, value.ident("a name for the new enum, as in `kinds = TokenKind`")?)?,
            "default_mode" => setting.store(&mut self.default_mode, value.ident("the name of a mode")?)?,
            "utf8" => {
                let is_text = value.parse::<LitBool>("`true` or `false`")?.value;
                self.set_input(setting, if is_text { Input::Text } else { Input::Bytes })?;
            }
            "source" => {
                self.set_input(setting, older::named_source(value)?)?;
                self.takes_stray_bytes = self.input() == Input::Bytes;
            }
            "backend" if value.is_word("direct") => setting.store(&mut self.backend, Backend::Direct)?,
            "backend" if value.is_word("table") => setting.store(&mut self.backend, Backend::Table)?,
            "backend" => return Err(value.error("expected `direct` or `table`")),
            "state_limit" => {
                let limit = value.parse::<LitInt>("a number of states")?.base10_parse::<u32>();
                let limit = limit.ok().filter(|&limit| limit > 0);
                let limit =
                    limit.ok_or_else(|| value.error("expected a positive number that fits in a `u32`"))?;
                setting.store(&mut self.state_limit, limit as usize)?;
            }
            "crate" => {
                value.parse::<Path>("the path of the runtime crate, with no quotes")?;
                let path = value.flat();
                setting.store(&mut self.runtime, quote::quote!(#(#path)*))?;
            }
            "lifetime" if value.is_word("none") => {
                setting.store(&mut self.generics.lifetime, SourceLifetime::Separate)?
            }
            "lifetime" => {
                let lifetime = value.parse("one of the enum's lifetimes, or `none`")?;
                setting.store(&mut self.generics.lifetime, SourceLifetime::Named(lifetime))?;
            }
            "export_dir" => drop(value.quoted()?),
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn set_input(&mut self, setting: &Setting, input: Input) -> Result<()> {
        if self.input.is_some() {
            let message = "the kind of input is given twice\nhelp: keep one `utf8` or `source`";
            return Err(Error::new(setting.ident.span(), message));
        }
        self.input = Some(input);
        Ok(())
    }

    fn set_error_callback(&mut self, argument: &Argument, dialect: Dialect, report: &mut Report) {
        const CALLBACK: &[Usage] = &[("callback", "error(Type, callback = make_error)")];
        let slot = &mut self.error_callback;
        match argument.setting() {
            Some(ref setting @ Setting { form: Form::Value(ref value), .. }) => {
                setting.dispatch(CALLBACK, dialect, report, &mut |_, _| match value {
                    Some(value) => Callback::store(value, slot).map(|()| true),
                    None => Ok(false),
                });
            }
            _ => drop(report.accept(Callback::store(argument, slot))),
        }
    }

    fn define(&mut self, argument: &Argument, example: &str, report: &mut Report) {
        let Some((ident, mut value)) = report.accept(argument.assignment(example)) else { return };
        let name = bare_name(&ident);
        if self.definitions.iter().any(|earlier| earlier.name == name) {
            return report.error(
                ident.span(),
                format!("`{name}` is defined twice\nhelp: rename or remove one of them"),
            );
        }
        let mut operators = Vec::new();
        let regex = loop {
            let Some(Setting { ident, form: Form::List(mut operands) }) = value.setting() else {
                break value.quoted();
            };
            operators.push(match ident.to_string().as_str() {
                "not" => Operator::Not,
                "until" => Operator::Until,
                _ => break Err(Error::new(ident.span(), "expected a string, `not(..)` or `until(..)`")),
            });
            match operands.pop() {
                Some(operand) if operands.is_empty() => value = operand,
                _ => {
                    break Err(
                        value.error(format!("`{ident}` takes one pattern\nhelp: join alternatives with `|`"))
                    );
                }
            }
        };
        let regex = report.accept(regex).map(|quoted| quoted.written);
        self.definitions.push(Definition { name, operators, regex });
        self.definition_spans.push(value.span());
    }
}

fn a_type(argument: &Argument) -> Result<TokenStream> {
    argument.parse::<Type>("a type")?;
    Ok(argument.to_token_stream())
}
