//! `cargo bench --bench report [speed | build]`: prints the tables of `docs/performance.md` and redraws its
//! chart.

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, io};

use benchmarks::{Suite, report};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const CHART: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/performance.svg");

fn main() -> ExitCode {
    if !benchmarks::is_bench_run() {
        return ExitCode::SUCCESS;
    }
    let outcome = match env::args().skip(1).find(|argument| argument != "--bench").as_deref() {
        None => speed().and_then(|()| build()),
        Some("speed") => speed(),
        Some("build") => build(),
        Some(other) => Err(io::Error::other(format!("expected `speed` or `build`, found `{other}`"))),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn speed() -> io::Result<()> {
    let suite = Suite::load(Path::new(SCRATCH));
    if let Some(reason) = suite.missing.first() {
        return Err(io::Error::other(format!("the report needs every workload: {reason}")));
    }
    let report = report::speed(&suite);
    println!("{}", report.tables);
    fs::write(CHART, report.chart)
}

fn build() -> io::Result<()> {
    println!("{}", report::build_cost(Path::new(SCRATCH))?);
    Ok(())
}
