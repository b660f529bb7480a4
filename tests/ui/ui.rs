//! Each file in `cases/` must fail to compile, with exactly the errors in its `.stderr` file.
//!
//! After changing a message, run `TRYBUILD=overwrite cargo test -p lexer-ui-tests` and read the diff.

#[test]
fn bad_specifications_get_helpful_errors() {
    trybuild::TestCases::new().compile_fail("cases/*.rs");
}
