//! Facts about a finished tree.

use regex_syntax::hir::{Hir, HirKind};

use crate::grammar::{NOT, UNTIL};

/// In how many of a pattern's matches a group takes part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Presence {
    /// In no match.
    Never,
    /// In some matches.
    Sometimes,
    /// In every match.
    Always,
}

/// Whether the group of this name takes part in the matches of `hir`.
pub fn presence(hir: &Hir, group: &str) -> Presence {
    let within = hir.kind().subs().iter().map(|sub| presence(sub, group));
    let (least, most) = within.fold((Presence::Always, Presence::Never), |(least, most), presence| {
        (least.min(presence), most.max(presence))
    });
    match hir.kind() {
        HirKind::Capture(capture) if capture.name.as_deref() == Some(group) => Presence::Always,
        HirKind::Repetition(repetition) if repetition.min == 0 => most.min(Presence::Sometimes),
        HirKind::Alternation(_) if least != most => Presence::Sometimes,
        _ => most,
    }
}

/// The names of the groups that the user wrote.
pub fn group_names(hir: &Hir) -> Vec<&str> {
    let mut names = Vec::new();
    if let HirKind::Capture(capture) = hir.kind() {
        names.extend(capture.name.as_deref().filter(|&name| name != NOT && name != UNTIL));
    }
    for sub in hir.kind().subs() {
        names.append(&mut group_names(sub));
    }
    names
}

/// The priority that logos gives a regex: two for each character of its shortest match.
pub fn specificity(hir: &Hir) -> i64 {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => {
            2 * std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count()) as i64
        }
        HirKind::Class(_) => 2,
        HirKind::Repetition(repetition) => specificity(&repetition.sub).saturating_mul(repetition.min.into()),
        HirKind::Capture(capture) => specificity(&capture.sub),
        HirKind::Concat(parts) => parts.iter().map(specificity).fold(0, i64::saturating_add),
        HirKind::Alternation(branches) => branches.iter().map(specificity).min().unwrap_or(0),
    }
}
