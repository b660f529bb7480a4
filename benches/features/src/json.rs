//! The JSON grammar that some jobs vary.

use crate::job::Task;

/// A lexer for JSON, given the rules for its numbers and strings. The first word is as for `c!`.
macro_rules! json {
    (ours $($rest:tt)*) => { json!(@ lexer_runtime::Lexer, lexer(crate = lexer_runtime), $($rest)*); };
    (logos $($rest:tt)*) => { json!(@ Logos, logos(crate = library), $($rest)*); };
    (@ $derive:path, $attribute:ident $home:tt, $(#[$option:meta])* enum $name:ident $(<$s:lifetime>)? { $($rules:tt)* }) => {
        #[derive($derive, Clone, Copy, Debug, PartialEq)]
        #[$attribute $home]
        $(#[$option])*
        #[$attribute(skip r"[\t\n\r ]+")]
        pub(crate) enum $name $(<$s>)? {
            $($rules)*
            #[regex("true|false|null")] Constant,
            #[regex(r"[\[{]")] Open,
            #[regex(r"[\]}]")] Close,
            #[token(",")] Comma,
            #[token(":")] Colon,
        }
    };
}

json!(ours #[lexer(kinds = JsonKind)] enum Json {
    #[regex(r"-?[0-9]+(\.[0-9]+)?([Ee][+-]?[0-9]+)?")] Number,
    #[regex(r#""([^"\\]|\\.)*""#)] Text,
});

/// The loop that features are measured against.
pub(crate) const JSON: Task = task!(Json);

for_logos! {
    json!(logos enum Json {
        #[regex(r"-?[0-9]+(\.[0-9]+)?([Ee][+-]?[0-9]+)?")] Number,
        #[regex(r#""([^"\\]|\\.)*""#)] Text,
    });

    pub(crate) const JSON: Scan = scan!(Json);
}
