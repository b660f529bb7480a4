use lexer_runtime::{LexError, Lexer};

struct Opaque;

#[derive(Lexer)]
enum Unparsable {
    #[token("a")]
    Field(Opaque),
}

#[derive(Lexer)]
enum WrongReturn {
    #[token("a", |_| "one")]
    Number(u32),
}

fn by_text(_: &str) {}

#[derive(Lexer)]
enum WrongParameter {
    #[token("a", by_text)]
    A,
}

struct Mistake;

impl From<LexError> for Mistake {
    fn from(_: LexError) -> Self {
        Self
    }
}

#[derive(Lexer)]
#[lexer(error = Mistake)]
enum WrongError {
    #[token("a", |_| Err::<(), _>(Opaque))]
    A,
}

#[derive(Lexer)]
#[lexer(error = Opaque)]
enum UnbuildableError {
    #[token("a")]
    A,
}

fn main() {}
