//! What only a spec for a logos before 0.16 says.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, DataEnum, Meta, Result, Type};

use super::arguments::{self, Argument};
use super::attribute::{RuleAttribute, Syntax, Vocabulary};
use super::report::Report;
use lexer_compiler::Dialect;
use lexer_compiler::grammar::Input;
use lexer_compiler::pattern::{Definition, Folding, Groups, Patterns, Problem, Written};

/// Reports the `#[error]` variant of logos 0.12. An `#[error(..)]` is another derive's.
pub(super) fn refuse_error_variant(token: &Ident, data: &DataEnum, report: &mut Report) {
    for variant in &data.variants {
        let is_mark =
            |attribute: &&Attribute| matches!(&attribute.meta, Meta::Path(path) if path.is_ident("error"));
        if let Some(mark) = variant.attrs.iter().find(is_mark) {
            let name = &variant.ident;
            let message = format!(
                "`#[error]` belongs to logos 0.12 and earlier, which are not supported\n\
                 help: remove it. The lexer yields `Result<Token, ()>`, with `Err(())` for unmatched text: \
                 where it is read, `item.unwrap_or({token}::{name})` gives the old tokens"
            );
            report.accept::<()>(Err(syn::Error::new_spanned(mark, message)));
        }
    }
}

/// What `source = Type` reads. A reference to a type that holds a `str` or a `[u8]` coerces to one to it.
pub(super) fn named_source(source: &Argument) -> Result<Input> {
    fn find(tokens: TokenStream) -> Option<Input> {
        tokens.into_iter().find_map(|token| match token {
            TokenTree::Group(group) => find(group.stream()),
            TokenTree::Ident(name) if name == "str" || name == "String" => Some(Input::Text),
            TokenTree::Ident(name) if name == "u8" => Some(Input::Bytes),
            _ => None,
        })
    }
    source.parse::<Type>("a type")?;
    find(source.to_token_stream()).ok_or_else(|| {
        source.error(
            "a lexer reads only `str` and `[u8]`\n\
             help: write `source = str` or `source = [u8]`, and pass the lexer a slice of this type's content",
        )
    })
}

/// Whether the enum has a rule written as a byte string, and cannot be a lexer of text.
///
/// Before 0.16 any such rule made a lexer of bytes. Since then the enum reads text if it can.
pub(super) fn implies_bytes(skips: &[RuleAttribute], definitions: &[Definition], data: &DataEnum) -> bool {
    let mut literals: Vec<(Syntax, Written)> = Vec::new();
    for skip in skips {
        if let Some(pattern) = &skip.pattern {
            literals.push((skip.syntax, pattern.written.clone()));
        }
    }
    let mut has_byte_field = false;
    for variant in &data.variants {
        for attribute in &variant.attrs {
            let syntax = match attribute.path().get_ident() {
                Some(name) if name == "token" => Syntax::Token,
                Some(name) if name == "regex" => Syntax::Regex,
                _ => continue,
            };
            let arguments = arguments::of_attribute(attribute, "").unwrap_or_default();
            let Some(Ok(quoted)) = arguments.first().map(Argument::quoted) else { continue };
            literals.push((syntax, quoted.written));
            has_byte_field |= variant.fields.iter().any(|field| is_byte_slice(&field.ty))
                && gives_lexeme(syntax, &arguments);
        }
    }
    literals.retain(|(_, written)| matches!(written, Written::Bytes(_)));
    if literals.is_empty() {
        return false;
    }
    let (mut patterns, _) = Patterns::new(definitions, Input::Text, Dialect::Logos);
    let is_binary = |(syntax, written): &(Syntax, Written)| {
        let tree = match syntax {
            Syntax::Token => patterns.token(written, Folding::Exact),
            Syntax::Regex => patterns.regex(written, Folding::Exact, Groups::Dropped),
        };
        matches!(tree, Err(Problem::NotUtf8))
    };
    has_byte_field || literals.iter().any(is_binary)
}

/// Whether the rule with these arguments puts its lexeme in the variant's field.
fn gives_lexeme(syntax: Syntax, arguments: &[Argument]) -> bool {
    let vocabulary = Vocabulary { dialect: Dialect::Logos, has_modes: false };
    let rule =
        RuleAttribute::read(syntax, arguments, arguments[0].span(), vocabulary, &mut Report::default());
    rule.callback.is_none_or(|callback| callback.is_slice())
}

fn is_byte_slice(ty: &Type) -> bool {
    matches!(ty, Type::Reference(reference) if matches!(*reference.elem, Type::Slice(_)))
}
