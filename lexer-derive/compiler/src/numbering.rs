//! Dense numbers for distinct values.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};

/// Numbers items from zero, in the order that they first come. It dereferences to them.
pub(crate) struct Numbering<T> {
    items: Vec<T>,
    /// Each item's number, under the first key from its hash on that was free. So an item is held once, and
    /// all types of item share one type of map.
    numbers: HashMap<usize, usize>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: HashMap::new() }
    }
}

impl<T: Eq + Hash> Numbering<T> {
    pub(crate) fn number(&mut self, item: T) -> usize {
        match self.search(&item) {
            Ok(number) => number,
            Err(key) => {
                self.numbers.insert(key, self.items.len());
                self.items.push(item);
                self.items.len() - 1
            }
        }
    }

    /// Gives whether `item` is new.
    pub(crate) fn insert(&mut self, item: T) -> bool {
        let count = self.items.len();
        self.number(item) == count
    }

    /// The number of `item`, if it has one.
    pub(crate) fn find(&self, item: &T) -> Option<usize> {
        self.search(item).ok()
    }

    /// The number of `item`, or the key that it would have.
    fn search(&self, item: &T) -> Result<usize, usize> {
        let mut key = self.numbers.hasher().hash_one(item) as usize;
        while let Some(&number) = self.numbers.get(&key) {
            if self.items[number] == *item {
                return Ok(number);
            }
            key = key.wrapping_add(1);
        }
        Err(key)
    }
}

impl<T> Numbering<T> {
    pub(crate) fn into_vec(self) -> Vec<T> {
        self.items
    }
}

impl<T> std::ops::Deref for Numbering<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items
    }
}

#[cfg(test)]
mod tests {
    use std::hash::{Hash, Hasher};

    use super::Numbering;

    #[derive(PartialEq, Eq)]
    struct Colliding(u8);

    impl Hash for Colliding {
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            hasher.write_u8(self.0 % 2);
        }
    }

    #[test]
    fn items_of_one_hash_get_numbers_of_their_own() {
        let mut items = Numbering::default();
        let numbers = [7, 5, 4, 7, 3, 5, 4, 3].map(|item| items.number(Colliding(item)));
        assert_eq!(numbers, [0, 1, 2, 0, 3, 1, 2, 3]);
        assert_eq!([3, 9].map(|item| items.find(&Colliding(item))), [Some(3), None]);
    }
}
