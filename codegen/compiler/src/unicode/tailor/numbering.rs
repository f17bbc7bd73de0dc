//! Turns the order of tailored weights into numbers. Stored keys depend on how.
//!
//! The members of a gap get the shortest weights of which there are enough between its two ends: whole
//! key bytes if those are free, or else two bytes, or three. A gap of primaries never overflows, since
//! its members can share first weights and be told apart by a second element.

use precollate_ldml::Level;
use precollate_runtime::layout::{Element, Minor, Primary};
use precollate_source::Diagnostic;

use super::draft::{Draft, DraftWeight};
use super::order::{Gap, Order};
use crate::unicode::base::{BYTE_VALUES, Base, Width};

/// The primaries of one slot, by their second and third bytes.
const PER_SLOT: usize = (BYTE_VALUES * BYTE_VALUES) as usize;
/// The spacings that are tried for inserted weights below the first level. A multiple of 256 is one byte
/// in a key as a secondary weight, and a multiple of 64 as a tertiary one: see `base/minors.rs`.
const MINOR_STEPS: [u32; 3] = [256, 64, 1];

/// A tailored weight. A primary in a crowded gap takes a second element to tell it from the others.
#[derive(Clone, Copy, Default)]
struct NumberedWeight {
    weight: u32,
    continuation: Option<Primary>,
}

/// The number of each tailored weight.
pub(super) struct Numbering(Vec<NumberedWeight>);

impl Numbering {
    pub(super) fn new(order: &Order, problems: &mut Vec<Diagnostic>) -> Self {
        let mut numbers = vec![NumberedWeight::default(); order.node_count()];
        for gap in &order.gaps {
            let members = order.members(gap);
            let values = match gap.key.level {
                Level::Primary => primaries(order.base, Primary(gap.key.after), members.len()),
                _ => minors(gap.key.bounds(order.base), members.len()),
            };
            match values {
                Ok(values) => members
                    .iter()
                    .zip(values)
                    .for_each(|(node, value)| numbers[node.0 as usize] = value),
                Err(room) => problems.push(crowded(gap, members.len(), room)),
            }
        }
        Self(numbers)
    }

    pub(super) fn elements(&self, drafts: &[Draft]) -> Vec<Element> {
        let mut elements = Vec::with_capacity(drafts.len());
        for draft in drafts {
            let [primary, secondary, tertiary, quaternary] = draft.weights;
            let primary = self.number(primary);
            let minor = |weight| self.number(weight).weight as u16;
            let minor = match (minor(secondary), minor(tertiary)) {
                (0, 0) => Minor::NONE,
                (secondary, tertiary) => {
                    Minor::new(secondary, draft.case, tertiary, minor(quaternary))
                }
            };
            elements.push(Element { primary: Primary(primary.weight), minor });
            if let Some(continuation) = primary.continuation {
                elements.push(Element::continuation(continuation));
            }
        }
        elements
    }

    fn number(&self, weight: DraftWeight) -> NumberedWeight {
        match weight {
            DraftWeight::Fixed(weight) => NumberedWeight { weight, continuation: None },
            DraftWeight::Inserted(node) => self.0[node.0 as usize],
        }
    }
}

/// The shortest `count` primaries after `low`, or how many there is room for.
fn primaries(base: &Base, low: Primary, count: usize) -> Result<Vec<NumberedWeight>, usize> {
    let high = base.primary_after(low);
    if let Some(primaries) =
        Width::ALL.into_iter().find_map(|width| width.between(low, high, count))
    {
        return Ok(primaries
            .into_iter()
            .map(|primary| NumberedWeight { weight: primary.0, continuation: None })
            .collect());
    }
    // A continuation is only ever compared with others after the same first weight, so it can be any
    // value of that weight's slot, and is then variable and reordered along with it.
    let room = (1..)
        .take_while(|&firsts| Width::Fine.between(low, high, firsts).is_some())
        .take(count.div_ceil(PER_SLOT))
        .count();
    let firsts = Width::Fine.between(low, high, count.div_ceil(PER_SLOT)).ok_or(room * PER_SLOT)?;
    let number = |index: usize| {
        let (first, tail) = (firsts[index / PER_SLOT], (index % PER_SLOT) as u32);
        let (second, third) = (tail / BYTE_VALUES + 1, tail % BYTE_VALUES + 1);
        let continuation =
            Primary(Primary::new(first.group(), first.slot()).0 | second << 8 | third);
        NumberedWeight { weight: first.0, continuation: Some(continuation) }
    };
    Ok((0..count).map(number).collect())
}

/// `count` weights between two others, as round as they can be, since round ones make shorter keys.
fn minors((low, high): (u32, u32), count: usize) -> Result<Vec<NumberedWeight>, usize> {
    let multiples = |step: u32| ((low / step + 1) * step..high).step_by(step as usize);
    let step = MINOR_STEPS
        .into_iter()
        .find(|&step| multiples(step).len() >= count)
        .ok_or(multiples(1).len())?;
    Ok(multiples(step)
        .take(count)
        .map(|weight| NumberedWeight { weight, continuation: None })
        .collect())
}

fn crowded(gap: &Gap, count: usize, room: usize) -> Diagnostic {
    let level = ["primary", "secondary", "tertiary", "quaternary"][gap.key.level as usize];
    Diagnostic::error(format!(
        "{count} {level} differences are inserted in one place, which has room for {room}"
    ))
    .at(&gap.span)
    .help("make some of them stronger differences, or insert them after different characters")
}
