//! The declared modes, and the rules' references to them.

use proc_macro2::{Ident, Span, TokenTree};

use super::act::ModeChange;
use super::arguments::Argument;
use super::attribute::{Activity, RuleAttribute};
use super::report::{Report, listing};
use super::tokens::{bare_name, is_punct};
use lexer_compiler::nearest;

/// A mode's index is a `u8`.
const MAX_MODES: usize = 256;

/// An entry of `modes(..)`.
pub(super) struct Declaration {
    pub(super) ident: Ident,
    parent: Option<Ident>,
}

/// A lexer's modes.
pub(super) struct Modes {
    idents: Vec<Ident>,
    /// Of every mode declared, even past the limit.
    names: Vec<String>,
    /// The mode that each inherits from. There is no cycle.
    parents: Vec<Option<u8>>,
    /// Whether some rule is, or may have been meant to be, active in each.
    has_rules: Vec<bool>,
    /// Where a rule that names no mode is declared. `None` after a mistake.
    default: Option<u8>,
}

impl Declaration {
    pub(super) fn read(argument: &Argument) -> syn::Result<Self> {
        let name = |token: &TokenTree| syn::parse2::<Ident>(token.clone().into()).ok();
        let declaration = match &argument.flat()[..] {
            [mode] => name(mode).map(|ident| Self { ident, parent: None }),
            [mode, colon, parent] if is_punct(colon, ':') => {
                name(mode).zip(name(parent)).map(|(ident, parent)| Self { ident, parent: Some(parent) })
            }
            _ => None,
        };
        let help = "write `Name`, or `Name: Parent` to inherit the rules of one other mode";
        declaration.ok_or_else(|| argument.error(format!("expected the name of a mode\nhelp: {help}")))
    }
}

impl Modes {
    pub(super) fn declare(declared: &[Declaration], default: Option<&Ident>, report: &mut Report) -> Self {
        let (mut kept, mut names) = (Vec::new(), Vec::new());
        for declaration @ Declaration { ident, .. } in declared {
            let name = bare_name(ident);
            if names.contains(&name) {
                report.error(
                    ident.span(),
                    format!("the mode `{name}` is declared twice\nhelp: remove one of them"),
                );
                continue;
            }
            if names.len() < MAX_MODES {
                kept.push(declaration);
            } else if names.len() == MAX_MODES {
                let help = "keep further state in `extras`";
                report.error(ident.span(), format!("a lexer has at most {MAX_MODES} modes\nhelp: {help}"));
            }
            names.push(name);
        }
        let mut modes = Self {
            idents: Vec::new(),
            parents: vec![None; kept.len()],
            has_rules: vec![names.len() > MAX_MODES; kept.len()],
            names,
            default: None,
        };
        for declaration in &kept {
            modes.idents.push(declaration.ident.clone());
        }
        modes.default = default.map_or(Some(0), |mode| modes.index(mode, report));
        for (child, declaration) in (0..=u8::MAX).zip(kept) {
            if declaration
                .parent
                .as_ref()
                .is_some_and(|parent| modes.inherit(child, parent, report).is_none())
            {
                modes.excuse_all();
            }
        }
        modes
    }

    pub(super) fn count(&self) -> usize {
        self.idents.len()
    }

    /// The modes that a rule is active in, listed by the depth of the nearest ancestor that declares it.
    /// `None` after a mistake.
    pub(super) fn layers(&mut self, rule: &RuleAttribute, report: &mut Report) -> Option<Vec<Vec<u8>>> {
        let Some(declares) = self.declaring(rule, report) else {
            self.excuse_all();
            return None;
        };
        let is_counted = rule.is_sound && !self.idents.is_empty();
        let mut layers: Vec<Vec<u8>> = Vec::new();
        for mode in 0..self.count().clamp(1, MAX_MODES) {
            let lineage = self.lineage(mode as u8);
            let Some(distance) = lineage.iter().position(|&ancestor| declares[usize::from(ancestor)]) else {
                continue;
            };
            let depth = lineage.len() - 1 - distance;
            layers.resize(layers.len().max(depth + 1), Vec::new());
            layers[depth].push(mode as u8);
            if is_counted {
                self.has_rules[mode] = true;
            }
        }
        if !is_counted {
            self.excuse_all();
        }
        Some(layers)
    }

