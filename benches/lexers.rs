//! `cargo bench`: the time and throughput of each lexer on each workload.

use std::path::Path;
use std::sync::LazyLock;

use benchmarks::{Entrant, Race, Suite};
use divan::Bencher;
use divan::counter::BytesCount;

static SUITE: LazyLock<Suite> = LazyLock::new(|| Suite::load(Path::new(env!("CARGO_TARGET_TMPDIR"))));

fn main() {
    if benchmarks::is_bench_run() {
        for reason in &SUITE.missing {
            eprintln!("warning: some workloads are left out: {reason}");
        }
        divan::main();
    }
}

fn entrants(races: impl IntoIterator<Item = &'static Race>) -> impl Iterator<Item = &'static Entrant> {
    races.into_iter().flat_map(Race::entrants)
}

fn measure(bencher: Bencher, entrant: &Entrant) {
    bencher.counter(BytesCount::new(entrant.bytes())).bench_local(|| entrant.run());
}

#[divan::bench(args = entrants(&SUITE.files), max_time = 0.5)]
fn files(bencher: Bencher, entrant: &Entrant) {
    measure(bencher, entrant);
}

#[divan::bench(args = entrants(&SUITE.lines), max_time = 0.5)]
fn lines(bencher: Bencher, entrant: &Entrant) {
    measure(bencher, entrant);
}

#[divan::bench(args = entrants(&SUITE.streams), max_time = 0.5)]
fn streams(bencher: Bencher, entrant: &Entrant) {
    measure(bencher, entrant);
}

#[divan::bench(args = entrants(SUITE.growth.iter().flat_map(|case| [&case.once, &case.tenfold])), max_time = 0.5)]
fn growth(bencher: Bencher, entrant: &Entrant) {
    measure(bencher, entrant);
}
