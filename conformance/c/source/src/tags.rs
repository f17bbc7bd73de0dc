//! Tags, which the engine has to resolve as the Rust runtime's reader of packs does.

use std::collections::BTreeSet;

use precollate_codegen::Spec;
use precollate_runtime::Pack;
use precollate_runtime::layout::locale::{CollationId, TYPES, telling_names};

use crate::folder::Folder;
use crate::run::{Result, Run};

/// The locales of two files. The second has no root order for other languages to fall back on.
const MENUS: [&[&str]; 2] = [
    &[
        "en",
        "de",
        "und",
        "de-u-co-phonebk",
        "de-AT-u-co-phonebk",
        "fr-CA",
        "C",
        "en-US-posix",
        "ko-u-co-search",
        "und-u-co-search",
        "und-u-co-emoji",
        "es-u-co-trad",
        "cs-u-co-digits-after",
        "sv-FI",
        "sv",
        "kk-Arab",
        "fa-AF",
    ],
    &["nb", "sr", "sr-Latn", "zh", "zh-TW", "he", "bs-Cyrl", "ff-Adlm", "sv-u-kn", "fil"],
];

/// Rust would apply these settings.
const REFUSED: [&str; 5] = ["", "-", "cs-u-kn", "sv-u-ks-level1", "sv@colNumeric=yes"];

pub fn write(run: &Run) -> Result {
    let tags = tags();
    for (number, menu) in MENUS.into_iter().enumerate() {
        let mut folder = Folder::new(run, &format!("tags-{number}"));
        for tag in menu {
            folder.add(Spec::locale(*tag).keep("[a-z]"))?;
        }
        let bytes = folder.write_pack()?;
        let pack = Pack::new(&bytes)?;
        for tag in &tags {
            folder.questions.tag(tag, pack.load(tag).ok().map(|loaded| loaded.name()));
        }
        REFUSED.into_iter().for_each(|tag| folder.questions.tag(tag, None));
        folder.write()?;
    }
    Ok(())
}

/// Every locale that CLDR has a fact about, with more subtags and in the spellings of POSIX.
fn tags() -> Vec<String> {
    let names = BTreeSet::from_iter(telling_names().map(|(name, _)| name).chain(["und"]));
    let mut tags = Vec::from(["C", "POSIX", "C.UTF-8", "en-US-u-va-posix"].map(String::from));
    for name in names {
        let endings = [
            ".UTF-8",
            ".ISO-8859-15@euro",
            "@latin",
            "@cyrillic",
            "@collation=phonebook",
            "-u-ca-buddhist",
            "-x-u-kn",
        ];
        tags.extend(endings.map(|ending| format!("{name}{ending}")));
        tags.extend([name.replace('_', "-"), name.to_uppercase()]);
        if !name.contains('_') {
            let places = [
                "CA", "AT", "TW", "ME", "NO", "AF", "419", "Latn", "Cyrl-ME", "Hant", "Hans-CN",
                "Arab-IR",
            ];
            tags.extend(places.map(|place| format!("{name}-{place}")));
        }
    }
    for id in CollationId::all() {
        tags.extend(
            TYPES.map(|(_, short)| format!("{}-u-co-{short}", id.locale.replace('_', "-"))),
        );
    }
    tags
}
