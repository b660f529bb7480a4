//! What lets a list find tokens in bulk. It is compiled only with the runtime's feature `list`.

use super::literal::only_if;
use super::sets::Sets;
use crate::plan::{Scanner, Singles};

/// `Automaton::find_batch`.
pub(super) const METHOD: &str = "if_list! {
    #[inline(always)]
    fn find_batch(batch: &mut Batch, bytes: &[u8], at: usize) -> bool { batch.find::<Lister>(bytes, at); true }
}";

/// `Lister`, which has the parts of the first mode's front.
pub(super) fn implementation(scanner: &Scanner, singles: &Singles, sets: &mut Sets) -> String {
    let (has_skips, has_doubts, resumers) =
        (singles.has_skips, scanner.has_undecided_pieces(), scanner.blanks.resumers);
    let row = if singles.outlook.is_some() { "OUTLOOK_0.row(bytes, piece.end)" } else { "0" };
    let anchored = only_if(singles.looks_behind(), || {
        "if BEHIND_0.is_anchored(bytes, piece.start, piece.first) { return None; }".to_owned()
    });
    let operator = only_if(scanner.operators.is_some(), || {
        format!(
            "if PIECES_0.is_operator(piece) {{
                cold_path();
                {anchored}
                return OPERATORS_0.action(PIECES_0, bytes, piece);
            }}"
        )
    });
    let resumes = if resumers.is_empty() {
        "false".to_owned()
    } else {
        format!("if {} {{ true }} else {{ false }}", sets.test(resumers))
    };
    format!(
        "if_list! {{
            struct Lister;
            impl Bulk for Lister {{
                type Window = Window;
                const HAS_SKIPS: bool = {has_skips};
                #[inline(always)]
                fn action(bytes: &[u8], piece: Piece) -> Option<Action> {{
                    {anchored}
                    PIECES_0.action::<{has_doubts}, 0>(PIECES_0, piece, {row})
                }}
                #[inline(always)]
                fn operator(bytes: &[u8], piece: Piece) -> Option<Action> {{ {operator} None }}
                #[inline(always)]
                fn resumes(byte: u8) -> bool {{ {resumes} }}
                #[inline(always)]
                fn token(bytes: &[u8], start: usize, byte: u8) -> (Action, usize) {{ token_0(bytes, start, byte) }}
            }}
        }}"
    )
}
