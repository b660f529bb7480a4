//! The comma-separated arguments of an attribute.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parse;
use syn::{Attribute, Error, Lit, Meta, Result};

use super::nesting::Nesting;
use super::report::{Report, listing};
use super::tokens::{bare_name, flatten, is_punct, is_word};
use lexer_compiler::Dialect;
use lexer_compiler::nearest;
use lexer_compiler::pattern::Written;

/// The tokens between two commas: at least one.
#[derive(Clone)]
pub(super) struct Argument(Vec<TokenTree>);

/// A string or byte-string literal.
#[derive(Clone)]
pub(super) struct Quoted {
    pub(super) written: Written,
    pub(super) span: Span,
}

/// An argument that starts with a name.
pub(super) struct Setting {
    pub(super) ident: Ident,
    pub(super) form: Form,
}

/// What follows a setting's name.
pub(super) enum Form {
    /// Nothing.
    Word,
    /// `= value`, where the value may be missing.
    Value(Option<Argument>),
    /// `(a, b)`
    List(Vec<Argument>),
    /// Anything else.
    Phrase(Argument),
}

/// An option's name, and an example of its use.
pub(super) type Usage = (&'static str, &'static str);

/// The arguments of `#[name(..)]`.
pub(super) fn of_attribute(attribute: &Attribute, example: &str) -> Result<Vec<Argument>> {
    match &attribute.meta {
        Meta::List(list) => Ok(split(list.tokens.clone())),
        meta => {
            Err(Error::new_spanned(meta, format!("expected arguments in parentheses, as in `{example}`")))
        }
    }
}

fn split(tokens: TokenStream) -> Vec<Argument> {
    let mut arguments = Vec::new();
    let mut current = Vec::new();
    let mut nesting = Nesting::default();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let is_separator = is_punct(&token, ',') && nesting.is_outermost();
        if !is_separator {
            nesting.step(current.last(), &token, tokens.peek());
            current.push(token);
        }
        if is_separator || needs_no_comma(&current) && matches!(tokens.peek(), Some(TokenTree::Ident(_))) {
            arguments.extend(Argument::new(std::mem::take(&mut current)));
            nesting = Nesting::default();
        }
    }
    arguments.extend(Argument::new(current));
    arguments
}

/// Whether `tokens` are a list option of logos. There the next option follows one with no comma.
fn needs_no_comma(tokens: &[TokenTree]) -> bool {
    let [name, TokenTree::Group(list)] = tokens else { return false };
    list.delimiter() == Delimiter::Parenthesis
        && ["ignore", "skip", "error"].iter().any(|word| is_word(name, word))
}

impl Argument {
    fn new(tokens: Vec<TokenTree>) -> Option<Self> {
        (!tokens.is_empty()).then_some(Self(tokens))
    }

    pub(super) fn span(&self) -> Span {
        self.flat().first().unwrap_or(&self.0[0]).span()
    }

    pub(super) fn flat(&self) -> Vec<TokenTree> {
        flatten(self.0.iter().cloned())
    }

    pub(super) fn error(&self, message: impl std::fmt::Display) -> Error {
        Error::new_spanned(self, message)
    }

    /// Parses the whole argument, or says that `expected` was.
    pub(super) fn parse<T: Parse>(&self, expected: &str) -> Result<T> {
        match syn::parse2(self.to_token_stream()) {
            Ok(value) => Ok(value),
            Err(_) => Err(self.error(format!("expected {expected}"))),
        }
    }

    pub(super) fn ident(&self, expected: &str) -> Result<Ident> {
        self.parse(expected)
    }

    pub(super) fn is_word(&self, word: &str) -> bool {
        matches!(&self.flat()[..], [only] if is_word(only, word))
    }

    pub(super) fn quoted(&self) -> Result<Quoted> {
        let help = match &self.flat()[..] {
            [TokenTree::Literal(literal)] => {
                let span = literal.span();
                match Lit::new(literal.clone()) {
                    Lit::Str(text) => return Ok(Quoted { written: Written::Text(text.value()), span }),
                    Lit::ByteStr(bytes) => {
                        return Ok(Quoted { written: Written::Bytes(bytes.value()), span });
                    }
                    _ => "put the text in double quotes",
                }
            }
            [TokenTree::Literal(_), ..] => "put a comma after the literal",
            _ => "write the pattern out, since a derive cannot evaluate constants or macros",
        };
        Err(self.error(format!("expected a string or byte-string literal\nhelp: {help}")))
    }