    /// For each mode, whether the rule names it or stands for it. `None` after a mistake.
    fn declaring(&self, rule: &RuleAttribute, report: &mut Report) -> Option<[bool; MAX_MODES]> {
        let (mut declares, mut is_sound) = ([false; MAX_MODES], true);
        match &rule.modes {
            None => declares[usize::from(self.default?)] = true,
            Some(Activity::Everywhere) => {
                (0..MAX_MODES).for_each(|mode| declares[mode] = self.parent(mode as u8).is_none());
            }
            Some(Activity::In(modes)) => {
                for mode in modes {
                    match self.index(mode, report) {
                        Some(index) => declares[usize::from(index)] = true,
                        None => is_sound = false,
                    }
                }
            }
        }
        is_sound.then_some(declares)
    }

    /// A rule's changes of mode. `None` after a mistake.
    pub(super) fn changes(&self, rule: &RuleAttribute, report: &mut Report) -> Option<Vec<ModeChange>> {
        let mut resolve = |(change, span): &(ModeChange<Ident>, Span)| match change {
            ModeChange::Push(mode) => self.index(mode, report).map(ModeChange::Push),
            ModeChange::Switch(mode) => self.index(mode, report).map(ModeChange::Switch),
            ModeChange::Pop | ModeChange::TryPop if self.idents.is_empty() => {
                undeclared(*span, "there is no mode to pop", report);
                None
            }
            ModeChange::Pop => Some(ModeChange::Pop),
            ModeChange::TryPop => Some(ModeChange::TryPop),
        };
        let mut changes = Vec::new();
        for written in &rule.changes {
            if let Some(change) = resolve(written) {
                changes.push(change);
            }
        }
        (changes.len() == rule.changes.len()).then_some(changes)
    }

    /// Lets every mode go without rules, after a mistake that may be why it has none.
    pub(super) fn excuse_all(&mut self) {
        self.has_rules.fill(true);
    }

    /// Reports the modes that have no rules, and gives the names of all.
    pub(super) fn finish(self, report: &mut Report) -> Vec<Ident> {
        for (index, mode) in self.idents.iter().enumerate() {
            if self.has_rules[index] {
                continue;
            }
            let help = format!("add `mode = {mode}` to a rule, or remove the mode");
            report.error(mode.span(), format!("no rule is active in the mode `{mode}`\nhelp: {help}"));
        }
        self.idents
    }

    /// The modes' names, joined by arrows.
    pub(super) fn path(&self, modes: &[u8]) -> String {
        let mut names = Vec::new();
        for &mode in modes {
            names.push(self.names[usize::from(mode)].clone());
        }
        names.join(" -> ")
    }

    pub(super) fn index(&self, mode: &Ident, report: &mut Report) -> Option<u8> {
        let name = bare_name(mode);
        if let Some(index) = self.names.iter().position(|declared| *declared == name) {
            return u8::try_from(index).ok();
        }
        let what = format!("there is no mode named `{name}`");
        match nearest(&name, &self.names) {
            Some(meant) => report.error(mode.span(), format!("{what}\nhelp: did you mean `{meant}`?")),
            None if self.names.is_empty() => undeclared(mode.span(), &what, report),
            None => {
                report.error(mode.span(), format!("{what}\nhelp: the enum declares {}", listing(&self.names)))
            }
        }
        None
    }

    /// `None` after a mistake.
    fn inherit(&mut self, child: u8, parent: &Ident, report: &mut Report) -> Option<()> {
        let index = self.index(parent, report)?;
        let mut path = self.lineage(index);
        path.insert(0, child);
        if path.last() == Some(&child) {
            let message = format!(
                "the mode `{}` inherits from itself: {}\n\
                 help: move the rules that these modes share to a mode with no parent",
                self.names[usize::from(child)],
                self.path(&path)
            );
            report.error(parent.span(), message);
            return None;
        }
        self.parents[usize::from(child)] = Some(index);
        Some(())
    }

    fn parent(&self, mode: u8) -> Option<u8> {
        *self.parents.get(usize::from(mode))?
    }

    /// `mode`, and then its ancestors from the nearest.
    fn lineage(&self, mode: u8) -> Vec<u8> {
        let mut lineage = vec![mode];
        while let Some(parent) = self.parent(lineage[lineage.len() - 1]) {
            lineage.push(parent);
        }
        lineage
    }
}

fn undeclared(span: Span, what: &str, report: &mut Report) {
    report.error(
        span,
        format!("{what}\nhelp: declare modes on the enum, as in `#[lexer(modes(Code, Comment))]`"),
    );
}
