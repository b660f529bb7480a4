//! Filling vectors in a way that is quick to compile.
//!
//! Every user builds this crate. Each call of `collect` or `extend` on a vector makes some twenty
//! functions for its iterator, and together they would be a seventh of the code. These make one.

pub(crate) trait Gather: Iterator + Sized {
    #[allow(clippy::while_let_on_iterator, reason = "`for` makes one more function")]
    fn collect_vec(mut self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        while let Some(item) = self.next() {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> Gather for I {}

pub(crate) trait PushAll<T> {
    fn push_all(&mut self, items: impl IntoIterator<Item = T>);
}

impl<T> PushAll<T> for Vec<T> {
    fn push_all(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.push(item);
        }
    }
}
