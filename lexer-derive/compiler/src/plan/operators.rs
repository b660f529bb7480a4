//! Tokens of two marks, such as `->` and `==`, which a mode with a window finds by table.

use super::ending::Ending;
use super::hash::{FEW_KEYS, TRIES, separator, top};
use super::view::View;
use super::{ByteSet, Singles};
use crate::automata::{Class, DEAD};
use crate::grammar::Action;

/// The size of the runtime's table.
const SLOTS: usize = 128;
/// The bits of [`Singles::leads`] that mark operators.
const BITS: std::ops::Range<usize> = 16..31;
/// The bit of [`Singles::follows`] for the bytes before which an operator goes to the graph.
pub(crate) const CONTINUES: u32 = 1 << 31;
/// Two marks that can go on with more bytes than this are seldom a whole token.
const MAX_FOLLOWS: usize = 3;
/// Fewer operators than this do not pay for the test that every piece then takes.
const MIN_OPERATORS: usize = 2;

/// The runtime's `Operators`.
#[derive(Debug)]
pub(crate) struct Operators {
    pub(crate) multiplier: u64,
    pub(crate) actions: [Action; SLOTS],
}

struct Operator {
    text: [u8; 2],
    action: Action,
    /// The bytes before which it may not be a whole token.
    follows: ByteSet,
}

impl Operators {
    pub(crate) const NONE: Self = Self { multiplier: 0, actions: [0; SLOTS] };

    /// The table of the tokens of two `marks` whose actions are wanted. It marks them in `singles`.
    pub(super) fn new(
        view: &View<'_>,
        marks: ByteSet,
        is_wanted: &dyn Fn(Action) -> bool,
        singles: &mut Singles,
    ) -> Option<Self> {
        let (mut leads, mut follows) = (singles.leads, singles.follows);
        // Marks that take the same second marks share a bit.
        let (mut groups, mut keys, mut actions) = (Vec::<ByteSet>::new(), Vec::new(), Vec::new());
        for first in marks.bytes() {
            let operators = starting_with(view, first, marks, is_wanted);
            if operators.is_empty() {
                continue;
            }
            let seconds = ByteSet::passing(&|byte| operators.iter().any(|it| it.text[1] == byte));
            let group = groups.iter().position(|&known| known == seconds).unwrap_or(groups.len());
            if group == BITS.len() || keys.len() + operators.len() > FEW_KEYS {
                continue;
            }
            groups.resize(groups.len().max(group + 1), seconds);
            leads[usize::from(first)] |= 1 << (BITS.start + group);
            for operator in &operators {
                follows[usize::from(operator.text[1])] |= 1 << (BITS.start + group);
                operator.follows.bytes().for_each(|byte| follows[usize::from(byte)] |= CONTINUES);
                keys.push(u16::from_le_bytes(operator.text).into());
                actions.push(operator.action);
            }
        }
        (keys.len() >= MIN_OPERATORS).then_some(())?;
        let mut table = Self { multiplier: separator(&keys, SLOTS, TRIES)?, ..Self::NONE };
        for (index, &key) in keys.iter().enumerate() {
            table.actions[top(key, table.multiplier, SLOTS)] = actions[index];
        }
        (singles.leads, singles.follows) = (leads, follows);
        Some(table)
    }
}

fn starting_with(
    view: &View<'_>,
    first: u8,
    marks: ByteSet,
    is_wanted: &dyn Fn(Action) -> bool,
) -> Vec<Operator> {
    let class = |byte: u8| view.symbols.alphabet.class_of(byte.into());
    let firsts = view.first_steps(class(first));
    let ending = |second: Class| {
        let mut steps = firsts;
        for state in &mut steps {
            *state = view.step(*state, second).filter(|&next| next != DEAD)?;
        }
        Ending::new(view, &[steps], ByteSet::default(), false)
    };
    let mut operators = Vec::new();
    for second in marks.bytes() {
        if let Some(Ending { action: Some(action), follows, swaying, .. }) = ending(class(second)) {
            let follows = follows.union(swaying);
            if is_wanted(action) && follows.len() <= MAX_FOLLOWS {
                operators.push(Operator { text: [first, second], action, follows });
            }
        }
    }
    operators
}
