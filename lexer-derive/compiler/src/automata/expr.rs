//! Patterns as trees over sets of symbols: characters in a text lexer, and otherwise bytes.

use std::rc::Rc;

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Look, LookSet};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use super::Interner;
use crate::grammar::{Input, NOT, Operator, UNTIL};

/// The number of a set of symbols.
pub(crate) type SetId = u32;

#[derive(Debug)]
pub(super) enum Expr {
    Set(SetId),
    /// The UTF-8 form of a class in a byte lexer. It can be large, so all its uses share it.
    Encoded(Rc<Expr>),
    Look(Look),
    Concat(Vec<Expr>),
    /// In order of preference.
    Alternation(Vec<Expr>),
    Repeat(Box<Repeat>),
    /// A capture group that fills a field, by its index in the rule's `groups`.
    Group(u32, Box<Expr>),
    /// `not(..)` or `until(..)`, with a number of its own.
    Operation(Operator, u32, Box<Expr>),
}

impl Expr {
    /// Whether it is one lazy repeat, perhaps in groups.
    pub(super) fn is_lazy_repeat(&self) -> bool {
        match self {
            Self::Group(_, body) => body.is_lazy_repeat(),
            Self::Repeat(repeat) => !repeat.is_greedy,
            _ => false,
        }
    }
}

#[derive(Debug)]
pub(super) struct Repeat {
    pub(super) body: Expr,
    pub(super) min: u32,
    pub(super) max: Option<u32>,
    pub(super) is_greedy: bool,
    pub(super) body_may_be_empty: bool,
}

/// A pattern, and what it uses.
#[derive(Debug)]
pub(super) struct Lowered {
    pub(super) expr: Expr,
    pub(super) looks: LookSet,
    pub(super) has_lazy_repeat: bool,
}

/// Lowers patterns, and collects the sets that they use.
pub(super) struct Lowerer {
    input: Input,
    /// Each set is its inclusive ranges, as bounds in order.
    pub(super) sets: Interner,
    /// The Unicode classes of a byte lexer, numbered as in `encodings`.
    encoded: Interner,
    encodings: Vec<Rc<Expr>>,
    operations: u32,
    has_lazy_repeat: bool,
}

impl Lowerer {
    pub(super) fn new(input: Input) -> Self {
        Self {
            input,
            sets: Interner::default(),
            encoded: Interner::default(),
            encodings: Vec::new(),
            operations: 0,
            has_lazy_repeat: false,
        }
    }

