//! Parses a regex that may refer to definitions.
//!
//! `regex-syntax` knows no references, so each is disguised as a group of the same length: `{name}`
//! as `(name)`, and `(?&name)` as `(?:name)`. Offsets in errors then hold for the text as written,
//! and the tree shows which of them stand inside a class or a comment. Inside a class, a `{name}` that
//! is defined is then disguised as the nested class `[name]`.

use std::convert::Infallible;
use std::ops::Range;

use regex_syntax::ast::{self, Ast};

use super::limits::{MAX_DEPTH, MAX_PATTERN_SIZE};
use super::problem::offsets;
use super::{Problem, Written};
use crate::dialect::Dialect;
use crate::numbering::Numbering;

/// The text of a regex, and what looks like a reference in it.
#[derive(Clone, Debug)]
pub(super) struct Regex {
    pub(super) text: String,
    /// Whether Unicode is on before any flag: in a string, and not in a byte string.
    pub(super) unicode: bool,
    /// In order.
    pub(super) references: Vec<Reference>,
}

/// A `{name}` or a `(?&name)`.
#[derive(Clone, Debug)]
pub(super) struct Reference {
    pub(super) range: Range<usize>,
    pub(super) name: String,
    pub(super) spelling: Spelling,
    /// Whether it stands inside a class, which is known once the regex is parsed.
    pub(super) is_member: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Spelling {
    Braces,
    Ampersand,
}

/// A parsed regex. Each of its references is a group of the tree, or a class within a class.
#[derive(Debug)]
pub(super) struct Tree {
    pub(super) regex: Regex,
    pub(super) ast: Ast,
}

impl Tree {
    /// The reference that `group` stands for, if any.
    pub(super) fn reference(&self, group: &ast::Group) -> Option<&Reference> {
        let references = &self.regex.references;
        let found =
            references.binary_search_by_key(&group.span.start.offset, |reference| reference.range.start);
        references.get(found.ok()?)
    }

    /// The references inside `class`.
    pub(super) fn members(&self, class: &ast::ClassBracketed) -> &[Reference] {
        let (references, Range { start, end }) = (&self.regex.references, offsets(&class.span));
        let before = |offset: usize| references.partition_point(|reference| reference.range.start < offset);
        &references[before(start)..before(end)]
    }
}

impl Regex {
    pub(super) fn scan(written: &Written, dialect: Dialect) -> Self {
        let (text, unicode) = match written {
            Written::Text(text) => (text.clone(), true),
            Written::Bytes(bytes) => (escape_high_bytes(bytes), false),
        };
        let mut references = find_references(&text);
        references.retain(|reference| reference.spelling == Spelling::Ampersand || dialect.expands_braces());
        Self { text, unicode, references }
    }

    /// Parses the text, and keeps only the true references.
    pub(super) fn parse(mut self, defined: &Numbering<String>) -> Result<Tree, Problem> {
        let mut ast = self.parse_disguised(defined)?;
        if !self.references.is_empty() {
            let none = vec![false; self.text.len()];
            let Ok(layout) =
                ast::visit(&ast, Layout { groups: none.clone(), members: none.clone(), range_ends: none });
            for reference in &mut self.references {
                if !layout.members[reference.range.start] {
                    continue;
                }
                reference.is_member = defined.find(&reference.name).is_some();
                if reference.spelling == Spelling::Ampersand {
                    return Err(reference.misspelt_member(&self.text));
                }
                if reference.is_member && layout.range_ends[reference.range.clone()].contains(&true) {
                    return Err(reference.in_range(&self.text));
                }
            }
            let found = self.references.len();
            self.references.retain(|reference| reference.is_member || layout.groups[reference.range.start]);
            if self.references.len() < found || self.references.iter().any(|reference| reference.is_member) {
                ast = self.parse_disguised(defined)?;
            }
        }
        Ok(Tree { regex: self, ast })
    }

