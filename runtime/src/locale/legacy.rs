//! What older standards, and systems with conventions of their own, call locales and orders.

use super::collations::TYPES;

/// Whole tags that the grammar of BCP 47 does not explain, with what they mean: its grandfathered
/// tags (RFC 5646, section 2.2.8), and .NET's. A tag comes before any that it begins with.
const TAGS: &str = "art-lojban=jbo cel-gaulish=xtg en-gb-oed=en-GB i-ami=ami i-bnn=bnn \
    i-default=en i-enochian=und i-hak=hak i-klingon=tlh i-lux=lb i-mingo=see i-navajo=nv \
    i-pwn=pwn i-tao=tao i-tay=tay i-tsu=tsu qps-ploc=und sgn-be-fr=sfb sgn-be-nl=vgt \
    sgn-ch-de=sgg zh-chs=zh-Hans zh-cht=zh-Hant zh-guoyu=zh zh-hakka=hak zh-min-nan=nan \
    zh-min=nan zh-xiang=hsn";

/// The languages that an extended language subtag may follow, as in `ar-aao`.
const MACROLANGUAGES: &str = "ar kok lv ms sgn sw uz zh";

/// The names that Windows puts after a locale, as in `de-DE_phoneb`, with CLDR's type for each.
/// CLDR has no technical Hungarian or modern Georgian, so those get their language's own order.
const WINDOWS_SORTS: &str = "modern=standard phoneb=phonebook pronun=zhuyin radstr=unihan \
    technl=standard tradnl=traditional";

/// What may follow `@` in a name of the C library, with the script that it asks for.
const MODIFIERS: &str =
    "abegede= cyrillic=Cyrl devanagari=Deva euro= iqtelif=Latn latin=Latn saaho= valencia=";

fn pairs(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.split(' ').filter_map(|pair| pair.split_once('='))
}

fn look_up(list: &'static str, wanted: &str) -> Option<&'static str> {
    pairs(list).find(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|(_, meaning)| meaning)
}

/// The meaning of the legacy tag that `name` starts with, and the subtags after it, if any.
pub(super) fn split_tag(name: &str) -> Option<(&'static str, Option<&str>)> {
    let fold = |byte: u8| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
    pairs(TAGS).find_map(|(legacy, meaning)| {
        let (start, rest) = name.split_at_checked(legacy.len())?;
        let subtags = rest.strip_prefix(['-', '_']);
        (start.bytes().map(fold).eq(legacy.bytes()) && (rest.is_empty() || subtags.is_some()))
            .then_some((meaning, subtags))
    })
}

pub(super) fn is_macrolanguage(language: &str) -> bool {
    MACROLANGUAGES.split(' ').any(|known| known == language)
}

/// The collation type that ICU once wrote as a variant, as in `es__TRADITIONAL`, or Windows does.
pub(super) fn sort_name(variant: &str) -> Option<&'static str> {
    let mut types = TYPES.into_iter().map(|(long, _)| long);
    types
        .find(|name| name.eq_ignore_ascii_case(variant))
        .or_else(|| look_up(WINDOWS_SORTS, variant))
}

/// The script that a modifier asks for, which is empty if it asks for none.
pub(super) fn script_of_modifier(modifier: &str) -> Option<&'static str> {
    look_up(MODIFIERS, modifier)
}

/// Whether an unknown subtag starts like a word that would change the order. `de-phonebk` and
/// `sr-latin` are well-formed, but whoever wrote them did not mean the subtag to be passed over.
pub(super) fn resembles_an_order(subtag: &str) -> bool {
    const SAME_LETTERS: usize = 4;
    let Some(start) = subtag.get(..SAME_LETTERS) else { return false };
    let types = TYPES.into_iter().map(|(long, _)| long);
    let mut words = types.chain(["cyrillic", "latin", "numeric", "posix"]);
    words.any(|word| word.get(..SAME_LETTERS).is_some_and(|it| it.eq_ignore_ascii_case(start)))
}
