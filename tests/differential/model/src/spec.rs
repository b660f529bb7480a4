//! A lexer's rules as plain data.

use std::fmt::Write;

/// A leading flag that makes a regex be written as a byte string.
pub(crate) const BYTE_STRING: &str = "(?-u)";

/// A lexer.
#[derive(Clone, Debug, Default)]
pub struct Spec {
    /// In the order written: the enum's skips first.
    pub rules: Vec<Rule>,
    /// The derive that it is written for.
    pub dialect: Dialect,
    /// How many modes it declares, perhaps none.
    pub modes: usize,
    /// The folding of rules that name none.
    pub case: Option<Case>,
    /// `utf8 = false`.
    pub reads_bytes: bool,
    /// `backend = table`.
    pub uses_table: bool,
    /// `keep_bom`.
    pub keeps_bom: bool,
    /// Whether it has an `eof` variant.
    pub has_eof: bool,
    /// Whether it has an `unmatched` variant.
    pub has_unmatched: bool,
}

/// A derive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// `#[derive(Lexer)]`.
    #[default]
    Native,
    /// `#[derive(Logos)]`.
    Logos,
}

/// A `#[token]`, a `#[regex]` or a `skip`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it matches.
    pub pattern: Pattern,
    /// What its match does.
    pub action: Action,
    /// The number in its variant's name. Neighbours with the same number share the variant.
    pub variant: usize,
    /// `priority = ..`.
    pub priority: Option<i32>,
    /// `ignore(..)`.
    pub case: Option<Case>,
    /// `followed_by = ..`.
    pub followed_by: Option<String>,
    /// `not_followed_by = ..`.
    pub not_followed_by: Option<String>,
    /// `mode(..)`. If empty, the rule is active in the initial mode.
    pub modes: Vec<usize>,
    /// `push`, `pop` or `switch`.
    pub change: Option<Change>,
}

/// A set of strings.
#[derive(Clone, Debug)]
pub enum Pattern {
    /// A `#[token]`.
    Literal(Vec<u8>),
    /// In the syntax of the `regex` crate.
    Regex(String),
    /// One after another.
    Sequence(Vec<Pattern>),
    /// Either of two.
    Either(Box<Pattern>, Box<Pattern>),
    /// Any number of times.
    Star(Box<Pattern>),
    /// `not(..)`.
    Not(Box<Pattern>),
    /// `until(..)`.
    Until(Box<Pattern>),
}

/// What a match does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Nothing: a `skip` on the enum.
    Skip,
    /// Gives a unit variant.
    Unit,
    /// Gives a variant that holds its lexeme.
    Lexeme,
    /// A callback gives the lexeme's length.
    Length,
    /// A callback rejects lexemes of odd length.
    RejectOdd,
    /// A callback skips lexemes of odd length.
    SkipOdd,
    /// A callback extends the token over the next character, if that is ASCII.
    Bump,
    /// Fills optional fields from the groups `g0`, `g1` and so on, up to this count.
    Captures(usize),
}

/// A case folding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// `ignore(case)`.
    Unicode,
    /// `ignore(ascii_case)`.
    Ascii,
}

/// A change of mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// `push = ..`.
    Push(usize),
    /// `pop`.
    Pop,
    /// `switch = ..`.
    Switch(usize),
}

impl Spec {
    /// This spec less the rules at `indices`.
    #[must_use]
    pub fn without(&self, indices: &[usize]) -> Self {
        let kept = self.rules.iter().enumerate().filter(|(index, _)| !indices.contains(index));
        Self { rules: kept.map(|(_, rule)| rule.clone()).collect(), ..self.clone() }
    }

    /// Whether no callback looks past its token, so that a stream must equal the slice.
    #[must_use]
    pub fn is_streamable(&self) -> bool {
        self.rules.iter().all(|rule| rule.action != Action::Bump)
    }
}

impl Rule {
    pub(crate) fn new(pattern: Pattern, action: Action) -> Self {
        Self {
            pattern,
            action,
            variant: 0,
            priority: None,
            case: None,
            followed_by: None,
            not_followed_by: None,
            modes: Vec::new(),
            change: None,
        }
    }

    pub(crate) fn token(text: &str) -> Self {
        Self::new(Pattern::Literal(text.into()), Action::Unit)
    }

    pub(crate) fn regex(text: &str) -> Self {
        Self::new(Pattern::regex(text), Action::Unit)
    }

    pub(crate) fn skip(text: &str) -> Self {
        Self::new(Pattern::regex(text), Action::Skip)
    }

    /// Whether the rule applies in `mode`.
    #[must_use]
    pub fn is_active(&self, mode: usize) -> bool {
        self.modes.contains(&mode) || (self.modes.is_empty() && mode == 0)
    }
}

impl Pattern {
    pub(crate) fn regex(text: &str) -> Self {
        Self::Regex(text.to_owned())
    }

    /// The pattern as one regex, if it is a literal or a regex.
    pub(crate) fn as_regex(&self) -> Option<String> {
        match self {
            Self::Regex(text) => Some(text.clone()),
            Self::Literal(bytes) => Some(match std::str::from_utf8(bytes) {
                Ok(text) => regex_syntax::escape(text),
                Err(_) => bytes.iter().fold(BYTE_STRING.to_owned(), |mut text, byte| {
                    write!(text, r"\x{byte:02X}").expect("a string takes any text");
                    text
                }),
            }),
            _ => None,
        }
    }
}
