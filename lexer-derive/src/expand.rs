//! The whole derive, as a function that also runs in unit tests.

use lexer_compiler::Hir;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput};

use crate::emit;
use crate::spec::{Report, Spec};
use lexer_compiler::Dialect;
use lexer_compiler::compile;
use lexer_compiler::grammar::{Backend, DEFAULT_STATE_LIMIT, Grammar, Rank, Rule};

/// The items that the derive adds for `input`, or its errors and a stub.
pub(crate) fn expand(input: TokenStream, dialect: Dialect) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut report = Report::default();
    let Data::Enum(data) = &input.data else {
        let help = "make it an enum, with a variant for each kind of token";
        report.error(input.ident.span(), format!("`{}` is not an enum\nhelp: {help}", input.ident));
        return report.into_compile_errors();
    };
    let mut spec = Spec::read(&input, data, dialect, &mut report);

    // Leaving out a faulty rule hides no other rule, but can lay bare a tie that it would have won.
    if report.count() == 0 || !dialect.refuses_ties() && !spec.grammar.rules.is_empty() {
        match compile(&spec.grammar) {
            Ok(compiled) if report.count() == 0 => {
                spec.disown();
                return emit::lexer(&spec, &compiled);
            }
            Ok(_) => {}
            Err(faults) => {
                for fault in faults {
                    report.error(
                        spec.rule_spans.get(fault.rule).copied().unwrap_or(spec.name.span()),
                        fault.message,
                    );
                }
            }
        }
    }

    // The stub has the lexer's whole interface, so that code which uses it adds no errors.
    spec.actions.strip();
    spec.disown();
    spec.grammar = placeholder(spec.grammar);
    let stub = compile(&spec.grammar).ok().map(|compiled| emit::lexer(&spec, &compiled));
    let errors = report.into_compile_errors();
    quote!(#errors #stub)
}

/// A grammar with the same modes, and one rule that is sure to compile.
fn placeholder(grammar: Grammar) -> Grammar {
    let rule = Rule {
        description: String::new(),
        label: String::new(),
        pattern: Hir::literal(*b" "),
        followed_by: None,
        not_followed_by: None,
        modes: (0..=(grammar.modes.len().max(1) - 1) as u8).collect(),
        rank: Rank { priority: 0, depth: 0, tie_break: 0 },
        action: grammar.actions.skip,
        groups: Vec::new(),
        is_copy: false,
    };
    Grammar { rules: vec![rule], backend: Backend::Table, state_limit: DEFAULT_STATE_LIMIT, ..grammar }
}
