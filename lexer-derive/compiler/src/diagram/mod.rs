//! The minimized DFA as a picture. `graph` decides what is drawn, `label` names sets of symbols, and
//! this module spells the result in two languages.

mod graph;
mod label;

use graph::{Graph, Shape, Stroke};

use crate::compile::Compiled;
use crate::grammar::Grammar;

/// The diagram in the language of Graphviz.
pub fn dot(grammar: &Grammar, compiled: &Compiled) -> String {
    let graph = Graph::new(grammar, &compiled.alphabet, &compiled.machine);
    let mut lines = vec![
        "rankdir=LR;".to_owned(),
        r#"node [fontname="Helvetica"];"#.to_owned(),
        r#"edge [fontname="Courier"];"#.to_owned(),
    ];
    if !graph.legend.is_empty() {
        lines.push(format!(r#"graph [fontname="Helvetica", label={}];"#, dot_text(&graph.legend.join("\n"))));
    }
    for node in &graph.nodes {
        let shape = match node.shape {
            Shape::Start => "plaintext",
            Shape::Plain => "circle",
            Shape::Rollback => "circle, style=dashed",
            Shape::Accepting => "doublecircle",
            Shape::Lookahead => "box",
        };
        lines.push(format!("{} [shape={shape}, label={}];", node.name, dot_text(&node.label)));
    }
    for edge in &graph.edges {
        let mut attributes = Vec::new();
        if !edge.label.is_empty() {
            attributes.push(format!("label={}", dot_text(&edge.label)));
        }
        if edge.stroke == Stroke::Dotted {
            attributes.push("style=dotted".to_owned());
        }
        lines.push(format!("{} -> {} [{}];", edge.from, edge.to, attributes.join(", ")));
    }
    format!("digraph {{\n    {}\n}}\n", lines.join("\n    "))
}

/// The diagram as a Mermaid flowchart.
pub fn mermaid(grammar: &Grammar, compiled: &Compiled) -> String {
    let graph = Graph::new(grammar, &compiled.alphabet, &compiled.machine);
    let mut lines = vec![
        "classDef note fill:none,stroke:none".to_owned(),
        "classDef back stroke-dasharray:4 4".to_owned(),
    ];
    for node in &graph.nodes {
        let (open, close) = match node.shape {
            Shape::Start => ("[", "]:::note"),
            Shape::Plain => ("((", "))"),
            Shape::Rollback => ("((", ")):::back"),
            Shape::Accepting => ("(((", ")))"),
            Shape::Lookahead => ("[", "]"),
        };
        lines.push(format!("{}{open}{}{close}", node.name, mermaid_text(&node.label)));
    }
    for edge in &graph.edges {
        let arrow = if edge.stroke == Stroke::Dotted { "-.->" } else { "-->" };
        let label =
            if edge.label.is_empty() { String::new() } else { format!("|{}|", mermaid_text(&edge.label)) };
        lines.push(format!("{} {arrow}{label} {}", edge.from, edge.to));
    }
    if !graph.legend.is_empty() {
        lines.push(format!("legend[{}]:::note", mermaid_text(&graph.legend.join("\n"))));
    }
    format!("flowchart LR\n    {}\n", lines.join("\n    "))
}

/// A quoted string. Graphviz reads both backslash escapes and HTML entities in a label.
fn dot_text(text: &str) -> String {
    quoted(text, &|character| match character {
        '\\' | '"' => format!("\\{character}"),
        '&' => "&amp;".to_owned(),
        '\n' => r"\n".to_owned(),
        _ => character.into(),
    })
}

/// A quoted string. Mermaid reads HTML and Markdown in a label, so all punctuation that either could
/// act on is written as an entity code.
fn mermaid_text(text: &str) -> String {
    quoted(text, &|character| match character {
        '\n' => "<br>".to_owned(),
        ',' | '=' | '?' | '^' | '\'' | '/' => character.into(),
        '-' if !text.starts_with('-') => character.into(),
        _ if character.is_ascii_punctuation() => format!("#{};", u32::from(character)),
        _ => character.into(),
    })
}

fn quoted(text: &str, escape: &dyn Fn(char) -> String) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        quoted += &escape(character);
    }
    quoted + "\""
}
