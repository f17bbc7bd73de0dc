//! Combines the digests of a collation's mappings with the settings that bear on its keys.

use crate::packed::Digest;
use crate::unicode::layout::{Digests, Options};
use crate::unicode::setup::Setup;
use crate::{CaseFirst, Strength};

const KEY_FORMAT: u64 = 1;

pub(crate) const fn of(setup: &Setup) -> u64 {
    let Options { strength, case_first, case_level, backwards, numeric, .. } = setup.options;
    let Digests { levels: [primary, secondary, tertiary, quaternary], cases: [of_letters, of_all] } =
        setup.tables.facts.digests;
    let (level, weights, cases) = match strength {
        Strength::Primary => (1, primary, of_letters),
        Strength::Secondary => (2, secondary, of_all),
        Strength::Tertiary => (3, tertiary, of_all),
        Strength::Quaternary => (4, quaternary, of_all),
        Strength::Identical => (5, quaternary, of_all),
    };
    let case_order = match (case_level, case_first) {
        (true, CaseFirst::Off | CaseFirst::Lower) => 1,
        (true, CaseFirst::Upper) => 2,
        (false, CaseFirst::Lower) if level >= 3 => 3,
        (false, CaseFirst::Upper) if level >= 3 => 4,
        (false, _) => 0,
    };
    Digest::new()
        .with(KEY_FORMAT)
        .with(level)
        .with(weights)
        .with(case_order)
        .with(if case_order == 0 { 0 } else { cases })
        .with(setup.variable_top.group() as u64)
        .with((backwards && level >= 2) as u64)
        .with(numeric as u64)
        .finish()
}
