//! `omit(..)`: the inherent functions that are not generated.

use super::arguments::Argument;
use super::report::{Report, listing};
use super::tokens::bare_name;
use lexer_compiler::nearest;

/// Every function that the derive can give the enum.
const FUNCTIONS: [&str; 8] = [
    "lexer",
    "lexer_with_extras",
    "name",
    "kind",
    "feeder",
    "feeder_with_extras",
    "reader",
    "reader_with_extras",
];

/// The functions to leave out.
#[derive(Default)]
pub(crate) struct Omitted(Vec<String>);

impl Omitted {
    pub(super) fn read(&mut self, list: &[Argument], report: &mut Report) {
        for argument in list {
            let ident = argument.ident("the name of a function, as in `omit(name, reader)`");
            let Some(name) = report.accept(ident).as_ref().map(bare_name) else { continue };
            let help = match nearest(&name, &FUNCTIONS) {
                Some(&function) if function == name => {
                    self.0.push(name);
                    continue;
                }
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!("it generates {}", listing(&FUNCTIONS)),
            };
            report.error(argument.span(), format!("the derive generates no function `{name}`\nhelp: {help}"));
        }
    }

    /// Whether the function of this name is generated.
    pub(crate) fn spares(&self, function: &str) -> bool {
        debug_assert!(FUNCTIONS.contains(&function));
        !self.0.iter().any(|omitted| omitted == function)
    }
}
