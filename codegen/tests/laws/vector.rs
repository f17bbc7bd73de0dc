//! The vector path against the stores, and its loads against the end of memory.

use std::io::Write;

use fastrand::Rng;
use precollate_codegen::Spec;
use precollate_runtime::layout::{Alphabet, Tables};
use precollate_runtime::{CollateExt, Collator, CollatorView};

use crate::subjects::{key, random_settings};
use crate::{both_layouts, check_pair};

/// Languages, each with groups of characters that tie or that join. Nearly all are in its alphabet.
const LANGUAGES: [(&str, &str); 10] = [
    ("en", "aAáÀä eEéè sSšß oOœø l ’' 1"),
    ("cs", "cCč hH eEéě rř uúůŮ"),
    ("da", "aAå æä oøö dð"),
    ("hr", "dD zZž lL jJ cčć"),
    ("vi", "aAàăặẦ eêệẾ dđĐ oơợ"),
    ("ru", "еЕёЁ иИйЙ яЯ ь «"),
    ("el", "αΑάΆ ιίϊΐ σςΣ"),
    ("ar", "اآأإ تة يىئ ب \u{64E}\u{651}\u{654}"),
    ("hi", "क\u{958} \u{93C}\u{94D} िी ंँ र"),
    ("th", "เแไ กขฮ าำ \u{E48}\u{E49}\u{E47} \u{E38}\u{E39}\u{E3A} ๆ"),
];
/// What may turn up in any of them, from the alphabet or not.
const STRAYS: &str = " -.7a\0\u{AD}\u{301}\u{306}\u{30A}\u{334}·€😀";

/// Whether the vector path runs here. If not, it says so where the test harness does not hide it.
fn can_run(test: &str) -> bool {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi2") {
        return true;
    }
    _ = writeln!(
        std::io::stderr(),
        "this processor has no vector path, so `{test}` tests only the scalar one"
    );
    false
}

/// Two spellings of a word of `len` characters, which now and then differ in more.
fn near_pair(groups: &str, len: usize, random: &mut Rng) -> [String; 2] {
    let groups: Vec<Vec<char>> = groups.split(' ').map(|group| group.chars().collect()).collect();
    let groups: Vec<_> =
        groups.iter().enumerate().filter(|it| it.0 == 0 || random.bool()).map(|it| it.1).collect();
    let strays: Vec<char> = STRAYS.chars().collect();
    let word: Vec<_> = (0..len).map(|_| *random.choice(&groups).unwrap()).collect();
    let variety = random.choice([1, 2, 20]).unwrap();
    [(); 2].map(|()| {
        let mut text: Vec<char> = word
            .iter()
            .map(|it| it[if random.u8(..variety) == 0 { random.usize(..it.len()) } else { 0 }])
            .collect();
        let at = random.usize(..=len);
        match random.u8(..8) {
            0 => text.truncate(at),
            1 => text.insert(at, *random.choice(&strays).unwrap()),
            2 => text.insert(at, random.choice(&groups).unwrap()[0]),
            _ => {}
        }
        text.into_iter().collect()
    })
}

#[test]
fn words_of_every_length_weigh_as_in_the_stores() {
    can_run("words_of_every_length");
    for (seed, (tag, groups)) in (0..).zip(LANGUAGES) {
        let (spec, random) = (Spec::locale(tag), &mut Rng::with_seed(seed));
        let others = [(); 3]
            .map(|()| random_settings(spec.clone(), random).case_level(false).numeric(false));
        for spec in others.into_iter().chain([spec]) {
            let [flat, small] = both_layouts(spec).unwrap();
            let mut words = Vec::new();
            for len in (0..36).cycle().take(250).chain([63, 64, 65, 130, 255, 256]) {
                let [a, b] = near_pair(groups, len, random);
                check_pair(&flat, &small, &a, &b);
                assert_eq!(
                    flat.without_vectors().compare(&a, &b),
                    flat.compare(&a, &b),
                    "{a} and {b}"
                );
                words.extend([a, b]);
            }
            let mut expected = words.clone();
            expected.sort_by_cached_key(|word| key(&small, word.as_bytes()));
            flat.sort_texts_cached(&mut words);
            assert_eq!(words, expected, "under {flat:?}");
        }
    }
}

