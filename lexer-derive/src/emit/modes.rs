//! The enum of a lexer's modes.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::spec::{Header, Spec};

pub(super) fn declare(spec: &Spec) -> TokenStream {
    let (visibility, name, modes) = (&spec.visibility, enum_name(spec), variants(spec));
    let summary = format!("The modes of the lexer of `{}`. It starts in `{}`.", spec.name, modes[0]);
    let docs = modes.iter().map(|mode| format!("The mode of the rules with `mode = {mode}`."));
    quote! {
        #[doc = #summary]
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash,
        )]
        #visibility enum #name {
            #(#[doc = #docs] #modes,)*
        }
    }
}

/// `impl Modal`
pub(super) fn implement(spec: &Spec) -> TokenStream {
    let (runtime, token) = (&spec.runtime, &spec.generics.token_type);
    let (name, modes) = (enum_name(spec), variants(spec));
    let Header { parameters, predicates } = spec.generics.header();
    quote_spanned! {Span::mixed_site()=>
        #[automatically_derived]
        impl<#parameters> #runtime::Modal for #token where #predicates {
            type Mode = #name;

            const __MODES: &'static [#name] = &[#(#name::#modes),*];

            #[inline]
            fn __index(mode: #name) -> ::core::primitive::u8 {
                mode as ::core::primitive::u8
            }
        }
    }
}

fn enum_name(spec: &Spec) -> Ident {
    format_ident!("{}Mode", spec.name, span = Span::call_site().located_at(spec.name.span()))
}

/// The names count as the macro's, so that lints let a mode be called `INITIAL` or `string`.
fn variants(spec: &Spec) -> Vec<Ident> {
    let mut modes = spec.modes.clone();
    modes.iter_mut().for_each(|mode| mode.set_span(Span::call_site().located_at(mode.span())));
    modes
}
