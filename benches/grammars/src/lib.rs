//! The benchmarks' grammars. Each is written once and compiled by every generator whose feature is on.

mod digest;

pub use digest::Digest;

/// Lexes each piece of text with a new lexer, and digests all the tokens.
pub type Scan = fn(&[&str]) -> Digest;

/// A kind of lexer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// `#[derive(Lexer)]`, on a string.
    Direct,
    /// `#[derive(Lexer)]` with `backend = table`.
    Table,
    /// `#[derive(Lexer)]`, on an `io::Read`.
    Reader,
    /// The logos crate.
    Logos,
    /// A lexer written without a generator.
    Handwritten,
}

impl Engine {
    /// The name in tables and charts.
    pub fn name(self) -> &'static str {
        match self {
            Self::Direct => "direct",
            Self::Table => "table",
            Self::Reader => "reader",
            Self::Logos => "logos",
            Self::Handwritten => "hand-written",
        }
    }
}

/// Compiles an enum with each generator, in a module each, and lists their scans as `SCANNERS`.
///
/// The options in brackets go to `#[lexer(..)]` and to `#[logos(..)]` alike.
macro_rules! grammar {
    ($([$($option:tt)*])* enum Token $variants:tt) => {
        grammar!(@module direct, "direct", ::lexer_runtime::Lexer, $(#[lexer($($option)*)])* $variants);
        grammar!(@module table, "table", ::lexer_runtime::Lexer,
            #[lexer(backend = table)] $(#[lexer($($option)*)])* $variants);
        grammar!(@module logos, "logos", ::logos::Logos, $(#[logos($($option)*)])* $variants);

        /// This grammar's lexer from each enabled generator.
        pub const SCANNERS: &[(crate::Engine, crate::Scan)] = &[
            #[cfg(feature = "direct")]
            (crate::Engine::Direct, direct::scan),
            #[cfg(feature = "table")]
            (crate::Engine::Table, table::scan),
            #[cfg(feature = "logos")]
            (crate::Engine::Logos, logos::scan),
        ];
    };
    (@module $name:ident, $feature:literal, $derive:path, $(#[$($attribute:tt)*])* { $($variants:tt)* }) => {
        #[doc = concat!("The `", $feature, "` lexer.")]
        #[cfg(feature = $feature)]
        pub mod $name {
            use $derive as Generator;

            #[allow(missing_docs, reason = "each variant's pattern describes it")]
            #[derive(Generator, Debug, Hash)]
            $(#[$($attribute)*])*
            pub enum Token { $($variants)* }

            /// This lexer's [`Scan`](crate::Scan).
            pub fn scan(pieces: &[&str]) -> crate::Digest {
                let mut digest = crate::Digest::default();
                for piece in pieces {
                    let mut lexer = Token::lexer(piece);
                    while let Some(token) = lexer.next() {
                        digest.add(token.ok(), lexer.span());
                    }
                }
                digest
            }
        }
    };
}

pub mod c;
pub mod css;
pub mod javascript;
pub mod json;
pub mod markup;
pub mod python;
pub mod rollback;
pub mod values;
pub mod words;
