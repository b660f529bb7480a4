//! The data that the runtime reads.

use super::literal::{array, byte_string};
use crate::automata::Alphabet;
use crate::plan::{Comb, PerfectHash, Singles, Tables, Trie};

/// `ALPHABET` and `TABLES`.
pub(super) fn items(alphabet: &Alphabet, tables: &Tables) -> String {
    let guards =
        tables.guards.iter().map(|(action, state)| format!("Guard {{ action: {action}, state: {state} }}"));
    format!(
        "static ALPHABET: Alphabet = {};
        static TABLES: Tables = Tables {{
            alphabet: &ALPHABET, starts: &{}, main: {}, accepts: &{}, tracked: {}, guard_starts: &{},
            guards: &{}, lookahead: {}, succeeds_at_end: &{}, begun_characters: &{},
        }};",
        classes(alphabet, &tables.trie),
        array(&tables.starts),
        transitions(&tables.main),
        array(&tables.accepts),
        tables.tracked,
        array(&tables.guard_starts),
        array(guards),
        transitions(&tables.lookahead),
        array(&tables.succeeds_at_end),
        array(&tables.begun_characters),
    )
}

fn classes(alphabet: &Alphabet, trie: &Trie) -> String {
    let low: Vec<u8> = trie.leaves.iter().map(|&class| class as u8).collect();
    let high: Vec<u8> = if alphabet.len() > 0x100 {
        trie.leaves.iter().map(|&class| (class >> 8) as u8).collect()
    } else {
        Vec::new()
    };
    let kinds: Vec<u8> =
        alphabet.kinds.iter().filter(|_| alphabet.has_looks).map(|&kind| kind as u8).collect();
    format!(
        "Alphabet {{ first: &{}, inner: &{}, leaves: {}, high_leaves: {}, kinds: {}, samples: &{} }}",
        array(&trie.first),
        array(&trie.inner),
        byte_string(&low),
        byte_string(&high),
        byte_string(&kinds),
        array(alphabet.samples.iter().map(|sample| format!("'{}'", sample.escape_default()))),
    )
}

fn transitions(comb: &Comb) -> String {
    let [rows, row_starts, offsets, owners, exceptions] =
        [&comb.rows, &comb.row_starts, &comb.offsets, &comb.owners, &comb.exceptions].map(array);
    format!(
        "Transitions {{
            rows: &{rows}, row_starts: &{row_starts}, offsets: &{offsets}, owners: &{owners}, exceptions: &{exceptions},
        }}"
    )
}

/// `KEYWORDS`.
pub(super) fn keywords(hash: &PerfectHash) -> String {
    let words = |words: &[u64; 2]| array(words[..hash.words].iter().map(|word| format!("{word:#x}")));
    let slots = hash.slots.iter().map(|slot| match slot.length {
        0 => "Keyword::NONE".to_owned(),
        length => {
            format!("Keyword({}, {}, {length}, {})", words(&slot.text), words(&slot.counted), slot.action)
        }
    });
    format!(
        "const KEYWORDS: &Keywords<{}, {}, {}> =
            &Keywords {{ hashed: {}, multiplier: {:#x}, displacements: {}, slots: {} }};",
        hash.words,
        hash.displacements.len(),
        hash.slots.len(),
        array(hash.hashed.iter().map(words)),
        hash.multiplier,
        array(&hash.displacements),
        array(slots),
    )
}

/// `SINGLES`, in which a byte that is no token has `u16::MAX`, and `LEADS` and `FOLLOWS`.
pub(super) fn singles(singles: &Singles) -> String {
    let actions = array(singles.actions.iter().map(|action| action.unwrap_or(u16::MAX.into())));
    let mut code = format!("const SINGLES: &[u16; 256] = &{actions};");
    if let Some((leads, follows)) = &singles.continuations {
        code += &format!("const LEADS: &[u8; 256] = {};", byte_string(leads));
        code += &format!("const FOLLOWS: &[u8; 256] = {};", byte_string(follows));
    }
    code
}
