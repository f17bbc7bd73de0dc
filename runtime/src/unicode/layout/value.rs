//! Looks characters and contractions up in a collation's stores.

use core::cmp::Ordering;
use core::num::NonZero;
use core::ops::Range;

use super::{Element, Label, Minor, Payload, Primary, Store, Tables, Traits};
use crate::packed::Column;

/// Where a value is: its index, a bit that says if it is in the overlay, and a bit that is set.
#[derive(Clone, Copy)]
pub(crate) struct Site(NonZero<u32>);

impl Site {
    pub(crate) const FIRST: Self = Self(NonZero::<u32>::MIN);

    fn new(index: u32, is_overlay: bool) -> Self {
        Self(Self::FIRST.0 | index << 2 | u32::from(is_overlay) << 1)
    }

    fn index(self) -> u32 {
        self.0.get() >> 2
    }

    fn is_overlay(self) -> bool {
        self.0.get() & 2 != 0
    }

    /// The value of an expansion that is here, for [`Tables::element`]. Moves on to the next.
    pub(crate) fn take_next(&mut self) -> Value {
        let next = Self::new(self.index() + 1, self.is_overlay());
        Value { site: core::mem::replace(self, next), summary: 0 }
    }
}

/// What a store says about a character, or about a longer match. It fits two registers even as an
/// `Option`, and so holds only what every reader asks; the rest is read from its site.
#[derive(Clone, Copy)]
pub(crate) struct Value {
    site: Site,
    /// The character, above the traits without their length.
    summary: u32,
}

impl Value {
    /// The character that was looked up, or 0 for a longer match.
    pub(crate) fn code_point(self) -> u32 {
        self.summary >> Traits::LEN_SHIFT
    }

    /// The traits, of which the length must not be asked.
    pub(crate) fn traits(self) -> Traits {
        Traits(self.summary)
    }

    pub(crate) fn is_present(self) -> bool {
        self.traits().is_present()
    }

    pub(crate) fn has_context(self) -> bool {
        self.traits().branches().backward
    }

    pub(crate) fn may_go_on(self) -> bool {
        self.traits().branches().forward
    }
}

impl<'a> Tables<'a> {
    fn store(&self, site: Site) -> &'a Store<'a> {
        self.overlay.filter(|_| site.is_overlay()).unwrap_or(self.base)
    }

    /// The value of a code point, which may be absent.
    #[inline(never)]
    pub(crate) fn find(&self, code_point: u32) -> Value {
        if let Some(overlay) = self.overlay
            && let value = overlay.find(code_point, true)
            && value.is_present()
        {
            return value;
        }
        self.base.find(code_point, false)
    }

    /// Follows an edge, if there is one.
    #[inline(never)]
    pub(crate) fn follow(&self, from: Value, label: Label) -> Option<Value> {
        let store = self.store(from.site);
        let edge = store.edge_labels.position_in(self.edges(from)?, label.0)?;
        Some(store.value(Site::new(store.runs().wrapping_add(edge), from.site.is_overlay()), 0))
    }

    /// The characters that contractions go on with from a match.
    pub(crate) fn tails(&self, from: Value) -> impl Iterator<Item = u32> {
        let labels = &self.store(from.site).edge_labels;
        let edges = self.edges(from).into_iter().flatten();
        edges.map(|edge| labels.get(edge)).filter(|label| label % 2 == 0).map(|label| label / 2)
    }

    /// The matches that are one character longer than this one, on either side.
    #[cfg(feature = "alloc")]
    pub(crate) fn longer(&self, from: Value) -> impl Iterator<Item = Value> {
        let store = self.store(from.site);
        let edges = (from.may_go_on() || from.has_context()).then(|| self.edges(from)).flatten();
        let site = move |edge| Site::new(store.runs().wrapping_add(edge), from.site.is_overlay());
        edges.into_iter().flatten().map(move |edge| store.value(site(edge), 0))
    }

    /// The number of edges in both stores.
    pub(crate) fn edge_count(&self) -> u32 {
        self.base.edge_labels.len.saturating_add(self.overlay.map_or(0, |it| it.edge_labels.len))
    }

