//! Finds the name that a misspelling was meant to be.

/// Longer names are not compared, which bounds the cost of a comparison.
const LONGEST_NAME: usize = 64;
/// Later candidates are not compared, which bounds the cost of a search.
const MOST_CANDIDATES: usize = 256;

/// The first of the closest candidates, if it is close enough to be what was meant.
pub fn nearest<'a, T: AsRef<str>>(name: &str, candidates: &'a [T]) -> Option<&'a T> {
    let lowered = |name: &str| -> Vec<char> { name.to_lowercase().chars().collect() };
    let name = lowered(name);
    if name.len() > LONGEST_NAME {
        return None;
    }
    let tolerance = name.len().div_ceil(3);
    let (mut best, mut least) = (None, tolerance + 1);
    for candidate in &candidates[..candidates.len().min(MOST_CANDIDATES)] {
        let letters = lowered(candidate.as_ref());
        if letters.len().abs_diff(name.len()) <= tolerance {
            let distance = distance(&name, &letters);
            if distance < least {
                (best, least) = (Some(candidate), distance);
            }
        }
    }
    best
}

/// The optimal string alignment distance: insertions, deletions, replacements and swaps.
fn distance(left: &[char], right: &[char]) -> usize {
    let mut rows: Vec<Vec<usize>> = vec![(0..right.len() + 1).collect()];
    for (i, &letter) in left.iter().enumerate() {
        let mut row = vec![i + 1];
        for (j, &other) in right.iter().enumerate() {
            let mut best =
                (rows[i][j] + usize::from(letter != other)).min(rows[i][j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && letter == right[j - 1] && other == left[i - 1] {
                best = best.min(rows[i - 1][j - 1] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[left.len()][right.len()]
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn suggests_only_close_names() {
        let names = ["digit", "letter", "pop"];
        assert_eq!(nearest("digti", &names), Some(&"digit"));
        assert_eq!(nearest("Letters", &names), Some(&"letter"));
        assert_eq!(nearest("ppo", &names), Some(&"pop"));
        assert_eq!(nearest("number", &names), None);
    }
}
