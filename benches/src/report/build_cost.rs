//! Measures what the grammars cost to build with each generator, and how much code they become.

use std::path::Path;
use std::time::Instant;
use std::{env, fs, io};

use super::table::{cell, table};
use crate::command::{cargo, run};

const ROWS: [&str; 5] = ["dependencies, s", "check, s", "debug build, s", "release build, s", "binary, KiB"];

/// Builds the grammars with each generator, from nothing, under `scratch`, and returns a Markdown table.
///
/// # Errors
///
/// If a build fails.
pub fn build_cost(scratch: &Path) -> io::Result<String> {
    let target = scratch.join("build-cost");
    let ours = costs(&target, "runtime-crate", &["direct", "table"])?;
    let logos = costs(&target, "logos-crate", &["logos"])?;
    let rows = ROWS.iter().enumerate().map(|(row, name)| {
        let (direct, table, logos) = (ours[0][row], ours[1][row], logos[0][row]);
        let mut row = vec![name.to_string()];
        row.extend([direct, table, logos].map(|figure| cell(Some(figure), 1)));
        row.extend([direct / logos, table / direct].map(|ratio| cell(Some(ratio), 2)));
        row
    });
    let headings = ["cost", "direct", "table", "logos", "direct / logos", "table / direct"];
    Ok(table("Build time and size", &headings, rows))
}

/// The figures of [`ROWS`] for each generator. All are features of the grammars' package: `dependency` builds
/// the generators' crates and no lexer, so that a build with a generator after it does only the lexers' work.
fn costs(target: &Path, dependency: &str, generators: &[&str]) -> io::Result<Vec<[f64; ROWS.len()]>> {
    if target.exists() {
        fs::remove_dir_all(target)?;
    }
    let dependencies = build(target, &["build"], dependency)?;
    build(target, &["check"], dependency)?;
    let empty_program = program_kibibytes(target, dependency)?;
    let cost = |generator: &&str| {
        eprintln!("building with {generator}");
        let check = build(target, &["check"], generator)?;
        let debug = build(target, &["build"], generator)?;
        let release = build(target, &["build", "--release"], generator)?;
        Ok([dependencies, check, debug, release, program_kibibytes(target, generator)? - empty_program])
    };
    generators.iter().map(cost).collect()
}

/// The size of a stripped release program that holds every lexer of `feature`.
fn program_kibibytes(target: &Path, feature: &str) -> io::Result<f64> {
    build(target, &["build", "--release", "--example", "linked"], feature)?;
    let program = target.join("release/examples/linked").with_extension(env::consts::EXE_EXTENSION);
    Ok(fs::metadata(program)?.len() as f64 / 1024.0)
}

/// Runs cargo on the grammars' package with one feature, and returns the seconds it took.
fn build(target: &Path, arguments: &[&str], feature: &str) -> io::Result<f64> {
    let mut cargo = cargo();
    cargo.args(arguments).args(["--no-default-features", "--features", feature]);
    cargo.current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("grammars")).env("CARGO_TARGET_DIR", target);
    cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_RELEASE_STRIP", "symbols");
    let start = Instant::now();
    run(&mut cargo)?;
    Ok(start.elapsed().as_secs_f64())
}
