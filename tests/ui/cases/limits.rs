use lexer_runtime::Lexer;

#[derive(Lexer)]
enum ExponentialSubsets {
    #[token("c")]
    Innocent,
    #[regex("[ab]*a[ab]{20}")]
    Culprit,
}

#[derive(Lexer)]
enum NestedRepeats {
    #[regex("((a{1000}){1000}){1000}")]
    Culprit,
}

#[derive(Lexer)]
enum UnicodeRepeat {
    #[regex(r"\p{L}{1,1000000}")]
    Culprit,
}

#[derive(Lexer)]
#[lexer(state_limit = 4)]
enum OwnLimit {
    #[regex("[a-z]{8}")]
    Culprit,
}

#[derive(Lexer)]
#[lexer(define(a = "xxxxxxxx", b = "{a}{a}{a}{a}{a}{a}{a}{a}", c = "{b}{b}{b}{b}{b}{b}{b}{b}"))]
#[lexer(define(d = "{c}{c}{c}{c}{c}{c}{c}{c}", e = "{d}{d}{d}{d}{d}{d}{d}{d}"))]
#[lexer(define(f = "{e}{e}{e}{e}{e}{e}{e}{e}", g = "{f}{f}{f}{f}{f}{f}{f}{f}"))]
enum GrowingDefinitions {
    #[regex("{g}")]
    Culprit,
}

#[derive(Lexer)]
#[lexer(define(a = "(((((((((((((((((((((x)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+"))]
#[lexer(define(b = "((((((((((((((((((((({a})+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+"))]
#[lexer(define(c = "((((((((((((((((((((({b})+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+"))]
#[lexer(define(d = "((((((((((((((((((((({c})+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+"))]
#[lexer(define(e = "((((((((((((((((((((({d})+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+"))]
enum DeepNesting {
    #[regex("((((((((((((((((((((({e})+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+)+")]
    Culprit,
}

#[derive(Lexer)]
#[lexer(utf8 = false, define(a = r"\p{L}\p{L}\p{L}\p{L}\p{L}\p{L}\p{L}\p{L}"))]
#[lexer(define(b = "{a}{a}{a}{a}{a}{a}{a}{a}", c = "{b}{b}{b}{b}{b}{b}{b}{b}"))]
enum ClassesAsBytes {
    #[regex("{c}{c}{c}{c}{c}{c}{c}{c}")]
    Culprit,
}

fn main() {}
