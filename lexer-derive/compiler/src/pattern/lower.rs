//! From syntax trees to `Hir`, with definitions spliced in.
//!
//! `regex-syntax` translates the leaves. The structure above them is built here, so that a
//! definition inherits the flags around its use, costly classes are translated once, and growth is
//! stopped before it happens.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Capture, Class, Dot, Hir, HirKind, Repetition};

use super::definitions::Definitions;
use super::limits::{MAX_DEPTH, MAX_PATTERN_SIZE, MAX_TOTAL_SIZE};
use super::parse::Tree;
use super::problem::offsets;
use super::{Folding, Groups, Problem, fold, members};
use crate::grammar::{Input, NOT, Operator, UNTIL};
use crate::numbering::Numbering;

/// This many ranges of a class take as much room as one node.
const RANGES_PER_NODE: usize = 16;
/// Folding this many characters takes as long as building one node.
const FOLDS_PER_NODE: usize = 32;

/// The flags in force at a place in a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Flags {
    folding: Folding,
    groups: Groups,
    /// `None` until a flag overrides the default of the literal's kind.
    unicode: Option<bool>,
    multi_line: bool,
    dot_matches_new_line: bool,
    crlf: bool,
    swap_greed: bool,
    ignore_whitespace: bool,
}

impl Flags {
    pub(super) fn new(folding: Folding, groups: Groups) -> Self {
        Self {
            folding,
            groups,
            unicode: None,
            multi_line: false,
            dot_matches_new_line: false,
            crlf: false,
            swap_greed: false,
            ignore_whitespace: false,
        }
    }

    fn apply(&mut self, flags: &ast::Flags) {
        let mut on = true;
        for item in &flags.items {
            let ast::FlagsItemKind::Flag(flag) = item.kind else {
                on = false;
                continue;
            };
            match flag {
                ast::Flag::CaseInsensitive => {
                    self.folding = if on { Folding::Unicode } else { Folding::Exact }
                }
                ast::Flag::Unicode => self.unicode = Some(on),
                ast::Flag::MultiLine => self.multi_line = on,
                ast::Flag::DotMatchesNewLine => self.dot_matches_new_line = on,
                ast::Flag::CRLF => self.crlf = on,
                ast::Flag::SwapGreed => self.swap_greed = on,
                ast::Flag::IgnoreWhitespace => self.ignore_whitespace = on,
            }
        }
    }

    fn translate(self, tree: &Tree, leaf: &Ast) -> Result<Hir, Problem> {
        TranslatorBuilder::new()
            .utf8(false)
            .unicode(self.unicode.unwrap_or(tree.regex.unicode))
            .case_insensitive(self.folding == Folding::Unicode)
            .multi_line(self.multi_line)
            .dot_matches_new_line(self.dot_matches_new_line)
            .crlf(self.crlf)
            .build()
            .translate("", leaf)
            .map_err(|error| Problem::meaning(&tree.regex.text, &error))
    }
}

/// A definition's tree under some flags, and what it counts toward the limits.
struct Spliced {
    hir: Hir,
    size: usize,
    height: usize,
}

/// What lasts from one pattern of a lexer to the next.
pub(super) struct Lowering {
    input: Input,
    /// The classes that have been lowered, and the tree of each.
    classes: (Numbering<(String, bool, Flags)>, Vec<Hir>),
    /// The same for definitions.
    spliced: (Numbering<(usize, Flags)>, Vec<Spliced>),
    spent: usize,
}

impl Lowering {
    pub(super) fn new(input: Input) -> Self {
        Self { input, classes: Default::default(), spliced: Default::default(), spent: 0 }
    }

    pub(super) fn pattern(
        &mut self,
        tree: &Tree,
        mut flags: Flags,
        definitions: &Definitions,
    ) -> Result<Hir, Problem> {
        self.walk(definitions).node(tree, &tree.ast, &mut flags, 0)
    }

    pub(super) fn check_definition(
        &mut self,
        index: usize,
        definitions: &Definitions,
    ) -> Result<(), Problem> {
        self.walk(definitions).splice(index, Flags::new(Folding::Exact, Groups::Dropped), 0).map(drop)
    }

    /// Counts a pattern of this size toward the limits.
    pub(super) fn admit(&mut self, size: usize) -> Result<(), Problem> {
        if size > MAX_PATTERN_SIZE { Err(Problem::TooLarge) } else { self.spend(size) }
    }

