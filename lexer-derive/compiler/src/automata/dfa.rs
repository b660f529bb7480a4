//! A dense transition table.

use super::Class;

pub(crate) type State = u32;

/// The state that leads only to itself, and accepts nothing.
pub(crate) const DEAD: State = 0;
/// The state of a lookahead that has failed.
pub(crate) const NO: State = 0;
/// The state of a lookahead that has succeeded.
pub(crate) const YES: State = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Dfa {
    pub(crate) classes: usize,
    /// The rows, end to end.
    pub(crate) targets: Vec<State>,
}

impl Dfa {
    pub(crate) fn new(classes: usize) -> Self {
        Self { classes, targets: Vec::new() }
    }

    /// How many states there are, [`DEAD`] included.
    pub(crate) fn len(&self) -> usize {
        self.targets.len() / self.classes
    }

    pub(crate) fn states(&self) -> std::ops::Range<State> {
        0..self.len() as State
    }

    pub(crate) fn row(&self, state: State) -> &[State] {
        &self.targets[state as usize * self.classes..][..self.classes]
    }

    pub(crate) fn step(&self, state: State, class: Class) -> State {
        self.targets[state as usize * self.classes + class as usize]
    }

    /// For each state, the distinct live states that it leads to.
    pub(crate) fn successors(&self) -> Vec<Vec<State>> {
        let mut last_source = vec![DEAD; self.len()];
        let last_source: &mut [State] = &mut last_source;
        let mut all = Vec::with_capacity(self.len());
        for state in self.states() {
            let (row, mut found, mut class) = (self.row(state), Vec::new(), 0);
            while class < row.len() {
                if row[class] != DEAD && last_source[row[class] as usize] != state {
                    last_source[row[class] as usize] = state;
                    found.push(row[class]);
                }
                class += 1;
            }
            all.push(found);
        }
        all
    }

    /// The automaton in which each state `s` has become `numbers[s]`. States of one number must be
    /// equivalent. Also gives, for each new state, the first old state that became it.
    pub(crate) fn renumbered(&self, numbers: &[State]) -> (Self, Vec<State>) {
        let count = numbers.iter().fold(0, |count, &number| count.max(number as usize + 1));
        let mut originals = vec![DEAD; count];
        for state in self.states().rev() {
            originals[numbers[state as usize] as usize] = state;
        }
        let mut targets = Vec::with_capacity(count * self.classes);
        originals.iter().for_each(|&state| targets.extend_from_slice(self.row(state)));
        let (cells, mut index): (&mut [State], usize) = (&mut targets, 0);
        while index < cells.len() {
            cells[index] = numbers[cells[index] as usize];
            index += 1;
        }
        (Self { classes: self.classes, targets }, originals)
    }
}
