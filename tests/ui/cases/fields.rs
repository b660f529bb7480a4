use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    Two(u8, u8),
    #[token("b")]
    #[token("c")]
    Static(&'static str),
    #[regex("(?<width>[0-9]+)x(?<hieght>[0-9]+)")]
    Misspelt { width: u32, height: u32 },
    #[token("d")]
    NoGroup { value: u32 },
    #[regex("e(?<exponent>[0-9])?")]
    NotOptional { exponent: u8 },
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
}

fn main() {}