    fn parse_disguised(&self, defined: &Numbering<String>) -> Result<Ast, Problem> {
        if self.text.len() > MAX_PATTERN_SIZE {
            return Err(Problem::TooLarge);
        }
        let mut disguised = String::new();
        for Reference { range, name, spelling, is_member } in &self.references {
            let disguise = match spelling {
                Spelling::Braces if *is_member => format!("[{name}]"),
                Spelling::Braces => format!("({name})"),
                Spelling::Ampersand => format!("(?:{name})"),
            };
            // A disguise is as long as its reference, so all offsets stay.
            disguised += &self.text[disguised.len()..range.start];
            disguised += &disguise;
        }
        disguised += &self.text[disguised.len()..];
        let mut parser = ast::parse::ParserBuilder::new().nest_limit(MAX_DEPTH as u32).build();
        parser.parse(&disguised).map_err(|error| {
            let Range { start, end } = offsets(error.span());
            let is_bound = |reference: &&Reference| {
                *error.kind() == ast::ErrorKind::ClassRangeInvalid
                    && (reference.range.start < end && start < reference.range.end)
                    && defined.find(&reference.name).is_some()
            };
            match self.references.iter().find(is_bound) {
                Some(reference) => reference.in_range(&self.text),
                None => Problem::syntax(&self.text, &error),
            }
        })
    }
}

impl Reference {
    fn misspelt_member(&self, text: &str) -> Problem {
        let Self { name, range, .. } = self;
        Problem::at(
            text,
            range.clone(),
            format!("`(?&{name})` cannot be used inside a character class"),
            &format!(
                "write `{{{name}}}` if the definition is one class or one character, or else use it outside \
                 with `|`, `not(..)` or `until(..)`"
            ),
        )
    }

    fn in_range(&self, text: &str) -> Problem {
        Problem::at(
            text,
            self.range.clone(),
            format!("the definition `{}` cannot be an end of a range", self.name),
            "write the character out, or write `\\-` to match a hyphen",
        )
    }
}

/// For each offset in a pattern, whether some parts of its tree start there.
struct Layout {
    groups: Vec<bool>,
    /// The characters written in classes.
    members: Vec<bool>,
    /// Those of them that bound a range.
    range_ends: Vec<bool>,
}

impl ast::Visitor for Layout {
    type Output = Self;
    type Err = Infallible;

    fn finish(self) -> Result<Self, Infallible> {
        Ok(self)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(group) = ast {
            self.groups[group.span.start.offset] = true;
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ast::ClassSetItem) -> Result<(), Infallible> {
        match item {
            ast::ClassSetItem::Literal(literal) => self.members[literal.span.start.offset] = true,
            ast::ClassSetItem::Range(range) => {
                for offset in [range.start.span.start.offset, range.end.span.start.offset] {
                    (self.members[offset], self.range_ends[offset]) = (true, true);
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// Spells a byte string as a regex, with `\xFF` for each byte above ASCII.
fn escape_high_bytes(bytes: &[u8]) -> String {
    let mut text = String::new();
    let mut escaping = false;
    for &byte in bytes {
        if byte.is_ascii() {
            text.push(char::from(byte));
        } else {
            text += &format!("{}x{byte:02x}", if escaping { "" } else { "\\" });
        }
        escaping = byte == b'\\' && !escaping;
    }
    text
}

fn find_references(text: &str) -> Vec<Reference> {
    let mut references = Vec::new();
    let mut resume = 0;
    for (at, byte) in text.bytes().enumerate() {
        if at < resume {
            continue;
        }
        let (opening, closing, spelling) = match byte {
            b'\\' => {
                resume = at + escape_length(&text[at..]);
                continue;
            }
            b'{' => ("{", '}', Spelling::Braces),
            b'(' => ("(?&", ')', Spelling::Ampersand),
            _ => continue,
        };
        let Some(rest) = text[at..].strip_prefix(opening) else { continue };
        let length = rest.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(rest.len());
        let (name, rest) = rest.split_at(length);
        if name.starts_with(|first: char| !first.is_ascii_digit()) && rest.starts_with(closing) {
            resume = at + opening.len() + length + 1;
            references.push(Reference {
                range: at..resume,
                name: name.to_owned(),
                spelling,
                is_member: false,
            });
        }
    }
    references
}

/// How many bytes to pass over at an escape, so that a brace that belongs to it opens no reference.
fn escape_length(escape: &str) -> usize {
    const BRACED: [&str; 7] = [r"\p{", r"\P{", r"\x{", r"\u{", r"\U{", r"\b{start}", r"\b{end}"];
    BRACED.iter().find(|opening| escape.starts_with(**opening)).map_or(2, |opening| opening.len())
}