    #[inline(always)]
    fn edges(&self, from: Value) -> Option<Range<u32>> {
        let store = self.store(from.site);
        let edge = from.site.index().checked_sub(store.runs());
        let edges = store.edges(edge.map_or(from.code_point(), |edge| Store::FIRST_EDGE + edge))?;
        // Edges lead only to later edges. Holding a damaged store to that makes every walk end.
        let are_later = edge.is_none_or(|edge| edge < edges.start);
        (are_later && edges.end <= store.edge_labels.len).then_some(edges)
    }

    /// The payload of a value that is present.
    #[inline(never)]
    fn payload(&self, value: Value) -> u32 {
        let (store, index) = (self.store(value.site), value.site.index());
        let start = store.run_starts.get(index as usize);
        let steps =
            start.map_or(0, |&start| u32::from((value.code_point() as u8).wrapping_sub(start)));
        store.payloads.get(index).wrapping_add(if steps > 0 { steps * self.len(value) } else { 0 })
    }

    /// The length of a value that is present.
    #[inline(never)]
    fn len(&self, value: Value) -> u32 {
        self.store(value.site).traits_at(value.site.index()).len()
    }

    /// The element of a value that is a single one.
    pub(crate) fn element(&self, value: Value) -> Element {
        let store = self.store(value.site);
        let minor = Minor(store.minors.get(store.patterns.get(value.site.index())));
        Element { primary: self.primary(value), minor }
    }

    /// The elements of a match, or of a character that does not decompose.
    pub(crate) fn elements(&self, value: Value) -> impl Iterator<Item = Element> {
        let (only, (mut site, len)) = match value.traits().payload() {
            Payload::Expansion => (None, self.expansion(value)),
            Payload::Single => (Some(self.element(value)), (Site::FIRST, 0)),
            _ => {
                (Some(Element::common(self.implicit.primary(value.code_point()))), (Site::FIRST, 0))
            }
        };
        only.into_iter().chain((0..len).map(move |_| self.element(site.take_next())))
    }

    /// The primary of a value that is a single element.
    pub(crate) fn primary(&self, value: Value) -> Primary {
        self.store(value.site).primary(self.payload(value), Column::get)
    }

    /// The order of two single elements' primaries, if their serial numbers tell it and they are
    /// above `floor`.
    #[inline(always)]
    pub(crate) fn order_of_serials(&self, x: Value, y: Value, floor: Primary) -> Option<Ordering> {
        let store = self.store(x.site);
        let serial = |value| {
            Some(self.payload(value))
                .filter(|serial| (1..=store.last_ordered_serial).contains(serial))
        };
        let is_comparable = store.last_ordered_serial > 0
            && x.site.is_overlay() == y.site.is_overlay()
            && Primary(store.segment_primaries.get(0)) > floor;
        if is_comparable { Some(serial(x)?.cmp(&serial(y)?)) } else { None }
    }

    /// One code point of a decomposition, and the number that it has.
    pub(crate) fn part(&self, value: Value, part: u8) -> (u32, u32) {
        (
            self.store(value.site).parts.get(self.payload(value).wrapping_add(part.into())),
            self.len(value),
        )
    }

    /// Where the values of an expansion begin, and their number.
    pub(crate) fn expansion(&self, value: Value) -> (Site, u16) {
        (Site::new(self.payload(value), value.site.is_overlay()), self.len(value) as u16)
    }
}

impl Store<'_> {
    #[inline(never)]
    fn find(&self, code_point: u32, is_overlay: bool) -> Value {
        match self.page_of(code_point).and_then(|page| self.run_of(page, code_point, Column::get)) {
            Some(run) => self.value(Site::new(run, is_overlay), code_point),
            None => Value { site: Site::FIRST, summary: code_point << Traits::LEN_SHIFT },
        }
    }

    #[inline(always)]
    fn value(&self, site: Site, code_point: u32) -> Value {
        let traits = self.traits_at(site.index()).0 & ((1 << Traits::LEN_SHIFT) - 1);
        Value { site, summary: code_point << Traits::LEN_SHIFT | traits }
    }
}
