//! `otherwise(..)`: the change of mode where no rule matches.

use proc_macro2::{Ident, Span};

use super::act::ModeChange;
use super::arguments::{Argument, Form, Setting, Usage, idents};
use super::modes::Modes;
use super::report::Report;
use lexer_compiler::Dialect;

const OPTIONS: &[Usage] =
    &[("mode", "mode = Name` or `mode(One, Another)"), ("pop", "pop"), ("switch", "switch = Name")];
const EXAMPLES: &str = "write `otherwise(mode = A, pop)` or `otherwise(mode = A, switch = B)`";

/// One `otherwise(..)` as written.
pub(super) struct Otherwise {
    modes: Vec<Ident>,
    /// Where to switch to, or `None` to pop.
    target: Option<Ident>,
}

impl Otherwise {
    /// `span` is blamed for what is missing. `None` after a mistake.
    pub(super) fn read(arguments: &[Argument], span: Span, report: &mut Report) -> Option<Self> {
        let errors_before = report.count();
        let (mut modes, mut targets) = (None, Vec::new());
        for argument in arguments {
            let is_known = |setting: &Setting| setting.ident != "push" && setting.ident != "try_pop";
            let Some(setting) = argument.setting().filter(is_known) else {
                let message = format!("`otherwise` can only `pop` or `switch`\nhelp: {EXAMPLES}");
                report.error(argument.span(), message);
                continue;
            };
            const EXPECTED: &str = "the name of a mode, as in `mode = A` or `switch = B`";
            let mode = |argument: &Argument| argument.ident(EXPECTED);
            setting.dispatch(OPTIONS, Dialect::Native, report, &mut |name, _| {
                match (name, &setting.form) {
                    ("mode", Form::Value(Some(value))) => setting.store(&mut modes, vec![mode(value)?])?,
                    ("mode", Form::List(list)) if !list.is_empty() => {
                        setting.store(&mut modes, idents(list, EXPECTED)?)?;
                    }
                    ("pop", Form::Word) => targets.push(None),
                    ("switch", Form::Value(Some(value))) => targets.push(Some(mode(value)?)),
                    _ => return Ok(false),
                }
                Ok(true)
            });
        }
        let what = match (modes, &targets[..]) {
            _ if report.count() > errors_before => return None,
            (Some(modes), [target]) => return Some(Self { modes, target: target.clone() }),
            (None, _) => "`otherwise` names no mode",
            (Some(_), _) => "`otherwise` makes exactly one change of mode",
        };
        report.error(span, format!("{what}\nhelp: {EXAMPLES}"));
        None
    }
}

/// The change of each mode.
pub(super) fn check(written: &[Otherwise], modes: &Modes, report: &mut Report) -> Vec<Option<ModeChange>> {
    let mut changes = vec![None; modes.count()];
    for Otherwise { modes: sources, target } in written {
        let change = match target {
            Some(target) => modes.index(target, report).map(ModeChange::Switch),
            None => Some(ModeChange::Pop),
        };
        for source in sources {
            let (Some(from), Some(change)) = (modes.index(source, report), change) else { continue };
            if changes[usize::from(from)].is_some() {
                let message = format!("the mode `{source}` has two `otherwise`\nhelp: remove one of them");
                report.error(source.span(), message);
            } else if let Some(cycle) = cycle(&changes, from, change) {
                let message = format!(
                    "`otherwise` would switch for ever where no rule matches: {}\n\
                     help: let one of these modes `pop`, or remove its `otherwise`",
                    modes.path(&cycle)
                );
                report.error(source.span(), message);
            } else {
                changes[usize::from(from)] = Some(change);
            }
        }
    }
    changes
}

/// The way from `from` back to it, if giving it `change` would make one. `changes` has no cycle.
fn cycle(changes: &[Option<ModeChange>], from: u8, change: ModeChange) -> Option<Vec<u8>> {
    let (mut path, mut next) = (vec![from], Some(change));
    while let Some(ModeChange::Switch(mode)) = next {
        path.push(mode);
        next = changes[usize::from(mode)];
    }
    (path.len() > 1 && path.last() == Some(&from)).then_some(path)
}