    /// The argument as a setting, if it starts with a name.
    pub(super) fn setting(&self) -> Option<Setting> {
        // Only the head is opened, so a fragment in the value stays whole.
        let mut tokens = flatten([self.0[0].clone()]);
        tokens.extend_from_slice(&self.0[1..]);
        let (TokenTree::Ident(ident), rest) = tokens.split_first()? else { return None };
        let form = match rest {
            [] => Form::Word,
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                Form::List(split(list.stream()))
            }
            [TokenTree::Punct(equals), value @ ..] if equals.as_char() == '=' => {
                let compares = equals.spacing() == Spacing::Joint
                    && value.first().is_some_and(|next| is_punct(next, '='));
                if compares {
                    Form::Phrase(Self(rest.to_vec()))
                } else {
                    Form::Value(Self::new(value.to_vec()))
                }
            }
            _ => Form::Phrase(Self(rest.to_vec())),
        };
        Some(Setting { ident: ident.clone(), form })
    }

    /// The argument as `name = value`.
    pub(super) fn assignment(&self, example: &str) -> Result<(Ident, Argument)> {
        match self.setting() {
            Some(Setting { ident, form: Form::Value(Some(value)) }) => Ok((ident, value)),
            _ => Err(self.error(format!("expected a name and a value, as in `{example}`"))),
        }
    }
}

impl ToTokens for Argument {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.iter().for_each(|token| token.to_tokens(tokens));
    }
}

/// The names in `list`. A mistake says that `expected` was.
pub(super) fn idents(list: &[Argument], expected: &str) -> Result<Vec<Ident>> {
    let mut idents = Vec::new();
    for argument in list {
        idents.push(argument.ident(expected)?);
    }
    Ok(idents)
}

impl Setting {
    /// Hands the setting to `read`, with the name of the option in `known` that it is.
    ///
    /// A misspelt option is reported and then read as the one meant, so that nothing which depends
    /// on it fails too. `read` gives `Ok(false)` if the option has the wrong form.
    pub(super) fn dispatch(
        &self,
        known: &[Usage],
        dialect: Dialect,
        report: &mut Report,
        read: &mut dyn FnMut(&'static str, &mut Report) -> Result<bool>,
    ) {
        let (name, span) = (bare_name(&self.ident), self.ident.span());
        if let Some(&(name, example)) = known.iter().find(|(known, _)| *known == name) {
            if !dialect.has_option(name) {
                report.error(span, foreign_option(name, dialect));
                let _ = read(name, &mut Report::default());
                return;
            }
            let outcome = read(name, report);
            if report.accept(outcome) == Some(false) {
                report.error(
                    span,
                    format!("`{name}` is not written this way\nhelp: write it as in `{example}`"),
                );
            }
            return;
        }
        let mut offered = Vec::new();
        for &(name, _) in known {
            if dialect.has_option(name) {
                offered.push(name);
            }
        }
        match nearest(&name, &offered) {
            Some(meant) => {
                report.error(span, format!("unknown option `{name}`\nhelp: did you mean `{meant}`?"));
                let _ = read(meant, &mut Report::default());
            }
            None => report.error(
                span,
                format!("unknown option `{name}`\nhelp: here the options are {}", listing(&offered)),
            ),
        }
    }

    /// Stores the value of an option that may be given only once.
    pub(super) fn store<T>(&self, slot: &mut Option<T>, value: T) -> Result<()> {
        if slot.is_some() {
            return Err(self.repeated());
        }
        *slot = Some(value);
        Ok(())
    }

    fn repeated(&self) -> Error {
        Error::new(self.ident.span(), format!("`{}` is given twice\nhelp: remove one of them", self.ident))
    }
}

fn foreign_option(name: &str, dialect: Dialect) -> String {
    match dialect {
        Dialect::Native if name == "source" => {
            "`source` belongs to `#[derive(Logos)]`\nhelp: write `utf8 = false` to read `&[u8]`".to_owned()
        }
        Dialect::Native => {
            format!("`{name}` belongs to `#[derive(Logos)]`\nhelp: `diagram` gives the graph as `DOT`")
        }
        Dialect::Logos => {
            format!("`#[derive(Logos)]` has no option `{name}`\nhelp: switch to `#[derive(Lexer)]` to use it")
        }
    }
}
