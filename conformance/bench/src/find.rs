//! Times searching, beside ICU4C's string search.
//!
//! ICU4C is spared all that a caller could save: its text is UTF-16 already, and each needle's
//! search is opened once, outside the clock.

use std::hint::black_box;

use fastrand::Rng;

use crate::Result;
use crate::peers::{ICU4C, OURS, Peers};
use crate::turns::{Cell, Trial, take_turns, time};
use crate::workload::Workload;

const NEEDLES: usize = 10;
/// Many short rounds, so that some are undisturbed on a busy machine.
const MAX_STRINGS: usize = 300;

/// Filters the strings as a search box does: for the first four characters of one of them.
pub fn measure(workload: &Workload, strings: &[String]) -> Result<Vec<Cell>> {
    let (strings, random) = (&strings[..strings.len().min(MAX_STRINGS)], &mut Rng::with_seed(1));
    let start = |text: &String| text.chars().take(4).collect();
    let needles: Vec<String> =
        (0..NEEDLES).filter_map(|_| random.choice(strings).map(start)).collect();
    let utf16 = |all: &[String]| -> Vec<Vec<u16>> {
        all.iter().map(|it| it.encode_utf16().collect()).collect()
    };
    let (string_units, needle_units) = (utf16(strings), utf16(&needles));
    let icu = Peers::open(workload.tag)?.icu4c;
    let searches = needle_units.iter().map(|needle| icu4c::Search::open(&icu, needle));
    let mut searches = searches.collect::<std::result::Result<Vec<_>, _>>()?;

    let ours = || {
        let found = |needle: &String| {
            strings.iter().filter_map(|text| workload.ours.find(text, needle)).count()
        };
        needles.iter().map(found).sum::<usize>()
    };
    let mut theirs = || {
        let mut count = 0;
        for search in &mut searches {
            let holds = |text| search.matches(text).is_ok_and(|mut it| it.next().is_some());
            count += string_units.iter().map(Vec::as_slice).map(holds).filter(|&it| it).count();
        }
        count
    };
    let (agrees, count) = (ours() == theirs(), NEEDLES * strings.len());
    let trials = vec![
        Trial { peer: OURS, agrees, run: Box::new(move |_| time(count, || _ = black_box(ours()))) },
        Trial {
            peer: ICU4C,
            agrees: true,
            run: Box::new(move |_| time(count, || _ = black_box(theirs()))),
        },
    ];
    take_turns(1, trials)
}
