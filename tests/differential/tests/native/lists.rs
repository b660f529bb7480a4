//! Token lists, edited and built on threads, against the iterator.

use std::panic::{AssertUnwindSafe, catch_unwind};

use differential::{Entry, IS_FULL_RUN, List, Lists, SUBJECTS};
use differential_model::{Edit, Inputs, Rng, Spec};
use lexer_runtime::{Change, ErrorKind};

use crate::harness::{check_each, repetitive};

/// Several of a list's chunks.
const MANY_ITEMS: usize = 3_300;
/// `par_new` cuts a text of this length into three parts.
const LARGE_TEXT: usize = 100 << 10;

/// A text of many items, if the spec can have them: its pieces leave no token or mode open, where any do not.
fn long_text(lists: Lists, inputs: &mut Inputs, rng: &mut Rng) -> Vec<u8> {
    let is_open = |entry: &Entry| matches!(entry.0, Err(ErrorKind::UnexpectedEnd | ErrorKind::UnclosedMode));
    let (mut text, mut count) = (Vec::new(), 0);
    for attempt in 0..MANY_ITEMS / 2 {
        let piece = if rng.u8(..30) == 0 { repetitive(inputs, 1).concat() } else { inputs.short(60) };
        let entries = (lists.iterated)(&piece);
        if count < MANY_ITEMS && (attempt >= MANY_ITEMS * 7 / 16 || !entries.iter().any(is_open)) {
            count += entries.len();
            text.extend(piece);
        } else if count >= MANY_ITEMS {
            break;
        }
    }
    text
}

fn check_list(list: &dyn List, expected: &[Entry], rng: &mut Rng) -> Result<(), String> {
    let actual = list.entries();
    if actual != expected || list.count() != expected.len() {
        let at = expected.iter().zip(&actual).take_while(|(left, right)| left == right).count();
        let (count, expected, actual) = (list.count(), expected.get(at), actual.get(at));
        return Err(format!("item {at} of {count}\n  expected {expected:?}\n  actual   {actual:?}"));
    }
    let (index, offset) =
        (rng.usize(..=expected.len()), rng.usize(..=expected.last().map_or(0, |last| last.1.end) + 1));
    let reaching = expected.iter().take_while(|entry| entry.1.end <= offset).count();
    match list.get(index).as_ref() == expected.get(index) && list.at(offset) == reaching {
        true => Ok(()),
        false => Err(format!("`get({index})` or `at({offset})` differs from `iter`")),
    }
}

/// Whether the items outside the change have at most moved.
fn is_truthful(Change { removed, added }: &Change, edit: &Edit, old: &[Entry], new: &[Entry]) -> bool {
    let moved = |at: usize| (at + edit.inserted.len()).wrapping_sub(edit.replaced.len());
    let after = old[removed.end..].iter().map(|(kind, span)| (*kind, moved(span.start)..moved(span.end)));
    removed.start <= removed.end
        && added.start <= added.end
        && old[..removed.start] == new[..added.start]
        && after.eq(new[added.end..].iter().cloned())
}

/// Checks `list`, which is that of `text`, and then again after each of `count` edits.
fn check_edits(
    (spec, lists): (&Spec, Lists),
    mut list: Box<dyn List>,
    mut text: Vec<u8>,
    count: usize,
    (inputs, rng): (&mut Inputs, &mut Rng),
) -> Result<(), String> {
    let mut old = (lists.iterated)(&text);
    check_list(&*list, &old, rng)
        .map_err(|report| format!("{}input b\"{}\"\n{report}", spec.source(), text.escape_ascii()))?;
    let mut undo = None;
    for _ in 0..count {
        // Undoing closes what an edit has opened.
        let edit = undo.take().filter(|_| rng.u8(..3) > 0).unwrap_or_else(|| {
            let starts: Vec<usize> = old.iter().map(|entry| entry.1.start).collect();
            Edit::draw(spec, inputs, rng, &text, &starts)
        });
        undo = Some(edit.apply(&mut text));
        let new = (lists.iterated)(&text);
        let attempt = || {
            let change = list.edit(&text, edit.replaced.clone(), edit.inserted.len());
            check_list(&*list, &new, rng)?;
            is_truthful(&change, &edit, &old, &new)
                .then_some(())
                .ok_or_else(|| format!("{change:?} is untrue"))
        };
        if let Err(report) =
            catch_unwind(AssertUnwindSafe(attempt)).unwrap_or_else(|_| Err("it panics".to_owned()))
        {
            let (replaced, inserted, text) = (edit.replaced, edit.inserted.len(), text.escape_ascii());
            return Err(format!("{}edit(b\"{text}\", {replaced:?}, {inserted})\n{report}", spec.source()));
        }
        old = new;
    }
    Ok(())
}

#[test]
fn a_list_equals_the_iterator_after_every_edit() {
    check_each(|subject, spec, inputs| {
        let (Some(lists), rng) = (subject.lists, &mut Rng::with_seed(subject.seed)) else { return Ok(()) };
        let short = inputs.assorted().into_iter().step_by(3).map(|text| (text, 3));
        let long = [(); 2].map(|()| (long_text(lists, inputs, rng), 20));
        short.chain(long).try_for_each(|(text, count)| {
            check_edits((spec, lists), (lists.new)(&text), text, count, (inputs, rng))
        })
    });
}

#[test]
#[cfg_attr(target_family = "wasm", ignore = "WASI has no threads")]
fn a_list_built_on_threads_equals_the_iterator() {
    let pool =
        |threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads can start");
    let pools = [1, 2, 5].map(pool);
    let parallel =
        SUBJECTS.iter().filter(|subject| subject.lists.is_some_and(|lists| lists.in_parts.is_some()));
    let seeds: Vec<u64> = parallel.map(|subject| subject.seed).collect();
    assert!(!IS_FULL_RUN || seeds.len() > 20);
    check_each(|subject, spec, inputs| {
        let Some((lists, in_parts)) = subject.lists.and_then(|lists| Some((lists, lists.in_parts?))) else {
            return Ok(());
        };
        let rng = &mut Rng::with_seed(subject.seed);
        // A part is of use only if it has several chunks.
        let pieces = [(); 3].map(|()| long_text(lists, inputs, rng));
        let mut cases = vec![(inputs.short(40), Some(7)), (pieces[0].clone(), Some(2))];
        cases.extend([2, 3, 5, 16].map(|parts| (pieces.concat(), Some(parts))));
        if seeds.iter().step_by(6).any(|&seed| seed == subject.seed) {
            cases.push((pieces.concat().repeat(LARGE_TEXT / pieces.concat().len().max(1) + 1), None));
        }
        for (index, (text, parts)) in cases.into_iter().enumerate() {
            let pool = &pools[if parts.is_some() { index % pools.len() } else { 1 }];
            let list = pool.install(|| in_parts(&text, parts));
            check_edits((spec, lists), list, text, if parts.is_some() { 2 } else { 0 }, (inputs, rng))
                .map_err(|report| format!("{report}\nbuilt in {parts:?} parts"))?;
        }
        Ok(())
    });
}
