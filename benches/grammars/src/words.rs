//! Prose in any script, split by Unicode category.

grammar! {
    [skip r"\s+"]
    enum Token {
        #[regex(r"\p{L}+")] Word,
        #[regex(r"[0-9]+")] Number,
        #[regex(r"[^\p{L}\s0-9]")] Mark,
    }
}
