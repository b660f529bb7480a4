//! Definitions that stand inside a class, as in `[{letter}_]`.

use regex_syntax::ast::{self, ClassSet, ClassSetItem};
use regex_syntax::hir::{Class, Hir, HirKind};

use super::parse::{Reference, Regex};
use super::{Problem, fold};

/// The inclusive ranges of a definition. Where Unicode is off, each character stands for a byte.
pub(super) type Members = Vec<(char, char)>;

/// The members that `definition` adds to a class of characters, or of bytes if not `unicode`.
pub(super) fn of(
    definition: Hir,
    unicode: bool,
    regex: &Regex,
    reference: &Reference,
) -> Result<Members, Problem> {
    let refuse = |what: &str, help: &str| {
        let what = format!("the definition `{}` {what}", reference.name);
        Err(Problem::at(&regex.text, reference.range.clone(), what, help))
    };
    let is_one_symbol = match definition.kind() {
        HirKind::Class(_) => true,
        HirKind::Literal(literal) => {
            std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count()) == 1
        }
        _ => false,
    };
    if !is_one_symbol {
        return refuse(
            "is not one class or one character, so it cannot be used inside a character class",
            "define it as a class, such as `[a-z]`, or use it outside with `|`, `not(..)` or `until(..)`",
        );
    }
    match fold::as_class(definition) {
        Class::Unicode(class) if unicode || class.is_ascii() => {
            Ok(class.iter().map(|range| (range.start(), range.end())).collect())
        }
        Class::Bytes(class) if !unicode || class.is_ascii() => {
            Ok(class.iter().map(|range| (range.start().into(), range.end().into())).collect())
        }
        Class::Unicode(_) => refuse(
            "has characters beyond ASCII, and this is a class of bytes",
            "write the definition as a byte string, or wrap the class in `(?u:..)`",
        ),
        Class::Bytes(_) => refuse(
            "has bytes beyond ASCII, and this is a class of characters",
            "write the pattern as a byte string, or wrap the class in `(?-u:..)`",
        ),
    }
}

/// Puts each of `members` in the nested class that starts at its offset, in place of what is there.
/// They are in the order of their offsets.
pub(super) fn substitute(set: &mut ClassSet, members: &[(usize, Members)]) {
    match set {
        ClassSet::Item(item) => substitute_item(item, members),
        ClassSet::BinaryOp(operation) => {
            substitute(&mut operation.lhs, members);
            substitute(&mut operation.rhs, members);
        }
    }
}

fn substitute_item(item: &mut ClassSetItem, members: &[(usize, Members)]) {
    match item {
        ClassSetItem::Union(union) => union.items.iter_mut().for_each(|item| substitute_item(item, members)),
        ClassSetItem::Bracketed(class) => {
            let span = class.span;
            let Ok(place) = members.binary_search_by_key(&span.start.offset, |&(start, _)| start) else {
                return substitute(&mut class.kind, members);
            };
            // Only `\xFF` spells a byte where Unicode is off.
            let kind = || ast::LiteralKind::HexFixed(ast::HexLiteralKind::X);
            let literal = |c: char| ast::Literal { span, kind: kind(), c };
            let mut items = Vec::new();
            for &(start, end) in &members[place].1 {
                items.push(ClassSetItem::Range(ast::ClassSetRange {
                    span,
                    start: literal(start),
                    end: literal(end),
                }));
            }
            class.kind = ClassSet::union(ast::ClassSetUnion { span, items });
        }
        _ => {}
    }
}
