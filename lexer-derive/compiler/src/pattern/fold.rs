//! Case folding that `regex-syntax` does not do, or does slowly when unoptimized.

use regex_syntax::ast::{Ast, ClassBracketed, ClassSet, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use super::{Folding, Problem, Written};

const CHARACTERS: usize = char::MAX as usize + 1;
const KELVIN_SIGN: char = '\u{212A}';
const LONG_S: char = '\u{17F}';

/// A set of ASCII letters of one case, with `a` as bit 0.
type Letters = u32;
const ALL_LETTERS: Letters = (1 << 26) - 1;

/// Translates a class with no folding.
type Translate<'a> = &'a dyn Fn(&Ast) -> Result<Hir, Problem>;

impl Folding {
    /// What the folding comes to where Unicode is off.
    pub(super) fn within_ascii(self) -> Self {
        if self == Self::Exact { self } else { Self::Ascii }
    }
}

pub(super) fn token(token: &Written, folding: Folding) -> Hir {
    if folding == Folding::Exact {
        return Hir::literal(token.as_bytes());
    }
    let byte = |&byte: &u8| {
        if byte.is_ascii() { character(char::from(byte), Folding::Ascii) } else { Hir::literal([byte]) }
    };
    let mut parts = Vec::new();
    match token {
        Written::Text(text) => text.chars().for_each(|next| parts.push(character(next, folding))),
        Written::Bytes(bytes) => bytes.iter().for_each(|next| parts.push(byte(next))),
    }
    Hir::concat(parts)
}

pub(super) fn character(character: char, folding: Folding) -> Hir {
    let only = |member: char| ClassUnicodeRange::new(member, member);
    if folding != Folding::Exact && character.is_ascii_alphabetic() {
        let lower = character.to_ascii_lowercase();
        let mut cases = vec![only(character.to_ascii_uppercase()), only(lower)];
        match (folding, lower) {
            (Folding::Unicode, 'k') => cases.push(only(KELVIN_SIGN)),
            (Folding::Unicode, 's') => cases.push(only(LONG_S)),
            _ => {}
        }
        Hir::class(Class::Unicode(ClassUnicode::new(cases)))
    } else if folding == Folding::Unicode && !character.is_ascii() {
        let mut cases = ClassUnicode::new([only(character)]);
        cases.case_fold_simple();
        Hir::class(Class::Unicode(cases))
    } else {
        Hir::literal(character.encode_utf8(&mut [0; 4]).as_bytes())
    }
}

/// Folds the ASCII letters of a class, given its `exact` translation.
///
/// As under `(?i)`, members are folded before any negation, so `[^a]` matches neither case.
pub(super) fn ascii_class(ast: &Ast, exact: Hir, translate: Translate<'_>) -> Result<Hir, Problem> {
    let letters = match ast {
        Ast::ClassBracketed(class) => bracketed(class, translate)?,
        Ast::ClassUnicode(class) => item(&ClassSetItem::Unicode((**class).clone()), translate)?,
        _ => return Ok(exact),
    };
    let mut chosen = ClassBytes::empty();
    for letter in b'A'..=b'Z' {
        if letters >> (letter - b'A') & 1 == 1 {
            chosen.push(ClassBytesRange::new(letter, letter));
        }
    }
    chosen.case_fold_simple();
    let all = ClassBytes::new([ClassBytesRange::new(b'A', b'Z'), ClassBytesRange::new(b'a', b'z')]);
    let widen = |ascii: &ClassBytes| ascii.to_unicode_class().unwrap_or_else(ClassUnicode::empty);
    Ok(Hir::class(match as_class(exact) {
        Class::Bytes(mut class) => {
            class.difference(&all);
            class.union(&chosen);
            Class::Bytes(class)
        }
        Class::Unicode(mut class) => {
            class.difference(&widen(&all));
            class.union(&widen(&chosen));
            Class::Unicode(class)
        }
    }))
}

fn bracketed(class: &ClassBracketed, translate: Translate<'_>) -> Result<Letters, Problem> {
    let letters = set(&class.kind, translate)?;
    Ok(if class.negated { ALL_LETTERS ^ letters } else { letters })
}

fn set(members: &ClassSet, translate: Translate<'_>) -> Result<Letters, Problem> {
    match members {
        ClassSet::Item(member) => item(member, translate),
        ClassSet::BinaryOp(operation) => {
            let (left, right) = (set(&operation.lhs, translate)?, set(&operation.rhs, translate)?);
            Ok(match operation.kind {
                ClassSetBinaryOpKind::Intersection => left & right,
                ClassSetBinaryOpKind::Difference => left & !right,
                ClassSetBinaryOpKind::SymmetricDifference => left ^ right,
            })
        }
    }
}

fn item(member: &ClassSetItem, translate: Translate<'_>) -> Result<Letters, Problem> {
    let negated = match member {
        ClassSetItem::Bracketed(class) => return bracketed(class, translate),
        ClassSetItem::Union(union) => {
            return union.items.iter().try_fold(0, |letters, member| Ok(letters | item(member, translate)?));
        }
        ClassSetItem::Ascii(class) => class.negated,
        ClassSetItem::Unicode(class) => class.is_negated(),
        _ => false,
    };
    let class = alone(member, translate)?;
    let (lower, upper) = (letters_from(b'a', &class), letters_from(b'A', &class));
    Ok(if negated { lower & upper } else { lower | upper })
}

fn letters_from(first: u8, class: &Class) -> Letters {
    let has = |letter: u8| match class {
        Class::Bytes(class) => {
            class.ranges().iter().any(|range| range.start() <= letter && letter <= range.end())
        }
        Class::Unicode(class) => {
            let reaching = class.ranges().iter().find(|range| char::from(letter) <= range.end());
            reaching.is_some_and(|range| range.start() <= char::from(letter))
        }
    };
    (0..26).fold(0, |letters, index| letters | Letters::from(has(first + index)) << index)
}

/// At most how many characters `regex-syntax` goes over to fold a class. A short class can take it
/// minutes, so this is asked first.
pub(super) fn unicode_cost(ast: &Ast, translate: Translate<'_>) -> Result<usize, Problem> {
    let mut cost = Cost { folded: 0, translate };
    match ast {
        Ast::ClassBracketed(class) => cost.bracketed(class)?,
        Ast::ClassUnicode(class) => cost.item(&ClassSetItem::Unicode((**class).clone()))?,
        _ => 0,
    };
    Ok(cost.folded)
}

/// Each method gives an upper bound on the size of its part of a class.
struct Cost<'a> {
    folded: usize,
    translate: Translate<'a>,
}

