//! A list of items in which any one can be moved.

use crate::glibc::items::Item;

/// The items that have a place, each with a `T`. It is doubly linked, through a vector.
pub(crate) struct List<T> {
    /// Indexed by item.
    nodes: Vec<Option<Node<T>>>,
    first: Option<Item>,
}

struct Node<T> {
    previous: Option<Item>,
    next: Option<Item>,
    value: T,
}

impl<T> List<T> {
    pub(super) fn new() -> Self {
        Self { nodes: Vec::new(), first: None }
    }

    pub(crate) fn get(&self, item: Item) -> Option<&T> {
        Some(&self.nodes.get(item.index())?.as_ref()?.value)
    }

    /// Puts `item` after `previous`, which is another item of the list, or else first. It leaves any
    /// place that it had.
    pub(super) fn put_after(&mut self, previous: Option<Item>, item: Item, value: T) {
        while self.nodes.len() <= item.index() {
            self.nodes.push(None);
        }
        self.remove(item);
        let next = previous.map_or(self.first, |previous| self.node(previous).next);
        self.nodes[item.index()] = Some(Node { previous, next, value });
        self.link(previous, Some(item));
        self.link(Some(item), next);
    }

    /// Takes `item` out if it has a place, and gives the one that was before it.
    pub(super) fn remove(&mut self, item: Item) -> Option<Item> {
        let old = self.nodes.get_mut(item.index())?.take()?;
        self.link(old.previous, old.next);
        old.previous
    }

    /// The items in order.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (Item, &T)> {
        std::iter::successors(self.first, |&item| self.node(item).next)
            .map(|item| (item, &self.node(item).value))
    }

    fn link(&mut self, previous: Option<Item>, next: Option<Item>) {
        match previous {
            Some(previous) => self.node_mut(previous).next = next,
            None => self.first = next,
        }
        if let Some(next) = next {
            self.node_mut(next).previous = previous;
        }
    }

    fn node(&self, item: Item) -> &Node<T> {
        self.nodes[item.index()].as_ref().expect("only items of the list are linked to")
    }

    fn node_mut(&mut self, item: Item) -> &mut Node<T> {
        self.nodes[item.index()].as_mut().expect("only items of the list are linked to")
    }
}
