//! What spares the table backend's scan most of its steps. The runtime's `Shortcuts` documents the fields.

use std::cmp::Reverse;

use super::ByteSet;
use super::view::Symbols;
use crate::automata::{Alphabet, DEAD, Machine, State};
use crate::grammar::{Action, Input};
use crate::sort::sort_by_key;

/// A set's number is four bits, and zero is the empty set.
const MAX_SETS: usize = 16;
/// In a state's entry, that no ASCII goes on after its run.
const IS_LAST: u8 = 0x10;

#[derive(Debug)]
pub(crate) struct Shortcuts {
    pub(crate) sets: [u16; 256],
    pub(crate) states: Vec<u8>,
    pub(crate) blanks: Vec<u8>,
}

/// What a state does on single bytes.
struct Shape {
    /// Those that keep it where it is.
    run: ByteSet,
    /// Whether all other ASCII ends the token.
    is_last: bool,
}

impl Shortcuts {
    pub(super) fn new(alphabet: &Alphabet, machine: &Machine, skip: Action) -> Self {
        let shapes = shapes(alphabet, machine);
        // If there are too many, the large ones stay, since their runs are the long ones.
        let mut sets = Vec::new();
        for shape in &shapes {
            sets.push(shape.run);
        }
        sort_by_key(&mut sets, |&set| (!set.is_empty(), !set.contains(b' '), Reverse(set.len()), set));
        sets.dedup();
        sets.truncate(MAX_SETS);
        let number = |set: ByteSet| sets.iter().position(|&known| known == set).map(|number| number as u8);
        let entry = |shape: &Shape| {
            number(shape.run).map_or(0, |run| if shape.is_last { run | IS_LAST } else { run })
        };

        let mut shortcuts = Self { sets: [0; 256], states: Vec::new(), blanks: Vec::new() };
        for (number, set) in sets.iter().enumerate() {
            for byte in set.bytes() {
                shortcuts.sets[usize::from(byte)] |= 1 << number;
            }
        }
        for shape in &shapes {
            shortcuts.states.push(entry(shape));
        }
        for starts in &machine.starts {
            let blanks = blanks(alphabet, machine, &shapes, starts, skip).unwrap_or_default();
            shortcuts.blanks.push(number(blanks).unwrap_or(0));
        }
        shortcuts
    }
}

fn shapes(alphabet: &Alphabet, machine: &Machine) -> Vec<Shape> {
    let Symbols { narrow, wide, .. } = Symbols::new(alphabet);
    let mut shapes = Vec::new();
    for state in machine.dfa.states() {
        let row = machine.dfa.row(state);
        let mut shape = Shape { run: ByteSet::default(), is_last: true };
        for &(class, bytes) in &narrow {
            match row[usize::from(class)] {
                DEAD => {}
                target if target == state => shape.run = shape.run.union(bytes),
                _ => shape.is_last = false,
            }
        }
        let takes_all_wide = state != DEAD && wide.iter().all(|&class| row[usize::from(class)] == state);
        if alphabet.input == Input::Text && takes_all_wide {
            shape.run = shape.run.union(ByteSet::NON_ASCII);
        }
        shapes.push(shape);
    }
    shapes
}

/// The ASCII of which a run from any of `starts` is a plain skip, if ASCII or nothing follows it.
fn blanks(
    alphabet: &Alphabet,
    machine: &Machine,
    shapes: &[Shape],
    starts: &[State],
    skip: Action,
) -> Option<ByteSet> {
    let step = |start: State, byte: u8| machine.dfa.step(start, alphabet.class_of(byte.into()));
    let state = step(starts[0], b' ');
    let (Shape { run, is_last }, output) = (&shapes[state as usize], machine.output(state));
    let is_skip = *is_last && output.accept == Some(skip) && output.guards.is_empty();
    let enters = |byte: u8| byte.is_ascii() && starts.iter().all(|&start| step(start, byte) == state);
    (is_skip && run.bytes().all(enters)).then_some(*run)
}
