use lexer_runtime::Lexer;

macro_rules! lexer_with_fields {
    ($pattern:literal, $($field:ident)*) => {
        #[derive(Lexer)]
        enum TooManyGroups {
            #[regex($pattern)]
            Culprit { $($field: char),* },
        }
    };
}

lexer_with_fields!(
    "(?x) (?<a>.)(?<b>.)(?<c>.)(?<d>.)(?<e>.)(?<f>.)(?<g>.)(?<h>.)(?<i>.)(?<j>.)(?<k>.)
          (?<l>.)(?<m>.)(?<n>.)(?<o>.)(?<p>.)(?<q>.)(?<r>.)(?<s>.)(?<t>.)(?<u>.)(?<v>.)
          (?<w>.)(?<x>.)(?<y>.)(?<z>.)(?<aa>.)(?<ab>.)(?<ac>.)(?<ad>.)(?<ae>.)(?<af>.)(?<ag>.)",
    a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad ae af ag
);

#[derive(Lexer)]
enum TooManyTransitions {
    #[regex("(?<digits>x([0-9]?){250})")]
    Culprit { digits: String },
}

#[derive(Lexer)]
enum TooMuchStack {
    #[regex("(?<digits>[0-9]{1100})")]
    Culprit { digits: String },
}

fn main() {}
