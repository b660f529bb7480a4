//! Proves which bytes can be passed over ahead of a token, because any run of them is skipped.

use super::ByteSet;
use super::view::{USUAL, View, has_letters, unusual_kinds};
use crate::automata::{Class, DEAD, State};
use crate::grammar::Action;
use crate::grouping::Grouping;
use crate::sort::sort_by_key;

/// How many sorts of skipped symbols are tried.
const MAX_GROUPS: usize = 8;

/// A longest run of `bytes` is all skipped, and a token starts after it, with the exceptions below. In those
/// the graph reads the run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Blanks {
    pub(crate) bytes: ByteSet,
    /// The bytes after the run that a rule may go on with or look for, as a skip that takes in comments does.
    pub(crate) resumers: ByteSet,
    /// Whether a rule may look for the end of input after it.
    pub(crate) resumes_at_end: bool,
    /// A bit for each kind of symbol before the run after which other rules apply, as `^ +` does.
    pub(crate) anchors: u8,
}

impl Blanks {
    pub(super) fn new(view: &View<'_>, skip: Action) -> Self {
        let anywhere = Prover { view, skip, sees_behind: false }.widest();
        if !view.symbols.alphabet.has_looks {
            return anywhere;
        }
        // Looking behind costs every token a test.
        let mostly = Prover { view, skip, sees_behind: true }.widest();
        let worth = |blanks: Self| (blanks.bytes.contains(b' '), blanks.bytes.len());
        if worth(mostly) > worth(anywhere) { mostly } else { anywhere }
    }

    /// Whether there are no exceptions. Any part of a run can then be passed over alone.
    pub(crate) fn are_plain(self) -> bool {
        self == Self { bytes: self.bytes, ..Self::default() }
    }

    /// The blanks that are left if only `bytes` are passed over, if that is sound.
    pub(super) fn narrowed(self, bytes: ByteSet) -> Option<Self> {
        let is_part = self.are_plain() && bytes.without(self.bytes).is_empty();
        (is_part || bytes == self.bytes).then_some(Self { bytes, ..self })
    }
}

struct Prover<'a> {
    view: &'a View<'a>,
    skip: Action,
    /// Whether the proof may leave out runs after unusual kinds of symbol.
    sees_behind: bool,
}

impl Prover<'_> {
    /// Starts with spaces, and adds each other sort of skipped symbol that brings no new exception.
    fn widest(&self) -> Blanks {
        let symbols = self.view.symbols;
        let mut groups: Grouping<State, Vec<Class>> = Grouping::new();
        for class in symbols.classes(ByteSet::default().complement()) {
            let state = self.view.first_steps(class)[USUAL];
            if self.view.machine.output(state).accept == Some(self.skip) {
                groups.of(state).push(class);
            }
        }
        let space = symbols.alphabet.class_of(b' '.into());
        let mut groups = groups.into_vec();
        sort_by_key(&mut groups, |(_, group)| !group.contains(&space));

        let (mut classes, mut best) = (Vec::new(), Blanks::default());
        for (_, group) in &groups[..groups.len().min(MAX_GROUPS)] {
            // Where a line's start matters, its end may have to be left out.
            let mut like_space = group.clone();
            like_space.retain(|&class| symbols.kind_bit(class) == symbols.kind_bit(space));
            for added in [group, &like_space] {
                let mut wider = classes.clone();
                wider.extend_from_slice(added);
                let is_no_worse = |blanks: &Blanks| match classes.is_empty() {
                    true => blanks.are_plain() || blanks.bytes.contains(b' '),
                    false => blanks.resumers.without(best.resumers).is_empty(),
                };
                if let Some(blanks) = self.prove(&wider).filter(is_no_worse) {
                    (classes, best) = (wider, blanks);
                    break;
                }
            }
        }
        // If a word could resume the skip, every word would go to the graph.
        if has_letters(best.resumers) { Blanks::default() } else { best }
    }

    /// The terms on which a run of `classes` is skipped, if there are any.
    fn prove(&self, classes: &[Class]) -> Option<Blanks> {
        let (view, symbols) = (self.view, self.view.symbols);
        let is_skip = |state: State| view.machine.output(state).accept == Some(self.skip);
        let (mut firsts, mut anchors) = (Vec::new(), 0);
        for &class in classes {
            let steps = view.first_steps(class);
            if self.sees_behind {
                anchors |= unusual_kinds(&steps);
                firsts.push(steps[USUAL]);
            } else {
                firsts.extend_from_slice(&steps);
            }
        }
        let bytes = symbols.narrow_where(&|class| classes.contains(&class));
        (!bytes.is_empty() && firsts.iter().all(|&state| is_skip(state))).then_some(())?;

        let is_no_token = |state: State| is_skip(state) || view.machine.output(state).accept.is_none();
        let (states, dies) = view.reach(&firsts, classes, &is_no_token)?;
        let is_guarded = states.iter().any(|&state| !view.machine.output(state).guards.is_empty());
        let goes_on = |class: Class| {
            let goes_on = |&state: &State| {
                view.step(state, class) != Some(DEAD)
                    || (is_guarded && view.contest(state, Some(class)).winner() != Some(self.skip))
            };
            !classes.contains(&class) && states.iter().any(goes_on)
        };
        let mut resumers = symbols.narrow_where(&goes_on).union(symbols.leads_where(&goes_on));
        let may_restart = resumers.is_empty()
            && !is_guarded
            && classes.iter().all(|&class| symbols.kind_bit(class) & anchors == 0);
        if !may_restart {
            // The run must be one skip. Otherwise each of its skips would be followed by a pass over the rest.
            (!dies && states.iter().all(|&state| is_skip(state))).then_some(())?;
            // Only one-byte blanks are passed over, and this skip cannot be cut before a longer one.
            resumers = resumers.union(symbols.leads_where(&|class| classes.contains(&class)));
        }
        let resumes_at_end =
            is_guarded && states.iter().any(|&state| view.contest(state, None).winner() != Some(self.skip));
        Some(Blanks { bytes, resumers, resumes_at_end, anchors })
    }
}
