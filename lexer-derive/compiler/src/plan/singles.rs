//! Tokens that are one piece of input, found by table. That turns unpredictable jumps into loads.
//!
//! A piece is a whole run of one of the window's sets or of its letters, or else a single byte.

use super::ending::Ending;
use super::outlook::Outlook;
use super::view::{FirstSteps, Symbols, View, has_letters};
use super::{Blanks, ByteSet, Window};
use crate::automata::{DEAD, Kind};
use crate::grammar::Action;
use crate::grouping::Grouping;

/// Fewer tokens than this are as quickly found by comparing.
const MIN_TOKENS: usize = 3;

/// A piece is a whole token unless its first byte's entry in `leads` shares a bit with the entry in
/// `follows` of the byte after it. The high 16 bits of both are for [`Operators`](super::Operators).
#[derive(Debug)]
pub(crate) struct Singles {
    /// For each first byte, the action of the token that its piece can be. There is one row, or a power
    /// of two of them from which `outlook` picks.
    pub(crate) rows: Vec<Vec<Option<Action>>>,
    pub(crate) outlook: Option<Outlook>,
    pub(crate) leads: [u32; 256],
    pub(crate) follows: [u32; 256],
    /// For each first byte, a bit for each kind of symbol after which its piece goes to the graph.
    pub(crate) anchors: [u8; 256],
    /// Whether any of the tokens can be the start of a longer one.
    pub(crate) looks_ahead: bool,
    /// Whether any of them is a skip, as blanks are if the window must keep them.
    pub(crate) has_skips: bool,
}

/// The runtime's `Behind`.
#[derive(Debug)]
pub(crate) struct Behind {
    /// For each first byte of a piece or of blanks, a bit for each kind of symbol that must not precede it.
    pub(crate) anchors: [u8; 256],
    /// For each byte, a bit for each kind of symbol that it can end.
    pub(crate) kinds: [u8; 256],
}

/// The pieces that start with some bytes.
struct Token {
    firsts: ByteSet,
    ending: Ending,
    is_word: bool,
}

impl Singles {
    /// The table of a mode with no window. It leaves out the actions for which `is_wanted` fails.
    pub(super) fn of_bytes(
        view: &View<'_>,
        blanks: Blanks,
        is_wanted: &dyn Fn(Action) -> bool,
    ) -> Option<Self> {
        let none = ByteSet::default();
        let mut tokens = tokens(view, blanks.bytes.union(blanks.resumers).complement(), none, false);
        tokens.retain(|token| token.ending.action.is_some_and(is_wanted));
        // A few tokens that can go on are not worth a look ahead for all.
        let count = tokens.iter().fold(0, |count, token| count + usize::from(!token.declines().is_empty()));
        if count < MIN_TOKENS {
            tokens.retain(|token| token.declines().is_empty());
        }
        (tokens.len() >= MIN_TOKENS).then(|| Self::new(&tokens))
    }

    /// The table of a mode that uses `window`, if that finds its words.
    pub(super) fn of_pieces(view: &View<'_>, window: &Window, blanks: Blanks, skip: Action) -> Option<Self> {
        let none = ByteSet::default();
        let mut all = tokens(view, window.word, window.word, true);
        // The first byte of another character is a piece alone, and a continuation byte follows it.
        if let Some(mut ending) =
            window.letters.and_then(|(_, steps)| Ending::new(view, &[steps], none, true))
        {
            ending.follows = ending.follows.union(ByteSet::NON_ASCII);
            all.push(Token { firsts: ByteSet::range(0xC2, 0xDF), ending, is_word: true });
        }
        if !window.skips_blanks {
            let mut runs = tokens(view, window.blank, window.blank, true);
            runs.iter_mut().for_each(|token| token.is_word = false);
            all.append(&mut runs);
        }
        all.append(&mut tokens(view, window.word.union(window.blank).complement(), none, false));
        for token in &mut all {
            token.firsts = token.firsts.without(blanks.resumers);
        }
        // Testing each piece for a skip does not pay for the first byte of a comment.
        let is_comment = |token: &Token| {
            window.skips_blanks && token.ending.action == Some(skip) && !token.declines().is_empty()
        };
        all.retain(|token| !token.firsts.is_empty() && !is_comment(token));
        let mut singles = Self::with_outlook(view, &all).unwrap_or_else(|| Self::new(&all));
        singles.has_skips = singles.rows.iter().any(|row| row.contains(&Some(skip)));
        let is_found = |byte: u8| singles.rows.iter().any(|row| row[usize::from(byte)].is_some());
        has_letters(ByteSet::passing(&is_found)).then_some(singles)
    }

    /// The table in which a guard that may sway a piece leaves it to the graph.
    fn new(tokens: &[Token]) -> Self {
        let mut singles = Self {
            rows: vec![vec![None; 256]],
            outlook: None,
            leads: [1; 256],
            follows: [0; 256],
            anchors: [0; 256],
            looks_ahead: false,
            has_skips: false,
        };
        let mut sure = Vec::new();
        for token in tokens {
            if token.ending.action.is_some() {
                sure.push((token, token.declines()));
                token.write(&mut singles.rows[0], token.ending.action);
            }
        }
        singles.admit(&sure);
        singles
    }

