//! Token lists. On logos, the job is to collect the tokens and their spans.

use std::hint::black_box;
use std::time::Duration;

use benchmarks::report::best_times;
use lexer_runtime::{Listable, TokenList};

use crate::c::{PLAIN, PlainKind};
use crate::inputs::{Input, Sample};
use crate::job::{Digest, Job, Task, kind};
use crate::json::{JSON, JsonKind};
use crate::methods::{SAMPLING, peer, ported};

type List = TokenList<PlainKind>;

pub(crate) const JOBS: &[Job] = &[
    Job::new(
        "`TokenList::new`: C",
        Input::C,
        Task::on_slice(|sample| digest(&List::new(&sample.text))),
        PLAIN,
    )
    .beside(by_hand!(COLLECT)),
    Job::new(
        "`TokenList::new`: JSON",
        Input::Strings,
        Task::on_slice(|sample| digest(&TokenList::<JsonKind>::new(&sample.text))),
        JSON,
    )
    .beside(by_hand!(COLLECT_JSON)),
    Job::new(
        "`TokenList::par_new`: C",
        Input::C,
        Task::on_slice(|sample| digest(&List::par_new(&sample.text))),
        PLAIN,
    )
    .beside(by_hand!(COLLECT)),
];

fn digest<Kind: Listable>(list: &TokenList<Kind>) -> Digest {
    let mut digest = Digest::default();
    for (item, span) in (0..).step_by(SAMPLING).map_while(|index| black_box(list).get(index)) {
        digest.add(item.as_ref().ok().map(kind), span);
    }
    digest
}

/// A sentence on the size of the sample's list, and on how long it takes to type a letter into it.
/// `held` gives the bytes that are now allocated.
///
/// # Panics
///
/// If an edit and its undoing change the list.
pub(crate) fn summary(sample: &Sample, held: fn() -> usize, time: Duration) -> String {
    const PLACES: usize = 50;
    let (text, before) = (sample.text.as_str(), held());
    let list = List::new(text);
    let (count, bytes) = (list.len(), held() - before);
    let places = list.iter().step_by(count.div_ceil(PLACES)).map(|(_, span)| span.end);
    let edits: Vec<(usize, String)> =
        places.map(|at| (at, format!("{}x{}", &text[..at], &text[at..]))).collect();
    let list = std::cell::RefCell::new(list);
    let seconds = best_times(1, time, &|_| {
        for &(at, ref edited) in &edits {
            black_box(list.borrow_mut().edit(edited, at..at, 1));
            black_box(list.borrow_mut().edit(text, at..at + 1, 0));
        }
        Digest::default()
    });
    assert!(list.borrow().iter().eq(List::new(text).iter()), "the edits were not undone");
    format!(
        "A `TokenList` of {count} tokens takes {:.1} bytes a token, and a one-letter edit {:.1} µs.",
        bytes as f64 / count as f64,
        seconds[0] * 1e6 / (2 * edits.len()) as f64
    )
}
