//! Several lexers on one input.

use std::fmt;
use std::hint::black_box;

use benchmark_grammars::{Digest, Engine, Scan};

/// Lexers that are known to give the same tokens on one input.
pub struct Race {
    pub(crate) name: String,
    pub(crate) entrants: Vec<Entrant>,
}

/// One lexer on one input.
#[derive(Clone)]
pub struct Entrant {
    race: String,
    pub(crate) engine: Engine,
    scan: Scan,
    pieces: &'static [&'static str],
}

impl Race {
    /// Runs each lexer once. The input is leaked, as it is needed until the program ends.
    ///
    /// # Panics
    ///
    /// If the lexers disagree, since their times could then not be compared.
    pub(crate) fn new(name: &str, scanners: &[(Engine, Scan)], pieces: Vec<&'static str>) -> Self {
        let pieces = &*pieces.leak();
        let entrant = |&(engine, scan)| Entrant { race: name.to_owned(), engine, scan, pieces };
        let entrants: Vec<Entrant> = scanners.iter().map(entrant).collect();
        let digests: Vec<(Engine, Digest)> = entrants.iter().map(|one| (one.engine, one.run())).collect();
        let agree = digests.windows(2).all(|pair| pair[0].1 == pair[1].1);
        assert!(agree, "{name}: the lexers give different tokens: {digests:x?}");
        Self { name: name.to_owned(), entrants }
    }

    /// The lexers, each ready to run on the input.
    pub fn entrants(&self) -> &[Entrant] {
        &self.entrants
    }
}

impl Entrant {
    /// Lexes the whole input.
    pub fn run(&self) -> Digest {
        (self.scan)(black_box(self.pieces))
    }

    /// The input's length.
    pub fn bytes(&self) -> usize {
        self.pieces.iter().map(|piece| piece.len()).sum()
    }
}

impl fmt::Display for Entrant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.race, self.engine.name())
    }
}
