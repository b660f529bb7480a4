//! The methods of `Rules` that turn an action's number into a token.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::types::{blaming, lexer_type, source_type};
use super::variants::{construct, locals};
use crate::spec::{Act, Callback, Conversion, Effect, Field, Fill, Source, Spec, Variant};
use lexer_compiler::grammar::Action;

/// Up to this many actions are copied into each caller of `next`. More are left to the compiler,
/// which inlines them where there is one caller.
const MAX_INLINED_ACTS: usize = 16;

/// `Rules::__unit`
pub(super) fn unit(spec: &Spec) -> Option<TokenStream> {
    let tokens =
        spec.actions.units.iter().map(|&index| construct(spec, &spec.variants[index], &[] as &[Ident]));
    spec.actions.units.first()?;
    let numbers = (0..spec.actions.first_lexeme()).map(Literal::u32_unsuffixed);
    Some(quote! {
        #[inline(always)]
        fn __unit(__action: __rt::Action) -> Self {
            __rt::unit!(__action, #(#numbers => #tokens,)*)
        }
    })
}

/// `Rules::__with_lexeme`
pub(super) fn with_lexeme(spec: &Spec) -> Option<TokenStream> {
    let mut arms = Vec::new();
    for &index in &spec.actions.lexemes {
        let variant = &spec.variants[index];
        let lexeme = Ident::new("__lexeme", blaming(variant.fields[0].span));
        arms.push(Arm::bare(construct(spec, variant, &[lexeme])));
    }
    let body = dispatch(spec.actions.first_lexeme(), arms)?;
    let source = &spec.generics.source;
    Some(quote! {
        #[inline(always)]
        fn __with_lexeme(__action: __rt::Action, __lexeme: __rt::Lexeme<#source, Self>) -> Self {
            #body
        }
    })
}

/// `Rules::__make`
pub(super) fn make(spec: &Spec) -> Option<TokenStream> {
    let made = &spec.actions.made;
    let mut arms = Vec::new();
    for act in made {
        arms.push(Arm::of(spec, act, made_token(spec, act)));
    }
    let body = dispatch(spec.actions.skip() + 1, arms)?;
    let (source, source_type, inline) = (&spec.generics.source, source_type(spec), inlining(made));
    Some(quote! {
        #inline
        fn __make(
            __action: __rt::Action,
            __matched: __rt::Matched<#source, #source_type>,
        ) -> ::core::option::Option<Self> {
            use __rt::AnyField as _;
            #body
        }
    })
}

/// `Rules::__call`
pub(super) fn call(spec: &Spec) -> Option<TokenStream> {
    let called = &spec.actions.called;
    let mut arms = Vec::new();
    for act in called {
        if let Effect::Callback(callback) = &act.effect {
            arms.push(Arm::of(
                spec,
                act,
                run(spec, act.variant.map(|index| &spec.variants[index]), callback),
            ));
        }
    }
    let body = dispatch(spec.actions.first_called(), arms)?;
    let (source, lexer_type, inline) = (&spec.generics.source, lexer_type(spec), inlining(called));
    Some(quote! {
        #inline
        fn __call(__lexer: &mut #lexer_type, __action: __rt::Action) -> __rt::Outcome<#source, Self> {
            use __rt::Otherwise as _;
            #body
        }
    })
}

fn inlining(acts: &[Act]) -> TokenStream {
    if acts.len() <= MAX_INLINED_ACTS { quote!(#[inline(always)]) } else { quote!(#[inline]) }
}

/// What an action gives.
struct Arm<'s> {
    lints: Option<&'s TokenStream>,
    value: TokenStream,
}

impl<'s> Arm<'s> {
    /// One that holds no code of the user's.
    fn bare(value: TokenStream) -> Self {
        Self { lints: None, value }
    }

    /// One under the lint attributes of the variant of `act`.
    fn of(spec: &'s Spec, act: &Act, value: TokenStream) -> Self {
        Self { lints: act.variant.map(|index| &spec.variants[index].lints), value }
    }
}

/// Matches `__action` against numbers from `first`. The last arm takes the rest, so none panics.
fn dispatch(first: Action, mut arms: Vec<Arm>) -> Option<TokenStream> {
    let Arm { lints, value } = arms.pop()?;
    let numbered = arms.iter().zip((first..).map(Literal::u32_unsuffixed));
    let arms = numbered.map(|(Arm { lints, value }, number)| quote!(#lints #number => #value,));
    Some(quote!(match __action { #(#arms)* #lints _ => #value }))
}

fn run(spec: &Spec, variant: Option<&Variant>, callback: &Callback) -> TokenStream {
    let locals = variant.map(locals).unwrap_or_default();
    let (field, pattern) = match variant.map_or(&[][..], |variant| &variant.fields) {
        [Field { ty, .. }] => (quote!(#ty), quote!(#(#locals)*)),
        fields => {
            let types = fields.iter().map(|field| &field.ty);
            (quote!((#(#types),*)), quote!((#(#locals),*)))
        }
    };
    let token = match variant.map(|variant| construct(spec, variant, &locals)) {
        Some(token) => quote!(::core::option::Option::Some(#token)),
        None => quote!(::core::option::Option::None),
    };
    let summarizes =
        spec.grammar.dialect.describes_errors() && (spec.error.is_none() || spec.has_unit_error());
    let span = blaming(callback.span);
    let policy = Ident::new(if summarizes { "Summarized" } else { "Converted" }, span);
    quote_spanned! {span=>
        __rt::settle(
            __rt::call::<#field, _, _>(__lexer, #callback).__read_result(),
            __lexer,
            __rt::#policy,
            |#pattern| #token,
        )
    }
}

/// An `Option` of the token of `act`, made from `__matched`.
fn made_token(spec: &Spec, act: &Act) -> TokenStream {
    let variant = &spec.variants[act.variant.expect("only a variant has fields")];
    let (mut groups, mut values) = (None, Vec::new());
    match &act.effect {
        Effect::Fields(fills) => {
            groups = act.rule.map(|rule| find_groups(spec, rule, act.tail.is_some()));
            for (index, fill) in fills.iter().enumerate() {
                values.push(filled(&variant.fields[index], fill, act.radix));
            }
        }
        Effect::Lexeme(conversion) => {
            let (field, text) = (&variant.fields[0], quote!(__rt::Matched::lexeme(&__matched)));
            values.push(match act.radix {
                // With nothing else for the radix to apply to, the field has to be a number.
                Some(radix) if act.tail.is_none() => {
                    quote_spanned!(blaming(field.span)=> __rt::Number::from_digits(#text, #radix))
                }
                radix => convert(*conversion, field, &text, radix),
            });
        }
        Effect::Plain | Effect::Callback(_) => {}
    }
    for value in &mut values {
        *value = quote!(#value?);
    }
    let token = construct(spec, variant, &values);
    quote!({ #groups ::core::option::Option::Some(#token) })
}

fn group_local(index: usize) -> Ident {
    format_ident!("__group_{index}")
}

/// A statement that puts the text of each group of `rule` in a local variable.
fn find_groups(spec: &Spec, rule: usize, has_tail: bool) -> TokenStream {
    let groups = (0..spec.grammar.rules[rule].groups.len()).map(group_local);
    let finder = format_ident!("groups_{rule}");
    quote!(let [#(#groups),*] = __rt::Matched::groups(&__matched, __automaton::#finder, #has_tail);)
}

/// An `Option` of the named field's value.
fn filled(field: &Field, fill: &Fill, radix: Option<u32>) -> TokenStream {
    let (some, none) = (quote!(::core::option::Option::Some), quote!(::core::option::Option::None));
    let found = match fill.source {
        Source::Group(index) => group_local(index).into_token_stream(),
        Source::Inner => quote!(#some(__rt::Matched::inner(&__matched))),
        Source::Absent => return quote!(#some(#none)),
    };
    let text = quote!(__text);
    let value = convert(fill.conversion, field, &text, radix);
    if fill.is_optional {
        quote!(#found.map_or(#some(#none), |#text| #value.map(#some)))
    } else {
        quote!(#found.and_then(|#text| #value))
    }
}

/// An `Option` of the field's value, made from `text`.
fn convert(conversion: Conversion, field: &Field, text: &TokenStream, radix: Option<u32>) -> TokenStream {
    let span = blaming(field.span);
    let value = match (conversion, radix) {
        (Conversion::Parse, None) => return quote_spanned!(span=> __rt::Parsable::from_lexeme(#text)),
        (Conversion::Parse, Some(radix)) => {
            let ty = field.parsed_type();
            return quote_spanned!(span=> __rt::InRadix::<#ty>::new(#radix).__parse_field(#text));
        }
        (Conversion::Identity, _) => quote!(#text),
        (Conversion::AsBytes, _) => quote!(#text.as_bytes()),
        (Conversion::From, _) => quote_spanned!(span=> ::core::convert::From::from(#text)),
    };
    quote!(::core::option::Option::Some(#value))
}
