//! XML and well-formed HTML, a tag to a token.

grammar! {
    [subpattern name = "[A-Za-z_][0-9A-Za-z_:.-]*"]
    [subpattern blank = r"[\t\n\r ]"]
    [subpattern attribute = r#"(?&blank)+(?&name)=("[^"]*"|'[^']*')"#]
    enum Token {
        #[regex("<(?&name)(?&attribute)*(?&blank)*>")] StartTag,
        #[regex("<(?&name)(?&attribute)*(?&blank)*/>")] EmptyTag,
        #[regex("</(?&name)(?&blank)*>")] EndTag,
        #[regex("<!--(-?[^-])*-->")] Comment,
        #[regex("<![A-Za-z][^<>]*>")] Declaration,
        #[regex(r"<\?[^?]*\?>")] Instruction,
        #[regex("&([A-Za-z]+|#[0-9]+|#x[[:xdigit:]]+);")] Entity,
        #[regex("[^<&]+")] Text,
    }
}
