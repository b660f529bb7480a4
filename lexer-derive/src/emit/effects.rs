//! The implementation of `Effects`. It goes into the automaton's module, and names nothing of the user's.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::spec::{ModeChange, Part, Prelude, Spec, Tail};

pub(super) fn implement(spec: &Spec) -> TokenStream {
    let actions = &spec.actions;
    let modes = if spec.modes.is_empty() { quote!(OneMode) } else { quote!(ModeStack) };
    let (first_called, first_prelude) = (actions.first_called(), actions.first_prelude());
    let effects = actions.preludes.iter().map(effect);
    let effects =
        (!actions.preludes.is_empty()).then(|| quote!(const EFFECTS: &'static [Effect] = &[#(#effects),*];));
    let otherwise = spec.otherwise.iter().map(|change| optional(change.as_ref().map(mode_change)));
    let otherwise = (spec.grammar.actions.has_otherwise)
        .then(|| quote!(const OTHERWISE: &'static [Option<ModeChange>] = &[#(#otherwise),*];));
    let eof = actions.eof.map(|action| quote!(const EOF: Action = #action;));
    let unmatched = actions.unmatched.map(|action| quote!(const UNMATCHED: Action = #action;));
    let keeps = actions.preludes.iter().any(|prelude| prelude.keeps).then(|| {
        quote!(
            const KEEPS: bool = true;
        )
    });
    let is_switch = |prelude: &Prelude| matches!(prelude.changes[..], [] | [ModeChange::Switch(_)]);
    let uses_stack = (!actions.preludes.iter().all(is_switch)).then(|| {
        quote!(
            const USES_STACK: bool = true;
        )
    });
    let reports = spec.error_callback.is_some().then(|| {
        quote!(
            const REPORTS_BY_CALLBACK: bool = true;
        )
    });
    let kinds = spec.kinds.is_some().then(|| {
        quote!(
            const HAS_KINDS: bool = true;
        )
    });
    let tails = tails(spec);
    quote! {
        impl Effects for Matcher {
            type Modes = #modes;
            const FIRST_CALLBACK: Action = #first_called;
            const FIRST_EFFECT: Action = #first_prelude;
            #effects #otherwise #eof #unmatched #uses_stack #keeps #reports #kinds #tails
        }
    }
}

fn effect(Prelude { then, changes, keeps, tail }: &Prelude) -> TokenStream {
    let (switch, changes) = match &changes[..] {
        [ModeChange::Switch(mode), rest @ ..] => (Some(quote!(#mode)), rest),
        all => (None, all),
    };
    let (switch, changes, has_tail) = (optional(switch), changes.iter().map(mode_change), tail.is_some());
    let changes = quote!(&[#(#changes),*]);
    quote!(Effect { then: #then, shift: Shift::new(#switch, #changes), changes: #changes, keeps: #keeps, has_tail: #has_tail })
}

fn mode_change(change: &ModeChange) -> TokenStream {
    match change {
        ModeChange::Push(mode) => quote!(ModeChange::Push(#mode)),
        ModeChange::Pop => quote!(ModeChange::Pop),
        ModeChange::TryPop => quote!(ModeChange::TryPop),
        ModeChange::Switch(mode) => quote!(ModeChange::Switch(#mode)),
    }
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

/// `HAS_TAILS` and `tail`
fn tails(spec: &Spec) -> Option<TokenStream> {
    let (mut actions, mut tails) = (Vec::new(), Vec::new());
    for (index, prelude) in spec.actions.preludes.iter().enumerate() {
        if let Some(own) = &prelude.tail {
            actions.push(spec.actions.first_prelude() + index as u32);
            tails.push(tail(own));
        }
    }
    let (last, _) = (tails.pop()?, actions.pop());
    Some(quote! {
        const HAS_TAILS: bool = true;

        #[inline(always)]
        fn tail(_action: Action, _text: &[u8], span: Span) -> Tail {
            match _action { #(#actions => #tails,)* _ => #last }
        }
    })
}

fn tail((tail, rule, radix): &(Tail, Option<usize>, Option<u32>)) -> TokenStream {
    let finder = rule.map(|rule| format_ident!("groups_{rule}"));
    let written = match tail {
        Tail::Through(parts) => parts,
        Tail::Take(group) => {
            let radix = optional(radix.map(|radix| quote!(#radix)));
            return quote!(Tail::Take(count(_text, #finder(_text, span)[#group].clone(), #radix)));
        }
    };
    let (mut parts, mut groups) = (Vec::new(), Vec::new());
    for part in written {
        match part {
            Part::Text(text) => {
                let text = Literal::byte_string(text);
                parts.push(quote!(Part::Text(#text)));
            }
            Part::Group(group) => {
                let index = groups.len();
                parts.push(quote!(Part::Group(#index)));
                groups.push(quote!(groups[#group].as_ref()));
            }
        }
    }
    let find = (!groups.is_empty()).then(|| quote!(let groups = #finder(_text, span.clone());));
    quote!({ #find Tail::through(&[#(#parts),*], [#(#groups),*], span.start) })
}
