//! Trimmed collations that are generated together share a base, and order as each does alone.

#[allow(dead_code)]
mod subjects;

use fastrand::Rng;
use precollate_codegen::{Generator, Spec};
use precollate_runtime::Pack;
use subjects::{SHARED, SUBJECTS, random_pair, random_settings};

fn together(specs: &[Spec]) -> Generator {
    let add =
        |all: Generator, (number, spec): (_, &Spec)| all.add(format!("C{number}"), spec.clone());
    specs.iter().enumerate().fold(Generator::new(), add)
}

fn size(specs: &[Spec]) -> usize {
    together(specs).generate().unwrap().table_sizes().map(|(_, len)| len).sum()
}

fn both_layouts(mut check: impl FnMut(&dyn Fn(Spec) -> Spec)) {
    check(&Spec::optimize_for_size);
    check(&|spec| spec);
}

#[test]
fn keeping_fewer_characters_makes_a_set_of_languages_smaller() {
    const TAGS: [&str; 12] =
        ["bg", "cs", "da", "de", "el", "es", "fi", "hu", "lt", "pl", "sv", "tr"];
    const EUROPE: &str = "[[:Latn:][:Grek:][:Cyrl:][:P:][:Nd:][:Zs:]]";
    both_layouts(|layout| {
        let whole = TAGS.map(|tag| layout(Spec::locale(tag).implicit_han()));
        let trimmed = whole.clone().map(|spec| spec.keep(EUROPE));
        let mut letters = 0x531..;
        let each_its_own =
            trimmed.clone().map(|it| it.keep(format!(r"[\u{:04X}]", letters.next().unwrap())));
        let (one, whole) = (size(&trimmed[..1]), size(&whole));
        for all in [size(&trimmed), size(&each_its_own)] {
            assert!(
                all < whole && all < 4 * one,
                "{all} bytes, against {whole} whole and {one} for one"
            );
        }
    });
}

#[test]
fn nor_does_keeping_most_characters_make_it_larger() {
    both_layouts(|layout| {
        for (tags, kept) in [
            (["ja", "ko", "zh"], "[[:Hani:][:Hira:][:Kana:][:Hang:][:Latn:][:P:][:Nd:][:Zs:]]"),
            (["ar", "hi", "sv"], "[[:L:][:M:][:N:][:P:][:Zs:]]"),
        ] {
            let whole = tags.map(|tag| layout(Spec::locale(tag)));
            let (trimmed, whole) = (size(&whole.clone().map(|it| it.keep(kept))), size(&whole));
            assert!(trimmed < whole, "{tags:?}: {trimmed} bytes, against {whole}");
        }
    });
}

#[test]
fn a_shared_base_changes_no_answer() {
    let random = &mut Rng::with_seed(1);
    let everyones = String::from_iter(SUBJECTS.map(|(_, own)| own)) + SHARED;
    both_layouts(|layout| {
        let specs = SUBJECTS.map(|(tag, _)| {
            // Each leaves out a character or two that the others keep.
            let kept = everyones.chars().filter(|_| random.u8(..100) > 0);
            let set = String::from_iter(kept.map(|it| format!(r"\U{:08X}", u32::from(it))));
            let spec = Spec::locale(tag).keep(format!("[{set}]"));
            let strength = precollate_codegen::Strength::Tertiary;
            layout(random_settings(spec, random).strength(strength))
        });
        let bytes = together(&specs).pack().unwrap();
        for (number, (spec, (tag, own))) in specs.iter().zip(SUBJECTS).enumerate() {
            let loaded = Pack::new(&bytes).unwrap().load(&format!("C{number}")).unwrap();
            let (shared, alone) = (loaded.collator(), spec.build_collator().unwrap());
            assert_eq!(shared.fingerprint(), alone.fingerprint(), "{tag}");
            for _ in 0..500 {
                let own = random.choice([own, own, random.clone().choice(SUBJECTS).unwrap().1]);
                let (a, b) = random_pair(own.unwrap(), random);
                assert_eq!(shared.compare(&a, &b), alone.compare(&a, &b), "{tag}: {a:?} {b:?}");
                assert_eq!(shared.key(&a), alone.key(&a), "{tag}: {a:?}");
            }
        }
    });
}

#[test]
fn a_trimmed_language_pack_builds_on_its_base() {
    let trimmed = |tag| [Spec::locale(tag).keep("[[:Latn:][:P:][:Zs:]]").optimize_for_size()];
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/trimmed-base.pack");
    let base = together(&trimmed("sv")).pack().unwrap();
    std::fs::write(path, &base).unwrap();
    let czech = together(&trimmed("cs")).base(path).pack().unwrap();
    assert!(czech.len() < base.len() / 2, "{} bytes on {}", czech.len(), base.len());
    let both = Pack::new(&czech).unwrap().with_base(&Pack::new(&base).unwrap()).unwrap();
    assert!(both.load("cs").unwrap().collator().compare("hrad", "chata").is_lt());
}
