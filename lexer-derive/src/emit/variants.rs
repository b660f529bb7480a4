//! Code that makes a variant, or goes over all of them.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::types::error_type;
use crate::spec::{Shape, Spec, Variant};

/// The variant with these values in its fields: an expression or a pattern.
pub(super) fn construct(spec: &Spec, variant: &Variant, values: &[impl ToTokens]) -> TokenStream {
    let (name, ident) = (&spec.name, &variant.ident);
    let fields = variant.fields.iter().map(|field| &field.ident);
    match variant.shape {
        Shape::Unit => quote!(#name::#ident),
        Shape::Tuple => quote!(#name::#ident(#(#values),*)),
        Shape::Named => quote!(#name::#ident { #(#fields: #values),* }),
    }
}

/// A local variable for each field.
pub(super) fn locals(variant: &Variant) -> Vec<Ident> {
    let mut locals = Vec::new();
    for index in 0..variant.fields.len() {
        locals.push(format_ident!("__field_{index}"));
    }
    locals
}

/// `Rules::__duplicate`
pub(super) fn duplicate(spec: &Spec) -> TokenStream {
    let (source, error) = (&spec.generics.source, error_type(spec));
    let arms = spec.variants.iter().map(|variant| {
        let (name, ident) = (&spec.name, &variant.ident);
        if variant.shape == Shape::Unit {
            return quote!(#name::#ident => #name::#ident,);
        }
        let (mut bindings, mut copies) = (Vec::new(), Vec::new());
        for local in &locals(variant) {
            bindings.push(quote!(ref #local));
            copies.push(quote!((&__rt::Original(#local)).__duplicate()?));
        }
        let (pattern, copy) = (construct(spec, variant, &bindings), construct(spec, variant, &copies));
        quote!(#pattern => #copy,)
    });
    let mut copy = quote!(match *__token { #(#arms)* });
    // With no variant, the call would be unreachable code.
    if !spec.variants.is_empty() {
        copy = quote!(::core::result::Result::Ok(#copy));
    }
    quote! {
        #[inline]
        fn __duplicate(__item: &::core::result::Result<Self, #error>) -> __rt::Outcome<#source, Self> {
            use __rt::{Cloneable as _, Unique as _};
            ::core::option::Option::Some(match __item {
                ::core::result::Result::Ok(__token) => #copy,
                ::core::result::Result::Err(__error) => {
                    ::core::result::Result::Err((&__rt::Original(__error)).__duplicate()?)
                }
            })
        }
    }
}

/// The method `name`.
pub(super) fn name(spec: &Spec) -> TokenStream {
    let Spec { visibility, name, .. } = spec;
    let idents = spec.variants.iter().map(|variant| &variant.ident);
    let names = spec.variants.iter().map(|variant| &variant.display_name);
    quote! {
        /// What to call this token in a message: its `#[lexer(name = "..")]`, the text of its
        /// `#[token]`, "end of input", or else the variant's name.
        #[inline]
        #[must_use]
        #visibility const fn name(&self) -> &'static ::core::primitive::str {
            match *self { #(#name::#idents { .. } => #names,)* }
        }
    }
}
