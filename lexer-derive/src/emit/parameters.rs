//! The names of the parameters that show in a user's documentation.
//!
//! Hygiene does not keep a constant in scope from turning a parameter of its name into a pattern. But a
//! parameter may shadow a function, so the block that holds these signatures imports one under each name.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::spec::{Header, Spec};

pub(super) struct Parameters {
    pub(super) source: Ident,
    pub(super) extras: Ident,
    pub(super) input: Ident,
    pub(super) token: Ident,
}

impl Parameters {
    /// A name gains a `_` if the signatures use it, as in `extras = [u8; input]`.
    pub(super) fn choose(spec: &Spec) -> Self {
        let (Header { parameters, predicates }, token) = (spec.generics.header(), &spec.generics.token_type);
        let (extras, mut taken) = (&spec.extras, Vec::new());
        collect_words(quote!(#parameters #predicates #token #extras), &mut taken);
        let free = |name: &str| {
            let mut name = name.to_owned();
            while taken.contains(&name) {
                name.push('_');
            }
            format_ident!("{name}")
        };
        Self { source: free("source"), extras: free("extras"), input: free("input"), token: free("token") }
    }

    /// `items`, where nothing of the user's has these names. They must hold no callback.
    pub(super) fn scope(&self, items: &TokenStream) -> TokenStream {
        let names = [&self.source, &self.extras, &self.input, &self.token];
        quote! {
            const _: () = {
                use __rt::{#(no_action as #names),*};

                #items
            };
        }
    }
}

/// Adds the identifiers that can name a value: not lifetimes, nor the modules of a path.
fn collect_words(tokens: TokenStream, words: &mut Vec<String>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is =
        |at: usize, sign: char| matches!(tokens.get(at), Some(TokenTree::Punct(it)) if it.as_char() == sign);
    for (at, token) in tokens.iter().enumerate() {
        let is_module = is(at + 1, ':') && is(at + 2, ':') && !is(at + 3, '<');
        match token {
            TokenTree::Group(group) => collect_words(group.stream(), words),
            TokenTree::Ident(word) if !is_module && !is(at.wrapping_sub(1), '\'') => {
                words.push(word.to_string().trim_start_matches("r#").to_owned());
            }
            _ => {}
        }
    }
}
