//! Turns an order into numbers: for each element that a text can hold, its ranks at each level.

use std::collections::BTreeSet;

use precollate_source::{Diagnostic, Error, Span};

use super::items::Item;
use super::order::{Order, Placed};
use super::read::{Directives, Weight};
use super::version::Strcoll;
use super::{character_map, limits, stored};

/// The elements of a locale.
pub(crate) struct Listing {
    /// In the locale's order. No two have the same text.
    pub(crate) elements: Vec<Listed>,
    pub(super) levels: Vec<RankedLevel>,
    /// The rules of each section.
    pub(super) sections: Vec<Vec<Directives>>,
    /// The index of the element whose weights a byte has if it begins none: the first that is
    /// stored. `UNDEFINED` has no say in it.
    pub(super) stand_in: usize,
    /// Under the old `strcoll`, the levels that it can read beyond the last. `None` under the new one, and
    /// where the two agree.
    pub(super) overrun: Option<Vec<RankedLevel>>,
}

/// A character, or a contraction.
pub(crate) struct Listed {
    pub(crate) text: String,
    /// The line that gave it its weights.
    pub(crate) line: Span,
    pub(super) section: usize,
}

fn texts(elements: &[Listed]) -> Vec<&str> {
    elements.iter().map(|element| element.text.as_str()).collect()
}

/// The weights of all elements at one level. A rank counts, from 1, only the places that the level uses.
pub(super) struct RankedLevel {
    ranks: Vec<u32>,
    /// Where the ranks of each element start, and where those of the last end.
    starts: Vec<usize>,
    pub(super) highest_rank: u32,
    pub(super) by_position: bool,
}

impl RankedLevel {
    pub(super) fn ranks(&self, element: usize) -> &[u32] {
        &self.ranks[self.starts[element]..self.starts[element + 1]]
    }

    /// This level with the ranks of another element, or none, for each.
    fn shifted(&self, others: &[Option<usize>]) -> Self {
        let mut shifted = Self { ranks: Vec::new(), starts: vec![0], ..*self };
        for other in others {
            shifted.ranks.extend(other.map_or(&[][..], |other| self.ranks(other)));
            shifted.starts.push(shifted.ranks.len());
        }
        shifted
    }
}

impl Listing {
    pub(super) fn new(order: Order, strcoll: Strcoll) -> Result<Self, Error> {
        let map = character_map::of(strcoll);
        let is_mapped = |character: char| map.contains(character.into());
        let (mut places, mut placed) = (vec![None; order.items.len()], Vec::new());
        let mut elements = Vec::new();
        for (place, (item, line)) in order.list.iter().enumerate() {
            places[item.index()] = Some(place);
            if let Some(text) = order.items.text(item).filter(|text| text.chars().all(is_mapped)) {
                elements.push(Listed { text, line: line.line.clone(), section: line.section });
                placed.push((item, line));
            }
        }
        let (levels, ()) =
            Error::both(levels(&order, &placed, &places), check_distinct(&elements))?;
        let stand_in = stored::first(&texts(&elements)).ok_or_else(|| {
            Diagnostic::error("the order lists no character")
                .help("name characters by their code points, as in `<U0061>`")
        })?;
        let overrun = match strcoll {
            Strcoll::Old => overrun(&order.sections, &levels, &elements),
            Strcoll::New => None,
        };
        Ok(Self { elements, levels, sections: order.sections, stand_in, overrun })
    }

    /// The levels, and then any that are read beyond the last.
    pub(super) fn levels_read(&self) -> impl Iterator<Item = &RankedLevel> {
        self.levels.iter().chain(self.overrun.iter().flatten())
    }

    /// Whether an element is read backwards at a level. `None` is a byte that begins no element, which
    /// follows the first section even if its stand-in is in another.
    pub(super) fn is_backward(&self, element: Option<usize>, level: usize) -> bool {
        let section = element.map_or(0, |element| self.elements[element].section);
        self.sections[section].get(level).is_some_and(|rule| rule.is_backward)
    }
}

