//! Moves scripts and other groups (UTS #35 part 5, "Collation Reordering").
//!
//! No weight changes. Every primary belongs to a group, and this makes the table that gives each group its
//! place. `[reorder Grek others digit]` asks for this sequence:
//!
//! ```text
//! U+FFFE | space punct symbol currency | Grek         | Latn Cyrl ...   | digit       | U+FFFD
//!        | specials that are not named | named before | other scripts   | named after |
//! ```

use precollate_ldml::Spanned;
use precollate_runtime::layout::Groups;
use precollate_source::{Diagnostic, Error, did_you_mean};
use precollate_ucd::Ucd;

use crate::packed::Arena;
use crate::unicode::base::{Base, GroupKind};

const SPECIALS: [(&str, GroupKind); 5] = [
    ("space", GroupKind::Space),
    ("punct", GroupKind::Punctuation),
    ("symbol", GroupKind::Symbol),
    ("currency", GroupKind::Currency),
    ("digit", GroupKind::Digit),
];

/// Codes of ISO 15924 for variants and mixtures of scripts, and for scripts that Unicode lacks. ICU
/// accepts them and moves nothing.
const WITHOUT_LETTERS: [&str; 36] = [
    "Afak", "Aran", "Blis", "Cirt", "Cyrs", "Egyd", "Egyh", "Geok", "Hanb", "Hntl", "Inds", "Jamo",
    "Jpan", "Jurc", "Kore", "Kpel", "Latf", "Latg", "Loma", "Maya", "Moon", "Nkgb", "Phlv", "Qaai",
    "Roro", "Sara", "Syre", "Syrj", "Syrn", "Teng", "Visp", "Wole", "Zmth", "Zsye", "Zsym", "Zxxx",
];

/// The order of the groups of `base` under a list of reorder codes.
pub(crate) fn groups<'a>(
    arena: &'a Arena,
    base: &Base,
    codes: &[Spanned<String>],
    ucd: &Ucd,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Groups<'a>, Error> {
    // The groups named before `others`, and those named after it.
    let mut named: Vec<Vec<usize>> = vec![Vec::new()];
    let mut problems = Vec::new();
    for code in codes {
        let is_others =
            ["others", "Zzzz"].iter().any(|name| name.eq_ignore_ascii_case(&code.value));
        let groups = if is_others { Vec::new() } else { groups_of(base, code, ucd, &mut problems) };
        if (is_others && named.len() > 1)
            || groups.iter().any(|group| named.iter().any(|list| list.contains(group)))
        {
            problems.push(
                Diagnostic::error(format!("`{}` is reordered twice", code.value))
                    .at(&code.span)
                    .help("name each group once; scripts such as Hira and Kana move together"),
            );
        } else if is_others {
            named.push(Vec::new());
        } else if let Some(list) = named.last_mut() {
            list.extend(groups);
        }
    }
    warnings.extend(Error::check(problems)?);

    let trailing = base.groups.len() - 1;
    let unnamed = (1..trailing).filter(|group| !named.iter().any(|list| list.contains(group)));
    let (specials, scripts): (Vec<usize>, Vec<usize>) =
        unnamed.partition(|&group| base.groups[group].kind.is_special());
    let last = named.get(1).map_or(&[][..], Vec::as_slice);
    let sequence = [&[0], &specials[..], &named[0], &scripts, last, &[trailing]].concat();

    let mut order: [u8; 256] = std::array::from_fn(|group| group as u8);
    for (place, &group) in (0..).zip(&sequence) {
        order[group] = place;
    }
    let is_unmoved =
        |groups: &[usize]| groups.iter().enumerate().all(|(place, &group)| place == group);
    let special_count = base.groups.iter().filter(|group| group.kind.is_special()).count();
    let first_script =
        sequence.iter().skip(1).find(|&&group| !base.groups[group].kind.is_special());
    Ok(Groups {
        order: (!is_unmoved(&sequence)).then(|| arena.keep(order)),
        last_variable: std::array::from_fn(|index| base.last_group(&SPECIALS[index].1)),
        first_script: first_script.map_or(0, |&group| order[group]),
        specials_first: is_unmoved(&sequence[..=special_count]),
    })
}

/// The numbers of the groups that one code names. There are two if a group is only partly variable.
fn groups_of(
    base: &Base,
    code: &Spanned<String>,
    ucd: &Ucd,
    problems: &mut Vec<Diagnostic>,
) -> Vec<usize> {
    let is = |name: &str| name.eq_ignore_ascii_case(&code.value);
    let special = SPECIALS.iter().find(|(name, _)| is(name)).map(|(_, kind)| kind);
    let script = match () {
        () if is("Hans") || is("Hant") => Some("Hani"),
        () if is("Qaac") => Some("Copt"),
        () if is("Hrkt") || is("Katakana_Or_Hiragana") => Some("Hira"),
        () => ucd
            .script_code(&code.value)
            .or_else(|| WITHOUT_LETTERS.into_iter().find(|name| is(name))),
    };
    let matches = |kind: &GroupKind| match kind {
        GroupKind::Script(scripts) => scripts.iter().any(|other| Some(other.as_str()) == script),
        GroupKind::Han => script == Some("Hani"),
        kind => Some(kind) == special,
    };
    let groups: Vec<usize> =
        (0..base.groups.len()).filter(|&group| matches(&base.groups[group].kind)).collect();
    if special.is_none() && script.is_none() {
        let known =
            SPECIALS.iter().map(|(name, _)| *name).chain(["others"]).chain(ucd.script_codes());
        let help = did_you_mean(&code.value, known).unwrap_or_else(|| {
            "name a script such as `Grek`, or space, punct, symbol, currency, digit or others"
                .to_owned()
        });
        problems.push(
            Diagnostic::error(format!("unknown reorder code `{}`", code.value))
                .at(&code.span)
                .help(help),
        );
    } else if groups.is_empty() {
        let message = format!(
            "`{}` moves nothing, since the base table has no such group of letters",
            code.value
        );
        problems.push(
            Diagnostic::warning(message)
                .at(&code.span)
                .help("name the scripts themselves, such as `Hani Kana`"),
        );
    }
    groups
}
