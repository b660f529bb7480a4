//! The textbook case of quadratic rollback: in `abab..ab`, every token first looks for a `c` up to the end.

grammar! {
    enum Token {
        #[token("ab")] Pair,
        #[regex("(ab)*c")] Run,
    }
}
