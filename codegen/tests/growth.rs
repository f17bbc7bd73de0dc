//! Every public call that takes text does about ten times the work for ten times the text.
//!
//! No speed is asserted. One call on a long text is set against ten calls on a tenth of it. They take
//! about as long if the call is linear, and the first takes ten times as long if it is quadratic. Only
//! the thread's own time on a processor counts, so a busy machine changes little; and a pair that
//! differs is measured again, until its best times agree.

use std::hash::DefaultHasher;
use std::hint::black_box;
use std::time::Duration;

use cpu_time::ThreadTime;
use precollate_codegen::Spec;
use precollate_codegen::tooling::Inspection;
use precollate_runtime::{
    Collate, CollateExt, Collated, Collator, Direction, Keyed, MatchBoundaries, MatchStyle,
};

/// The characters of the short text.
const SHORT: usize = 200;
/// How much longer the long call may take than the ten short ones.
const LEEWAY: u32 = 4;
const TRIES: usize = 10;

/// Each text is an `a`, and then each of its parts repeated for an equal share of its length.
type Shape = &'static [&'static str];

/// What is hard for any kind of collation.
const SHAPES: &[Shape] = &[&["Große Straße, "], &["a"], &["ch"], &[" "], &["\u{301}"], &["เก่"]];
/// What is hard only where numbers, canonical order and clusters count.
const UNICODE_SHAPES: &[Shape] = &[
    &["0٠", "7"],
    &["-", "\u{301}\u{323}\u{334}\u{308}\u{5B0}\u{30A}\u{316}"],
    &["\u{F71}"],
    &["\u{F71}\u{F72}"],
    &["\u{F71}", "\u{F72}", "\u{F74}"],
    &["가カー\u{1}", "🇸🇪"],
];

/// A text, and another that differs from it only in case and in a last accent.
struct Texts {
    a: String,
    b: String,
    utf16: [Vec<u16>; 2],
}

impl Texts {
    fn new(shape: Shape, len: usize) -> Self {
        let parts = shape.iter().flat_map(|part| part.chars().cycle().take(len / shape.len()));
        let a: String = std::iter::once('a').chain(parts).collect();
        let b = format!("A{}\u{301}", &a[1..]);
        Self { utf16: [&a, &b].map(|text| text.encode_utf16().collect()), a, b }
    }
}

/// A call by its name. It is given a buffer that any key fits in.
type Call<'a> = (&'static str, Box<dyn Fn(&Texts, &mut [u8]) + 'a>);

macro_rules! calls {
    (|$texts:pat_param, $buffer:ident| $($call:expr),* $(,)?) => {
        Vec::<Call<'_>>::from([$((
            stringify!($call),
            Box::new(move |#[allow(unused)] $texts: &Texts, #[allow(unused)] $buffer: &mut [u8]| {
                let _ = black_box($call);
            }) as _,
        )),*])
    };
}

fn time(times: usize, mut work: impl FnMut()) -> Duration {
    let start = ThreadTime::now();
    (0..times).for_each(|_| work());
    start.elapsed()
}

