//! `through` and `take`: reading them, and checking them against the rule's groups.

use proc_macro2::{Ident, Span};
use syn::{Error, Result};

use super::act::{Part, Tail};
use super::arguments::Quoted;
use super::report::listing;
use super::tokens::bare_name;
use lexer_compiler::grammar::Input;
use lexer_compiler::pattern::{self, Presence, Written};
use lexer_compiler::{Hir, nearest};

/// The most times that the text of `through` may name a group.
const MAX_GROUPS: usize = 4;

/// `through` or `take` as written.
pub(super) struct WrittenTail {
    /// The groups that it names. Those in `tail` are indices into this.
    names: Vec<String>,
    tail: Tail,
    is_byte_string: bool,
    span: Span,
}

impl WrittenTail {
    pub(super) fn take(group: &Ident) -> Self {
        Self { names: vec![bare_name(group)], tail: Tail::Take(0), is_byte_string: false, span: group.span() }
    }

    pub(super) fn through(Quoted { written, span }: Quoted) -> Result<Self> {
        let refuse = |what: &str, help: &str| Err(Error::new(span, format!("{what}\nhelp: {help}")));
        let (mut names, mut parts) = (Vec::new(), Vec::new());
        let mut rest = written.as_bytes();
        while let [first, after @ ..] = rest {
            rest = after;
            if matches!(first, b'{' | b'}') && after.first() == Some(first) {
                rest = &after[1..];
            } else if let Some(name) = group_name(after).filter(|_| *first == b'{') {
                rest = &after[name.len() + 1..];
                parts.push(Part::Group(names.len()));
                names.push(name.to_owned());
                continue;
            } else if matches!(first, b'{' | b'}') {
                return refuse(
                    &format!("the text of `through` has a lone `{}`", char::from(*first)),
                    "write `{name}` for what a group matched, and `{{` or `}}` for a brace",
                );
            }
            match parts.last_mut() {
                Some(Part::Text(text)) => text.push(*first),
                _ => parts.push(Part::Text(vec![*first])),
            }
        }
        if parts.is_empty() {
            return refuse("the text of `through` is empty", "give the text that ends the token");
        }
        if names.len() > MAX_GROUPS {
            return refuse(
                &format!("the text of `through` names {} groups, and the limit is {MAX_GROUPS}", names.len()),
                "put one group around those that stand side by side",
            );
        }
        let is_byte_string = matches!(written, Written::Bytes(_));
        Ok(Self { names, tail: Tail::Through(parts), is_byte_string, span })
    }

    pub(super) fn reads_groups(&self) -> bool {
        !self.names.is_empty()
    }

    pub(super) fn is_take(&self) -> bool {
        matches!(self.tail, Tail::Take(_))
    }

    /// The tail of a rule with this pattern. The groups that it reads join the rule's `groups`.
    pub(super) fn check(&self, pattern: &Hir, input: Input, groups: &mut Vec<String>) -> Result<Tail> {
        let refuse = |what: &str, help: &str| Error::new(self.span, format!("{what}\nhelp: {help}"));
        if self.is_byte_string && input == Input::Text {
            return Err(refuse(
                "`through` has a byte string, and this lexer reads text",
                "write a string, or add `#[lexer(utf8 = false)]` to read `&[u8]`",
            ));
        }
        let mut place = |written: usize| {
            let name = &self.names[written];
            match pattern::presence(pattern, name) {
                Presence::Never => {
                    Err(refuse(&format!("the rule has no group `{name}`"), &self.hint(name, pattern)))
                }
                Presence::Sometimes if self.is_take() => Err(refuse(
                    &format!("the group `{name}` does not take part in every match"),
                    "`take` needs a count: give the matches without one a rule of their own",
                )),
                _ => Ok(groups.iter().position(|group| group == name).unwrap_or_else(|| {
                    groups.push(name.clone());
                    groups.len() - 1
                })),
            }
        };
        Ok(match &self.tail {
            Tail::Take(count) => Tail::Take(place(*count)?),
            Tail::Through(written) => {
                let mut parts = written.clone();
                for part in &mut parts {
                    if let Part::Group(group) = part {
                        *group = place(*group)?;
                    }
                }
                Tail::Through(parts)
            }
        })
    }

    /// How to mend the use of a group that is not there.
    fn hint(&self, name: &str, pattern: &Hir) -> String {
        let mut present = pattern::group_names(pattern);
        present.dedup();
        let wrap = format!("wrap a part of a regex in `(?<{name}>..)`");
        match nearest(name, &present) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None if !present.is_empty() => format!("{wrap}: it has only {}", listing(&present)),
            None if self.is_take() => wrap,
            None => format!("{wrap}, or write `{{{{` and `}}}}` for braces"),
        }
    }
}

/// The name at the start of `text`, if a `}` ends it.
fn group_name(text: &[u8]) -> Option<&str> {
    let name = std::str::from_utf8(&text[..text.iter().position(|&byte| byte == b'}')?]).ok()?;
    // These are the characters that a regex allows in the name of a group.
    let is_name = |next: char| next.is_alphanumeric() || matches!(next, '_' | '.' | '[' | ']');
    (!name.is_empty() && name.chars().all(is_name)).then_some(name)
}