    fn spend(&mut self, work: usize) -> Result<(), Problem> {
        if self.spent > MAX_TOTAL_SIZE {
            return Err(Problem::Inherited);
        }
        self.spent += work;
        if self.spent > MAX_TOTAL_SIZE { Err(Problem::OverBudget) } else { Ok(()) }
    }

    fn walk<'a>(&'a mut self, definitions: &'a Definitions) -> Walk<'a> {
        Walk { lowering: self, definitions, size: 0, deepest: 0 }
    }
}

/// The lowering of one pattern.
struct Walk<'a> {
    lowering: &'a mut Lowering,
    definitions: &'a Definitions,
    size: usize,
    deepest: usize,
}

impl Walk<'_> {
    fn grow(&mut self, size: usize, depth: usize) -> Result<(), Problem> {
        self.size += size;
        self.deepest = self.deepest.max(depth);
        if depth > MAX_DEPTH {
            Err(Problem::TooDeep)
        } else if self.size > MAX_PATTERN_SIZE {
            Err(Problem::TooLarge)
        } else {
            self.lowering.spend(size)
        }
    }

    /// A flag set in `ast` stays in `flags` up to the end of the enclosing group.
    fn node(&mut self, tree: &Tree, ast: &Ast, flags: &mut Flags, depth: usize) -> Result<Hir, Problem> {
        self.grow(1, depth)?;
        match ast {
            Ast::Empty(_) => Ok(Hir::empty()),
            Ast::Flags(set) => {
                flags.apply(&set.flags);
                Ok(Hir::empty())
            }
            Ast::Literal(literal) if literal.c.is_ascii() => {
                let unicode = flags.unicode.unwrap_or(tree.regex.unicode);
                let folding = if unicode { flags.folding } else { flags.folding.within_ascii() };
                Ok(fold::character(literal.c, folding))
            }
            Ast::Literal(_) | Ast::Dot(_) | Ast::Assertion(_) => flags.translate(tree, ast),
            Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_) => {
                self.class(tree, ast, *flags, depth)
            }
            Ast::Repetition(repetition) => {
                let sub = Box::new(self.node(tree, &repetition.ast, flags, depth + 1)?);
                let (min, max) = bounds(&repetition.op.kind);
                Ok(Hir::repetition(Repetition {
                    min,
                    max,
                    greedy: repetition.greedy != flags.swap_greed,
                    sub,
                }))
            }
            Ast::Group(group) => self.group(tree, group, *flags, depth + 1),
            Ast::Alternation(branches) => self.join(Hir::alternation, tree, &branches.asts, flags, depth + 1),
            Ast::Concat(parts) => self.join(Hir::concat, tree, &parts.asts, flags, depth + 1),
        }
    }

    fn join(
        &mut self,
        join: fn(Vec<Hir>) -> Hir,
        tree: &Tree,
        asts: &[Ast],
        flags: &mut Flags,
        depth: usize,
    ) -> Result<Hir, Problem> {
        let mut subs = Vec::with_capacity(asts.len());
        for ast in asts {
            let sub = self.node(tree, ast, flags, depth)?;
            // Joining flattens, and so goes over a nested list again.
            self.lowering.spend(sub.kind().subs().len())?;
            subs.push(sub);
        }
        Ok(join(subs))
    }

    fn group(
        &mut self,
        tree: &Tree,
        group: &ast::Group,
        mut flags: Flags,
        depth: usize,
    ) -> Result<Hir, Problem> {
        if let Some(reference) = tree.reference(group) {
            return self.splice(self.definitions.index(reference)?, flags, depth);
        }
        if let Some(set) = group.flags() {
            flags.apply(set);
        }
        let sub = self.node(tree, &group.ast, &mut flags, depth)?;
        Ok(match &group.kind {
            ast::GroupKind::CaptureName { name, .. } if flags.groups == Groups::Kept => {
                named(&name.name, sub)
            }
            _ => sub,
        })
    }

    fn splice(&mut self, index: usize, flags: Flags, depth: usize) -> Result<Hir, Problem> {
        let key = (index, flags);
        if let Some(number) = self.lowering.spliced.0.find(&key) {
            let Spliced { size, height, .. } = self.lowering.spliced.1[number];
            self.grow(size, depth + height)?;
            return Ok(self.lowering.spliced.1[number].hir.clone());
        }
        let body = self.definitions.body(index)?;
        let mut flags = Flags {
            groups: if body.operators.is_empty() { flags.groups } else { Groups::Dropped },
            unicode: if body.tree.regex.unicode { flags.unicode } else { Some(false) },
            ignore_whitespace: false,
            ..flags
        };
        let (size_before, deepest_before) = (self.size, std::mem::replace(&mut self.deepest, depth));
        let mut hir = self.node(&body.tree, &body.tree.ast, &mut flags, depth + body.operators.len())?;
        for &operator in body.operators.iter().rev() {
            hir = operate(operator, hir, self.lowering.input);
        }
        let spliced =
            Spliced { hir: hir.clone(), size: self.size - size_before, height: self.deepest - depth };
        if self.lowering.spliced.0.insert(key) {
            self.lowering.spliced.1.push(spliced);
        }
        self.deepest = self.deepest.max(deepest_before);
        Ok(hir)
    }

    fn class(&mut self, tree: &Tree, ast: &Ast, mut flags: Flags, depth: usize) -> Result<Hir, Problem> {
        // A definition keeps its own Unicode flag unless one is written, so the key tells if one is.
        let key = (tree.regex.text[offsets(ast.span())].to_owned(), tree.regex.unicode, flags);
        let hir = match self.lowering.classes.0.find(&key) {
            Some(number) => self.lowering.classes.1[number].clone(),
            None => {
                let ast = match ast {
                    Ast::ClassBracketed(class) => &self.with_members(tree, class, flags, depth)?,
                    _ => ast,
                };
                flags.unicode.get_or_insert(tree.regex.unicode);
                let unfolded = |leaf: &Ast| Flags { folding: Folding::Exact, ..flags }.translate(tree, leaf);
                if flags.folding == Folding::Unicode && flags.unicode == Some(true) {
                    self.lowering.spend(fold::unicode_cost(ast, &unfolded)? / FOLDS_PER_NODE)?;
                }
                let mut hir = flags.translate(tree, ast)?;
                if flags.folding == Folding::Ascii {
                    hir = fold::ascii_class(ast, hir, &unfolded)?;
                }
                if self.lowering.classes.0.insert(key) {
                    self.lowering.classes.1.push(hir.clone());
                }
                hir
            }
        };
        if let HirKind::Class(Class::Unicode(class)) = hir.kind() {
            self.grow(class.ranges().len() / RANGES_PER_NODE, 0)?;
        }
        Ok(hir)
    }

    /// `class`, with the members of each definition that it names in the place of the name.
    fn with_members(
        &mut self,
        tree: &Tree,
        class: &ast::ClassBracketed,
        flags: Flags,
        depth: usize,
    ) -> Result<Ast, Problem> {
        let mut found = Vec::new();
        let unicode = flags.unicode.unwrap_or(tree.regex.unicode);
        let folding = if unicode { flags.folding } else { flags.folding.within_ascii() };
        for reference in tree.members(class) {
            let flags = Flags { folding, groups: Groups::Dropped, ..flags };
            let definition = self.splice(self.definitions.index(reference)?, flags, depth + 1)?;
            let members = members::of(definition, unicode, &tree.regex, reference)?;
            // Each range is translated on its own.
            self.grow(members.len(), depth)?;
            found.push((reference.range.start, members));
        }
        let mut class = class.clone();
        members::substitute(&mut class.kind, &found);
        Ok(Ast::class_bracketed(class))
    }
}

