//! Running other programs.

use std::process::Command;
use std::{env, io};

/// The cargo that started this program.
pub(crate) fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

/// Runs a command and returns what it printed. A failure names the command and quotes its complaint.
pub(crate) fn run(command: &mut Command) -> io::Result<String> {
    let reason = match command.output() {
        Ok(output) if output.status.success() => return Ok(String::from_utf8_lossy(&output.stdout).into()),
        Ok(output) => String::from_utf8_lossy(&output.stderr).into_owned(),
        Err(error) => error.to_string(),
    };
    Err(io::Error::other(format!("{command:?} failed: {}", reason.trim())))
}
