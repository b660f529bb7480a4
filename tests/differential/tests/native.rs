//! Lexers from `#[derive(Lexer)]` against the oracle, and their streams against their slices.

use differential::{IS_FULL_RUN, SUBJECTS, Subject, TECHNIQUES, assert_no_failures, compare, cut};
use differential_model::{Inputs, Item, Oracle, Rng, Spec};

/// Checks every subject, with its spec and a source of inputs for it.
fn check_each(check: impl Fn(&Subject, &Spec, &mut Inputs) -> Result<(), String>) {
    assert!(!SUBJECTS.is_empty());
    assert_no_failures(SUBJECTS.iter().map(|subject| {
        let spec = subject.spec();
        (subject.seed, check(subject, &spec, &mut Inputs::new(&spec, subject.seed)))
    }));
}

/// The head, then about `length` bytes of the unit, then the tail.
fn repeated([head, unit, tail]: &[Vec<u8>; 3], length: usize) -> Vec<u8> {
    [&head[..], &unit.repeat(length / unit.len()), tail].concat()
}

/// Inputs that are long enough for the memo of dead ends to engage.
fn repetitive(inputs: &mut Inputs, count: usize) -> Vec<Vec<u8>> {
    (0..count).map(|index| repeated(&inputs.repetitive(), 90 + 210 * index / count)).collect()
}

#[test]
fn slices_agree_with_the_oracle() {
    check_each(|subject, spec, inputs| {
        let oracle = Oracle::new(spec);
        let inputs = [inputs.assorted(), inputs.assorted()].concat();
        compare(spec, &inputs, |input| oracle.lex(input), |input| (subject.slice)(input).items)
    });
}

#[test]
fn long_rollbacks_agree_with_the_oracle() {
    check_each(|subject, spec, inputs| {
        let oracle = Oracle::new(spec);
        compare(spec, &repetitive(inputs, 8), |input| oracle.lex(input), |input| (subject.slice)(input).items)
    });
}

fn check_streams(choose: fn(&Subject) -> Option<Stream>) {
    check_each(|subject, spec, inputs| {
        let Some(stream) = choose(subject) else { return Ok(()) };
        let inputs = [inputs.assorted(), repetitive(inputs, 12)].concat();
        let mut rng = Rng::with_seed(subject.seed);
        let mut lengths =
            |most: usize| (0..16).map(|_| rng.usize(..=most)).chain([1]).collect::<Vec<usize>>();
        for (index, lengths) in [vec![1], lengths(5), lengths(30), lengths(150)].iter().enumerate() {
            let share: Vec<Vec<u8>> = inputs.iter().skip(index).step_by(4).cloned().collect();
            compare(spec, &share, |input| (subject.slice)(input).items, |input| stream(&cut(input, lengths)))
                .map_err(|report| format!("{report}\nin pieces of {lengths:?}"))?;
        }
        Ok(())
    });
}

type Stream = fn(&[&[u8]]) -> Vec<Item>;

#[test]
fn a_feeder_equals_the_slice() {
    check_streams(|subject| subject.feeder);
}

#[test]
fn a_reader_equals_the_slice() {
    check_streams(|subject| subject.reader);
}

#[test]
fn peeking_rewinding_and_cloning_change_nothing() {
    check_each(|subject, spec, inputs| {
        let Some(parser) = subject.parser else { return Ok(()) };
        let inputs = [inputs.assorted(), repetitive(inputs, 8)].concat();
        let erratic = |input: &[u8]| parser(input, &mut Rng::with_seed(input.len() as u64));
        compare(spec, &inputs, |input| (subject.slice)(input).items, erratic)
    });
}

#[test]
fn steps_are_linear_in_the_input() {
    const LENGTH: usize = 400;
    check_each(|subject, spec, inputs| {
        (0..6).try_for_each(|_| {
            let parts = inputs.repetitive();
            let [short, long] =
                [LENGTH, 10 * LENGTH].map(|length| (subject.slice)(&repeated(&parts, length)).steps);
            // Linear work grows tenfold, and quadratic a hundredfold. The short input may be too short
            // to leave the direct code, whose steps are not counted.
            if long <= 20 * short.max(2 * LENGTH) {
                return Ok(());
            }
            let parts = parts.map(|part| part.escape_ascii().to_string());
            Err(format!("{}{short} steps, then {long}, on the head, unit and tail {parts:?}", spec.source()))
        })
    });
}

#[test]
fn a_rule_refused_as_dead_never_wins() {
    let with_dead = || SUBJECTS.iter().filter(|subject| !subject.dead.is_empty());
    assert!(!IS_FULL_RUN || with_dead().count() > 10);
    assert_no_failures(with_dead().map(|subject| {
        let spec = Spec::native(subject.seed);
        let inputs = Inputs::new(&spec, subject.seed).assorted();
        // A rule that is dead among the compiled ones is dead among all that were drawn.
        let oracle = Oracle::new(&spec);
        let winners =
            |input: &[u8]| oracle.winners(input).into_iter().filter(|rule| subject.dead.contains(rule));
        let result = compare(&spec, &inputs, |_| Vec::new(), |input| winners(input).collect());
        (subject.seed, result)
    }));
}

#[test]
fn few_live_rules_are_refused() {
    let refused: Vec<u64> =
        SUBJECTS.iter().filter(|subject| !subject.refused.is_empty()).map(|it| it.seed).collect();
    assert!(
        refused.len() <= 1 + SUBJECTS.len() / 20,
        "the derive refuses live rules from the seeds {refused:?}"
    );
}

#[test]
fn the_specs_reach_every_optimization() {
    let is_reached = |name: &&str| SUBJECTS.iter().any(|subject| subject.techniques.contains(name));
    let (reached, missed): (Vec<&str>, Vec<&str>) = TECHNIQUES.iter().copied().partition(is_reached);
    assert!(!reached.is_empty());
    assert!(!IS_FULL_RUN || missed.is_empty(), "no spec reaches {missed:?}");
}
