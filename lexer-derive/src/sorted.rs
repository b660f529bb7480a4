//! Ordered maps and sorting that are quick to compile.
//!
//! Every user builds this crate. Copies of the standard maps and sorts, one for each type, would
//! be a third of its code. Maps here are small or are filled in order, so a sorted vector serves.

use std::cmp::Ordering;

use crate::gather::Gather;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Map<K, V> {
    keys: Vec<K>,
    values: Vec<V>,
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self { keys: Vec::new(), values: Vec::new() }
    }
}

impl<K: Ord, V> Map<K, V> {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    pub(crate) fn len(&self) -> usize {
        self.keys.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    pub(crate) fn get(&self, key: &K) -> Option<&V> {
        Some(&self.values[search(&self.keys, key).ok()?])
    }

    pub(crate) fn contains_key(&self, key: &K) -> bool {
        search(&self.keys, key).is_ok()
    }

    /// The value of `key`, which becomes `initial` if there is none.
    pub(crate) fn get_or_insert(&mut self, key: K, initial: V) -> &mut V {
        let index = match search(&self.keys, &key) {
            Ok(index) => index,
            Err(index) => {
                self.keys.insert(index, key);
                self.values.insert(index, initial);
                index
            }
        };
        &mut self.values[index]
    }

    pub(crate) fn get_or_default(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        self.get_or_insert(key, V::default())
    }

    pub(crate) fn remove(&mut self, key: &K) -> Option<V> {
        let index = search(&self.keys, key).ok()?;
        self.keys.remove(index);
        Some(self.values.remove(index))
    }

    /// In order.
    pub(crate) fn keys(&self) -> &[K] {
        &self.keys
    }

    /// In the order of their keys.
    pub(crate) fn values(&self) -> &[V] {
        &self.values
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&K, &V)> {
        self.keys.iter().zip(&self.values)
    }

    pub(crate) fn into_iter(self) -> impl Iterator<Item = (K, V)> {
        self.keys.into_iter().zip(self.values)
    }
}

impl<K: Ord, V> std::ops::Index<&K> for Map<K, V> {
    type Output = V;

    fn index(&self, key: &K) -> &V {
        self.get(key).expect("the map has the key")
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for Map<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut map = Self::new();
        for (key, value) in entries {
            map.get_or_insert(key, value);
        }
        map
    }
}

/// Numbers items from zero, in the order that they first come. It dereferences to them.
pub(crate) struct Numbering<T> {
    items: Vec<T>,
    numbers: Map<T, usize>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: Map::default() }
    }
}

impl<T: Ord + Copy> Numbering<T> {
    pub(crate) fn number(&mut self, item: T) -> usize {
        let number = *self.numbers.get_or_insert(item, self.items.len());
        if number == self.items.len() {
            self.items.push(item);
        }
        number
    }
}

impl<T> std::ops::Deref for Numbering<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items
    }
}

/// It dereferences to its members, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Set<T>(Vec<T>);

impl<T> Default for Set<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Ord> Set<T> {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    pub(crate) fn contains(&self, member: &T) -> bool {
        search(&self.0, member).is_ok()
    }

    /// Gives whether `member` is new.
    pub(crate) fn insert(&mut self, member: T) -> bool {
        let Err(index) = search(&self.0, &member) else { return false };
        self.0.insert(index, member);
        true
    }

    pub(crate) fn extend(&mut self, members: impl IntoIterator<Item = T>) {
        for member in members {
            self.insert(member);
        }
    }
}

impl<T> std::ops::Deref for Set<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: Ord> FromIterator<T> for Set<T> {
    fn from_iter<I: IntoIterator<Item = T>>(members: I) -> Self {
        let mut set = Self::new();
        set.extend(members);
        set
    }
}

/// The index of `key`, or else where it belongs.
fn search<K: Ord>(keys: &[K], key: &K) -> Result<usize, usize> {
    let (mut low, mut high) = (0, keys.len());
    while low < high {
        let middle = (low + high) / 2;
        match keys[middle].cmp(key) {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle,
            Ordering::Equal => return Ok(middle),
        }
    }
    Err(low)
}

/// A stable sort. It sorts indices, so that all types share one copy of the algorithm.
pub(crate) fn sort_by_key<T: Clone, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let unsorted = items.to_vec();
    let order = order(items.len(), &|left, right| key(&unsorted[left]).cmp(&key(&unsorted[right])));
    for (place, &index) in order.iter().enumerate() {
        items[place] = unsorted[index].clone();
    }
}

fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect_vec();
    order.sort_by(|&left, &right| compare(left, right));
    order
}
