//! The sets of bytes and of characters that direct code tests, each defined once.

use super::literal::{byte, byte_string, hexadecimal, pattern};
use crate::plan::{ByteSet, CharSet, Term};

/// Collects sets as code asks for them.
#[derive(Default)]
pub(super) struct Sets {
    /// Each set, and whether anything runs over it. Eight share a table.
    bytes: Vec<(ByteSet, bool)>,
    chars: Vec<CharSet>,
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

    /// The constant that holds `set`.
    pub(super) fn chars(&mut self, set: &CharSet) -> String {
        let index = self.chars.iter().position(|known| known == set).unwrap_or_else(|| {
            self.chars.push(set.clone());
            self.chars.len() - 1
        });
        format!("CHARS_{index}")
    }

    /// The definitions of all that was asked for.
    pub(super) fn items(&self) -> String {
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
        for (number, CharSet { blocks, bitmaps }) in self.chars.iter().enumerate() {
            code += &format!(
                "const CHARS_{number}: &CharSet<{}> = &CharSet {{ blocks: {}, bitmaps: {} }};",
                bitmaps.len(),
                byte_string(blocks),
                hexadecimal(bitmaps)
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
            const PEELED: usize = {};
            #[inline(always)]
            fn test<V: Vector>(bytes: V) -> V {{ {} }}",
            test.marks_members,
            set.peeled(),
            (test.terms[1..].iter())
                .fold(term(&test.terms[0]), |all, next| format!("{all}.or({})", term(next)))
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
