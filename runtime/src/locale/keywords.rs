//! The keywords of a tag (UTS #35 part 5, "Setting Options"), under their BCP 47 and older names.

use crate::{Alternate, CaseFirst, MaxVariable, Strength};

use super::{Fault, TagError, collation_type};

/// The keys that bear on collation, each with its older name.
pub const KEYS: [(&str, &str); 13] = [
    ("co", "collation"),
    ("ka", "colAlternate"),
    ("kb", "colBackwards"),
    ("kc", "colCaseLevel"),
    ("kf", "colCaseFirst"),
    ("kh", "colHiraganaQuaternary"),
    ("kk", "colNormalization"),
    ("kn", "colNumeric"),
    ("kr", "colReorder"),
    ("ks", "colStrength"),
    ("kv", "maxVariable"),
    ("va", "va"),
    ("vt", "variableTop"),
];

/// The keys of calendars, numbers and the like, which a user's locale may well carry.
const OTHER_KEYS: &str = "ca cf cu dx em fw hc lb lw ms mu nu rg sd ss tz \
                          calendar currency hours measure numbers timezone";

/// What a tag's keywords ask for; `None` leaves the locale's own setting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Keywords<'a> {
    /// `co`, as CLDR's files spell it.
    pub collation_type: Option<&'static str>,
    /// `ks`
    pub strength: Option<Strength>,
    /// `ka`
    pub alternate: Option<Alternate>,
    /// `kv`
    pub max_variable: Option<MaxVariable>,
    /// `kb`
    pub backwards: Option<bool>,
    /// `kc`
    pub case_level: Option<bool>,
    /// `kf`
    pub case_first: Option<CaseFirst>,
    /// `kn`
    pub numeric: Option<bool>,
    /// `kh`
    pub hiragana_quaternary: Option<bool>,
    /// `kr`: the codes with their separators, unchecked.
    pub reorder: Option<&'a str>,
    /// `vt`: the hex code points with their separators, unchecked.
    pub variable_top: Option<&'a str>,
    pub(super) is_posix: bool,
}

impl<'a> Keywords<'a> {
    /// Of two values for one key the first counts, as BCP 47 has it.
    pub(super) fn set(&mut self, key: &'a str, value: &'a str) -> Result<(), TagError<'a>> {
        let is_key = |name: &str| name.eq_ignore_ascii_case(key);
        let Some((short, _)) = KEYS.into_iter().find(|(new, old)| is_key(new) || is_key(old))
        else {
            return if OTHER_KEYS.split(' ').any(is_key) {
                Ok(())
            } else {
                Err(Fault::Key.at(key))
            };
        };
        match short {
            "co" if value.eq_ignore_ascii_case("default") => {}
            "co" => {
                let known = collation_type(value).ok_or(Fault::Type.at(value))?;
                self.collation_type.get_or_insert(known);
            }
            "ka" => _ = self.alternate.get_or_insert(alternate(value)?),
            "kb" => _ = self.backwards.get_or_insert(switch(value)?),
            "kc" => _ = self.case_level.get_or_insert(switch(value)?),
            "kf" => _ = self.case_first.get_or_insert(case_first(value)?),
            "kh" => _ = self.hiragana_quaternary.get_or_insert(switch(value)?),
            // Canonically equivalent strings are always equal.
            "kk" => _ = switch(value)?,
            "kn" => _ = self.numeric.get_or_insert(switch(value)?),
            "kr" => _ = self.reorder.get_or_insert(value),
            "ks" => _ = self.strength.get_or_insert(strength(value)?),
            "kv" => _ = self.max_variable.get_or_insert(max_variable(value)?),
            "va" => self.is_posix = choose(value, &["posix"], [true])?,
            _ => _ = self.variable_top.get_or_insert(value),
        }
        Ok(())
    }

    /// Whether any keyword changes a setting, as opposed to choosing a collation.
    pub fn has_settings(&self) -> bool {
        let switches = [self.backwards, self.case_level, self.numeric, self.hiragana_quaternary];
        switches.iter().any(Option::is_some)
            || self.reorder.or(self.variable_top).is_some()
            || self.strength.is_some()
            || self.alternate.is_some()
            || self.max_variable.is_some()
            || self.case_first.is_some()
    }

    /// The only variant that has a collation of its own.
    pub(super) fn variant(&self) -> &'static str {
        if self.is_posix { "POSIX" } else { "" }
    }
}

/// `names` goes through `values` once for each spelling.
fn choose<'a, T: Copy, const N: usize>(
    written: &'a str,
    names: &'static [&'static str],
    values: [T; N],
) -> Result<T, TagError<'a>> {
    let mut choices = names.iter().zip(values.into_iter().cycle());
    let found = choices.find(|(name, _)| name.eq_ignore_ascii_case(written));
    found.map(|(_, value)| value).ok_or(Fault::Value(names).at(written))
}

fn switch(value: &str) -> Result<bool, TagError<'_>> {
    if value.is_empty() {
        return Ok(true);
    }
    choose(value, &["true", "false", "yes", "no"], [true, false])
}

fn alternate(value: &str) -> Result<Alternate, TagError<'_>> {
    let names = &["noignore", "shifted", "non-ignorable"];
    choose(value, names, [Alternate::NonIgnorable, Alternate::Shifted])
}

fn case_first(value: &str) -> Result<CaseFirst, TagError<'_>> {
    let names = &["false", "lower", "upper", "no"];
    choose(value, names, [CaseFirst::Off, CaseFirst::Lower, CaseFirst::Upper])
}

fn strength(value: &str) -> Result<Strength, TagError<'_>> {
    use Strength::{Identical, Primary, Quaternary, Secondary, Tertiary};
    #[rustfmt::skip]
    let names = &[
        "level1", "level2", "level3", "level4", "identic",
        "primary", "secondary", "tertiary", "quaternary", "identical",
    ];
    choose(value, names, [Primary, Secondary, Tertiary, Quaternary, Identical])
}

fn max_variable(value: &str) -> Result<MaxVariable, TagError<'_>> {
    use MaxVariable::{Currency, Punctuation, Space, Symbol};
    choose(value, &["space", "punct", "symbol", "currency"], [Space, Punctuation, Symbol, Currency])
}
