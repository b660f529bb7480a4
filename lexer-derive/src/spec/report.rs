//! Collects the mistakes of a specification.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::quote;

/// The errors found so far.
#[derive(Default)]
pub(crate) struct Report(Vec<syn::Error>);

impl Report {
    pub(crate) fn error(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    /// The value of `result`, or `None` once its error is recorded.
    pub(crate) fn accept<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(error) => {
                self.0.push(error);
                None
            }
        }
    }

    pub(crate) fn count(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn into_compile_errors(self) -> TokenStream {
        let errors = self.0.iter().map(syn::Error::to_compile_error);
        quote!(#(#errors)*)
    }
}

/// Names in backticks, joined by commas and a last "and".
pub(super) fn listing(names: &[impl Display]) -> String {
    let mut text = String::new();
    for (index, name) in names.iter().enumerate() {
        let joint = if index == 0 {
            ""
        } else if index + 1 == names.len() {
            " and "
        } else {
            ", "
        };
        text += &format!("{joint}`{name}`");
    }
    text
}
