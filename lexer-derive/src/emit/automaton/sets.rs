//! The sets of bytes and of classes that direct code tests, each defined once.

use super::literal::{byte, byte_string, pattern};
use crate::automata::Class;
use crate::plan::{ByteSet, Term};

/// Collects sets as code asks for them.
#[derive(Default)]
pub(super) struct Sets {
    /// Each set, and whether anything runs over it. Eight share a table.
    bytes: Vec<(ByteSet, bool)>,
    classes: Vec<Vec<Class>>,
}

impl Sets {
    /// An expression for whether the local `byte` is in `set`.
    pub(super) fn test(&mut self, set: ByteSet) -> String {
        if set.ranges().len() == 1 {
            return format!("let {} = byte", pattern(set));
        }
        let index = self.index(set);
        format!("SETS_{}[byte as usize] & {} != 0", index / 8, 1 << (index % 8))
    }

    /// The type that implements the runtime's `ByteSet` for `set`.
    pub(super) fn name(&mut self, set: ByteSet) -> String {
        let index = self.index(set);
        self.bytes[index].1 = true;
        format!("Set{index}")
    }

    /// The function that finds the end of a run of `classes`.
    pub(super) fn wide_run(&mut self, classes: &[Class]) -> String {
        let index = self.classes.iter().position(|known| known == classes).unwrap_or_else(|| {
            self.classes.push(classes.to_vec());
            self.classes.len() - 1
        });
        format!("wide_run_{index}")
    }

    /// The definitions of all that was asked for, in an alphabet of `class_count` classes.
    pub(super) fn items(&self, class_count: usize) -> String {
        let mut code = String::new();
        for (number, group) in self.bytes.chunks(8).enumerate() {
            let mut table = [0; 256];
            for (bit, &(set, is_run)) in group.iter().enumerate() {
                set.bytes().for_each(|byte| table[usize::from(byte)] |= 1 << bit);
                if is_run {
                    code += &implementation(set, number, bit);
                }
            }
            code += &format!("const SETS_{number}: &[u8; 256] = {};", byte_string(&table));
        }
        for (number, classes) in self.classes.iter().enumerate() {
            let mut members = vec![0; class_count];
            classes.iter().for_each(|&class| members[usize::from(class)] = 1);
            code += &format!(
                "#[inline(never)]
                fn wide_run_{number}(bytes: &[u8], at: usize) -> usize {{ ALPHABET.run(bytes, at, {}) }}",
                byte_string(&members)
            );
        }
        code
    }

    fn index(&mut self, set: ByteSet) -> usize {
        self.bytes.iter().position(|&(known, _)| known == set).unwrap_or_else(|| {
            self.bytes.push((set, false));
            self.bytes.len() - 1
        })
    }
}

fn implementation(set: ByteSet, table: usize, bit: usize) -> String {
    let vectors = match set.vector_test() {
        None => "const VECTORS: bool = false;".to_owned(),
        Some(test) => format!(
            "const VECTORS: bool = VECTORS;
            const MARKS_MEMBERS: bool = {};
            const IS_OFTEN_ABSENT: bool = {};
            #[inline(always)]
            fn test<V: Vector>(bytes: V) -> V {{ {} }}",
            test.marks_members,
            set.is_often_absent(),
            test.terms.iter().map(term).reduce(|all, term| format!("{all}.or({term})")).unwrap_or_default()
        ),
    };
    let name = format!("Set{}", 8 * table + bit);
    format!(
        "struct {name};
        impl ByteSet for {name} {{
            const TABLE: &'static [u8; 256] = SETS_{table};
            const BIT: u8 = {};
            {vectors}
        }}",
        1 << bit
    )
}

fn term(&Term { bits, low, high }: &Term) -> String {
    let lanes = if bits == 0 { "bytes".to_owned() } else { format!("bytes.with_bits({bits:#x})") };
    if low == high {
        format!("{lanes}.is({})", byte(low))
    } else {
        format!("{lanes}.within({}, {})", byte(low), byte(high))
    }
}
