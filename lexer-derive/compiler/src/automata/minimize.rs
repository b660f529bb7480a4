//! Hopcroft's minimization.

use super::{DEAD, Dfa, State};
use crate::sort::sort_by_key;

/// Numbers the states of `dfa`, alike if no input leads them to different labels. Numbers are
/// given in order of first appearance. [`DEAD`] has label zero.
pub(super) fn minimize(dfa: &Dfa, labels: &[u32]) -> Vec<State> {
    let incoming = Incoming::new(dfa);
    let mut partition = Partition::new(labels, &incoming.useful(labels));
    // Splitting by all blocks but one is enough, so the useless states' edges are never followed.
    let mut pending: Vec<usize> = (1..partition.blocks.len()).collect();
    let mut sources: Vec<Vec<State>> = vec![Vec::new(); dfa.classes];
    let sources: &mut [Vec<State>] = &mut sources;
    let mut classes = Vec::new();
    while let Some(splitter) = pending.pop() {
        let Block { start, end, .. } = partition.blocks[splitter];
        for &state in &partition.states[start..end] {
            for &(source, class) in incoming.of(state) {
                if sources[class as usize].is_empty() {
                    classes.push(class as usize);
                }
                sources[class as usize].push(source);
            }
        }
        // Neighbouring classes often have the same sources, which cannot split anything twice.
        for (index, &class) in classes.iter().enumerate() {
            if index == 0 || sources[class] != sources[classes[index - 1]] {
                partition.split(&sources[class], &mut pending);
            }
        }
        while let Some(class) = classes.pop() {
            sources[class].clear();
        }
    }
    let (mut numbers, mut count) = (vec![None; partition.blocks.len()], 0);
    let mut of_states = Vec::with_capacity(dfa.len());
    for &block in &partition.block_of {
        let number = *numbers[block].get_or_insert(count);
        count += State::from(number == count);
        of_states.push(number);
    }
    of_states
}

/// The edges into each state but [`DEAD`], as (source, class).
struct Incoming {
    bounds: Vec<usize>,
    edges: Vec<(State, u32)>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let targets: &[State] = &dfa.targets;
        let mut bounds = vec![0; dfa.len() + 1];
        let ends: &mut [usize] = &mut bounds;
        for &target in targets {
            ends[target as usize] += (target != DEAD) as usize;
        }
        (1..ends.len()).for_each(|state| ends[state] += ends[state - 1]);
        let mut edges = vec![(DEAD, 0); ends[dfa.len()]];
        let (slots, mut cell): (&mut [(State, u32)], usize) = (&mut edges, targets.len());
        while cell > 0 {
            cell -= 1;
            let target = targets[cell] as usize;
            if target != DEAD as usize {
                ends[target] -= 1;
                slots[ends[target]] = ((cell / dfa.classes) as State, (cell % dfa.classes) as u32);
            }
        }
        Self { bounds, edges }
    }

    fn of(&self, state: State) -> &[(State, u32)] {
        &self.edges[self.bounds[state as usize]..self.bounds[state as usize + 1]]
    }

    /// Whether each state can reach a label other than zero.
    fn useful(&self, labels: &[u32]) -> Vec<bool> {
        let mut useful = vec![false; labels.len()];
        let (flags, mut pending): (&mut [bool], Vec<State>) = (&mut useful, Vec::new());
        for (state, &label) in labels.iter().enumerate() {
            if label != 0 {
                flags[state] = true;
                pending.push(state as State);
            }
        }
        while let Some(state) = pending.pop() {
            for &(source, _) in self.of(state) {
                if !flags[source as usize] {
                    flags[source as usize] = true;
                    pending.push(source);
                }
            }
        }
        useful
    }
}

/// A range of [`Partition::states`], whose first `marked` are being split off.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    end: usize,
    marked: usize,
}

struct Partition {
    states: Vec<State>,
    /// Each state's index in `states`.
    places: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Block>,
}

