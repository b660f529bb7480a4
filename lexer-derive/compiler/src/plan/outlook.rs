//! Settles the guards of words by table, from the two bytes after them, so that no branch tells a call
//! from a name.

use super::ending::Ending;
use super::view::View;
use crate::analysis::Contest;
use crate::automata::{Class, State};
use crate::grammar::Action;
use crate::numbering::Numbering;

/// The bits of a row's number in [`Outlook::rows`].
const ROW_BITS: usize = 4;
const MAX_ROWS: usize = 8;
/// The most guarded states that are followed together.
const MAX_STATES: usize = 16;

/// The runtime's `Outlook`, which picks a row of actions.
#[derive(Debug)]
pub(crate) struct Outlook {
    /// For each next byte, a row for each sort of byte after it.
    pub(crate) rows: Vec<u64>,
    /// For each byte after the next, where its row lies in those.
    pub(crate) shifts: Vec<u8>,
}

/// For each of some pieces, its action, or `None` if the graph must find it.
pub(super) type Row = Vec<Option<Action>>;

impl Outlook {
    /// Also gives the rows, in the first of which nothing is settled. Gives `None` if they are too many.
    pub(super) fn new(view: &View<'_>, endings: &[&Ending]) -> Option<(Self, Vec<Row>)> {
        let mut states = Numbering::<State>::default();
        let mut members = vec![Vec::new(); endings.len()];
        for (index, ending) in endings.iter().enumerate() {
            for &state in &ending.states {
                members[index].push(states.number(state));
            }
        }
        if states.len() > MAX_STATES {
            return None;
        }
        let row_of = |contests: &[Contest]| {
            let mut row = Row::new();
            for members in &members {
                let winner = members.first().and_then(|&first| contests[first].winner());
                row.push(winner.filter(|_| members.iter().all(|&it| contests[it].winner() == winner)));
            }
            row
        };
        let after = |contests: &[Contest], class: Class| {
            let mut rest = Vec::new();
            for contest in contests {
                rest.push(contest.after(&view.machine.lookahead, Some(class)));
            }
            rest
        };

        let mut start = Vec::new();
        for &state in &*states {
            start.push(Contest::new(view.machine.output(state)));
        }
        let mut middles = Numbering::default();
        // After the first byte of a longer character, the second byte is no symbol.
        let firsts = by_byte(view, &mut |class, is_whole| {
            let contests = after(&start, class);
            (is_whole || contests.iter().all(Contest::is_settled)).then(|| middles.number(contests))
        });
        let mut rows = Numbering::<Row>::default();
        rows.number(vec![None; endings.len()]);
        let mut seconds: Vec<Vec<Option<usize>>> = Vec::new();
        for middle in middles.iter() {
            seconds.push(by_byte(view, &mut |class, _| Some(rows.number(row_of(&after(middle, class))))));
        }

        let mut columns = Numbering::<Vec<usize>>::default();
        let mut outlook = Self { rows: Vec::new(), shifts: Vec::new() };
        for byte in 0..256 {
            let mut column = Vec::new();
            for rows in &seconds {
                column.push(rows[byte].unwrap_or(0));
            }
            outlook.shifts.push((ROW_BITS * columns.number(column)) as u8);
        }
        if rows.len() > MAX_ROWS || columns.len() * ROW_BITS > u64::BITS as usize {
            return None;
        }
        let pack =
            |middle: usize| columns.iter().rev().fold(0, |all, rows| all << ROW_BITS | rows[middle] as u64);
        for middle in &firsts {
            outlook.rows.push(middle.map_or(0, pack));
        }
        Some((outlook, rows.into_vec()))
    }
}

/// For each byte, the value that all symbols which start with it have. `value` is also told whether the
/// byte is the whole symbol.
fn by_byte(view: &View<'_>, value: &mut dyn FnMut(Class, bool) -> Option<usize>) -> Vec<Option<usize>> {
    let wide = &view.symbols.wide;
    let first = wide.first().and_then(|&class| value(class, false));
    let is_common = wide.is_empty() || wide[1..].iter().all(|&class| value(class, false) == first);
    let mut values = vec![if is_common { first } else { None }; 256];
    for &(class, bytes) in &view.symbols.narrow {
        let value = value(class, true);
        bytes.bytes().for_each(|byte| values[usize::from(byte)] = value);
    }
    values
}
