//! Small operations on token trees.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};

pub(super) fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub(super) fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// An identifier's name, with no `r#`.
pub(super) fn bare_name(ident: &Ident) -> String {
    let name = ident.to_string();
    name.strip_prefix("r#").map(str::to_owned).unwrap_or(name)
}

/// Opens the invisible groups that `macro_rules!` puts around its fragments.
pub(super) fn flatten(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<TokenTree> {
    let mut flat = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flat.extend(flatten(group.stream()))
            }
            token => flat.push(token),
        }
    }
    flat
}

/// A group like `group`, around other tokens.
pub(super) fn regroup(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut changed = Group::new(group.delimiter(), tokens);
    changed.set_span(group.span());
    changed.into()
}

/// The names of the lifetimes in `tokens`, other than `'static`.
pub(super) fn lifetimes(tokens: TokenStream) -> Vec<String> {
    let mut names = Vec::new();
    let mut after_tick = false;
    for token in tokens {
        match &token {
            TokenTree::Group(group) => names.append(&mut lifetimes(group.stream())),
            TokenTree::Ident(name) if after_tick && name != "static" => names.push(name.to_string()),
            _ => {}
        }
        after_tick = is_punct(&token, '\'');
    }
    names
}

/// Whether `tokens` have a `for<..>` that lists the lifetime of this name.
pub(super) fn binds(tokens: TokenStream, lifetime: &str) -> bool {
    let tokens = flatten(tokens);
    (0..tokens.len()).any(|at| match &tokens[at..] {
        [TokenTree::Group(group), ..] => binds(group.stream(), lifetime),
        [word, open, rest @ ..] if is_word(word, "for") && is_punct(open, '<') => {
            rest.iter().take_while(|token| !is_punct(token, '>')).any(|token| is_word(token, lifetime))
        }
        _ => false,
    })
}