    /// The table in which the next bytes settle the guards of words, if common bytes sway them.
    fn with_outlook(view: &View<'_>, tokens: &[Token]) -> Option<Self> {
        let is_mark = |byte: u8| byte.is_ascii() && !byte.is_ascii_alphanumeric() && byte != b'_';
        let (mut swayed, mut steady, mut endings) = (Vec::new(), Vec::new(), Vec::new());
        let mut blank = vec![None; 256];
        for token in tokens {
            if token.is_word && token.ending.swaying.bytes().any(is_mark) {
                swayed.push((token, token.ending.follows));
                endings.push(&token.ending);
            } else if token.ending.action.is_some() {
                steady.push((token, token.declines()));
                token.write(&mut blank, token.ending.action);
            }
        }
        swayed.first()?;
        let (outlook, rows) = Outlook::new(view, &endings)?;
        let mut singles = Self { outlook: Some(outlook), ..Self::new(&[]) };
        singles.rows = vec![blank; rows.len().next_power_of_two()];
        for (row, actions) in rows.iter().enumerate() {
            for (index, &action) in actions.iter().enumerate() {
                swayed[index].0.write(&mut singles.rows[row], action);
            }
        }
        swayed.append(&mut steady);
        singles.admit(&swayed);
        Some(singles)
    }

    /// Fills the tables that let each of the tokens through, unless one of its bytes comes next.
    fn admit(&mut self, tokens: &[(&Token, ByteSet)]) {
        // Bit 0 is for the bytes that are no token. When bits run out, a set joins the one most like it.
        let mut groups = [ByteSet::default(); 16];
        groups[0] = ByteSet::default().complement();
        for &(token, follows) in tokens {
            let waste = |&bit: &usize| match groups[bit] {
                group if group.is_empty() => 1,
                group => 2 * (group.without(follows).len() + follows.without(group).len()),
            };
            let bit = if follows.is_empty() { None } else { (1..groups.len()).min_by_key(waste) };
            bit.inspect(|&bit| groups[bit] = groups[bit].union(follows));
            for byte in token.firsts.bytes().map(usize::from) {
                (self.leads[byte], self.anchors[byte]) =
                    (bit.map_or(0, |bit| 1 << bit), token.ending.anchors);
            }
        }
        for (bit, group) in groups.iter().enumerate() {
            group.bytes().for_each(|byte| self.follows[usize::from(byte)] |= 1 << bit);
        }
        self.looks_ahead = !groups[1].is_empty();
    }

    /// Whether every piece that starts with the byte `first` may go on.
    pub(super) fn is_never_whole(&self, first: usize) -> bool {
        self.leads[first] & 1 == 1
    }

    /// Whether any piece goes to the graph because of the symbol before it.
    pub(crate) fn looks_behind(&self) -> bool {
        self.anchors != [0; 256]
    }
}

impl Token {
    /// The next bytes that keep it from being sure of its action.
    fn declines(&self) -> ByteSet {
        self.ending.follows.union(self.ending.swaying)
    }

    fn write(&self, row: &mut [Option<Action>], action: Option<Action>) {
        self.firsts.bytes().for_each(|byte| row[usize::from(byte)] = action);
    }
}

/// The tokens that are one of `firsts` and then any bytes of `run`.
fn tokens(view: &View<'_>, firsts: ByteSet, run: ByteSet, is_word: bool) -> Vec<Token> {
    let mut groups: Grouping<Vec<FirstSteps>, ByteSet> = Grouping::new();
    let mut add = |steps: Vec<FirstSteps>, bytes: ByteSet| {
        if steps.as_flattened().iter().any(|&state| state != DEAD) {
            let all = groups.of(steps);
            *all = all.union(bytes);
        }
    };
    for &(class, bytes) in &view.symbols.narrow {
        if !bytes.intersection(firsts).is_empty() {
            add(vec![view.first_steps(class)], bytes.intersection(firsts));
        }
    }
    // A longer character is in a piece only if the run takes all its bytes.
    if ByteSet::NON_ASCII.without(run).is_empty() {
        let mut steps = Vec::new();
        for &class in &view.symbols.wide {
            let own = view.first_steps(class);
            if steps.last() != Some(&own) {
                steps.push(own);
            }
        }
        add(steps, ByteSet::NON_ASCII);
    }
    let mut tokens = Vec::new();
    for &(ref steps, firsts) in &*groups {
        if let Some(ending) = Ending::new(view, steps, run, is_word) {
            tokens.push(Token { firsts, ending, is_word });
        }
    }
    tokens
}

impl Behind {
    /// The tables for a mode's blanks and pieces, if any of them needs one.
    pub(super) fn new(symbols: &Symbols<'_>, blanks: Blanks, singles: Option<&Singles>) -> Option<Self> {
        let mut anchors = singles.map_or([0; 256], |singles| singles.anchors);
        blanks.bytes.bytes().for_each(|byte| anchors[usize::from(byte)] = blanks.anchors);
        if anchors == [0; 256] {
            return None;
        }
        let mut kinds = [symbols.wide.iter().fold(0, |all, &class| all | symbols.kind_bit(class)); 256];
        for &(class, bytes) in &symbols.narrow {
            bytes.bytes().for_each(|byte| kinds[usize::from(byte)] = symbols.kind_bit(class));
        }
        // The runtime reads this byte before the start of input.
        kinds[0xFF] |= 1 << Kind::Edge as u8;
        Some(Self { anchors, kinds })
    }
}
