//! Compresses a transition table into shared rows and interleaved exceptions.
//!
//! The runtime's `Transitions` documents the fields.

use crate::automata::{DEAD, Dfa, Interner, State};

/// The owner of a slot that holds no exception.
const VACANT: State = u16::MAX as State;
/// How many offsets are tried for a state's exceptions before they go at the end.
const PLACEMENT_TRIES: usize = 48;

#[derive(Debug, Default)]
pub(crate) struct Comb {
    pub(crate) rows: Vec<State>,
    pub(crate) row_starts: Vec<u32>,
    pub(crate) offsets: Vec<u32>,
    pub(crate) owners: Vec<State>,
    pub(crate) exceptions: Vec<State>,
}

impl Comb {
    pub(super) fn new(dfa: &Dfa) -> Self {
        let mut comb = Self::default();
        let mut shared = Interner::default();
        shared.intern(dfa.row(DEAD));
        let mut frontier = 0;
        for state in dfa.states() {
            let row = dfa.row(state);
            // A keyword's prefix behaves much like the identifier that it mostly leads to.
            let against = |model: State| (dfa.row(model), differences(row, dfa.row(model)));
            let (dead, common) = (against(DEAD), against(commonest(row)));
            let closest = if dead.1.len() <= common.1.len() { dead } else { common };
            let (model, differences) =
                if 3 * closest.1.len() <= row.len() { closest } else { (row, Vec::new()) };
            comb.row_starts.push(shared.intern(model) * dfa.classes as u32);
            let offset = comb.place(state, row, &differences, &mut frontier);
            comb.offsets.push(offset as u32);
        }
        (0..shared.len() as u32).for_each(|row| comb.rows.extend_from_slice(shared.get(row)));
        comb
    }

    /// How many numbers there are in all.
    pub(super) fn len(&self) -> usize {
        self.rows.len() + 2 * self.offsets.len() + 2 * self.owners.len()
    }

    /// Stores the entries of `row` at `classes`, and gives their offset. Slots before `frontier`
    /// are no longer tried.
    fn place(&mut self, state: State, row: &[State], classes: &[usize], frontier: &mut usize) -> usize {
        let (Some(&first), Some(&last)) = (classes.first(), classes.last()) else { return 0 };
        let owners: &[State] = &self.owners;
        let is_vacant = |slot: usize| slot >= owners.len() || owners[slot] == VACANT;
        *frontier = (*frontier).max(owners.len().saturating_sub(2 * row.len()));
        while !is_vacant(*frontier) {
            *frontier += 1;
        }
        let offset_for = |slot: usize| slot.saturating_sub(first).max(1);
        let least = offset_for(*frontier);
        let offset = (least..least + PLACEMENT_TRIES)
            .find(|offset| classes.iter().all(|class| is_vacant(offset + class)))
            .unwrap_or(offset_for(owners.len()));
        let length = owners.len().max(offset + last + 1);
        self.owners.resize(length, VACANT);
        self.exceptions.resize(length, DEAD);
        for &class in classes {
            (self.owners[offset + class], self.exceptions[offset + class]) = (state, row[class]);
        }
        offset
    }
}

/// The live state that most of `row`'s live entries are, if there is one.
fn commonest(row: &[State]) -> State {
    let (mut leader, mut lead, mut class) = (DEAD, 0, 0);
    while class < row.len() {
        if row[class] != DEAD {
            leader = if lead == 0 { row[class] } else { leader };
            lead += if row[class] == leader { 1 } else { -1 };
        }
        class += 1;
    }
    leader
}

fn differences(row: &[State], model: &[State]) -> Vec<usize> {
    let (mut classes, mut class) = (Vec::new(), 0);
    while class < row.len() {
        if row[class] != model[class] {
            classes.push(class);
        }
        class += 1;
    }
    classes
}
