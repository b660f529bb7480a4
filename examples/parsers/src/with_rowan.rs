//! A lossless rowan tree. The lexer skips nothing, keeps a byte-order mark and turns unmatched
//! text into a token, so the tree's text is the input, whatever the input is.

use lexer_runtime::Lexer;
use rowan::{GreenNodeBuilder, Language, SyntaxKind};

/// The kind of a token or a node. Variants without a rule are nodes.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lexer(keep_bom)]
pub enum Kind {
    /// White space.
    #[regex(r"[\s\u{feff}]+")]
    Blank,
    /// A number or a variable.
    #[regex(r"[0-9]+|\p{L}+")]
    Atom,
    /// `!=`
    #[token("!=")]
    Differs,
    /// `+`
    #[token("+")]
    Plus,
    /// `*`
    #[token("*")]
    Times,
    /// `(`
    #[token("(")]
    Open,
    /// `)`
    #[token(")")]
    Close,
    /// Text that is no token.
    #[lexer(unmatched)]
    Unknown,
    /// An operator between two operands.
    Binary,
    /// An expression in parentheses.
    Group,
    /// A token that does not fit or, if empty, one that is missing.
    Error,
    /// The whole input.
    Root,
}

impl Kind {
    const ALL: [Self; 12] = {
        use Kind::*;
        [Blank, Atom, Differs, Plus, Times, Open, Close, Unknown, Binary, Group, Error, Root]
    };

    /// How tightly this binds, if it is an operator.
    fn binding(self) -> Option<usize> {
        [Self::Differs, Self::Plus, Self::Times].iter().position(|&operator| operator == self)
    }
}

impl Language for Kind {
    type Kind = Self;

    fn kind_from_raw(raw: SyntaxKind) -> Self {
        Self::ALL[usize::from(raw.0)]
    }

    fn kind_to_raw(kind: Self) -> SyntaxKind {
        SyntaxKind(kind as u16)
    }
}

/// A node of the tree.
pub type Node = rowan::SyntaxNode<Kind>;

/// Parses `text` as one expression. Mistakes become [`Kind::Error`] nodes.
pub fn parse(text: &str) -> Node {
    let mut parser = Parser { lexer: Kind::lexer(text), tree: GreenNodeBuilder::new() };
    parser.node(Kind::Root, |parser| {
        parser.expression(0);
        while parser.peek().is_some() {
            parser.node(Kind::Error, Parser::take);
        }
    });
    Node::new_root(parser.tree.finish())
}

struct Parser<'s> {
    lexer: Lexer<'s, Kind>,
    tree: GreenNodeBuilder<'static>,
}

impl Parser<'_> {
    /// Parses up to the first operator that binds less tightly than `minimum`.
    fn expression(&mut self, minimum: usize) {
        let first = self.peek();
        let start = self.tree.checkpoint();
        match first {
            Some(Kind::Atom) => self.take(),
            Some(Kind::Open) => self.node(Kind::Group, Self::group),
            Some(Kind::Unknown) => self.node(Kind::Error, Self::take),
            _ => self.node(Kind::Error, |_| {}),
        }
        while let Some(binding) = self.peek().and_then(Kind::binding).filter(|&binding| binding >= minimum) {
            self.tree.start_node_at(start, Kind::kind_to_raw(Kind::Binary));
            self.take();
            self.expression(binding + 1);
            self.tree.finish_node();
        }
    }

    fn group(&mut self) {
        self.take();
        self.expression(0);
        match self.peek() {
            Some(Kind::Close) => self.take(),
            _ => self.node(Kind::Error, |_| {}),
        }
    }

    fn node(&mut self, kind: Kind, fill: impl FnOnce(&mut Self)) {
        self.tree.start_node(Kind::kind_to_raw(kind));
        fill(self);
        self.tree.finish_node();
    }

    /// The next token that is not blank. Blanks before it go into the tree.
    fn peek(&mut self) -> Option<Kind> {
        while self.lexer.peek() == Some(&Ok(Kind::Blank)) {
            self.take();
        }
        self.lexer.peek().map(|item| *item.as_ref().unwrap_or(&Kind::Unknown))
    }

    /// Moves the next token into the tree.
    fn take(&mut self) {
        if let Some(item) = self.lexer.next() {
            self.tree.token(Kind::kind_to_raw(item.unwrap_or(Kind::Unknown)), self.lexer.slice());
        }
    }
}
