//! From an enum and its attributes to a checked specification.
//!
//! Reading goes on after a mistake, so that independent ones are reported together. What depends on
//! a faulty part is left out silently, and the result is always whole enough to emit a stub from.

mod act;
mod actions;
mod arguments;
mod attribute;
mod callback;
mod effects;
mod fields;
mod generics;
mod lints;
mod modes;
mod nesting;
mod older;
mod omit;
mod options;
mod otherwise;
mod report;
mod rules;
mod tail;
mod tokens;
mod variants;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{DataEnum, DeriveInput};

pub(crate) use self::act::{Act, Effect, Fill, ModeChange, Part, Source, Tail};
pub(crate) use self::actions::{Actions, Prelude};
pub(crate) use self::callback::Callback;
pub(crate) use self::fields::{Conversion, Field, Shape, Variant};
pub(crate) use self::generics::{Generics, Header};
use self::lints::{disowned, disowned_name};
use self::omit::Omitted;
use self::options::Options;
pub(crate) use self::report::Report;
use self::rules::Rules;
use lexer_compiler::Dialect;
use lexer_compiler::grammar::{Backend, Bom, DEFAULT_STATE_LIMIT, Grammar};

/// Everything that the enum says about its lexer.
pub(crate) struct Spec {
    /// The enum's lint attributes.
    pub(crate) lints: TokenStream,
    pub(crate) is_non_exhaustive: bool,
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    /// The path of the runtime crate.
    pub(crate) runtime: TokenStream,
    pub(crate) extras: Option<TokenStream>,
    pub(crate) error: Option<TokenStream>,
    pub(crate) error_callback: Option<Callback>,
    pub(crate) modes: Vec<Ident>,
    /// For each mode, its `otherwise`: a `Pop` or a `Switch`. The switches form no cycle.
    pub(crate) otherwise: Vec<Option<ModeChange>>,
    /// The name of the enum of kinds, if it is asked for.
    pub(crate) kinds: Option<Ident>,
    pub(crate) omitted: Omitted,
    pub(crate) wants_diagram: bool,
    pub(crate) variants: Vec<Variant>,
    pub(crate) actions: Actions,
    /// The rules that have no mistake.
    pub(crate) grammar: Grammar,
    /// Where the pattern of each rule of `grammar` is written.
    pub(crate) rule_spans: Vec<Span>,
}

impl Spec {
    pub(crate) fn read(input: &DeriveInput, data: &DataEnum, dialect: Dialect, report: &mut Report) -> Self {
        if dialect.reads_older_logos() {
            older::refuse_error_variant(&input.ident, data, report);
        }
        let options = Options::read(&input.attrs, data, dialect, report);
        let generics = Generics::resolve(input, &options.generics, dialect, report);
        let mut rules = Rules::new(&options, &generics, dialect, report);
        let mut variants = Vec::new();
        for variant in &data.variants {
            variants.push(variants::read(&variants, variant, &mut rules, report));
        }
        let checked = rules.finish(&input.ident, &variants, report);
        let kinds =
            options.kinds.clone().filter(|kinds| is_free(kinds, &input.ident, &checked.modes, report));

        let keeps_bom = options.keep_bom.is_some() || !dialect.drops_bom();
        let grammar = Grammar {
            rules: checked.rules,
            modes: checked.modes.iter().map(Ident::to_string).collect::<Vec<_>>(),
            actions: checked.numbering,
            input: options.input(),
            bom: if keeps_bom { Bom::Kept } else { Bom::Dropped },
            backend: options.backend.unwrap_or(Backend::Direct),
            dialect,
            state_limit: options.state_limit.unwrap_or(DEFAULT_STATE_LIMIT),
        };
        let default_runtime = Ident::new(dialect.runtime_crate(), Span::call_site());
        Self {
            lints: lints::levels(&input.attrs),
            is_non_exhaustive: input
                .attrs
                .iter()
                .any(|attribute| attribute.path().is_ident("non_exhaustive")),
            visibility: input.vis.to_token_stream(),
            name: input.ident.clone(),
            runtime: options.runtime.unwrap_or_else(|| quote!(::#default_runtime)),
            extras: options.extras.map(|extras| generics.option_type(extras)),
            error: options.error.map(|error| generics.option_type(error)),
            error_callback: options.error_callback.map(|callback| callback.resolved(&generics)),
            generics,
            modes: checked.modes,
            otherwise: checked.otherwise,
            kinds,
            omitted: options.omitted,
            wants_diagram: options.diagram.is_some(),
            variants,
            actions: checked.actions,
            grammar,
            rule_spans: checked.spans,
        }
    }

    /// Makes the names that generated code repeats count as the macro's, so that a lint on one is given
    /// once, where the user wrote it. An error made with their spans would name the macro, so this comes last.
    pub(crate) fn disown(&mut self) {
        self.generics.disown();
        for tokens in [&mut self.visibility, &mut self.runtime] {
            *tokens = disowned(tokens.clone());
        }
        let disown = |name: &mut Ident| *name = disowned_name(name);
        for variant in &mut self.variants {
            disown(&mut variant.ident);
            for field in &mut variant.fields {
                field.ident.as_mut().map(disown);
            }
        }
        self.modes.iter_mut().for_each(disown);
        self.kinds.as_mut().map(disown);
        disown(&mut self.name);
    }

    /// Whether it has `error = ()`.
    pub(crate) fn has_unit_error(&self) -> bool {
        let error = tokens::flatten(self.error.clone().unwrap_or_default());
        matches!(&error[..], [only] if only.to_string() == "()")
    }
}

/// Whether `kinds` differs from the names of the token enum and of its enum of modes.
fn is_free(kinds: &Ident, token: &Ident, modes: &[Ident], report: &mut Report) -> bool {
    let (name, token) = (tokens::bare_name(kinds), tokens::bare_name(token));
    let is_taken = name == token || !modes.is_empty() && name == format!("{token}Mode");
    if is_taken {
        let help = format!("`kinds` generates a new enum: give it a name of its own, such as `{token}Kind`");
        report.error(kinds.span(), format!("the name `{name}` is taken\nhelp: {help}"));
    }
    !is_taken
}