impl Cost<'_> {
    fn fold(&mut self, members: usize) -> usize {
        let members = members.min(CHARACTERS);
        self.folded = self.folded.saturating_add(members);
        members
    }

    fn bracketed(&mut self, class: &ClassBracketed) -> Result<usize, Problem> {
        let members = self.set(&class.kind)?;
        let members = self.fold(members);
        Ok(if class.negated { CHARACTERS } else { members })
    }

    fn set(&mut self, members: &ClassSet) -> Result<usize, Problem> {
        match members {
            ClassSet::Item(member) => self.item(member),
            ClassSet::BinaryOp(operation) => {
                let (left, right) = (self.set(&operation.lhs)?, self.set(&operation.rhs)?);
                Ok(self.fold(left) + self.fold(right))
            }
        }
    }

    fn item(&mut self, member: &ClassSetItem) -> Result<usize, Problem> {
        let size = match member {
            ClassSetItem::Bracketed(class) => return self.bracketed(class),
            ClassSetItem::Union(union) => {
                return (union.items.iter())
                    .try_fold(0, |sum, member| Ok(CHARACTERS.min(sum + self.item(member)?)));
            }
            _ => match alone(member, self.translate)? {
                Class::Unicode(class) => class.iter().map(ClassUnicodeRange::len).sum(),
                Class::Bytes(_) => 0,
            },
        };
        if let ClassSetItem::Unicode(class) = member {
            self.fold(if class.is_negated() { CHARACTERS.saturating_sub(size) } else { size });
        }
        Ok(size)
    }
}

/// The class that holds only `member`.
fn alone(member: &ClassSetItem, translate: Translate<'_>) -> Result<Class, Problem> {
    let class = ClassBracketed { span: *member.span(), negated: false, kind: ClassSet::Item(member.clone()) };
    translate(&Ast::class_bracketed(class)).map(as_class)
}

/// Undoes the simplification of a class with one member to a literal.
pub(super) fn as_class(hir: Hir) -> Class {
    match hir.into_kind() {
        HirKind::Class(class) => class,
        HirKind::Literal(literal) => match std::str::from_utf8(&literal.0) {
            Ok(text) => {
                let mut class = ClassUnicode::empty();
                for only in text.chars() {
                    class.push(ClassUnicodeRange::new(only, only));
                }
                Class::Unicode(class)
            }
            Err(_) => {
                let mut class = ClassBytes::empty();
                for &only in &literal.0 {
                    class.push(ClassBytesRange::new(only, only));
                }
                Class::Bytes(class)
            }
        },
        _ => Class::Bytes(ClassBytes::empty()),
    }
}
