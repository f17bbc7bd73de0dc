//! Finds the precomposed characters that are made of a tailored letter or mark.

use std::collections::{BTreeMap, BTreeSet};

use precollate_ldml::Relation;
use precollate_ucd::Ucd;

use super::base::{Ducet, UcaVersion};
use super::chains::codes;
use crate::characters::Normalization;
use crate::packed::SHIPPED;
use crate::sql::memo::Memo;

fn normalization() -> &'static Normalization {
    static BUILT: Memo<(), &Normalization> = Memo::new();
    let build = || Normalization::new(Ucd::shipped(), |_| true).expect("the shipped data fits");
    BUILT.get((), || SHIPPED.keep(build()))
}

/// Each such character without a rule of its own, and the equivalent text that it weighs as: the
/// tailored letter that takes most of its marks, then the other marks.
pub(super) fn respellings(rules: &[&Relation]) -> Vec<(u32, Vec<u32>)> {
    let normalization = normalization();
    let tailored: Vec<u32> = rules
        .iter()
        .filter_map(|rule| if let [code] = codes(&rule.text)[..] { Some(code) } else { None })
        .collect();
    let mut by_first = BTreeMap::<u32, Vec<(u32, Vec<u32>)>>::new();
    for &code in &tailored {
        let parts = normalization.nfd([code]);
        by_first.entry(parts[0]).or_default().push((code, parts));
    }
    let tailored = BTreeSet::from_iter(tailored);
    let mut found = Vec::new();
    for &(code, _) in Ucd::shipped().canonical_decompositions() {
        let parts = normalization.nfd([code]);
        if !parts.iter().any(|part| by_first.contains_key(part))
            || tailored.contains(&code)
            || Ducet::get(UcaVersion::V900).entry(code).is_none()
        {
            continue;
        }
        let letters = by_first.get(&parts[0]).into_iter().flatten();
        let spelled = letters.filter_map(|(letter, own)| respell(&parts, *letter, own));
        let has_mark =
            parts.iter().any(|&part| normalization.class(part) != 0 && tailored.contains(&part));
        let spelling = spelled.min_by_key(Vec::len).or_else(|| has_mark.then(|| parts.clone()));
        found.extend(spelling.map(|spelling| (code, spelling)));
    }
    found
}

/// `parts` as `letter`, which is made of `own`, and what is left, if that is equivalent.
fn respell(parts: &[u32], letter: u32, own: &[u32]) -> Option<Vec<u32>> {
    let mut spelling = parts.to_vec();
    for part in own {
        spelling.remove(spelling.iter().position(|other| other == part)?);
    }
    spelling.insert(0, letter);
    (normalization().nfd(spelling.iter().copied()) == parts).then_some(spelling)
}
