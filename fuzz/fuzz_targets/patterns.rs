//! Any patterns, in a well-formed enum: the compiler neither panics nor hangs.
//!
//! Mutating a whole enum mostly breaks its syntax. This target spends its time in the automata.

#![no_main]

use differential_compiler::{Derive, expand};

/// The enum's options. Each bit of the input's first byte turns one on.
const OPTIONS: [&str; 7] = [
    "utf8 = false",
    "backend = table",
    "ignore(case)",
    "diagram",
    "keep_bom",
    r#"skip "[ \t\n]+""#,
    "ignore(ascii_case)",
];

/// What a line can become. Its first byte chooses, and the rest stands for `@`.
const OPTION_FORMS: [&str; 4] = ["skip(@)", "define(d = @)", "define(n = not(@))", "define(u = until(@))"];
const VARIANT_FORMS: [&str; 12] = [
    "#[regex(@)] V",
    "#[regex(@)] V",
    "#[token(@)] V",
    "#[token(@)] V",
    "#[token(@, ignore(case))] V",
    "#[regex(@, ignore(ascii_case), priority = 1)] V",
    "#[regex(@, |_| true)] V",
    r#"#[regex("[a-z]+", followed_by = @)] V"#,
    r#"#[regex("a|ab+", not_followed_by = @)] V"#,
    r#"#[regex(@, followed_by = "b*c")] V"#,
    "#[regex(@)] V { x: Option<String> }",
    "#[regex(b@)] V",
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&flags, text)) = data.split_first() else { return };
    let (derive, attribute) = if flags < 0xF0 { (Derive::Lexer, "lexer") } else { (Derive::Logos, "logos") };
    let chosen = OPTIONS.iter().enumerate().filter(|(bit, _)| flags >> bit & 1 == 1);
    let known = chosen.filter(|(bit, _)| derive == Derive::Lexer || *bit == 0);
    let mut options: Vec<String> = known.map(|(_, &option)| option.to_owned()).collect();
    // Under the default limit, the few patterns that reach it would take all the time.
    options.extend((flags != 0).then(|| "state_limit = 1000".to_owned()));
    let mut variants = String::new();
    for (index, line) in text.split(|&byte| byte == b'\n').enumerate() {
        let Some((&choice, pattern)) = line.split_first() else { continue };
        let literal = format!("{:?}", String::from_utf8_lossy(pattern));
        let choice = usize::from(choice) % (VARIANT_FORMS.len() + OPTION_FORMS.len());
        match VARIANT_FORMS.get(choice) {
            Some(form) => variants += &(form.replace('V', &format!("V{index}")).replace('@', &literal) + ","),
            None => options.push(OPTION_FORMS[choice - VARIANT_FORMS.len()].replace('@', &literal)),
        }
    }
    let head: String = options.iter().map(|option| format!("#[{attribute}({option})]")).collect();
    expand(&format!("{head} enum Token {{ {variants} }}"), derive);
});
