use lexer_runtime::Lexer;

const PATTERN: &str = "a";

#[derive(Lexer)]
#[lexer(defin(digit = "[0-9]"), colour = true)]
#[lexer(extras = u8, extras = u16)]
#[lexer(backend = fast, state_limit = 0, utf8, export_dir = "graphs")]
#[regex(" +")]
enum OnTheEnum {
    #[regex("{digit}")]
    Digit,
}

#[derive(Lexer)]
enum OnRules {
    #[token("a", priorty = 2)]
    Misspelt,
    #[token("b", priority = high)]
    NotANumber,
    #[token("c", ignore(accents))]
    UnknownFolding,
    #[token("d", ignore(case, ascii_case))]
    TwoFoldings,
    #[token("e", |_| (), |_| ())]
    TwoCallbacks,
    #[token("f", "g")]
    TwoPatterns,
    #[token('h')]
    Character,
    #[regex(PATTERN)]
    Constant,
    #[token]
    NoArguments,
    #[token()]
    NoPattern,
    #[lexer(skip " ")]
    Misplaced(#[token("i")] u8),
}

#[derive(Lexer)]
#[lexer(type U = u8)]
enum Generics<'a, 'b> {
    #[token("a", |_| (&1, &2))]
    Pair(&'a u8, &'b u8),
}

fn main() {}
