//! Compares two texts that can only be read a character at a time.
//!
//! There are no bytes to skip a shared start by, so both are read from their first character. The
//! tables in front of the stores give the first level as far as they can, and the stores do the rest.

use core::cmp::Ordering;

use super::levels::{self, Starts};
use super::small::ranks::{self, RankReader, Verdict};
use crate::text::Text;
use crate::unicode::layout::{Cache, Flags, Flat, Primary, Ranks};
use crate::unicode::setup::Setup;

/// Always inlined, so that the path that a static collator does not take is never linked.
#[inline(always)]
pub(crate) fn compare(setup: &Setup, texts: &[Text<'_>; 2]) -> Ordering {
    let verdict = match setup.cache() {
        Cache::Flat(flat) => by_leads(setup, flat, texts),
        Cache::Ranks(ranks) => by_ranks(setup, ranks, texts),
    };
    match verdict {
        Verdict::Decided(order) => order,
        Verdict::Open(starts) => levels::in_store(setup, texts, starts),
    }
}

fn by_ranks(setup: &Setup, ranks: &Ranks, texts: &[Text<'_>; 2]) -> Verdict {
    let [mut a, mut b] = texts.each_ref().map(|text| RankReader { text, at: 0 });
    ranks::first_level(|| {
        let starts = [a.at, b.at];
        (starts, [&mut a, &mut b].map(|reader| reader.next(setup, ranks, Flags::NONE)))
    })
}

fn by_leads(setup: &Setup, flat: &Flat, [a, b]: &[Text<'_>; 2]) -> Verdict {
    let mut starts: Starts = [0; 2];
    while let Some((p, i)) = letter_at(setup, flat, a, starts[0])
        && let Some((q, j)) = letter_at(setup, flat, b, starts[1])
    {
        if p != q {
            return Verdict::Decided(setup.tables.facts.groups.order_of(p, q));
        }
        starts = [i, j];
    }
    Verdict::Open(starts)
}

/// The primary of the character at `at` and where that ends, if it is a letter that joins no later one.
fn letter_at(setup: &Setup, flat: &Flat, text: &Text<'_>, at: usize) -> Option<(Primary, usize)> {
    let (code_point, end) = text.decode(at)?;
    let lead = flat.lead(code_point);
    let is_tail = |(next, _)| flat.lead(next).has(Flags::TAIL);
    let contracts = lead.has(Flags::HEAD) && text.decode(end).is_some_and(is_tail);
    (lead.primary() > setup.floor && !contracts).then_some((lead.primary(), end))
}
