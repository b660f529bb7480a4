//! From a checked specification and its automaton to Rust code. Nothing here can fail.
//!
//! Generated code means the same in any scope, and raises no lint, though it has no `#[allow]`:
//!
//! - It names everything by its full path, with the runtime's helpers under `__rt`.
//! - Its variables start with `__`, since no hygiene protects a pattern from a constant. `parameters` has
//!   the exceptions. So do the methods that a user's trait could take over.
//! - All its tokens but the user's callbacks and types have the macro's spans (`Spec::disown`).

mod actions;
mod effects;
mod inherent;
mod kinds;
mod list;
mod modes;
mod parameters;
mod traits;
mod types;
mod variants;

use proc_macro2::TokenStream;
use quote::quote;

use self::parameters::Parameters;
use crate::spec::Spec;
use lexer_compiler::{Compiled, automaton_code};

/// All the items of a lexer.
pub(crate) fn lexer(spec: &Spec, compiled: &Compiled) -> TokenStream {
    let runtime = &spec.runtime;
    let automaton = tokens(&automaton_code(&spec.grammar, compiled, spec.kinds.is_some()));
    let (effects, traits) = (effects::implement(spec), traits::implement(spec));
    let public = Parameters::choose(spec);
    let inherent =
        spec.grammar.dialect.has_inherent_items().then(|| inherent::items(spec, compiled, &public));
    let (mode_enum, modal) =
        (!spec.modes.is_empty()).then(|| (modes::declare(spec), modes::implement(spec))).unzip();
    let (kind_enum, kinds) = (kinds::declare(spec), kinds::implement(spec, &public));
    let documented = inherent.map(|inherent| public.scope(&quote!(#kinds #inherent)));
    let (lints, list) = (&spec.lints, list::implement(spec));
    quote! {
        #mode_enum
        #kind_enum

        #lints
        const _: () = {
            use #runtime::__private as __rt;

            #runtime::__private::automaton_module! { __automaton { #automaton #effects } }
            #traits
            #modal
            #list
            #documented
        };
    }
}

/// Parses the automaton's `code`. Inside rustc, `proc_macro2` would first check it with a parser of its own, which
/// is unoptimized and takes a third of the derive's time.
fn tokens(code: &str) -> TokenStream {
    const VALID: &str = "the generated automaton is made of valid tokens";
    if proc_macro::is_available() {
        code.parse::<proc_macro::TokenStream>().expect(VALID).into()
    } else {
        code.parse().expect(VALID)
    }
}