impl Partition {
    /// The useless states make block zero, and the rest are grouped by label.
    fn new(labels: &[u32], useful: &[bool]) -> Self {
        let key =
            |&state: &State| if useful[state as usize] { labels[state as usize] as usize + 1 } else { 0 };
        let mut states: Vec<State> = (0..labels.len() as State).collect();
        sort_by_key(&mut states, key);
        let (mut places, mut block_of, mut blocks) =
            (vec![0; labels.len()], vec![0; labels.len()], Vec::new());
        let mut start = 0;
        for group in states.chunk_by(|left, right| key(left) == key(right)) {
            for (offset, &state) in group.iter().enumerate() {
                (places[state as usize], block_of[state as usize]) = (start + offset, blocks.len());
            }
            blocks.push(Block { start, end: start + group.len(), marked: 0 });
            start += group.len();
        }
        Self { states, places, block_of, blocks }
    }

    /// Parts `sources` from the rest of their blocks. The smaller half is new, and joins `pending`.
    fn split(&mut self, sources: &[State], pending: &mut Vec<usize>) {
        let (states, places): (&mut [State], &mut [usize]) = (&mut self.states, &mut self.places);
        let (block_of, blocks): (&mut [usize], &mut [Block]) = (&mut self.block_of, &mut self.blocks);
        let mut touched = Vec::new();
        for &source in sources {
            let block = &mut blocks[block_of[source as usize]];
            if block.marked == 0 {
                touched.push(block_of[source as usize]);
            }
            let (from, to) = (places[source as usize], block.start + block.marked);
            let displaced = states[to];
            (states[from], places[displaced as usize]) = (displaced, from);
            (states[to], places[source as usize]) = (source, to);
            block.marked += 1;
        }
        for index in touched {
            let Block { start, end, marked } = self.blocks[index];
            let middle = start + marked;
            let (smaller, larger) = if 2 * marked <= end - start {
                (start..middle, middle..end)
            } else {
                (middle..end, start..middle)
            };
            self.blocks[index] = Block { start: larger.start, end: larger.end, marked: 0 };
            if !smaller.is_empty() {
                states[smaller.clone()]
                    .iter()
                    .for_each(|&state| block_of[state as usize] = self.blocks.len());
                pending.push(self.blocks.len());
                self.blocks.push(Block { start: smaller.start, end: smaller.end, marked: 0 });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Moore's algorithm: refines by whole rows until nothing changes.
    fn minimize_slowly(dfa: &Dfa, labels: &[u32]) -> Vec<State> {
        let mut numbers = labels.to_vec();
        loop {
            let mut signatures: Vec<Vec<u32>> = Vec::new();
            let number = |state: State| {
                let signature =
                    [state].iter().chain(dfa.row(state)).map(|&state| numbers[state as usize]).collect();
                let known = signatures.iter().position(|known| *known == signature);
                known.unwrap_or_else(|| {
                    signatures.push(signature);
                    signatures.len() - 1
                }) as State
            };
            let refined: Vec<State> = dfa.states().map(number).collect();
            if refined == numbers {
                return numbers;
            }
            numbers = refined;
        }
    }

    #[test]
    fn agrees_with_the_slow_algorithm_on_random_automata() {
        let mut seed = 1u64;
        let mut below = |bound: u32| {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (seed >> 33) as u32 % bound
        };
        let mut merged = 0;
        for _ in 0..3000 {
            let (states, classes, sparseness) = (1 + below(40), 1 + below(4) as usize, 1 + below(4));
            let mut dfa = Dfa { classes, targets: vec![DEAD; classes] };
            let mut labels = vec![0];
            for _ in 1..states {
                dfa.targets
                    .extend((0..classes).map(|_| if below(sparseness) == 0 { below(states) } else { DEAD }));
                labels.push(below(3) * below(2));
            }
            let numbers = minimize(&dfa, &labels);
            assert_eq!(numbers, minimize_slowly(&dfa, &labels), "{dfa:?} {labels:?}");
            merged += dfa.len() - dfa.renumbered(&numbers).0.len();
        }
        assert!(merged > 3000, "the automata are too rarely redundant to test much");
    }
}
