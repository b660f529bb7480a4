//! One mode's automaton as direct code sees it: by bytes, and without the edges that it must not trust.

use super::ByteSet;
use crate::analysis::{Contest, Doubts};
use crate::automata::{Alphabet, Class, DEAD, Kind, Machine, State};

/// Where a token's first symbol leads after each kind of symbol. It is [`DEAD`] if the edge is doubted.
pub(super) type FirstSteps = [State; Kind::ALL.len()];

/// The kind of symbol that most tokens follow, as an index of [`FirstSteps`].
pub(super) const USUAL: usize = Kind::Other as usize;

/// A bit for each kind after which `steps` differ from the usual.
pub(super) fn unusual_kinds(steps: &FirstSteps) -> u8 {
    (0..steps.len()).fold(0, |kinds, kind| kinds | u8::from(steps[kind] != steps[USUAL]) << kind)
}

/// Whether `bytes` has enough lower-case letters to begin or continue words.
pub(super) fn has_letters(bytes: ByteSet) -> bool {
    bytes.intersection(ByteSet::LOWER_CASE).len() >= 13
}

/// The classes by the length of their members. One may be in both lists.
pub(super) struct Symbols<'a> {
    pub(super) alphabet: &'a Alphabet,
    /// The classes that have one-byte members, with those members.
    pub(super) narrow: Vec<(Class, ByteSet)>,
    pub(super) wide: Vec<Class>,
    /// For each kind, its own number, or the usual one if no symbol is of that kind.
    kinds: [usize; Kind::ALL.len()],
}

impl<'a> Symbols<'a> {
    pub(super) fn new(alphabet: &'a Alphabet) -> Self {
        let mut members = vec![ByteSet::default(); alphabet.len()];
        for byte in 0..alphabet.narrow_symbols() {
            members[usize::from(alphabet.class_of(byte as u32))].insert(byte as u8);
        }
        let (mut narrow, mut kinds) = (Vec::new(), [USUAL; Kind::ALL.len()]);
        for (class, &bytes) in members.iter().enumerate() {
            if !bytes.is_empty() {
                narrow.push((class as Class, bytes));
            }
        }
        for &kind in &Kind::ALL {
            if kind == Kind::Edge || alphabet.kinds.contains(&kind) {
                kinds[kind as usize] = kind as usize;
            }
        }
        Self { alphabet, narrow, wide: alphabet.wide_classes(), kinds }
    }

    /// The classes of the symbols that can start with one of `bytes`.
    pub(super) fn classes(&self, bytes: ByteSet) -> Vec<Class> {
        let meets = |set: ByteSet| !set.intersection(bytes).is_empty();
        let mut classes = Vec::new();
        for &(class, members) in &self.narrow {
            if meets(members) {
                classes.push(class);
            }
        }
        if meets(ByteSet::NON_ASCII) {
            classes.extend_from_slice(&self.wide);
        }
        classes
    }

    /// The one-byte symbols whose class passes `test`.
    pub(super) fn narrow_where(&self, test: &dyn Fn(Class) -> bool) -> ByteSet {
        self.narrow
            .iter()
            .fold(ByteSet::default(), |all, &(class, bytes)| if test(class) { all.union(bytes) } else { all })
    }

    /// Those, and all bytes beyond ASCII if some longer symbol passes.
    pub(super) fn any_where(&self, test: &dyn Fn(Class) -> bool) -> ByteSet {
        let has_wide = self.wide.iter().any(|&class| test(class));
        self.narrow_where(test).union(if has_wide { ByteSet::NON_ASCII } else { ByteSet::default() })
    }

    /// The first bytes of the longer symbols whose class passes `test`.
    pub(super) fn leads_where(&self, test: &dyn Fn(Class) -> bool) -> ByteSet {
        let mut leads = ByteSet::default();
        if self.wide.iter().any(|&class| test(class)) {
            let lead = |symbol: u32| {
                char::from_u32(symbol.max(0x80)).unwrap_or('\u{D7FF}').encode_utf8(&mut [0; 4]).as_bytes()[0]
            };
            for (first, last, class) in self.alphabet.stretches() {
                if last >= 0x80 && test(class) {
                    (lead(first)..=lead(last)).for_each(|byte| leads.insert(byte));
                }
            }
        }
        leads
    }

