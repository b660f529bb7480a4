//! The enum's generic parameters: which lifetime is the input's, and which types are fixed.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::{DeriveInput, GenericParam, Lifetime};

use super::lints::{disowned, disowned_name};
use super::report::Report;
use super::tokens::{binds, flatten, is_punct, is_word, lifetimes, regroup};
use lexer_compiler::Dialect;

/// The name of the input's lifetime, if it is none of the enum's.
const IMPLICIT_SOURCE: &str = "s";

/// What `lifetime = ..` and `type T = ..` say.
#[derive(Default)]
pub(super) struct GenericOptions {
    pub(super) lifetime: Option<SourceLifetime>,
    pub(super) types: Vec<(Ident, TokenStream)>,
}

/// Which lifetime is that of the input.
pub(super) enum SourceLifetime {
    Named(Lifetime),
    /// None of the enum's.
    Separate,
}

/// The type that gets the lexer, and the parameters left open in it.
pub(crate) struct Generics {
    /// The lifetime of the input.
    pub(crate) source: Lifetime,
    /// The enum with its arguments.
    pub(crate) token_type: TokenStream,
    declared_lifetimes: Vec<String>,
    concrete: Vec<(Ident, TokenStream)>,
    /// The names of the open parameters, lifetimes first.
    parameters: Vec<TokenStream>,
    open_types: Vec<Ident>,
    predicates: Vec<TokenStream>,
}

/// The parts of `impl<parameters> .. where predicates`.
pub(crate) struct Header {
    pub(crate) parameters: TokenStream,
    pub(crate) predicates: TokenStream,
}

