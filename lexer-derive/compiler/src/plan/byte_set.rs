//! Sets of bytes, and how to test sixteen bytes against one.

/// More terms than this are slower than a table lookup for each byte of a typical run.
const MAX_TERMS: usize = 12;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ByteSet {
    low: u128,
    high: u128,
}

/// A test of whether a byte lies in `low..=high`, once `bits` are set in it. If `low` is the greater, the range
/// goes round from 255 to 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Term {
    pub(crate) bits: u8,
    pub(crate) low: u8,
    pub(crate) high: u8,
}

/// Terms of which any one marks a byte.
#[derive(Clone, Debug)]
pub(crate) struct VectorTest {
    pub(crate) terms: Vec<Term>,
    /// Whether they mark the set's members, and not the rest.
    pub(crate) marks_members: bool,
}

impl ByteSet {
    pub(crate) const NON_ASCII: Self = Self { low: 0, high: u128::MAX };
    pub(super) const LOWER_CASE: Self = Self { low: ((1 << 26) - 1) << b'a', high: 0 };

    /// The bytes from `low` through `high`.
    pub(crate) fn range(low: u8, high: u8) -> Self {
        Self::passing(&|byte| low <= byte && byte <= high)
    }

    pub(crate) fn passing(test: &dyn Fn(u8) -> bool) -> Self {
        let mut set = Self::default();
        for byte in 0..=u8::MAX {
            if test(byte) {
                set.insert(byte);
            }
        }
        set
    }

    pub(crate) fn insert(&mut self, byte: u8) {
        *if byte < 0x80 { &mut self.low } else { &mut self.high } |= 1 << (byte & 0x7F);
    }

    pub(crate) fn contains(self, byte: u8) -> bool {
        (if byte < 0x80 { self.low } else { self.high }) >> (byte & 0x7F) & 1 == 1
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self { low: self.low | other.low, high: self.high | other.high }
    }

    pub(crate) fn complement(self) -> Self {
        Self { low: !self.low, high: !self.high }
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        self.without(other.complement())
    }

    pub(crate) fn without(self, other: Self) -> Self {
        self.complement().union(other).complement()
    }

    pub(crate) fn len(self) -> usize {
        (self.low.count_ones() + self.high.count_ones()) as usize
    }

    pub(crate) fn is_empty(self) -> bool {
        self.len() == 0
    }

    pub(crate) fn bytes(self) -> Bytes {
        Bytes(self)
    }

    /// The inclusive ranges, in order.
    pub(crate) fn ranges(self) -> Vec<(u8, u8)> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for (base, mut rest) in [(0, self.low), (0x80, self.high)] {
            while rest != 0 {
                let skipped = rest.trailing_zeros();
                let end = skipped + (rest >> skipped).trailing_ones();
                rest &= u128::MAX.checked_shl(end).unwrap_or(0);
                let (low, high) = (base + skipped as u8, base + (end - 1) as u8);
                match ranges.last_mut() {
                    Some(last) if last.1 + 1 == low => last.1 = high,
                    _ => ranges.push((low, high)),
                }
            }
        }
        ranges
    }

    /// How many bytes of a run to test singly. Runs of a small set, such as blanks or digits, are
    /// often very short.
    pub(crate) fn peeled(self) -> usize {
        match self.len() {
            ..8 => 1,
            8..16 => 2,
            16.. => 0,
        }
    }

    /// The cheapest vector test for this set, if there is one worth making.
    pub(crate) fn vector_test(self) -> Option<VectorTest> {
        let cost = |test: &VectorTest| {
            let of_term = |term: &Term| 2 + usize::from(term.low != term.high) + usize::from(term.bits != 0);
            test.terms.iter().fold(usize::from(test.marks_members), |sum, term| sum + of_term(term))
        };
        if self.is_empty() || self.complement().is_empty() {
            return None;
        }
        let members = VectorTest { terms: self.terms(), marks_members: true };
        let rest = VectorTest { terms: self.complement().terms(), marks_members: false };
        match (members.terms.len() <= MAX_TERMS, rest.terms.len() <= MAX_TERMS) {
            (true, true) if cost(&members) > cost(&rest) => Some(rest),
            (true, _) => Some(members),
            (false, fits) => fits.then_some(rest),
        }
    }

    /// One term for each range, but one for two that differ in a single bit, as `A-Z` and `a-z` do, and one
    /// for the two at the ends.
    fn terms(self) -> Vec<Term> {
        let mut terms: Vec<Term> = Vec::new();
        let ranges = self.ranges();
        let (inner, round) = match ranges[..] {
            [(0, high), ref inner @ .., (low, u8::MAX)] => (inner, Some(Term { bits: 0, low, high })),
            _ => (&ranges[..], None),
        };
        for &(low, high) in inner {
            let is_twin = |term: &&mut Term| {
                let bit = low - term.low;
                let stays_clear = (term.low..=term.high).all(|byte| byte & bit == 0);
                term.bits == 0 && bit.is_power_of_two() && high - term.high == bit && stays_clear
            };
            match terms.iter_mut().find(is_twin) {
                Some(twin) => *twin = Term { bits: low - twin.low, low, high },
                None => terms.push(Term { bits: 0, low, high }),
            }
        }
        if let Some(round) = round {
            terms.push(round);
        }
        terms
    }
}

/// The members of a [`ByteSet`], in order.
pub(crate) struct Bytes(ByteSet);

impl Iterator for Bytes {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let (rest, base) = match self.0 {
            ByteSet { low: 0, high: 0 } => return None,
            ByteSet { low: 0, ref mut high } => (high, 0x80),
            ByteSet { ref mut low, .. } => (low, 0),
        };
        let byte = base + rest.trailing_zeros() as u8;
        *rest &= *rest - 1;
        Some(byte)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_vector_test_marks_exactly_its_set() {
        let bounds = [0, 1, 9, 13, b' ', b'0', b'A', b'Z', b'_', b'a', b'z', 0x7F, 0x80, 0xC1, 0xE1, 0xFF];
        let ranges =
            || bounds.iter().flat_map(|&low| bounds.map(|high| low..=high)).filter(|range| !range.is_empty());
        for set in ranges().flat_map(|first| {
            ranges().map(move |second| ByteSet::passing(&|it| first.contains(&it) || second.contains(&it)))
        }) {
            let Some(test) = set.vector_test() else {
                assert_eq!(set.len(), 256);
                continue;
            };
            let marks = |byte: u8| {
                let marks = |&Term { bits, low, high }: &Term| match low <= high {
                    true => (low..=high).contains(&(byte | bits)),
                    false => !(high + 1..low).contains(&(byte | bits)),
                };
                test.terms.iter().any(marks)
            };
            let marked = ByteSet::passing(&marks);
            assert_eq!(if test.marks_members { marked } else { marked.complement() }, set);
        }
    }

    #[test]
    fn both_cases_of_the_letters_take_one_term() {
        let letters = ByteSet::passing(&|byte| byte.is_ascii_alphabetic());
        assert_eq!(letters.terms(), [Term { bits: 0x20, low: b'a', high: b'z' }]);
    }
}
