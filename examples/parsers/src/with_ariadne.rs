//! Lexical errors drawn by ariadne: the source line, a caret, and what `repairs()` suggests.

use std::io::{self, Write};

use ariadne::{CharSet, Config, IndexType, Label, Report, ReportKind, Source};

use crate::language::Token;

/// How many repairs a report offers.
const MAX_SUGGESTIONS: usize = 2;

/// Writes a report for each lexical error in `text`, the content of `path`, and gives their number.
pub fn report(path: &str, text: &str, mut output: impl Write) -> io::Result<usize> {
    // Spans are byte offsets, and ariadne counts characters unless it is told otherwise.
    let config =
        Config::new().with_index_type(IndexType::Byte).with_char_set(CharSet::Ascii).with_color(false);
    let mut source = (path, Source::from(text));
    let mut count = 0;
    let mut lexer = Token::lexer(text);
    while let Some(item) = lexer.next() {
        let Err(error) = item else { continue };
        let mut report = Report::build(ReportKind::Error, (path, error.span()))
            .with_config(config)
            .with_message(&error)
            .with_label(Label::new((path, error.span())).with_message("this is not a valid token"));
        report.with_helps(lexer.repairs().take(MAX_SUGGESTIONS));
        report.finish().write(&mut source, &mut output)?;
        count += 1;
    }
    Ok(count)
}
