//! The data that the runtime reads.

use super::literal::{array, byte, byte_string, hexadecimal};
use crate::automata::Alphabet;
use crate::grammar::Action;
use crate::numbering::Numbering;
use crate::plan::keywords::{KeywordTable, MIXER, PieceKeys};
use crate::plan::{
    Behind, Comb, Operators, Outlook, PerfectHash, Quotes, Scanner, Shortcuts, Singles, Tables, Trie,
};

/// `Automaton::scan` for the table backend.
pub(super) const SCAN_METHOD: &str = "#[inline(always)]
    fn scan<'b>(input: impl Haystack<'b>, cursor: &mut Cursor, mode: u8) -> Action {
        scan_tables(input.bytes(), cursor, mode)
    }";

/// What [`SCAN_METHOD`] calls: the lexer's one copy of the runtime's loop.
pub(super) fn scan_function(Shortcuts { sets, states, blanks }: &Shortcuts) -> String {
    format!(
        "#[inline(never)]
        fn scan_tables(bytes: &[u8], cursor: &mut Cursor, mode: u8) -> Action {{
            static SHORTCUTS: Shortcuts = Shortcuts {{ sets: {}, states: {}, blanks: {} }};
            SHORTCUTS.scan(&TABLES, <Matcher as Automaton>::SKIP, bytes, cursor, mode)
        }}",
        array(sets),
        byte_string(states),
        byte_string(blanks),
    )
}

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
    let mut kinds = Vec::new();
    if alphabet.has_looks {
        alphabet.kinds.iter().for_each(|&kind| kinds.push(kind as u8));
    }
    format!(
        "Alphabet {{ first: &{}, inner: &{}, leaves: {}, depth: {}, palette: &{}, kinds: {}, samples: &{} }}",
        array(&trie.first),
        array(&trie.inner),
        byte_string(&trie.leaves),
        trie.depth,
        array(&trie.palette),
        byte_string(&kinds),
        array(alphabet.samples.iter().map(|sample| format!("'{}'", sample.escape_default()))),
    )
}

fn transitions(comb: &Comb) -> String {
    format!(
        "Transitions {{ rows: &{}, row_starts: &{}, offsets: &{}, owners: &{}, exceptions: &{} }}",
        array(&comb.rows),
        array(&comb.row_starts),
        array(&comb.offsets),
        array(&comb.owners),
        array(&comb.exceptions),
    )
}

/// `KEYWORDS_{mode}`.
pub(super) fn keywords(table: &KeywordTable, mode: usize) -> String {
    let mut masks = Numbering::default();
    let keywords = array(table.keywords.iter().map(|keyword| {
        let (text, mask) = (byte_string(&keyword.text().to_le_bytes()), masks.number(!keyword.free_bits()));
        format!("Keyword(*{text}, {mask}, {}, {})", keyword.letters.len(), keyword.action)
    }));
    format!(
        "static KEYWORDS_{mode}: Keywords<{}, {}> =
            Keywords {{
                hashed: {:#x}, mixer: {MIXER:#x}, hash: {}, slots: {}, keywords: &{keywords}, masks: &{},
            }};",
        table.hash.displacements.len(),
        table.hash.slots.len(),
        table.hashed,
        hash(&table.hash),
        array(&table.hash.slots),
        array(masks.iter()),
    )
}

/// `PIECES_{mode}`, `OUTLOOK_{mode}` and `BEHIND_{mode}`, as far as the mode has them.
pub(super) fn of_front(scanner: &Scanner, mode: usize) -> String {
    let mut code = String::new();
    if let Some(singles) = &scanner.singles {
        code += &pieces(singles, scanner.piece_keys.as_ref(), &scanner.piece_actions(), mode);
        if let Some(Outlook { rows, shifts }) = &singles.outlook {
            let (count, rows, shifts) = (singles.rows.len(), array(rows), byte_string(shifts));
            code += &format!(
                "const OUTLOOK_{mode}: &Outlook<{count}> = &Outlook {{ rows: {rows}, shifts: *{shifts} }};"
            );
        }
    }
    if let Some(Behind { anchors, kinds }) = &scanner.behind {
        let (anchors, kinds) = (byte_string(anchors), byte_string(kinds));
        code +=
            &format!("const BEHIND_{mode}: &Behind = &Behind {{ anchors: *{anchors}, kinds: *{kinds} }};");
    }
    code
}

/// The window's `QUOTES`.
pub(super) fn quotes(Quotes { sorts, escape, roles, .. }: &Quotes) -> String {
    let sort = |&(quote, action): &(u8, Action)| format!("({}, {action})", byte(quote));
    let (sorts, escape, roles) =
        (array(&[sort(&sorts[0]), sort(&sorts[1 % sorts.len()])][..]), byte(*escape), byte_string(roles));
    format!(
        "impl Quoted for Window {{
            const QUOTES: &'static Quotes = &Quotes {{ sorts: {sorts}, escape: {escape}, roles: *{roles} }};
        }}"
    )
}

/// `OPERATORS_{mode}`. A mode that has none still needs the table, if it shares its front with one that has.
pub(super) fn operators(operators: Option<&Operators>, mode: usize) -> String {
    let Operators { multiplier, actions } = operators.unwrap_or(&Operators::NONE);
    format!(
        "const OPERATORS_{mode}: &Operators = &Operators {{ multiplier: {multiplier:#x}, actions: Entries::new({}) }};",
        array(actions.iter())
    )
}

/// `PIECES_{mode}`, in which `u16::MAX` stands for no action.
fn pieces(singles: &Singles, keys: Option<&PieceKeys>, actions: &[Option<Action>], mode: usize) -> String {
    let no_keys = PerfectHash { multiplier: 0, displacements: vec![0], slots: Vec::new() };
    let function = keys.map_or(&no_keys, |keys| &keys.hash);
    let (mut key_bits, mut slots) = ("[0; 129]".to_owned(), Vec::new());
    if let Some(keys) = keys {
        key_bits = hexadecimal(&[&[0; 65][..], &keys.key_bits].concat());
        keys.hash.slots.iter().for_each(|&index| slots.push(keys.keys[index].0));
    }
    format!(
        "const PIECES_{mode}: &Pieces<{}, {}, {}> =
            &Pieces {{ leads: {}, follows: {}, key_bits: {key_bits}, hash: {}, keys: {}, actions: Entries::new({}) }};",
        function.displacements.len(),
        function.slots.len(),
        actions.len(),
        array(singles.leads.iter()),
        array(singles.follows.iter()),
        hash(function),
        hexadecimal(&slots),
        array(actions.iter().map(|action| action.unwrap_or(u16::MAX.into()))),
    )
}

fn hash(hash: &PerfectHash) -> String {
    format!("Hash {{ multiplier: {:#x}, displacements: {} }}", hash.multiplier, array(&hash.displacements))
}
