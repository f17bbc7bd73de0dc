//! glibc's `en_US`, beside `strcoll` itself.

use std::cmp::Ordering;
use std::ffi::{CStr, CString};

use precollate_runtime::GlibcCollation;
use system_glibc::Locale;

use crate::Result;
use crate::peers::{OURS, Peer};
use crate::trials::Input;
use crate::turns::take_turns;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/glibc.rs"));
}

impl Peer<str> for GlibcCollation {
    const NAME: &'static str = OURS;

    #[inline]
    fn compare(&self, a: &str, b: &str) -> Ordering {
        GlibcCollation::compare(self, a, b)
    }
}

impl Peer<CStr> for Locale {
    const NAME: &'static str = "strcoll";

    #[inline]
    fn compare(&self, a: &CStr, b: &CStr) -> Ordering {
        self.strcoll(a, b)
    }
}

/// Prints a table with a row for each named list of strings. glibc is given C strings, made beforehand,
/// and the better of the standard library's two sorts.
pub fn measure(corpora: &[(&str, Vec<String>)]) -> Result {
    let (ours, glibc) = (&tables::EN_US, Locale::named("en_US").map_err(|it| it.to_string())?);
    println!("\n### glibc's `en_US`: a comparison (ns), and a sort (ns a string)\n");
    println!("| | `compare` | `strcoll` | Ratio | `sort_cached` | Sort by `strcoll` | Ratio |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let mut ratios = [Vec::new(), Vec::new()];
    for (name, strings) in corpora {
        let c_strings = strings.iter().map(|text| CString::new(text.as_str()));
        let c_strings = c_strings.collect::<std::result::Result<Vec<_>, _>>()?;
        let ranks = ranks(&glibc, &c_strings);
        let input = Input::new(strings.iter().map(String::as_str).collect(), &ranks);
        let c_input = Input::new(c_strings.iter().map(CString::as_c_str).collect(), &ranks);

        let compares = vec![input.compare(ours), c_input.compare(&glibc)];
        let mut sorts = vec![input.sort(OURS, |strings| ours.sort_cached(strings))];
        sorts.extend(c_input.sorts_by_compare(&glibc));
        print!("| {name} |");
        for ((parts, trials), ratios) in
            [(input.parts(), compares), (1, sorts)].into_iter().zip(&mut ratios)
        {
            let cells = take_turns(parts, trials)?;
            if !cells[0].agrees {
                return Err(format!("{OURS} gives the wrong order on `{name}`").into());
            }
            let own = cells[0].figure;
            let other = cells[1..].iter().map(|cell| cell.figure).fold(f64::INFINITY, f64::min);
            print!(" {own:.1} | {other:.1} | {:.1} |", other / own);
            ratios.push(other / own);
        }
        println!();
    }
    for (what, ratios) in ["Comparing", "Sorting"].into_iter().zip(ratios) {
        let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
        let lowest = ratios.into_iter().fold(f64::INFINITY, f64::min);
        println!("\n{what}: geometric mean {mean:.1}, lowest {lowest:.1}.");
    }
    Ok(())
}

/// Ranks by `strcoll`, which is the order to agree with.
fn ranks(glibc: &Locale, strings: &[CString]) -> Vec<u32> {
    let mut order: Vec<usize> = (0..strings.len()).collect();
    let compare = |&a: &usize, &b: &usize| glibc.strcoll(&strings[a], &strings[b]);
    order.sort_by(compare);
    let mut ranks = vec![0; strings.len()];
    for (equals, rank) in order.chunk_by(|a, b| compare(a, b).is_eq()).zip(0..) {
        equals.iter().for_each(|&index| ranks[index] = rank);
    }
    ranks
}
