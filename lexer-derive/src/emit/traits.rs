//! The implementations of `Rules`, and of the public traits above it.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::types::{blaming, error_type, extras_type, lexer_type, source_type};
use super::{actions, variants};
use crate::spec::{Header, Spec};

pub(super) fn implement(spec: &Spec) -> TokenStream {
    let (runtime, source, token) = (&spec.runtime, &spec.generics.source, &spec.generics.token_type);
    let Header { parameters, predicates } = spec.generics.header_with_source();
    let (source_type, extras, error) = (source_type(spec), extras_type(spec), error_type(spec));
    let methods = [actions::unit(spec), actions::with_lexeme(spec), actions::make(spec), actions::call(spec)];
    let (make_error, duplicate) = (make_error(spec), variants::duplicate(spec));
    let public_traits = if spec.grammar.dialect.has_inherent_items() {
        vec![quote!(Lexicon)]
    } else {
        vec![quote!(Logos), quote!(Lexicon)]
    };
    quote! {
        #[automatically_derived]
        impl<#parameters> __rt::Rules<#source> for #token where #predicates {
            type LexerSource = #source_type;
            type LexerExtras = #extras;
            type LexerError = #error;
            type LexerAutomaton = __automaton::Matcher;

            #(#methods)*
            #make_error
            #duplicate
        }

        #(
            #[automatically_derived]
            impl<#parameters> #runtime::#public_traits<#source> for #token where #predicates {
                type Source = #source_type;
                type Extras = #extras;
                type Error = #error;
            }
        )*
    }
}

fn make_error(spec: &Spec) -> TokenStream {
    let (runtime, lexer_type, error) = (&spec.runtime, lexer_type(spec), error_type(spec));
    let body = if let Some(callback) = &spec.error_callback {
        quote_spanned! {blaming(callback.span)=>
            ::core::convert::Into::<#error>::into(__rt::apply(__lexer, #callback))
        }
    } else if spec.grammar.dialect.describes_errors() && !spec.has_unit_error() {
        quote_spanned! {blaming(error.span())=>
            <#error as ::core::convert::From<#runtime::LexError>>::from(__error)
        }
    } else {
        quote_spanned!(blaming(error.span())=> <#error as ::core::default::Default>::default())
    };
    quote! {
        #[inline]
        fn __error(__lexer: &mut #lexer_type, __error: #runtime::LexError) -> #error {
            #body
        }
    }
}
