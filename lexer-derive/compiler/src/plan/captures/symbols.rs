//! The alphabet as one rule sees it.

use super::program::Program;
use crate::automata::{Alphabet, Class, Interner, Kind};
use crate::plan::byte_set::ByteSet;

/// What a symbol, or any of several, looks like in the input.
#[derive(Clone, Copy, Default)]
pub(super) struct Shape {
    /// The members that are one byte long.
    pub(super) bytes: ByteSet,
    /// Bit `n` if some member is `n + 1` bytes long.
    lengths: u8,
}

impl Shape {
    pub(super) fn union(self, other: Self) -> Self {
        Self { bytes: self.bytes.union(other.bytes), lengths: self.lengths | other.lengths }
    }

    /// Whether some member is longer than one byte.
    pub(super) fn is_wide(self) -> bool {
        self.lengths > 1
    }

    /// The length of the members, if all have the same.
    pub(super) fn length(self) -> Option<usize> {
        self.lengths.is_power_of_two().then(|| self.lengths.trailing_zeros() as usize + 1)
    }
}

/// Classes that the rule does not tell apart.
pub(super) struct Symbol {
    pub(super) shape: Shape,
    /// Those of the classes that have a member longer than one byte.
    pub(super) wide_classes: Vec<Class>,
    /// [`Kind::Other`] if the rule has no assertion.
    pub(super) kind: Kind,
}

/// All that the rule can read.
pub(super) struct Symbols {
    pub(super) list: Vec<Symbol>,
    /// For each of the program's sets, the indices of its symbols.
    pub(super) of_set: Vec<Vec<u32>>,
}

impl Symbols {
    pub(super) fn new(program: &Program, alphabet: &Alphabet) -> Self {
        let has_looks = program.has_looks();
        let kind_of = |class: usize| if has_looks { alphabet.kinds[class] } else { Kind::Other };
        // A class's kind, and then the sets that hold it.
        let mut keys = Vec::new();
        for class in 0..alphabet.len() {
            keys.push(vec![kind_of(class) as u32]);
        }
        for (set, classes) in program.sets.iter().enumerate() {
            classes.iter().for_each(|&class| keys[usize::from(class)].push(set as u32));
        }
        let (mut list, mut of_set) = (Vec::new(), vec![Vec::new(); program.sets.len()]);
        let mut numbers = Interner::default();
        for (class, &shape) in shapes(alphabet).iter().enumerate() {
            let sets = &keys[class][1..];
            if sets.is_empty() {
                continue;
            }
            let number = numbers.intern(&keys[class]);
            if number as usize == list.len() {
                list.push(Symbol { shape, wide_classes: Vec::new(), kind: kind_of(class) });
                sets.iter().for_each(|&set| of_set[set as usize].push(number));
            }
            let symbol = &mut list[number as usize];
            symbol.shape = symbol.shape.union(shape);
            if shape.is_wide() {
                symbol.wide_classes.push(class as Class);
            }
        }
        Self { list, of_set }
    }

    /// The shape of all of `symbols` together.
    pub(super) fn shape(&self, symbols: &[u32]) -> Shape {
        symbols.iter().fold(Shape::default(), |all, &symbol| all.union(self.list[symbol as usize].shape))
    }
}

/// The shape of each class.
fn shapes(alphabet: &Alphabet) -> Vec<Shape> {
    let narrow = alphabet.narrow_symbols() as u32;
    let length = |symbol| u8::from(symbol >= narrow) + u8::from(symbol > 0x7FF) + u8::from(symbol > 0xFFFF);
    let mut shapes = vec![Shape::default(); alphabet.len()];
    for (first, last, class) in alphabet.stretches() {
        let shape = &mut shapes[usize::from(class)];
        shape.lengths |= (2 << length(last)) - (1 << length(first));
        (first..narrow.min(last + 1)).for_each(|byte| shape.bytes.insert(byte as u8));
    }
    shapes
}
