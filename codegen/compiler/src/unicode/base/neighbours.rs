//! Finds the base table's weights on either side of a place where rules insert.
//!
//! `&a < x` puts `x` in the gap between the weight of `a` and the next that the table uses. That may be
//! listed, or be one of those that are computed for ideographs and unassigned code points.

use precollate_runtime::layout::{Implicit, Minor, Primary};

use super::Base;
use super::minors::SECONDARY_IGNORABLE;

/// The primary, secondary and tertiary weights of an element, packed so that they sort quickly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PackedElement(u64);

impl PackedElement {
    fn new([primary, secondary, tertiary]: [u32; 3]) -> Self {
        Self((primary as u64) << 32 | (secondary as u64) << 16 | tertiary as u64)
    }

    fn levels(self) -> [u32; 3] {
        [(self.0 >> 32) as u32, u32::from((self.0 >> 16) as u16), u32::from(self.0 as u16)]
    }
}

impl Base {
    /// The distinct elements of the table, in order.
    fn sorted(&self) -> &[PackedElement] {
        self.sorted.get_or_init(|| {
            let mut sorted = vec![0, PackedElement::new([0, 0, SECONDARY_IGNORABLE.into()]).0];
            let mut add = |elements: &[precollate_runtime::layout::Element]| {
                for element in elements {
                    let minor: Minor = element.minor;
                    sorted.push(
                        PackedElement::new([
                            element.primary.0,
                            minor.secondary() as u32,
                            minor.tertiary() as u32,
                        ])
                        .0,
                    );
                }
            };
            add(&self.markers);
            for (_, entry) in self.mappings.entries() {
                add(&entry.elements);
                if !entry.variants.is_empty() {
                    entry.variants().for_each(|variant| add(variant.elements));
                }
            }
            sorted.sort();
            sorted.dedup();
            sorted.into_iter().map(PackedElement).collect()
        })
    }

    /// The last element whose weights are below `weights`.
    pub(crate) fn element_before(&self, weights: [u32; 3]) -> Option<[u32; 3]> {
        let sorted = self.sorted();
        sorted[..sorted.partition_point(|&other| other < PackedElement::new(weights))]
            .last()
            .map(|found| found.levels())
    }

    /// The first element whose weights are above `weights`.
    pub(crate) fn element_after(&self, weights: [u32; 3]) -> Option<[u32; 3]> {
        let sorted = self.sorted();
        sorted
            .get(sorted.partition_point(|&other| other <= PackedElement::new(weights)))
            .map(|found| found.levels())
    }

    /// The greatest primary below `primary`, listed or computed.
    pub(crate) fn primary_before(&self, primary: Primary) -> Primary {
        let listed = self.element_before([primary.0, 0, 0]).map(|[primary, ..]| Primary(primary));
        let computed = self.series().into_iter().filter_map(|series| {
            series.get(series.count_while(|other| other < primary).checked_sub(1)?)
        });
        computed.chain(listed).max().unwrap_or_default()
    }

    /// The least primary above `primary`, or the end of its group.
    pub(crate) fn primary_after(&self, primary: Primary) -> Primary {
        let listed = self
            .element_after([primary.0, u16::MAX.into(), u16::MAX.into()])
            .map(|[primary, ..]| Primary(primary));
        let computed = self
            .series()
            .into_iter()
            .filter_map(|series| series.get(series.count_while(|other| other <= primary)));
        computed.chain(listed).fold(self.groups[usize::from(primary.group())].end, Primary::min)
    }

    fn series(&self) -> [Series; 2] {
        [
            Series {
                first: self.implicit.get().han,
                bits: Implicit::HAN_BITS,
                len: self.han_count,
            },
            Series {
                first: self.implicit.get().unassigned,
                bits: Implicit::UNASSIGNED_BITS,
                len: u32::from(char::MAX) + 1,
            },
        ]
    }
}

/// Computed primaries, evenly spaced as [`Primary::series`] has them.
struct Series {
    first: Primary,
    bits: u32,
    len: u32,
}

impl Series {
    fn get(&self, index: u32) -> Option<Primary> {
        (index < self.len).then(|| self.first.series(index, self.bits))
    }

    /// How many of the first are low, found by bisection.
    fn count_while(&self, is_low: impl Fn(Primary) -> bool) -> u32 {
        let (mut low, mut high) = (0, self.len);
        while low < high {
            let middle = low.midpoint(high);
            if is_low(self.first.series(middle, self.bits)) {
                low = middle + 1
            } else {
                high = middle
            }
        }
        low
    }
}