/// A pack may hold any bytes for an alphabet. That the answers change also shows that it is read.
#[test]
fn any_bytes_are_safe_as_an_alphabet() {
    let sound = Spec::locale("el").build_collator().unwrap();
    let (tables, options) = sound.layout();
    let Some(alphabet) = tables.alphabet else { return assert!(!can_run("any_bytes_are_safe")) };
    let (random, mut changes) = (&mut Rng::with_seed(1), 0);
    for round in 0..100 {
        let mut bytes = *alphabet.0;
        bytes.iter_mut().for_each(|byte| {
            *byte = if random.u8(..=round % 8) == 0 { random.u8(..) } else { *byte }
        });
        bytes[Alphabet::SETTINGS.range()].copy_from_slice(&options.for_alphabet());
        let damaged = CollatorView::from_layout(
            Tables { alphabet: Some(Alphabet(&bytes)), ..tables },
            options,
        );
        for len in 0..70 {
            let mut pair = near_pair(LANGUAGES[[0, 6][len % 2]].1, len, random);
            let [a, b] = &pair;
            changes += usize::from(damaged.compare(a, b) != sound.compare(a, b));
            _ = (damaged.write_key(a, &mut [0; 300]), damaged.key_prefix(a));
            damaged.sort_cached(&mut pair);
        }
    }
    assert_eq!(changes > 0, can_run("any_bytes_are_safe"));
}

/// Runs `check` on a page whose neighbours on both sides may be neither read nor written.
#[cfg(unix)]
#[allow(unsafe_code)]
fn with_lone_page(check: impl FnOnce(&mut [u8])) {
    // SAFETY: The mapping is new, the slice is its middle page, and it is unmapped only after that is gone.
    unsafe {
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let pages = libc::mmap(std::ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
        assert_ne!(pages, libc::MAP_FAILED);
        assert_eq!(libc::mprotect(pages.add(size), size, libc::PROT_READ | libc::PROT_WRITE), 0);
        check(std::slice::from_raw_parts_mut(pages.add(size).cast(), size));
        libc::munmap(pages, 3 * size);
    }
}

#[cfg(unix)]
#[test]
fn nothing_is_read_or_written_beyond_a_slice() {
    can_run("nothing_is_read_or_written_beyond_a_slice");
    for (tag, word) in
        [("cs", "Žluťoučký kůň "), ("el", "Ξεσκεπάζω την ψυχοφθόρα "), ("th", "เป็นมนุษย์")]
    {
        let flat: Collator = Spec::locale(tag).build_collator().unwrap();
        let (scalar, long) = (flat.without_vectors(), word.repeat(8).into_bytes());
        with_lone_page(|page| {
            for len in 0..100 {
                let (text, expected) = (&long[..len], key(&scalar, &long[..len]));
                for start in [0, page.len() - len] {
                    let copy = &mut page[start..start + len];
                    copy.copy_from_slice(text);
                    assert_eq!(flat.compare_utf8(copy, &long), scalar.compare_utf8(text, &long));
                    assert_eq!(flat.compare_utf8(&long, copy), scalar.compare_utf8(&long, text));
                    assert_eq!(
                        (key(&flat, copy), flat.key_prefix(&copy)),
                        (expected.clone(), scalar.key_prefix(text))
                    );
                    assert_eq!(flat.sorted_indexes([&*copy, text]), [0, 1]);
                }
                let start = page.len() - expected.len();
                assert_eq!(flat.write_key_utf8(text, &mut page[start..]), Ok(expected.len()));
                assert_eq!(page[start..], expected);
            }
        });
    }
}
