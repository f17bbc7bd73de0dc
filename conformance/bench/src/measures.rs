//! What is measured on each workload. Whatever shares a peer's figure takes turns with it.

use std::collections::BTreeMap;
use std::ffi::{CStr, CString};

use precollate_runtime::Collator;

use crate::peers::{Bytes, ICU4C, OURS, Peers};
use crate::trials::{Input, Pairs};
use crate::turns::{Cell, Trial, take_turns};
use crate::workload::Workload;
use crate::{Result, find, layouts};

/// Work that is done in several ways.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Work {
    Compare,
    CompareUtf16,
    Sort,
    Key,
    KeyLength,
    Find,
}

/// One way to do some work. Ours have a lower-case name, and the others that of their collator.
pub type Way = (Work, &'static str);

impl Work {
    fn suits(self, way: &str, workload: &Workload) -> bool {
        match (self, way) {
            (Self::CompareUtf16, _) | (_, "keep" | "small" | "UTF-16") => workload.is_corpus(),
            (Self::Compare, _) => true,
            _ if workload.pairs == Pairs::Equal => false,
            // The slower peers would take minutes to sort the longest lists.
            (Self::Sort, "ICU4X" | "feruca") | (Self::Find, _) => workload.is_corpus(),
            _ => true,
        }
    }
}

/// A workload's strings in each form, and the collators for them.
struct Bench<'a> {
    workload: &'a Workload,
    scalar: Collator,
    peers: Peers,
    text: Input<'a, str>,
    c_text: Input<'a, CStr>,
    wide: Input<'a, [u16]>,
}

/// The figures of those of `ways` that suit a workload, and that of ICU4C beside each. Work in which
/// ICU4C's time drifted has none.
pub fn measure(
    workload: &Workload,
    strings: &[String],
    ways: &[Way],
) -> Result<BTreeMap<Way, Cell>> {
    let utf16: Vec<Vec<u16>> = strings.iter().map(|text| text.encode_utf16().collect()).collect();
    let ranks = expected_ranks(workload.tag, &utf16)?;
    let c_strings = strings.iter().map(|text| CString::new(text.as_str()));
    let c_strings = c_strings.collect::<std::result::Result<Vec<_>, _>>()?;
    let bench = Bench {
        workload,
        scalar: workload.ours.without_vectors(),
        peers: Peers::open(workload.tag)?,
        text: Input::new(strings.iter().map(String::as_str).collect(), &ranks)
            .with_pairs(workload.pairs),
        c_text: Input::new(c_strings.iter().map(CString::as_c_str).collect(), &ranks)
            .with_pairs(workload.pairs),
        wide: Input::new(utf16.iter().map(Vec::as_slice).collect(), &ranks),
    };
    let mut by_work = BTreeMap::<Work, Vec<&str>>::new();
    for &(work, way) in ways.iter().filter(|(work, way)| work.suits(way, workload)) {
        let ways = by_work.entry(work).or_insert_with(|| vec![ICU4C]);
        ways.extend((!ways.contains(&way)).then_some(way));
    }
    let mut figures = BTreeMap::new();
    for (work, ways) in by_work {
        let trials = || {
            ways.iter().flat_map(|way| bench.trials(work, way).into_iter().map(|it| it.named(way)))
        };
        let cells = match work {
            Work::Find => find::measure(workload, strings),
            Work::Sort | Work::KeyLength => take_turns(1, trials().collect()),
            Work::Key => take_turns(strings.len().div_ceil(4000), trials().collect()),
            Work::Compare | Work::CompareUtf16 => {
                take_turns(bench.text.parts(), trials().collect())
            }
        };
        for cell in
            cells.inspect_err(|error| eprintln!("`{}`: {error}", workload.name)).unwrap_or_default()
        {
            if !cell.agrees && !Peers::NAMES.contains(&cell.peer) {
                return Err(format!(
                    "`{}` gives the wrong order on `{}`",
                    cell.peer, workload.name
                )
                .into());
            }
            let best: &mut Cell = figures.entry((work, cell.peer)).or_insert(cell);
            best.figure = best.figure.min(cell.figure);
        }
    }
    Ok(figures)
}

impl Bench<'_> {
    /// The trials of one way, of which the best counts.
    fn trials(&self, work: Work, way: &str) -> Vec<Trial<'_>> {
        let Self { workload, scalar, peers, text, c_text, wide } = self;
        let (ours, Peers { icu4c, icu4x, firefox, feruca, glibc }) = (workload.ours, peers);
        let layouts = || layouts::of(workload.name).expect("each corpus has them");
        let is_length = work == Work::KeyLength;
        vec![match (work, way) {
            (Work::Compare, OURS) => text.compare(ours),
            (Work::Compare, "scalar") => text.compare(scalar),
            (Work::Compare, "keep") => text.compare(layouts()[0]),
            (Work::Compare, "small") => text.compare(layouts()[1]),
            (Work::Compare, ICU4C) => text.compare(icu4c),
            (Work::Compare, "ICU4X") => text.compare(icu4x),
            (Work::Compare, "Firefox") => text.compare(firefox),
            (Work::Compare, "feruca") => text.compare(feruca),
            (Work::Compare, "strcoll") => c_text.compare(glibc),
            (Work::Compare, "bytes") => text.compare(&Bytes),
            (Work::CompareUtf16, OURS) => wide.compare(ours),
            (Work::CompareUtf16, ICU4C) => wide.compare(icu4c),
            (Work::Sort, "sort") => text.sort(OURS, |strings| ours.sort(strings)),
            (Work::Sort, "sort_cached") => text.sort(OURS, |strings| ours.sort_cached(strings)),
            (Work::Sort, "scalar sort_cached") => {
                text.sort(OURS, |strings| scalar.sort_cached(strings))
            }
            (Work::Sort, "sort_by") => text.sort_by(ours),
            (Work::Sort, "scalar sort_by") => text.sort_by(scalar),
            (Work::Sort, ICU4C) => return text.sorts_by_compare(icu4c).into(),
            (Work::Sort, "ICU4X") => return text.sorts_by_compare(icu4x).into(),
            (Work::Sort, "feruca") => return text.sorts_by_compare(feruca).into(),
            (Work::Key | Work::KeyLength, OURS) => text.key(ours, is_length),
            (Work::Key, "scalar") => text.key(scalar, false),
            (Work::Key, "UTF-16") => wide.key(ours, false),
            // ICU4C makes keys only from UTF-16, and is spared converting to that.
            (Work::Key | Work::KeyLength, ICU4C) => wide.key(icu4c, is_length),
            (Work::Key, "ICU4X") => text.key(icu4x, false),
            _ => unreachable!("no table has such a column: {way}"),
        }]
    }
}

/// Ranks by ICU4C's keys for the decomposed strings, which is the order that the suites check.
fn expected_ranks(tag: &str, strings: &[Vec<u16>]) -> Result<Vec<u32>> {
    let icu = icu4c::Collator::open(tag)?;
    let mut keys: Vec<_> = strings.iter().map(|text| icu.key(&icu4c::nfd(text))).zip(0..).collect();
    keys.sort_unstable();
    let mut ranks = vec![0; strings.len()];
    for (equals, rank) in keys.chunk_by(|a, b| a.0 == b.0).zip(0..) {
        equals.iter().for_each(|&(_, index): &(_, usize)| ranks[index] = rank);
    }
    Ok(ranks)
}
