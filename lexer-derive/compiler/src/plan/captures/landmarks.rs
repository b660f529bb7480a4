//! The tags whose place follows from the pattern's shape, with no automaton.
//!
//! Assertions are taken to hold. That only adds paths, so what is true of all paths stays true.

use super::program::Program;
use super::symbols::{Shape, Symbols};
use crate::plan::byte_set::ByteSet;

/// Where a tag lies, if its group takes part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// This many bytes after the lexeme's start.
    FromStart(usize),
    /// This many bytes before its end.
    FromEnd(usize),
    /// Just before its last byte of this set.
    BeforeLast(ByteSet),
    /// Just after its last byte of this set.
    AfterLast(ByteSet),
    /// Where the steps say.
    Tracked,
}

impl Place {
    /// Whether it takes a search back from the end.
    pub(crate) fn searches_back(self) -> bool {
        matches!(self, Self::BeforeLast(_) | Self::AfterLast(_))
    }
}

/// A hop, between two states or from one to the end, which is numbered after them.
struct Link {
    ends: [usize; 2],
    tags: u64,
    /// What it reads, unless it leads to the end.
    shape: Option<Shape>,
}

/// What is known of all paths between a state and one end of the pattern.
#[derive(Clone, Copy, PartialEq)]
struct Paths {
    /// Their length in bytes, if all have the same.
    length: Option<usize>,
    /// The tags that all pass.
    tags: u64,
    /// The one-byte symbols that any reads.
    bytes: ByteSet,
}

impl Paths {
    fn over(self, link: &Link) -> Self {
        let more = link.shape.map_or(Some(0), Shape::length);
        Self {
            length: self.length.zip(more).map(|(length, more)| length + more),
            tags: self.tags | link.tags,
            bytes: self.bytes.union(link.shape.unwrap_or_default().bytes),
        }
    }

    fn join(self, other: Self) -> Self {
        Self {
            length: self.length.filter(|_| self.length == other.length),
            tags: self.tags & other.tags,
            bytes: self.bytes.union(other.bytes),
        }
    }
}

pub(super) struct Landmarks {
    links: Vec<Link>,
    /// For each state, the paths from the start, if there are any.
    behind: Vec<Option<Paths>>,
    /// For each state, the paths to the end, if there are any.
    ahead: Vec<Option<Paths>>,
}

impl Landmarks {
    pub(super) fn new(program: &Program, symbols: &Symbols) -> Self {
        let end = program.states.len();
        let mut shapes = Vec::new();
        for set in &symbols.of_set {
            shapes.push(symbols.shape(set));
        }
        let mut links = Vec::new();
        for (state, hops) in program.states.iter().enumerate() {
            for hop in hops {
                let (next, shape) = match hop.step {
                    Some((set, next)) => (next.into(), Some(shapes[usize::from(set)])),
                    None => (end, None),
                };
                links.push(Link { ends: [state, next], tags: hop.tags, shape });
            }
        }
        Self { behind: paths(&links, end, 0), ahead: paths(&links, end, 1), links }
    }

    pub(super) fn is_optional(&self, group: usize) -> bool {
        self.ahead[0].is_none_or(|paths| paths.tags >> (2 * group) & 1 == 0)
    }

    /// The place of each tag.
    pub(super) fn places(&self, groups: usize) -> Vec<Place> {
        let tells_presence = |tag: usize| tag % 2 == 0 && self.is_optional(tag / 2);
        let mut places = Vec::new();
        for tag in 0..2 * groups {
            places.push(if tells_presence(tag) { Place::Tracked } else { self.place(tag) });
        }
        places
    }

    fn place(&self, tag: usize) -> Place {
        // The paths up to the tag, on from it, and on from the symbol after it.
        let mut known: Option<[Paths; 3]> = None;
        // The symbols just after it, unless it can be at the end.
        let mut next = Some(Shape::default());
        let mut is_source = vec![false; self.ahead.len()];
        for link in self.links.iter().filter(|link| link.tags >> tag & 1 == 1) {
            let [from, to] = link.ends;
            let (Some(behind), Some(beyond)) = (self.behind[from], self.ahead[to]) else { continue };
            let found = [behind, beyond.over(link), beyond];
            let [before, on, after] = known.unwrap_or(found);
            known = Some([before.join(found[0]), on.join(found[1]), after.join(found[2])]);
            next = next.zip(link.shape).map(|(all, shape)| all.union(shape));
            is_source[from] = true;
        }
        let Some([behind, ahead, beyond]) = known else { return Place::Tracked };
        let entries = self.links.iter().filter(|link| is_source[link.ends[1]]);
        let previous = (!is_source[0])
            .then(|| entries.filter_map(|link| link.shape).fold(Shape::default(), Shape::union));
        let is_last = |shape: Shape, rest: Paths| {
            shape.length() == Some(1) && shape.bytes.intersection(rest.bytes).is_empty()
        };
        match (behind.length, ahead.length, next, previous) {
            (Some(length), ..) => Place::FromStart(length),
            (_, Some(length), ..) => Place::FromEnd(length),
            (_, _, Some(next), _) if is_last(next, beyond) => Place::BeforeLast(next.bytes),
            (.., Some(previous)) if is_last(previous, ahead) => Place::AfterLast(previous.bytes),
            _ => Place::Tracked,
        }
    }
}

/// For each state, the paths from the start if `side` is 0, and to the `end` if it is 1.
fn paths(links: &[Link], end: usize, side: usize) -> Vec<Option<Paths>> {
    let mut leaving = vec![Vec::new(); end + 1];
    for (index, link) in links.iter().enumerate() {
        leaving[link.ends[side]].push(index);
    }
    let mut paths = vec![None; end + 1];
    paths[side * end] = Some(Paths { length: Some(0), tags: 0, bytes: ByteSet::default() });
    // In rounds, so that the changes that reach a state together go on together.
    let mut changed = vec![side * end];
    let mut is_changed = vec![false; end + 1];
    while !changed.is_empty() {
        for state in std::mem::take(&mut changed) {
            is_changed[state] = false;
            let Some(here) = paths[state] else { continue };
            for link in leaving[state].iter().map(|&index| &links[index]) {
                let (next, found) = (link.ends[1 - side], here.over(link));
                let joined = Some(paths[next].map_or(found, |known: Paths| known.join(found)));
                if std::mem::replace(&mut paths[next], joined) != joined && !is_changed[next] {
                    is_changed[next] = true;
                    changed.push(next);
                }
            }
        }
    }
    paths
}