/// `places` is indexed by item.
fn levels(
    order: &Order,
    elements: &[(Item, &Placed)],
    places: &[Option<usize>],
) -> Result<Vec<RankedLevel>, Error> {
    let start = |rule: &Directives| RankedLevel {
        ranks: Vec::new(),
        starts: vec![0],
        highest_rank: 0,
        by_position: rule.by_position,
    };
    let mut levels: Vec<RankedLevel> = order.sections[0].iter().map(start).collect();
    let mut problems = Vec::new();
    for &(own, Placed { weights, line, .. }) in elements {
        let mut at = 0;
        for level in &mut levels {
            // A level that the line leaves out has the item's own place.
            let is_given = at < weights.len();
            loop {
                let weight = if is_given { weights[at] } else { Weight::Own };
                at += 1;
                let item = match weight {
                    Weight::Of(item) => item,
                    Weight::Own => own,
                    Weight::EndOfLevel => break,
                };
                match places[item.index()] {
                    Some(place) => level.ranks.push(place as u32),
                    None if problems.len() >= limits::PROBLEMS.0 => {}
                    None => problems.push(unplaced(&order.items.written(item), line)),
                }
                if !is_given {
                    break;
                }
            }
            level.starts.push(level.ranks.len());
        }
    }
    Error::check(Diagnostic::distinct(problems))?;
    levels.iter_mut().for_each(|level| close_gaps(level, places.len()));
    Ok(levels)
}

fn unplaced(name: &str, line: &Span) -> Diagnostic {
    let start = line.text().rfind(name).map(|offset| line.range().start + offset);
    let place = start.map(|start| line.source().span(start..start + name.len()));
    Diagnostic::error(format!("the weight `{name}` has no place in the order"))
        .at(place.as_ref().unwrap_or(line))
        .help("check its spelling, or list it on a line of its own")
}

/// Turns a level's places, which are below `place_count`, into ranks.
fn close_gaps(level: &mut RankedLevel, place_count: usize) {
    let mut rank_at = vec![0; place_count];
    for &place in &level.ranks {
        rank_at[place as usize] = 1;
    }
    for rank in &mut rank_at {
        level.highest_rank += *rank;
        *rank = level.highest_rank;
    }
    for place in &mut level.ranks {
        *place = rank_at[*place as usize];
    }
}

fn check_distinct(elements: &[Listed]) -> Result<(), Error> {
    let (mut characters, mut longer) = (vec![false; char::MAX as usize + 1], BTreeSet::new());
    let is_repeated = |element: &&Listed| {
        let mut text = element.text.chars();
        match (text.next(), text.next()) {
            (Some(only), None) => std::mem::replace(&mut characters[only as usize], true),
            _ => !longer.insert(element.text.clone()),
        }
    };
    let problems = elements.iter().filter(is_repeated).take(limits::PROBLEMS.0).map(|element| {
        Diagnostic::error(format!("{:?} is listed under two names", element.text))
            .at(&element.line)
            .help("use one name for it, here and in the files that are copied")
    });
    Error::check(problems.collect()).map(drop)
}

/// The old and the new `strcoll` differ only at a level that has both directions. At each such level
/// after the first, the old one can get a level further into the element that is stored next. It compares
/// ranks of different levels as they are.
fn overrun(
    sections: &[Vec<Directives>],
    levels: &[RankedLevel],
    elements: &[Listed],
) -> Option<Vec<RankedLevel>> {
    let is_mixed = |&level: &usize| {
        sections.iter().any(|rules| rules[level].is_backward != sections[0][level].is_backward)
    };
    (0..levels.len()).find(is_mixed)?;
    let (count, successors) =
        ((1..levels.len()).filter(is_mixed).count(), stored::successors(&texts(elements)));
    Some(levels[..count].iter().map(|level| level.shifted(&successors)).collect())
}
