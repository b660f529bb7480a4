//! What lets a `TokenList` hold a lexer's kinds.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::types::extras_type;
use crate::spec::{Act, Conversion, Effect, Spec};

/// A list stores a kind in 16 bits, and errors take the highest numbers.
const MAX_KINDS: usize = 0xFF00;

/// `impl Listable`, if the lexer has kinds and one token type that streams could lend.
pub(super) fn implement(spec: &Spec) -> Option<TokenStream> {
    let (runtime, name, extras) = (&spec.runtime, spec.kinds.as_ref()?, extras_type(spec));
    let (_, token) = spec.generics.reborrowed(&Lifetime::new("'static", Span::call_site()))?;
    let (_, lent) = spec.generics.reborrowed(&Lifetime::new("'_", Span::call_site()))?;
    if spec.generics.borrows_input(&extras)
        || spec.generics.has_open_parameters()
        || spec.variants.len() > MAX_KINDS
    {
        return None;
    }
    let mut order = spec.actions.units.clone();
    order.extend_from_slice(&spec.actions.lexemes);
    let mut is_plain = vec![false; spec.variants.len()];
    for &variant in &order {
        is_plain[variant] = true;
    }
    for (variant, &is_plain) in is_plain.iter().enumerate() {
        if !is_plain {
            order.push(variant);
        }
    }
    let mut codes = vec![0u16; order.len()];
    for (code, &variant) in order.iter().enumerate() {
        codes[variant] = code as u16;
    }
    let kinds = order.iter().map(|&variant| &spec.variants[variant].ident);
    let made = spec.actions.made.iter().map(|act| match sure_variant(act).map(|variant| codes[variant]) {
        Some(code) => quote!(::core::option::Option::Some(#code)),
        None => quote!(::core::option::Option::None),
    });
    let code = quote!(::core::primitive::u16);
    Some(quote! {
        __rt::if_list! {
            #[automatically_derived]
            impl #runtime::Listable for #name {
                type Token = #token;

                const __KINDS: &'static [Self] = &[#(Self::#kinds),*];
                const __MADE: &'static [::core::option::Option<#code>] = &[#(#made),*];

                #[inline(always)]
                fn __code(__token: &#lent) -> #code {
                    (&[#(#codes),*])[<Self as ::core::convert::From<&#lent>>::from(__token) as ::core::primitive::usize]
                }

                #[inline]
                fn __copy(__extras: &#extras) -> ::core::option::Option<#extras> {
                    use __rt::{Cloneable as _, Unique as _};
                    (&__rt::Original(__extras)).__duplicate()
                }

                #[inline]
                fn __agree(__one: &#extras, __other: &#extras) -> ::core::primitive::bool {
                    use __rt::{Comparable as _, Incomparable as _};
                    (&__rt::Pair(__one, __other)).__agree()
                }
            }
        }
    })
}

/// The variant of `act`, if filling its fields cannot fail.
fn sure_variant(act: &Act) -> Option<usize> {
    let can_fail = match &act.effect {
        Effect::Lexeme(conversion) => *conversion == Conversion::Parse,
        Effect::Fields(fills) => fills.iter().any(|fill| fill.conversion == Conversion::Parse),
        Effect::Plain | Effect::Callback(_) => true,
    };
    act.variant.filter(|_| !can_fail)
}
