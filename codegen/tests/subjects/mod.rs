//! The collations and the seeded random strings that the laws are tried on.

use fastrand::Rng;
use precollate_codegen::{Alternate, CaseFirst, Generator, MaxVariable, Spec, Strength};
use precollate_runtime::{Collator, Pack};

/// Collations, each with the characters that exercise it.
pub const SUBJECTS: [(&str, &str); 18] = [
    ("und", "lL·\u{387}ſßæ\u{FDD1}4ﷺ"),
    ("sv", "aoyüåäöÅþ\u{30A}\u{212B}"),
    ("cs", "chCHčř\u{30C}"),
    ("da", "aAåäø\u{30A}"),
    ("hu", "cszdžyöő\u{30B}"),
    ("vi", "aeêệậơợ\u{31B}\u{306}"),
    ("fr-CA", "eéèôo\u{FFFE}"),
    ("ru", "иИйеёяЯ\u{306}"),
    ("ar", "اآأإلبة\u{653}\u{654}\u{655}\u{64E}"),
    ("th", "เแกขาำํ่\u{E38}ๆ"),
    ("hi", "कक़\u{958}ि्ं\u{93C}"),
    ("bo", "ཀརྲ\u{F71}\u{F72}\u{F73}\u{F80}\u{F81}\u{F74}་"),
    ("ja", "かがカガｶーゝゞぁあ\u{3099}亜一"),
    ("ko", "가각간개나ㄱ伽\u{1100}\u{1161}\u{11A8}"),
    ("ko-u-co-searchjl", "가각까\u{1100}\u{1101}\u{1161}\u{11A8}"),
    ("zh", "阿重庆弞āá\u{FDD0}A𠀀"),
    ("und-u-co-search", "เแกขເກйи\u{306}اآ\u{653}=≠\u{338}"),
    ("lo", "ເແໄກຂາຳ\u{EC8}เก"),
];
pub const SHARED: &str = "abAB -_$+019٣\0\u{301}\u{302}\u{308}\u{323}\u{334}\u{344}é😀α一\u{FFFD}\u{FFFE}\u{FFFF}\u{E000}\u{10FFFF}";

pub fn key(collator: &Collator, text: &[u8]) -> Vec<u8> {
    let mut key = Vec::new();
    collator.write_key_to(text, |bytes| key.extend_from_slice(bytes));
    key
}

pub fn random_settings(spec: Spec, random: &mut Rng) -> Spec {
    let strengths = [
        Strength::Primary,
        Strength::Secondary,
        Strength::Tertiary,
        Strength::Quaternary,
        Strength::Identical,
    ];
    let spec = match random.u8(..4) {
        0 => spec.reorder(["Grek", "punct", "others", "digit"]),
        _ => spec,
    };
    spec.strength(random.choice(strengths).unwrap())
        .alternate(random.choice([Alternate::NonIgnorable, Alternate::Shifted]).unwrap())
        .max_variable(
            random
                .choice([MaxVariable::Space, MaxVariable::Punctuation, MaxVariable::Currency])
                .unwrap(),
        )
        .case_first(random.choice([CaseFirst::Off, CaseFirst::Lower, CaseFirst::Upper]).unwrap())
        .case_level(random.u8(..4) == 0)
        .backwards(random.u8(..4) == 0)
        .numeric(random.u8(..3) == 0)
}

/// A string and a slight change of it, so that every level gets to decide.
pub fn random_pair(own: &str, random: &mut Rng) -> (String, String) {
    let mut letters: Vec<char> = own.chars().collect();
    letters.extend(SHARED.chars().filter(|_| random.u8(..4) == 0));
    let len = if random.u8(..40) == 0 { random.usize(..160) } else { random.usize(..10) };
    let a: Vec<char> = (0..len).map(|_| random.choice(&letters).copied().unwrap()).collect();
    let mut b = a.clone();
    for _ in 0..random.usize(1..3) {
        let at = random.usize(..=b.len());
        let end = random.usize(at..=b.len().min(at + 1));
        b.splice(at..end, random.choice(&letters).copied().filter(|_| random.u8(..5) > 0));
    }
    (a.into_iter().collect(), b.into_iter().collect())
}

fn through_a_pack(spec: Spec) -> Collator {
    let bytes = Generator::new().add("X", spec).pack().unwrap().leak();
    Box::leak(Box::new(Pack::new(bytes).unwrap().load("X").unwrap())).collator()
}

/// Calls `check` with both layouts of each subject, under its own settings and random ones.
pub fn for_each_collation(
    rounds: usize,
    mut check: impl FnMut(&Collator, &Collator, &str, &mut Rng),
) {
    for (seed, (tag, own)) in (0..).zip(SUBJECTS) {
        let random = &mut Rng::with_seed(seed);
        for round in 0..rounds {
            let spec = if round == 0 {
                Spec::locale(tag)
            } else {
                random_settings(Spec::locale(tag), random)
            };
            let [fast, small] = [spec.clone(), spec.optimize_for_size()].map(|spec| {
                // Every other round, the laws are tried on a pack.
                if round % 2 == 0 { spec.build_collator().unwrap() } else { through_a_pack(spec) }
            });
            check(&fast, &small, own, random);
        }
    }
}