pub(super) fn bounds(kind: &ast::RepetitionKind) -> (u32, Option<u32>) {
    use ast::{RepetitionKind as Kind, RepetitionRange as Range};
    match *kind {
        Kind::ZeroOrOne => (0, Some(1)),
        Kind::ZeroOrMore => (0, None),
        Kind::OneOrMore => (1, None),
        Kind::Range(Range::Exactly(count)) => (count, Some(count)),
        Kind::Range(Range::AtLeast(min)) => (min, None),
        Kind::Range(Range::Bounded(min, max)) => (min, Some(max)),
    }
}

/// Later stages know a group by its name alone.
fn named(name: &str, sub: Hir) -> Hir {
    Hir::capture(Capture { index: 1, name: Some(name.into()), sub: Box::new(sub) })
}

fn operate(operator: Operator, sub: Hir, input: Input) -> Hir {
    let properties = sub.properties();
    match operator {
        Operator::Until => named(UNTIL, sub),
        // `Hir` takes a group to be as long as its content, and would drop repeats of this one.
        Operator::Not if properties.maximum_len() == Some(0) && properties.look_set().is_empty() => {
            let any = Hir::dot(if input == Input::Text { Dot::AnyChar } else { Dot::AnyByte });
            Hir::repetition(Repetition { min: 1, max: None, greedy: true, sub: Box::new(any) })
        }
        Operator::Not => named(NOT, sub),
    }
}
