//! Strings that the window can find the end of: a quote, plain bytes and escapes, and the same quote.

use super::ByteSet;
use super::ending::Ending;
use super::view::{USUAL, View, has_letters};
use crate::automata::{Class, DEAD, Kind, State};
use crate::grammar::Action;
use crate::sort::sort_by_key;

/// How many sorts of string the runtime's roles have room for.
const MAX_SORTS: usize = 2;

/// The runtime's `Quotes`, and the `Plain` of its window.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quotes {
    /// Each sort's quote and action.
    pub(crate) sorts: Vec<(u8, Action)>,
    pub(crate) plain: ByteSet,
    pub(crate) escape: u8,
    pub(crate) roles: [u8; 256],
}

/// One sort of string.
struct Sort {
    quote: u8,
    action: Action,
    plain: ByteSet,
    /// The first byte of its escapes, and the second bytes that complete one.
    escapes: Option<(u8, ByteSet)>,
    /// The bytes before which it may not end at its closing quote, or have another action.
    follows: ByteSet,
}

impl Quotes {
    /// The strings that start with one of `firsts`, and whose action `is_wanted`.
    pub(super) fn new(view: &View<'_>, firsts: ByteSet, is_wanted: &dyn Fn(Action) -> bool) -> Option<Self> {
        let mut sorts: Vec<Sort> = Vec::new();
        for &(class, byte) in &lone_bytes(view) {
            if sorts.len() < MAX_SORTS && firsts.contains(byte) {
                match Sort::new(view, class, byte) {
                    Some(sort) if is_wanted(sort.action) => sorts.push(sort),
                    _ => {}
                }
            }
        }
        let plain = sorts.iter().fold(sorts.first()?.plain, |plain, sort| plain.intersection(sort.plain));
        plain.vector_test()?;
        let escape = sorts.iter().find_map(|sort| sort.escapes).map_or(sorts[0].quote, |(byte, _)| byte);
        let mut quotes = Self { sorts: Vec::new(), plain, escape, roles: [0; 256] };
        for (index, sort) in sorts.iter().enumerate() {
            quotes.sorts.push((sort.quote, sort.action));
            let escaped = sort.escapes.filter(|&(byte, _)| byte == escape).unwrap_or_default().1;
            for (bit, bytes) in [sort.plain, escaped, sort.follows].iter().enumerate() {
                for byte in bytes.bytes() {
                    quotes.roles[usize::from(byte)] |= 1 << (4 * index + bit);
                }
            }
        }
        Some(quotes)
    }
}

impl Sort {
    fn new(view: &View<'_>, class: Class, quote: u8) -> Option<Self> {
        let (symbols, steps) = (view.symbols, view.first_steps(class));
        let opened = Some(steps[USUAL]).filter(|&state| steps.iter().all(|&other| other == state))?;
        let body =
            view.step(opened, symbols.alphabet.class_of(b' '.into())).filter(|&state| state != DEAD)?;
        // An empty string can have a state of its own, as it does beside one in triple quotes.
        let step = |state: State, class: Class| view.step(state, class).unwrap_or(DEAD);
        let after = |class: Class| [step(opened, class), step(body, class)];
        let plain = symbols.any_where(&|class| after(class) != [body; 2]).complement();
        (has_letters(plain) && !plain.contains(quote)).then_some(())?;

        let closed = [[step(opened, class); Kind::ALL.len()], [step(body, class); Kind::ALL.len()]];
        let ending = Ending::new(view, &closed, ByteSet::default(), false)?;
        let completing = |states: [State; 2]| {
            symbols.narrow_where(&|class| states.iter().all(|&state| view.step(state, class) == Some(body)))
        };
        let (mut escapes, mut most) = (None, 1);
        for &(class, byte) in &lone_bytes(view) {
            if byte != quote && !plain.contains(byte) {
                let seconds = completing(after(class));
                if seconds.len() >= most {
                    (escapes, most) = (Some((byte, seconds)), seconds.len());
                }
            }
        }
        Some(Self {
            quote,
            action: ending.action?,
            plain,
            escapes,
            follows: ending.follows.union(ending.swaying),
        })
    }
}

/// The classes that have just one member of one byte, with that byte, in its order.
fn lone_bytes(view: &View<'_>) -> Vec<(Class, u8)> {
    let mut all = Vec::new();
    for &(class, bytes) in &view.symbols.narrow {
        if let (1, Some(byte)) = (bytes.len(), bytes.bytes().next()) {
            all.push((class, byte));
        }
    }
    sort_by_key(&mut all, |&(_, byte)| byte);
    all
}