fn assert_linear<'a>(collation: &str, more: &[Shape], calls: impl IntoIterator<Item = Call<'a>>) {
    let (mut buffer, mut failures) = (vec![0; 1 << 20], Vec::new());
    let both = |&shape| (shape, [SHORT, 10 * SHORT].map(|len| Texts::new(shape, len)));
    let texts: Vec<_> = SHAPES.iter().chain(more).map(both).collect();
    for (name, call) in calls {
        for (shape, [short, long]) in &texts {
            let (mut ten_short, mut one_long) = (Duration::MAX, Duration::MAX);
            let is_linear = (0..TRIES).any(|_| {
                ten_short = ten_short.min(time(10, || call(short, &mut buffer)));
                one_long = one_long.min(time(1, || call(long, &mut buffer)));
                one_long <= LEEWAY * ten_short + Duration::from_micros(20)
            });
            if !is_linear {
                failures.push(format!("{name} on {shape:?}: {ten_short:?}, then {one_long:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "under {collation}:\n{}", failures.join("\n"));
}

/// What all three kinds have, by the same names.
macro_rules! common_calls {
    ($it:ident) => {
        calls! { |Texts { a, b, .. }, buffer|
            $it.compare(a, b),
            $it.write_key(a, buffer),
            $it.write_key_to(a, |_| {}),
            $it.write_truncated_key(a, &mut buffer[..16]),
            $it.key(a),
            $it.key_prefix(a),
            $it.hash(a, &mut DefaultHasher::new()),
            $it.write_lower_bound(a, buffer),
            $it.write_upper_bound(a, buffer),
            $it.sort(&mut [b, a]),
            $it.sort_cached(&mut [b, a]),
            $it.sort_texts(&mut [b, a]),
            $it.sort_texts_cached(&mut [b, a]),
            $it.sorted_indexes([b, a]),
            $it.sorted_column_indexes([&**b, a].concat().as_bytes(), &[0, b.len(), b.len() + a.len()]),
            $it.encode(a),
            $it.key_range(a),
            $it.write_field_to(a.as_bytes(), Direction::Descending, &mut |_| {}),
            $it.sort_by_fields(&mut [b, a], |text, by| by.descending(text)),
            $it.append_field(a.as_bytes(), Direction::Descending, &mut Vec::new()),
            $it.append_keys([a], &mut Vec::new(), &mut Vec::<usize>::new()),
            $it.append_column_keys(a.as_bytes(), &[0, a.len()], &mut Vec::new(), &mut Vec::<usize>::new()),
            Collated::new($it, a) == Collated::new($it, b),
            Keyed::new($it, a),
        }
    };
}

fn collator_calls(it: &Collator) -> impl Iterator<Item = Call<'_>> {
    let words = it.with_match_boundaries(MatchBoundaries::WholeWord);
    let maximal = it.with_match_style(MatchStyle::Maximal);
    let own = calls! { |Texts { a, b, utf16: [a16, b16] }, buffer|
        it.compare_utf8(&a.as_bytes()[..a.len() - 1], b.as_bytes()),
        it.compare_utf16(a16, b16),
        it.compare_chars(a.chars(), b.chars()),
        it.write_key_utf8(&a.as_bytes()[..a.len() - 1], buffer),
        it.write_key_utf16(a16, buffer),
        it.write_key_chars(a.chars(), buffer),
        it.find(a, "x"),
        it.contains(a, "ax"),
        it.find_iter(a, "").count(),
        words.find_iter(a, "a").count(),
        maximal.find_iter(a, "\u{301}").count(),
        it.starts_with(a, b),
        it.ends_with(a, "a"),
        it.find_utf16(a16, &[b'x'.into()]),
        it.contains_utf16(a16, &[b'a'.into(), b'x'.into()]),
        it.starts_with_utf16(a16, b16),
        it.for_filtering().find(a, "ax"),
        it.like(a, "%x%"),
        it.like(a, "%7"),
        it.like(a, "%\u{301}_x"),
        it.like(a, "a%-_\u{F72}_x"),
        it.like(a, b),
        it.like_with_escape(a, "%|_%", "|"),
    };
    common_calls!(it).into_iter().chain(own)
}

fn explaining(it: &Inspection) -> Vec<Call<'_>> {
    calls! { |Texts { a, b, .. }, buffer| {
        let [x, y] = [a, b].map(|text| it.rows(text.as_bytes()));
        it.decision([(a.as_bytes(), &x), (b.as_bytes(), &y)])
    }}
}

fn assert_collator_is_linear(tag: &str) {
    for spec in [Spec::locale(tag), Spec::locale(tag).optimize_for_size()] {
        assert_linear(tag, UNICODE_SHAPES, collator_calls(&spec.build_collator().unwrap()));
    }
}

#[test]
fn under_a_collator() {
    assert_collator_is_linear("da");
}

#[test]
fn under_a_collator_that_ignores_much() {
    assert_collator_is_linear("cs-u-ks-level1-ka-shifted-kn");
}

#[test]
fn under_a_collator_that_shifts_and_reads_accents_backwards() {
    assert_collator_is_linear("ja-u-ka-shifted-kb-kc");
}

#[test]
fn under_a_collator_that_ignores_nothing() {
    let collator = Spec::locale("und-u-ks-identic-ka-shifted").build_collator().unwrap();
    assert_linear("the identical level", UNICODE_SHAPES, collator_calls(&collator));
}

#[test]
fn under_headings() {
    for spec in [Spec::locale("cs-u-ka-shifted-kn"), Spec::locale("cs").optimize_for_size()] {
        let it = spec.build_headings().unwrap();
        assert_linear(
            "cs",
            UNICODE_SHAPES,
            calls! { |Texts { a, .. }, buffer| it.of(&a[1..]), it.position(a) },
        );
    }
}

#[test]
fn under_a_sql_collation() {
    let (mysql, mariadb) = (|name| (name, Spec::mysql(name)), |name| (name, Spec::mariadb(name)));
    for (name, spec) in [
        mysql("utf8mb4_general_ci"),
        mysql("utf8mb4_ja_0900_as_cs_ks"),
        mysql("latin2_czech_cs"),
        mysql("gb18030_chinese_ci"),
        mariadb("utf8mb4_uca1400_czech_as_cs"),
        mariadb("tis620_thai_ci"),
    ] {
        let it = &spec.build_sql().unwrap();
        let own = calls! { |Texts { a, b, .. }, buffer|
            it.weight_string(a, buffer),
            it.weight_string_as_char(a, a.len(), buffer),
            it.like(a, "%a_x%"),
            it.like_with_escape(a, b, "|"),
            it.upper(a, buffer),
            it.lower(a, buffer),
        };
        assert_linear(name, &[], common_calls!(it).into_iter().chain(own));
    }
}

fn glibc(name: &str) -> Spec {
    Spec::glibc(name).glibc_locales(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/glibc/locales"))
}

#[test]
fn under_a_glibc_locale() {
    for name in ["C", "xx_XX", "yy_YY@old"] {
        let it = &glibc(name).build_glibc().unwrap();
        assert_linear(name, &[], common_calls!(it));
    }
}

#[test]
fn in_explaining() {
    let linear = |name, spec: Spec, more| {
        assert_linear(name, more, explaining(&Inspection::new(&spec).unwrap().0));
    };
    linear("cs", Spec::locale("cs-u-kb-kn"), UNICODE_SHAPES);
    linear("xx_XX", glibc("xx_XX"), &[]);
    for name in ["utf8mb4_czech_ci", "latin2_czech_cs"] {
        linear(name, Spec::mysql(name), &[]);
    }
}