impl Generics {
    pub(super) fn resolve(
        input: &DeriveInput,
        options: &GenericOptions,
        dialect: Dialect,
        report: &mut Report,
    ) -> Self {
        let (mut declared, mut declared_lifetimes) = (Vec::new(), Vec::new());
        for parameter in input.generics.lifetimes() {
            declared.push(&parameter.lifetime);
            declared_lifetimes.push(parameter.lifetime.ident.to_string());
        }
        let mut generics = Self {
            source: source_lifetime(&declared, options, dialect, report),
            token_type: TokenStream::new(),
            declared_lifetimes,
            concrete: Vec::new(),
            parameters: Vec::new(),
            open_types: Vec::new(),
            predicates: Vec::new(),
        };
        for (name, concrete) in &options.types {
            if input.generics.type_params().all(|parameter| parameter.ident != *name) {
                let help = "declare it on the enum, or remove this option";
                report.error(name.span(), format!("the enum has no type parameter `{name}`\nhelp: {help}"));
            } else if generics.concrete(name).is_some() {
                report
                    .error(name.span(), format!("`{name}` is given a type twice\nhelp: remove one of them"));
            } else {
                let mut concrete = generics.option_type(concrete.clone());
                if dialect.rewrites_lifetimes() && options.lifetime.is_none() {
                    concrete = rename_lifetimes(concrete, &|_| true, &generics.source);
                }
                generics.concrete.push((name.clone(), concrete));
            }
        }
        let mut arguments = Vec::new();
        for parameter in &input.generics.params {
            arguments.push(generics.add(parameter));
        }
        if let Some(clause) = &input.generics.where_clause {
            for predicate in &clause.predicates {
                generics.predicates.push(generics.substitute(predicate.to_token_stream()));
            }
        }
        let name = &input.ident;
        generics.token_type =
            if arguments.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) };
        generics
    }

    /// Records a parameter, and gives the argument that fills it.
    fn add(&mut self, parameter: &GenericParam) -> TokenStream {
        let (name, bounds) = match parameter {
            GenericParam::Lifetime(parameter) => {
                (parameter.lifetime.to_token_stream(), parameter.bounds.to_token_stream())
            }
            GenericParam::Type(parameter) => {
                if let Some(concrete) = self.concrete(&parameter.ident) {
                    return concrete.clone();
                }
                self.open_types.push(parameter.ident.clone());
                (parameter.ident.to_token_stream(), parameter.bounds.to_token_stream())
            }
            GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                self.parameters.push(quote!(const #ident: #ty));
                return quote!(#ident);
            }
        };
        if !bounds.is_empty() {
            self.predicates.push(self.substitute(quote!(#name: #bounds)));
        }
        self.parameters.push(name.clone());
        name
    }

    /// Makes the headers and the token type count as the macro's.
    pub(super) fn disown(&mut self) {
        let disown = |tokens: &mut TokenStream| *tokens = disowned(tokens.clone());
        self.parameters.iter_mut().for_each(disown);
        self.predicates.iter_mut().for_each(disown);
        disown(&mut self.token_type);
        for name in &mut self.open_types {
            *name = disowned_name(name);
        }
        self.source.ident = disowned_name(&self.source.ident);
        self.source.apostrophe = self.source.ident.span();
    }

    fn concrete(&self, name: &Ident) -> Option<&TokenStream> {
        self.concrete.iter().find(|(parameter, _)| parameter == name).map(|(_, concrete)| concrete)
    }

    fn declares(&self, lifetime: &Ident) -> bool {
        self.declared_lifetimes.iter().any(|declared| lifetime == declared)
    }

    /// Whether `tokens` name the input's lifetime.
    pub(crate) fn borrows_input(&self, tokens: &TokenStream) -> bool {
        lifetimes(tokens.clone()).iter().any(|name| self.source.ident == name)
    }

    /// Replaces the type parameters that `type T = ..` has fixed.
    pub(super) fn substitute(&self, tokens: TokenStream) -> TokenStream {
        let tokens = self.rename_bound(tokens);
        if self.concrete.is_empty() {
            return tokens;
        }
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is_path_separator = |at: usize| {
            tokens.get(at..at + 2).is_some_and(|pair| pair.iter().all(|colon| is_punct(colon, ':')))
        };
        let mut changed = TokenStream::new();
        for (at, token) in tokens.iter().enumerate() {
            let is_qualified =
                at >= 2 && is_path_separator(at - 2) || at >= 1 && is_punct(&tokens[at - 1], '\'');
            let concrete = match token {
                TokenTree::Ident(name) if !is_qualified => self.concrete(name),
                _ => None,
            };
            changed.extend(match (token, concrete) {
                (_, Some(concrete)) if is_path_separator(at + 1) => quote!(<#concrete>),
                (_, Some(concrete)) => concrete.clone(),
                (TokenTree::Group(group), _) => regroup(group, self.substitute(group.stream())).into(),
                _ => token.to_token_stream(),
            });
        }
        changed
    }

    /// Prepares a type that is written in an option. There an elided lifetime is the input's, and so
    /// is `'s` unless the enum declares it.
    pub(super) fn option_type(&self, tokens: TokenStream) -> TokenStream {
        self.substitute(self.name_source(self.name_elided(self.rename_bound(tokens))))
    }

    /// Lets `tokens` call the input's lifetime `'s`, unless the enum declares that name.
    pub(super) fn name_source(&self, tokens: TokenStream) -> TokenStream {
        let tokens = self.rename_bound(tokens);
        if self.source.ident == IMPLICIT_SOURCE {
            return tokens;
        }
        rename_lifetimes(tokens, &|name| name == IMPLICIT_SOURCE && !self.declares(name), &self.source)
    }

    /// Renames the lifetime of a `for<'s>`, which may not shadow the input's.
    fn rename_bound(&self, tokens: TokenStream) -> TokenStream {
        if !binds(tokens.clone(), IMPLICIT_SOURCE) {
            return tokens;
        }
        let bound = Lifetime::new("'__s", Span::call_site());
        rename_lifetimes(tokens, &|name| name == IMPLICIT_SOURCE && !self.declares(name), &bound)
    }

    fn name_elided(&self, tokens: TokenStream) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut changed = Vec::new();
        while let Some(rest @ [token, ..]) = tokens.get(changed.len()..) {
            let kept = foreign_length(rest);
            if kept > 0 {
                rest[..kept].iter().for_each(|token| changed.push(token.to_token_stream()));
                continue;
            }
            let is_lifetime = tokens[..changed.len()].last().is_some_and(|tick| is_punct(tick, '\''));
            let source = &self.source;
            changed.push(match token {
                TokenTree::Group(group) => regroup(group, self.name_elided(group.stream())).into(),
                TokenTree::Ident(name) if is_lifetime && name == "_" => source.ident.to_token_stream(),
                _ if is_punct(token, '&') && !rest.get(1).is_some_and(starts_lifetime) => quote!(&#source),
                _ => token.to_token_stream(),
            });
        }
        quote!(#(#changed)*)
    }

    /// The header of an impl that names the input's lifetime.
    pub(crate) fn header_with_source(&self) -> Header {
        let Self { source, parameters, predicates, .. } = self;
        let source = (!self.declares(&source.ident)).then(|| quote!(#source,));
        Header { parameters: quote!(#source #(#parameters),*), predicates: quote!(#(#predicates,)*) }
    }

    /// Whether the token type, and so [`header`](Self::header), has the input's lifetime.
    pub(crate) fn header_declares_source(&self) -> bool {
        self.borrows_input(&self.token_type)
    }

    /// The header of an impl that names only the token type.
    pub(crate) fn header(&self) -> Header {
        let Self { parameters, predicates, .. } = self;
        if self.header_declares_source() {
            return self.header_with_source();
        }
        Header { parameters: quote!(#(#parameters),*), predicates: quote!(#(#predicates,)*) }
    }

    /// Whether the enum has type or const parameters that no option fixes.
    pub(crate) fn has_open_parameters(&self) -> bool {
        self.parameters.len() > self.declared_lifetimes.len()
    }

    /// The header under which the token type can borrow from a stream's buffer, and the type when it
    /// borrows for `lifetime`. `None` if it has other lifetimes than the input's, or bounds on it.
    pub(crate) fn reborrowed(&self, lifetime: &Lifetime) -> Option<(Header, TokenStream)> {
        let is_simple = self.declared_lifetimes.iter().all(|name| self.source.ident == name)
            && !self.predicates.iter().any(|predicate| self.borrows_input(predicate));
        is_simple.then(|| {
            let mut header = self.header();
            let names = &self.open_types;
            header.predicates.extend(quote!(#(#names: 'static,)*));
            (header, rename_lifetimes(self.token_type.clone(), &|name| *name == self.source.ident, lifetime))
        })
    }
}

/// How many tokens at the start of a piece of a type have no elided lifetime of the input in them. They are
/// an expression, where `&` is an operator, or a signature such as `Fn(&str) -> &str`, which has its own.
fn foreign_length(tokens: &[TokenTree]) -> usize {
    match tokens {
        [semicolon, ..] if is_punct(semicolon, ';') => tokens.len(),
        [TokenTree::Group(block), ..] if block.delimiter() == Delimiter::Brace => 1,
        [name, TokenTree::Group(_), rest @ ..] if is_function(name) => 2 + return_length(rest),
        _ => 0,
    }
}

/// How many tokens the `-> Type` at the start of `tokens` takes, if there is one.
fn return_length(tokens: &[TokenTree]) -> usize {
    if !tokens.first().is_some_and(|first| is_punct(first, '-')) {
        return 0;
    }
    let mut angles = 0_usize;
    let ends = |&at: &usize| {
        let token = &tokens[at];
        let closes = is_punct(token, '>') && !is_punct(&tokens[at - 1], '-');
        let is_end = angles == 0
            && (closes || is_word(token, "as") || [',', '+', ';'].iter().any(|&end| is_punct(token, end)));
        angles = (angles + usize::from(is_punct(token, '<'))).saturating_sub(usize::from(closes));
        is_end
    };
    (1..tokens.len()).find(ends).unwrap_or(tokens.len())
}

fn is_function(token: &TokenTree) -> bool {
    const NAMES: &[&str] = &["fn", "Fn", "FnMut", "FnOnce", "AsyncFn", "AsyncFnMut", "AsyncFnOnce"];
    NAMES.iter().any(|name| is_word(token, name))
}

fn starts_lifetime(token: &TokenTree) -> bool {
    flatten([token.clone()]).first().is_some_and(|first| is_punct(first, '\''))
}

fn rename_lifetimes(tokens: TokenStream, is_chosen: &dyn Fn(&Ident) -> bool, to: &Lifetime) -> TokenStream {
    let (mut renamed, mut after_tick) = (TokenStream::new(), false);
    for token in tokens {
        let is_lifetime = std::mem::replace(&mut after_tick, is_punct(&token, '\''));
        renamed.append(match &token {
            TokenTree::Group(group) => regroup(group, rename_lifetimes(group.stream(), is_chosen, to)),
            TokenTree::Ident(name) if is_lifetime && is_chosen(name) => to.ident.clone().into(),
            _ => token,
        });
    }
    renamed
}

fn source_lifetime(
    declared: &[&Lifetime],
    options: &GenericOptions,
    dialect: Dialect,
    report: &mut Report,
) -> Lifetime {
    match (&options.lifetime, declared) {
        (Some(SourceLifetime::Separate), _) => {}
        (Some(SourceLifetime::Named(named)), _) if declared.contains(&named) => return named.clone(),
        (Some(SourceLifetime::Named(named)), _) => {
            let help = "name one of its lifetimes, or `none`";
            report.error(named.ident.span(), format!("the enum has no lifetime `{named}`\nhelp: {help}"));
        }
        (None, [first, second, ..]) => {
            let help = format!("name it, as in `#[{}(lifetime = {first})]`", dialect.attribute());
            report.error(
                second.ident.span(),
                format!("either lifetime could be that of the input\nhelp: {help}"),
            );
        }
        (None, _) => {}
    }
    if let (Some(&first), false) =
        (declared.first(), matches!(options.lifetime, Some(SourceLifetime::Separate)))
    {
        return first.clone();
    }
    let mut name = IMPLICIT_SOURCE.to_owned();
    while declared.iter().any(|lifetime| lifetime.ident == name) {
        name.push('_');
    }
    Lifetime::new(&format!("'{name}"), Span::call_site())
}
