//! Builds the examples, and runs them as a user would.

#![allow(dead_code, reason = "each test crate uses its own part of this module")]

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::OnceLock;

/// What a finished example printed, and its exit code.
#[derive(Debug, PartialEq)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// The lines of a run that must have succeeded without a message, joined by spaces.
    #[track_caller]
    pub fn result(&self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (Some(0), ""));
        self.stdout.lines().collect::<Vec<_>>().join(" ")
    }

    /// The messages of a run that must have failed.
    #[track_caller]
    pub fn failure(&self) -> &str {
        assert_eq!(self.code, Some(1), "{self:?}");
        self.stderr.trim_end()
    }
}

/// A command that starts the example `name`, with all three standard streams piped.
pub fn command(name: &str) -> Command {
    static EXECUTABLES: OnceLock<Vec<PathBuf>> = OnceLock::new();
    let executable =
        EXECUTABLES.get_or_init(build).iter().find(|path| path.file_stem() == Some(name.as_ref()));
    let mut command = Command::new(executable.expect("the example exists"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs the example `name` with these arguments.
pub fn run(name: &str, arguments: &[&str]) -> Run {
    finish(command(name).args(arguments), b"")
}

/// Runs the example `name` on standard input.
pub fn pipe(name: &str, input: impl AsRef<[u8]>) -> Run {
    finish(command(name).arg("-"), input.as_ref())
}

/// Starts `command`, writes `input` to it and waits for its end.
pub fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// `cargo test --test NAME` builds no example, so an executable found on disk could be stale.
fn build() -> Vec<PathBuf> {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--examples", "--message-format=json-render-diagnostics"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout)
        .lines()
        .filter_map(|message| message.split_once(r#""executable":""#)?.1.split_once('"'))
        .map(|(path, _)| path.replace(r"\\", r"\").into())
        .collect()
}
