//! The map from input bytes to classes. The runtime's `Alphabet` documents the fields.

use crate::automata::{Alphabet, Class, Interner};
use crate::grammar::Input;

#[derive(Debug)]
pub(crate) struct Trie {
    pub(crate) first: Vec<u32>,
    pub(crate) inner: Vec<u32>,
    pub(crate) leaves: Vec<u8>,
    pub(crate) depth: usize,
    pub(crate) palette: Vec<u32>,
}

impl Trie {
    pub(super) fn new(alphabet: &Alphabet) -> Self {
        let mut builder = Builder {
            stretches: alphabet.stretches().collect::<Vec<_>>(),
            nodes: [Interner::default(), Interner::default()],
            uniform: vec![None; 4 * alphabet.len()],
        };
        let mut first = Vec::new();
        for byte in 0..0x100 {
            first.push(match (alphabet.input, byte) {
                (Input::Bytes, _) | (_, ..0x80) => builder.entry(0, byte),
                (_, 0xC2..0xE0) => builder.entry(1, (byte & 0x1F) << 6),
                (_, 0xE0..0xF0) => builder.entry(2, (byte & 0x0F) << 12),
                (_, 0xF0..0xF5) => builder.entry(3, (byte & 0x07) << 18),
                _ => 0,
            });
        }
        let [leaves, inner] = &builder.nodes;
        let mut trie =
            Self { first, inner: inner.words().to_vec(), leaves: Vec::new(), depth: 0, palette: Vec::new() };
        if alphabet.input == Input::Text {
            trie.pack(leaves.words(), alphabet.len());
        }
        trie
    }

    /// Stores `classes`, which are below `count`, in as few bits each as tell them apart.
    fn pack(&mut self, classes: &[u32], count: usize) {
        // Each class's place in the palette. A Unicode class makes too many entries to hash.
        let mut places = vec![usize::MAX; count];
        let mut entries = Vec::with_capacity(classes.len());
        for &class in classes {
            let place = &mut places[class as usize];
            if *place == usize::MAX {
                *place = self.palette.len();
                self.palette.push(class);
            }
            entries.push(*place);
        }
        self.depth = self.palette.len().next_power_of_two().ilog2() as usize;
        let (mut pending, mut bits) = (0, 0);
        for entry in entries {
            pending |= entry << bits;
            bits += self.depth;
            while bits >= 8 {
                self.leaves.push(pending as u8);
                (pending, bits) = (pending >> 8, bits - 8);
            }
        }
        self.leaves.extend_from_slice(&[0; 4]);
    }
}

struct Builder {
    stretches: Vec<(u32, u32, Class)>,
    /// The leaves, and the inner nodes.
    nodes: [Interner; 2],
    /// For each class and then each of four heights, the entry whose symbols all have that class.
    uniform: Vec<Option<u32>>,
}

impl Builder {
    /// The entry for the `64.pow(height)` symbols from `base`: a class, a leaf or an inner node.
    fn entry(&mut self, height: u32, base: u32) -> u32 {
        // Only overlong forms lead to a leaf of ASCII, whose classes would widen the entries.
        let base = base.clamp(if height == 1 { 0x80 } else { 0 }, char::MAX as u32);
        let mut stretch = self.stretches.partition_point(|&(_, last, _)| last < base);
        let (_, last, class) = self.stretches[stretch];
        if height == 0 {
            return class.into();
        }
        let is_uniform = last >= (base + (1 << (6 * height)) - 1).min(char::MAX as u32);
        let place = 4 * usize::from(class) + height as usize;
        if let (Some(entry), true) = (self.uniform[place], is_uniform) {
            return entry;
        }
        let mut children = [0; 64];
        for index in 0..64 {
            children[index as usize] = if height > 1 {
                self.entry(height - 1, base + (index << (6 * (height - 1))))
            } else {
                stretch += usize::from(!is_uniform && self.stretches[stretch].1 < base + index);
                self.stretches[stretch].2.into()
            };
        }
        let entry = self.nodes[usize::from(height > 1)].intern(&children);
        if is_uniform {
            self.uniform[place] = Some(entry);
        }
        entry
    }
}
