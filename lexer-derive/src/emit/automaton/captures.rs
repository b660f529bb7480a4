//! The functions that place capture groups.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::automata::Class;
use crate::plan::captures::{GroupFinder, Hop};

/// `groups_{rule}`, an item of the automaton's module.
pub(super) fn function(finder: &GroupFinder) -> TokenStream {
    let name = format_ident!("groups_{}", finder.rule);
    let (groups, width, words) = (finder.groups, finder.width, finder.states.len().div_ceil(64));
    let has_looks = finder.has_looks();
    let states = finder.states.iter().map(|hops| {
        let hops = hops.iter().map(hop);
        quote!(&[#(#hops),*])
    });
    let sets = finder.sets.iter().map(|classes| bitset(classes));
    quote! {
        pub fn #name(
            text: &[u8],
            span: ::core::ops::Range<usize>,
        ) -> [::core::option::Option<::core::ops::Range<usize>>; #groups] {
            use ::core::option::Option::{None, Some};

            const FINDER: GroupFinder =
                GroupFinder { states: &[#(#states),*], sets: &[#(#sets),*], has_looks: #has_looks };
            FINDER.find::<#groups, #width, #words>(<Matcher as Automaton>::TABLES.alphabet, text, span)
        }
    }
}

fn hop(&Hop { contexts, tags, step }: &Hop) -> TokenStream {
    let step = step.map_or_else(|| quote!(None), |(set, state)| quote!(Some((#set, #state))));
    quote!(Hop { contexts: #contexts, tags: #tags, step: #step })
}

fn bitset(classes: &[Class]) -> TokenStream {
    let mut words = vec![0; classes.last().map_or(0, |&last| usize::from(last / 64) + 1)];
    classes.iter().for_each(|&class| words[usize::from(class / 64)] |= 1 << (class % 64));
    let words = words.into_iter().map(Literal::u64_unsuffixed);
    quote!(&[#(#words),*])
}