    /// The error is a message for a pattern that cannot be supported.
    pub(super) fn pattern(&mut self, hir: &Hir, groups: &[String]) -> Result<Lowered, &'static str> {
        let looks = hir.properties().look_set();
        if self.input == Input::Bytes && looks.contains_word_unicode() {
            return Err("a Unicode word boundary needs text, and this lexer reads bytes: write `(?-u:\\b)`");
        }
        self.has_lazy_repeat = false;
        let expr = self.lower(hir, groups)?;
        Ok(Lowered { expr, looks, has_lazy_repeat: self.has_lazy_repeat })
    }

    fn lower(&mut self, hir: &Hir, groups: &[String]) -> Result<Expr, &'static str> {
        let is_text = self.input == Input::Text;
        let mut each = |parts: &[Hir]| {
            let mut lowered = Vec::new();
            for part in parts {
                lowered.push(self.lower(part, groups)?);
            }
            Ok(lowered)
        };
        Ok(match hir.kind() {
            HirKind::Empty => Expr::Concat(Vec::new()),
            HirKind::Concat(parts) => Expr::Concat(each(parts)?),
            HirKind::Alternation(parts) => Expr::Alternation(each(parts)?),
            HirKind::Look(look) => Expr::Look(*look),
            HirKind::Literal(literal) => {
                let mut symbols = Vec::new();
                let mut add = |symbol: u32| symbols.push(self.set(vec![symbol, symbol]));
                if is_text {
                    String::from_utf8_lossy(&literal.0).chars().for_each(|symbol| add(symbol.into()));
                } else {
                    literal.0.iter().for_each(|&byte| add(byte.into()));
                }
                Expr::Concat(symbols)
            }
            HirKind::Class(Class::Bytes(class)) => {
                let mut bounds = Vec::new();
                for range in class.ranges() {
                    bounds.extend_from_slice(&[range.start().into(), range.end().into()]);
                }
                self.set(bounds)
            }
            HirKind::Class(Class::Unicode(class)) if is_text => self.set(bounds(class)),
            HirKind::Class(Class::Unicode(class)) => self.encode(class),
            HirKind::Repetition(repeat) => {
                self.has_lazy_repeat |= !repeat.greedy;
                Expr::Repeat(Box::new(Repeat {
                    body: self.lower(&repeat.sub, groups)?,
                    min: repeat.min,
                    max: repeat.max,
                    is_greedy: repeat.greedy,
                    body_may_be_empty: repeat.sub.properties().minimum_len().is_none_or(|length| length == 0),
                }))
            }
            HirKind::Capture(capture) => match capture.name.as_deref() {
                Some(NOT) => self.operation(Operator::Not, &capture.sub)?,
                Some(UNTIL) => self.operation(Operator::Until, &capture.sub)?,
                name => {
                    let body = self.lower(&capture.sub, groups)?;
                    match groups.iter().position(|group| Some(group.as_str()) == name) {
                        Some(index) => Expr::Group(index as u32, Box::new(body)),
                        None => body,
                    }
                }
            },
        })
    }

    fn operation(&mut self, operator: Operator, operand: &Hir) -> Result<Expr, &'static str> {
        if !operand.properties().look_set().is_empty() {
            return Err(
                "an assertion such as `^`, `$` or `\\b` cannot stand inside `not(..)` or `until(..)`: \
                        move it out to the rule's own pattern",
            );
        }
        // The operand stands for a set of strings, in which laziness plays no part.
        let outer = self.has_lazy_repeat;
        let operand = self.lower(operand, &[])?;
        self.has_lazy_repeat = outer;
        self.operations += 1;
        Ok(Expr::Operation(operator, self.operations, Box::new(operand)))
    }

    fn encode(&mut self, class: &ClassUnicode) -> Expr {
        let number = self.encoded.intern(&bounds(class)) as usize;
        if number == self.encodings.len() {
            let mut sequences = Vec::new();
            for range in class.ranges() {
                for sequence in Utf8Sequences::new(range.start(), range.end()) {
                    sequences.push(sequence);
                }
            }
            let trie = self.utf8_trie(&sequences, 0);
            self.encodings.push(Rc::new(trie));
        }
        Expr::Encoded(Rc::clone(&self.encodings[number]))
    }

    /// The alternation of sorted UTF-8 sequences from their byte `depth` on, with common prefixes shared.
    fn utf8_trie(&mut self, sequences: &[Utf8Sequence], depth: usize) -> Expr {
        let mut last_bytes = Vec::new();
        let mut branches = Vec::new();
        for group in sequences.chunk_by(|left, right| left.as_slice()[depth] == right.as_slice()[depth]) {
            let Utf8Range { start, end } = group[0].as_slice()[depth];
            let mut head = vec![start.into(), end.into()];
            if group[0].len() == depth + 1 {
                last_bytes.append(&mut head);
            } else {
                branches.push(Expr::Concat(vec![self.set(head), self.utf8_trie(group, depth + 1)]));
            }
        }
        if branches.is_empty() {
            return self.set(last_bytes);
        }
        branches.push(self.set(last_bytes));
        Expr::Alternation(branches)
    }

    fn set(&mut self, bounds: Vec<u32>) -> Expr {
        Expr::Set(self.sets.intern(&bounds))
    }
}

/// The bounds of the ranges of `class`.
pub(super) fn bounds(class: &ClassUnicode) -> Vec<u32> {
    let mut bounds = Vec::with_capacity(2 * class.ranges().len());
    for range in class.ranges() {
        bounds.push(range.start() as u32);
        bounds.push(range.end() as u32);
    }
    bounds
}
