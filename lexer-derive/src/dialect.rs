//! Every way in which `#[derive(Logos)]` differs from `#[derive(Lexer)]`.

/// Which derive is being expanded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Native,
    Logos,
}

impl Dialect {
    /// Whether two rules of equal rank that match the same text are an error. If not, the one
    /// written first wins.
    pub(crate) fn refuses_ties(self) -> bool {
        self == Self::Logos
    }

    /// Whether a rule that can never win is an error.
    pub(crate) fn refuses_dead_rules(self) -> bool {
        self == Self::Native
    }

    /// Whether a lazy repeat stops early. If not, it offers every length, as a greedy one does.
    pub(crate) fn honours_laziness(self) -> bool {
        self == Self::Native
    }

    /// Whether an error takes in the character that stopped the match, when some rule could have
    /// gone on with that character's first byte.
    pub(crate) fn errors_cover_begun_characters(self) -> bool {
        self == Self::Logos
    }
}
