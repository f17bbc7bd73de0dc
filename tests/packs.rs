//! A pack gives the keys, order, matches and headings of the generated statics.
//!
//! This covers the locales whose features are on. `--features all-locales` makes that every one.

use precollate::locales::{self, small};
use precollate::{Collator, Pack};
use precollate_codegen::{Generator, Spec};

/// Pairs of a language's letters and of characters that most orders have something to say about.
fn texts(tag: &str) -> Vec<String> {
    let mut letters = precollate_ldml::alphabet_of(tag).unwrap_or_default();
    letters.truncate(60);
    letters.extend("a Ä ch - 12 \u{301}\u{323} й か ー 각 漢 เก 😀".split(' ').map(String::from));
    let pair = |at: usize| {
        format!("{}{}", letters[at % letters.len()], letters[at * at / 3 % letters.len()])
    };
    (0..150).map(pair).flat_map(|text| [text.to_uppercase(), text]).collect()
}

fn check(get: fn(&str) -> Option<Collator>, layout: fn(Spec) -> Spec) -> usize {
    let tags = precollate_ldml::collations().into_iter().map(|it| it.tag);
    let tags = Vec::from_iter(tags.filter(|tag| get(tag).is_some()));
    let spec = |tag: &String| layout(Spec::locale(tag).headings());
    let add = |all: Generator, (number, tag)| all.add(format!("N{number}"), spec(tag));
    let bytes = tags.iter().enumerate().fold(Generator::new(), add).pack().unwrap();
    let pack = Pack::new(&bytes).unwrap();
    for tag in &tags {
        let (loaded, fixed) = (pack.load(tag).unwrap(), get(tag).unwrap());
        let (packed, texts) = (loaded.collator(), texts(tag));
        let (packed_headings, headings) =
            (loaded.headings().unwrap(), spec(tag).build_headings().unwrap());
        assert_eq!(packed.fingerprint(), fixed.fingerprint(), "{tag}");
        assert!(packed_headings.labels().eq(headings.labels().iter().copied()), "{tag}");
        for (a, b) in texts.iter().zip(&texts[1..]) {
            let both = format!("{b}{a}");
            assert_eq!(packed.key(a), fixed.key(a), "{tag} {a}");
            assert_eq!(packed.compare(a, b), fixed.compare(a, b), "{tag} {a} {b}");
            assert_eq!(packed.find(&both, a), fixed.find(&both, a), "{tag} {a} {b}");
            assert_eq!(packed_headings.of(a), headings.of(a), "{tag} {a}");
        }
    }
    println!("{} collations in {} bytes", tags.len(), bytes.len());
    tags.len()
}

#[test]
fn the_default_layout_agrees() {
    assert!(check(|tag| locales::get(tag).ok(), |spec| spec) > 5);
}

#[test]
fn the_small_layout_agrees() {
    assert!(check(|tag| small::get(tag).ok(), Spec::optimize_for_size) > 5);
}
