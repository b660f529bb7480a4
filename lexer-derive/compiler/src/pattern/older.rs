//! How logos read a pattern before 0.16.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{Capture, Class, ClassBytes, ClassBytesRange, Hir, HirKind, Repetition};

use super::fold;
use super::lower::bounds;
use super::written::{Folding, Written};

/// Lets each class that holds all characters beyond ASCII, such as `[^"]`, take any byte beyond ASCII too,
/// if it is the body of a `*` or `+`, or an alternative of that. A comment can then hold what is not UTF-8.
pub fn with_stray_bytes(hir: &Hir) -> Hir {
    widen(hir, false)
}

fn widen(hir: &Hir, in_loop: bool) -> Hir {
    let each = |subs: &[Hir], in_loop: bool| {
        let mut widened = Vec::new();
        for sub in subs {
            widened.push(widen(sub, in_loop));
        }
        widened
    };
    match hir.kind() {
        HirKind::Class(Class::Unicode(class))
            if in_loop
                && class
                    .ranges()
                    .last()
                    .is_some_and(|last| last.start() <= '\u{80}' && last.end() == char::MAX) =>
        {
            let high = ClassBytes::new([ClassBytesRange::new(0x80, 0xFF)]);
            Hir::alternation(vec![hir.clone(), Hir::class(Class::Bytes(high))])
        }
        HirKind::Repetition(repeat) => {
            let sub = Box::new(widen(&repeat.sub, repeat.min <= 1 && repeat.max.is_none()));
            Hir::repetition(Repetition { sub, ..*repeat })
        }
        HirKind::Capture(group) => Hir::capture(Capture {
            sub: Box::new(widen(&group.sub, in_loop)),
            name: group.name.clone(),
            ..*group
        }),
        HirKind::Concat(parts) => Hir::concat(each(parts, false)),
        HirKind::Alternation(branches) => Hir::alternation(each(branches, in_loop)),
        _ => hir.clone(),
    }
}

/// The priority that logos 0.13 gives a `#[token]`.
pub fn older_token_priority(token: &Written, folding: Folding) -> i64 {
    match token {
        _ if folding == Folding::Exact => 2 * token.as_bytes().len() as i64,
        Written::Text(text) => text.chars().map(|next| character(next, counted(folding, true))).sum(),
        Written::Bytes(bytes) => bytes.iter().map(|&next| character(next.into(), Folding::Ascii)).sum(),
    }
}

/// The priority that logos 0.13 gives a regex with no references: a class counts half as much as a
/// character. It is read from the syntax, where `a|b` is not yet `[ab]`.
pub(super) fn regex_priority(ast: &Ast, folding: Folding, is_text: bool) -> i64 {
    weigh(ast, &mut counted(folding, is_text))
}

/// The folding that makes classes of letters. In text, `ascii_case` made alternatives of them.
fn counted(folding: Folding, is_text: bool) -> Folding {
    if is_text && folding == Folding::Ascii { Folding::Exact } else { folding }
}

fn character(character: char, folding: Folding) -> i64 {
    if fold::character(character, folding).properties().is_literal() { 2 } else { 1 }
}

/// A flag set in `ast` stays in `folding` up to the end of the enclosing group.
fn weigh(ast: &Ast, folding: &mut Folding) -> i64 {
    let flagged = |flags: &ast::Flags, folding: Folding| match flags.flag_state(ast::Flag::CaseInsensitive) {
        Some(true) => Folding::Unicode,
        Some(false) => Folding::Exact,
        None => folding,
    };
    match ast {
        Ast::Empty(_) | Ast::Assertion(_) => 0,
        Ast::Flags(set) => {
            *folding = flagged(&set.flags, *folding);
            0
        }
        Ast::Literal(literal) => character(literal.c, *folding),
        Ast::Dot(_) | Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_) => 1,
        Ast::Repetition(repetition) => {
            weigh(&repetition.ast, folding).saturating_mul(bounds(&repetition.op.kind).0.into())
        }
        Ast::Group(group) => {
            weigh(&group.ast, &mut group.flags().map_or(*folding, |set| flagged(set, *folding)))
        }
        Ast::Alternation(branches) => branches.asts.iter().map(|ast| weigh(ast, folding)).min().unwrap_or(0),
        Ast::Concat(parts) => parts.asts.iter().map(|ast| weigh(ast, folding)).fold(0, i64::saturating_add),
    }
}
