//! What keeps the user's lints on the user's code, and off the generated code.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::{Attribute, Meta};

/// The lint attributes among `attributes`, for the generated items that hold the user's code.
pub(super) fn levels(attributes: &[Attribute]) -> TokenStream {
    let copy = |attribute: &Attribute| {
        let Meta::List(list) = &attribute.meta else { return None };
        let level = list.path.get_ident()?;
        let level = match level.to_string().as_str() {
            // The compiler would want each copy of an expectation to be met.
            "allow" | "expect" => quote!(allow),
            "warn" | "deny" | "forbid" => disowned_name(level).into_token_stream(),
            _ => return None,
        };
        let lints = disowned(list.tokens.clone());
        Some(quote!(#[#level(#lints)]))
    };
    let mut copies = TokenStream::new();
    for attribute in attributes {
        copy(attribute).to_tokens(&mut copies);
    }
    copies
}

/// `tokens` as the macro's own. Errors point where they did, but lints pass over them, `deprecated` too.
/// They must not name a local variable.
pub(super) fn disowned(tokens: TokenStream) -> TokenStream {
    let disown = |mut token: TokenTree| {
        let span = Span::call_site().located_at(token.span());
        match &token {
            TokenTree::Ident(name) => return disowned_name(name).into(),
            TokenTree::Group(group) => token = Group::new(group.delimiter(), disowned(group.stream())).into(),
            _ => {}
        }
        token.set_span(span);
        token
    };
    let mut disowned = TokenStream::new();
    for token in tokens {
        disowned.append(disown(token));
    }
    disowned
}

/// As [`disowned`].
pub(super) fn disowned_name(name: &Ident) -> Ident {
    let (mut name, span) = (name.clone(), Span::call_site().located_at(name.span()));
    match name.to_string().as_str() {
        // Its span says which crate it is.
        "$crate" => {}
        // It is a keyword in the macro's edition, but may not be in the user's.
        "gen" => name = Ident::new_raw("gen", span),
        _ => name.set_span(span),
    }
    name
}