    /// The bit for the kind of `class`.
    pub(super) fn kind_bit(&self, class: Class) -> u8 {
        1 << self.alphabet.kinds[usize::from(class)] as u8
    }
}

#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub(super) symbols: &'a Symbols<'a>,
    pub(super) machine: &'a Machine,
    pub(super) mode: usize,
    pub(super) doubts: &'a Doubts,
}

impl View<'_> {
    /// Gives `None` if the edge is doubted.
    pub(super) fn step(&self, state: State, class: Class) -> Option<State> {
        let is_doubted = !self.doubts.edges.is_empty() && self.doubts.edges.contains(&(state, class));
        (!is_doubted).then(|| self.machine.dfa.step(state, class))
    }

    /// Whether any edge from `state` is doubted.
    pub(super) fn is_doubted(&self, state: State) -> bool {
        self.doubts.edges.range((state, 0)..=(state, Class::MAX)).next().is_some()
    }

    pub(super) fn first_steps(&self, class: Class) -> FirstSteps {
        let starts = &self.machine.starts[self.mode];
        let step = |kind: usize| match self.step(starts[kind], class) {
            Some(state) if !self.doubts.starts.contains(&(kind as u32, class)) => state,
            _ => DEAD,
        };
        if self.symbols.alphabet.has_looks {
            self.symbols.kinds.map(step)
        } else {
            [step(USUAL); Kind::ALL.len()]
        }
    }

    /// About how many nodes the mode needs: its states that lead on, counted up to `most`.
    pub(super) fn size(&self, most: usize) -> usize {
        let dfa = &self.machine.dfa;
        let mut is_seen = vec![false; dfa.len()];
        let (mut pending, mut size) = (self.machine.starts[self.mode].to_vec(), 0);
        while let Some(state) = pending.pop().filter(|_| size < most) {
            if !std::mem::replace(&mut is_seen[state as usize], true) && dfa.row(state) != dfa.row(DEAD) {
                size += 1;
                for &next in dfa.row(state) {
                    if !is_seen[next as usize] {
                        pending.push(next);
                    }
                }
            }
        }
        size
    }

    /// The matches of `state`, once the symbol `next` or the end of input is seen to follow.
    pub(super) fn contest(&self, state: State, next: Option<Class>) -> Contest {
        let output = self.machine.output(state);
        if output.guards.is_empty() {
            return Contest { pending: Vec::new(), otherwise: output.accept };
        }
        Contest::new(output).after(&self.machine.lookahead, next)
    }

    /// The bytes that keep the machine in `state`. Those beyond ASCII are among them if all characters do.
    pub(super) fn run(&self, state: State) -> ByteSet {
        let leaves = |class: Class| state == DEAD || self.step(state, class) != Some(state);
        self.symbols.any_where(&leaves).complement()
    }

    /// The states that symbols of `classes` lead to from `firsts`, those included, and whether some lead
    /// nowhere. Gives `None` at a doubted edge, or at a state that fails `test`.
    pub(super) fn reach(
        &self,
        firsts: &[State],
        classes: &[Class],
        test: &dyn Fn(State) -> bool,
    ) -> Option<(Vec<State>, bool)> {
        /// A run that can end in more states than this is not worth a proof.
        const MAX_STATES: usize = 64;
        let (mut states, mut pending, mut dies) = (Vec::new(), firsts.to_vec(), false);
        while let Some(state) = pending.pop() {
            if state == DEAD {
                dies = true;
            } else if !states.contains(&state) {
                (states.len() < MAX_STATES && test(state)).then_some(())?;
                states.push(state);
                for &class in classes {
                    pending.push(self.step(state, class)?);
                }
            }
        }
        Some((states, dies))
    }
}
