//! The command line that the file-reading examples share: one input in, lines and messages out.

mod decode;

use std::fmt::Display;
use std::io::{self, BufWriter, Read, StdoutLock, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use decode::Decoded;
use lexer_runtime::Location;

/// Runs `process` on the text of the file named on the command line, on standard input for `-`, or
/// on `sample` if there is no argument.
///
/// The exit code is 1 if an error was reported, and 2 for a wrong command line.
pub fn run(sample: &str, process: fn(&str, &mut Output) -> io::Result<()>) -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let (name, bytes) = match arguments.as_slice() {
        [] => ("<sample>".to_owned(), Ok(sample.as_bytes().to_vec())),
        [dash] if dash == "-" => ("<stdin>".to_owned(), read_stdin()),
        [path] if path != "-h" && path != "--help" => (Path::new(path).display().to_string(), fs::read(path)),
        _ => {
            tell(format_args!("usage: {} [FILE | -]", env!("CARGO_CRATE_NAME")));
            return ExitCode::from(2);
        }
    };
    let bytes = match bytes {
        Ok(bytes) => bytes,
        Err(error) => {
            tell(format_args!("{name}: error: cannot read it: {error}"));
            return ExitCode::FAILURE;
        }
    };

    let mut output = Output { name, stdout: BufWriter::new(io::stdout().lock()), status: ExitCode::SUCCESS };
    let written = match decode::decode(&bytes) {
        Decoded::Text(text) => process(&text, &mut output),
        Decoded::Windows1252 { text, first_foreign } => output
            .message(first_foreign, "warning", "this is not UTF-8, so the file is read as Windows-1252")
            .and_then(|()| process(&text, &mut output)),
        Decoded::Unreadable { encoding, at } => {
            output.error(at, format_args!("cannot read this as {encoding}: save the file as UTF-8"))
        }
    };
    match written.and_then(|()| output.stdout.flush()) {
        // A closed pipe means that the reader, such as `head`, has all it wants.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            tell(format_args!("error: cannot write the output: {error}"));
            ExitCode::FAILURE
        }
        _ => output.status,
    }
}

/// Where an example's results and errors go.
pub struct Output {
    name: String,
    stdout: BufWriter<StdoutLock<'static>>,
    status: ExitCode,
}

impl Output {
    /// Prints a line of the result.
    pub fn line(&mut self, line: impl Display) -> io::Result<()> {
        writeln!(self.stdout, "{line}")
    }

    /// Reports an error as `path:line:column: error: message`, and makes the run a failure.
    pub fn error(&mut self, at: Location, message: impl Display) -> io::Result<()> {
        self.status = ExitCode::FAILURE;
        self.message(at, "error", message)
    }

    fn message(&mut self, at: Location, level: &str, message: impl Display) -> io::Result<()> {
        // Flushing first keeps the two streams in order on a terminal.
        let flushed = self.stdout.flush();
        tell(format_args!("{}:{at}: {level}: {message}", self.name));
        flushed
    }
}

fn read_stdin() -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Like `eprintln!`, but does not panic if standard error is closed.
fn tell(message: impl Display) {
    let _ = io::stderr().write_all(format!("{message}\n").as_bytes());
}
