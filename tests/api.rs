//! The whole public API, with its types written out. A release may add to this program, and must
//! keep what is here compiling and passing.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::{BTreeSet, HashSet};
use std::fmt::{Debug, Display};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter::FusedIterator;
use std::ops::Range;
use std::path::{Path, PathBuf};

use precollate::locales::{self, LocaleError};
use precollate::sql::{LookupError, mariadb, mysql};
use precollate::{
    Alternate, BufferTooSmall, CaseFirst, Collated, Collator, Headings, MatchBoundaries,
    MatchStyle, Matches, MaxVariable, ROOT, SqlCollation, Strength,
};
use precollate_codegen::{Collation, Error, Generated, Generator, Spec};

type Written = Result<usize, BufferTooSmall>;

fn written(write: impl Fn(&mut [u8]) -> Written) -> Vec<u8> {
    let needed: usize = write(&mut []).unwrap_err().needed;
    let mut buffer = vec![0; needed];
    assert_eq!(write(&mut buffer), Ok(needed));
    buffer
}

fn hashed(write: impl Fn(&mut DefaultHasher)) -> u64 {
    let mut hasher = DefaultHasher::new();
    write(&mut hasher);
    hasher.finish()
}

fn save(name: &str, text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("api-{name}"));
    std::fs::write(&path, text).unwrap();
    path
}

// The traits of each type. The runtime's and the generator's names for a setting are one type.
const _: () = {
    const fn shared<T: Clone + Debug + Send + Sync + Unpin + 'static>() {}
    const fn copied<T: Copy + Debug + Send + Sync + Unpin + 'static>() {}
    const fn setting<T: Copy + Debug + Eq + Hash + Send + Sync>(_: &[T]) {}
    const fn ranked<T: Ord>() {}
    const fn error<T: std::error::Error + Clone + Send + Sync + 'static>() {}
    const fn small_error<T: std::error::Error + Copy + Eq + Send + Sync + 'static>() {}
    const fn map_key<T: Copy + Debug + Display + Ord + Hash + Send + Sync>() {}
    const fn ranges<T: Clone + Debug + FusedIterator<Item = Range<usize>> + Send + Sync>() {}
    const fn with_default<T: Default>() {}

    copied::<(Collator, SqlCollation, Headings, Collation)>();
    copied::<(precollate_runtime::Collator, precollate_runtime::SqlCollation)>();
    shared::<(Spec, Generator, Generated)>();
    with_default::<Generator>();
    error::<Error>();
    small_error::<BufferTooSmall>();
    small_error::<LocaleError>();
    small_error::<LookupError>();
    map_key::<Collated<'static, &str>>();
    map_key::<Collated<'static, &str, SqlCollation>>();
    ranges::<Matches<'static>>();
    ranked::<(Strength, MaxVariable)>();

    use precollate_codegen as codegen;
    use {MatchBoundaries as Boundaries, MaxVariable::*, Strength::*};
    setting::<codegen::Strength>(&[Primary, Secondary, Tertiary, Quaternary, Identical]);
    setting::<codegen::Alternate>(&[Alternate::NonIgnorable, Alternate::Shifted]);
    setting::<codegen::MaxVariable>(&[Space, Punctuation, Symbol, Currency]);
    setting::<codegen::CaseFirst>(&[CaseFirst::Off, CaseFirst::Lower, CaseFirst::Upper]);
    setting::<codegen::MatchBoundaries>(&[
        Boundaries::None,
        Boundaries::WholeCharacter,
        Boundaries::WholeWord,
    ]);
    setting::<codegen::MatchStyle>(&[MatchStyle::Minimal, MatchStyle::Medial, MatchStyle::Maximal]);
};

#[test]
fn a_collator_compares_and_writes_keys() {
    let utf16: &[u16] = &[0xE4];
    let orders: [Ordering; 3] =
        [ROOT.compare("ä", "z"), ROOT.compare_utf8(b"a", b"z"), ROOT.compare_utf16(utf16, &[0x7A])];
    assert_eq!(orders, [Less; 3]);

    let key = written(|buffer| ROOT.write_key("ä", buffer));
    assert_eq!(written(|buffer| ROOT.write_key_utf8("ä".as_bytes(), buffer)), key);
    assert_eq!(written(|buffer| ROOT.write_key_utf16(utf16, buffer)), key);
    let mut streamed = Vec::new();
    ROOT.write_key_to("ä", |piece: &[u8]| streamed.extend_from_slice(piece));
    assert_eq!(streamed, key);
    let most: usize = ROOT.max_key_len(2usize);
    assert!(key.len() <= most);

    let prefixes: [u64; 2] = [ROOT.key_prefix("ä"), ROOT.key_prefix(b"z")];
    assert!(prefixes[0] < prefixes[1]);
    assert_eq!(hashed(|to| ROOT.hash("ä", to)), hashed(|to| ROOT.hash(b"a\xCC\x88", to)));
    let lower = written(|buffer| ROOT.write_lower_bound("a", buffer));
    let upper = written(|buffer| ROOT.write_upper_bound("a", buffer).map(Option::unwrap));
    assert!((lower..upper).contains(&key));
}

#[test]
fn a_collator_takes_settings_at_compile_time() {
    static CHANGED: Collator = ROOT
        .with_strength(Strength::Secondary)
        .with_alternate(Alternate::Shifted)
        .with_max_variable(MaxVariable::Space)
        .with_case_first(CaseFirst::Upper)
        .with_case_level(true)
        .with_backwards(true)
        .with_numeric(true)
        .with_match_boundaries(MatchBoundaries::WholeCharacter)
        .with_match_style(MatchStyle::Maximal);
    static FINGERPRINT: u64 = CHANGED.fingerprint();
    assert_eq!(CHANGED.compare("A 9", "a10"), Less);
    assert_ne!(FINGERPRINT, ROOT.fingerprint());
}

#[test]
fn a_collator_searches() {
    let found: Option<Range<usize>> = ROOT.find("banana", "an");
    let matches: Matches<'_> = ROOT.find_iter("banana", "an");
    assert_eq!((found, matches.last()), (Some(1..3), Some(3..5)));
    let answers: [bool; 3] =
        [ROOT.contains("abc", "b"), ROOT.starts_with("abc", "b"), ROOT.ends_with("abc", "c")];
    assert_eq!(answers, [true, false, true]);
}

#[test]
fn both_kinds_sort_by_the_same_calls() {
    macro_rules! check {
        ($collation:expr) => {
            let mut words = [["b", "Á"]; 2];
            $collation.sort::<&str>(&mut words[0]);
            $collation.sort_cached::<&str>(&mut words[1]);
            assert_eq!(words, [["Á", "b"]; 2]);
            let mut rows = [[(1, "b"), (2, "Á")]; 2];
            $collation.sort_by_key(&mut rows[0], |row| row.1);
            $collation.sort_cached_by_key(&mut rows[1], |row| row.1);
            assert_eq!(rows, [[(2, "Á"), (1, "b")]; 2]);
        };
    }
    check!(ROOT);
    check!(mysql::UTF8MB4_GENERAL_CI);
}

#[test]
fn collated_texts_are_keys_of_maps() {
    static FIRST: Collated<'static, &str> = Collated::new(&ROOT, "ä");
    static TEXT: &&str = FIRST.text();
    let set = BTreeSet::from([Collated::new(&ROOT, "z"), FIRST]);
    assert_eq!(set.into_iter().map(Collated::into_text).collect::<Vec<&str>>(), [*TEXT, "z"]);
    let texts = [b"a", b"A"].map(|text| Collated::new(&mysql::UTF8MB4_GENERAL_CI, text));
    assert_eq!(HashSet::<Collated<'_, &[u8; 1], SqlCollation>>::from(texts).len(), 1);
}

#[test]
fn a_sql_collation_answers_as_the_server_does() {
    static SQL: &SqlCollation = &mysql::UTF8MB4_GENERAL_CI;
    static FACTS: (&str, Option<u32>, &str, bool) =
        (SQL.name(), SQL.id(), SQL.charset(), SQL.is_pad_space());
    static BOUNDS: (u64, usize) = (SQL.fingerprint(), SQL.max_key_len(1));
    assert_eq!(FACTS, ("utf8mb4_general_ci", Some(45), "utf8mb4", true));
    assert_eq!(BOUNDS.0, mariadb::UTF8MB4_GENERAL_CI.fingerprint());
    assert_eq!(SQL.compare("a", b"A "), Equal);

    let key = written(|buffer| SQL.write_key("a", buffer));
    let mut streamed = Vec::new();
    SQL.write_key_to(b"A", |piece: &[u8]| streamed.extend_from_slice(piece));
    assert!(streamed == key && key.len() <= BOUNDS.1);
    let prefixes: [u64; 2] = [SQL.key_prefix("a"), SQL.key_prefix(b"B")];
    assert!(prefixes[0] < prefixes[1]);
    assert_eq!(hashed(|to| SQL.hash("a", to)), hashed(|to| SQL.hash(b"A", to)));
    let lower = written(|buffer| SQL.write_lower_bound("a", buffer));
    let upper = written(|buffer| SQL.write_upper_bound("a", buffer).map(Option::unwrap));
    assert!((lower..upper).contains(&key));

    assert_eq!(written(|buffer| SQL.weight_string("a", buffer)), b"\0A");
    assert_eq!(written(|buffer| SQL.weight_string_as_char("a", 2usize, buffer)), b"\0A\0 ");
    assert_eq!(written(|buffer| SQL.upper("a", buffer)), b"A");
    assert_eq!(written(|buffer| SQL.lower("A", buffer)), b"a");
    let answers: [bool; 2] = [SQL.like("ab", "A_"), SQL.like_with_escape("ab", "A|_", "|")];
    assert_eq!(answers, [true, false]);
}

#[test]
fn ready_made_collations_are_found_by_name() {
    let get: fn(&str) -> Result<Collator, LocaleError> = locales::get;
    let statics: [&Collator; 3] = [&locales::ROOT, &locales::SV, &locales::DE_PHONEBOOK];
    for (tag, collator) in ["und", "sv", "de-u-co-phonebk"].into_iter().zip(statics) {
        assert_eq!(get(tag).unwrap().fingerprint(), collator.fingerprint());
    }
    assert_eq!(get("?").err(), Some(LocaleError::InvalidTag));
    assert!(matches!(get("ko"), Ok(_) | Err(LocaleError::NotEnabled { feature: "ko", .. })));
    assert!(matches!(get("sv-u-kr-grek"), Err(LocaleError::UnsupportedKeyword { key: "kr", .. })));

    type Found = Result<&'static SqlCollation, LookupError>;
    let by_name: [fn(&str) -> Found; 2] = [mysql::by_name, mariadb::by_name];
    let by_id: [fn(u32) -> Found; 2] = [mysql::by_id, mariadb::by_id];
    assert_eq!(by_name.map(|find| find("utf8mb4_bin").unwrap().id()), [Some(46); 2]);
    assert_eq!(by_id.map(|find| find(46).unwrap().name()), ["utf8mb4_bin"; 2]);
    assert!(matches!(mysql::by_id(0), Err(LookupError::Unknown { nearest: None, .. })));
    let newer = mysql::by_id(255);
    assert!(matches!(newer, Ok(_) | Err(LookupError::NotEnabled { feature: "sql-0900", .. })));
}

#[test]
fn headings_file_a_name() {
    static LABELS: &[&str] = locales::SV_HEADINGS.labels();
    let headings: &Headings = &locales::SV_HEADINGS;
    let (label, position): (&'static str, usize) = (headings.of("Öst"), headings.position(b"Ost"));
    assert_eq!((label, LABELS[position]), ("Ö", "O"));
    let built: Result<Headings, Error> =
        Spec::locale("de").headings().heading_letters(["A", "M"]).build_headings();
    assert_eq!(built.unwrap().of("Kant"), "A");
}

#[test]
fn a_spec_takes_every_origin() {
    let allkeys = save("allkeys.txt", "@version 17.0.0\n0062;[.1.20.2]\n0061;[.2.20.2]");
    for spec in [
        Spec::rules(String::from("&b < a")).base_ducet(),
        Spec::rules_file(save("rules.txt", "&b < a")).keep("[a]").keep_file(save("keep.txt", "b")),
        Spec::allkeys(&allkeys),
        Spec::locale("en").base_allkeys(allkeys),
    ] {
        let built: Result<Collator, Error> = spec.build_collator();
        assert_eq!(built.unwrap().compare("a", "b"), Greater);
    }
    assert!(Spec::ducet().ucd(Path::new("no-such-folder")).build().is_err());

    let collation =
        "<collation name='x' id='1029'><rules><reset>a</reset><i>b</i></rules></collation>";
    let index = save(
        "Index.xml",
        &format!("<charsets><charset name='utf8'>{collation}</charset></charsets>"),
    );
    for spec in [Spec::mysql("x"), Spec::mariadb(String::from("1029"))] {
        let built: Result<SqlCollation, Error> = spec.index_xml(&index).lenient().build_sql();
        assert_eq!(built.unwrap().compare("a", "b"), Equal);
    }
}

#[test]
fn a_spec_takes_every_setting() {
    let spec: Spec = Spec::locale("de")
        .collation_type("phonebook")
        .strength(Strength::Tertiary)
        .alternate(Alternate::Shifted)
        .variable_top("-")
        .max_variable(MaxVariable::Space)
        .case_first(CaseFirst::Upper)
        .case_level(false)
        .backwards(false)
        .numeric(true)
        .hiragana_quaternary(false)
        .normalization(true)
        .reorder(["Grek", "digit"])
        .match_boundaries(MatchBoundaries::None)
        .match_style(MatchStyle::Minimal)
        .full_han()
        .implicit_han()
        .optimize_for_size();
    let (collation, warnings): (Collation, Vec<String>) = spec.build_with_warnings().unwrap();
    let order = match collation {
        Collation::Unicode(collator) => collator.compare("ω", "9"),
        Collation::Sql(collation) => collation.compare("ω", "9"),
    };
    assert_eq!((order, warnings.len()), (Less, 0));
}

#[test]
fn a_generator_gives_source() {
    let generator: Generator =
        Generator::new().runtime_crate("precollate").add("BIN", Spec::mysql("latin1_bin"));
    let generated: Generated = generator.generate().unwrap();
    let sizes: Vec<(&str, usize)> = generated.table_sizes().collect();
    let warnings: Vec<&str> = generated.warnings().collect();
    assert!(!sizes.is_empty() && warnings.is_empty());

    let path = save("collations.rs", "");
    let result: Result<(), Error> = generator.write(&path);
    result.unwrap();
    let source: &str = generated.source();
    assert_eq!(std::fs::read_to_string(path).unwrap(), source);
}

#[test]
fn every_kind_is_a_collate() {
    use precollate::{Collate, Direction};

    let built: Collation = Spec::locale("und").build().unwrap();
    let pointers = (Box::new(ROOT), std::sync::Arc::new(ROOT));
    let kinds: [&dyn Collate; 6] =
        [&ROOT, &mysql::UTF8MB4_GENERAL_CI, &built, &&ROOT, &pointers.0, &pointers.1];
    for kind in kinds {
        let order: Ordering = kind.compare_bytes(b"a", b"B");
        let key = written(|buffer| kind.write_key_bytes(b"a", buffer));
        let mut streamed = Vec::new();
        kind.write_key_bytes_to(b"a", &mut |piece: &[u8]| streamed.extend_from_slice(piece));
        assert!(order == Less && streamed == key && key.len() <= kind.max_key_len(1usize));
        let numbers: [u64; 3] =
            [kind.key_prefix_bytes(b"a"), kind.key_prefix_bytes(b"B"), kind.fingerprint()];
        assert!(numbers[0] < numbers[1]);
        assert_ne!(hashed(|to| kind.hash_bytes(b"a", to)), hashed(|to| kind.hash_bytes(b"B", to)));
        assert!(Collated::new(kind, "a") < Collated::new(kind, "B"));

        for direction in [Direction::Ascending, Direction::Descending] {
            let (mut field, mut streamed) = (Vec::new(), Vec::new());
            kind.append_field(b"a", direction, &mut field);
            kind.write_field_to(b"a", direction, &mut |piece| streamed.extend_from_slice(piece));
            assert_eq!(field, streamed);
        }
    }
}

#[test]
fn a_whole_or_truncated_key_needs_no_import() {
    let keys: [Vec<u8>; 2] = [ROOT.key("ä"), mysql::UTF8MB4_GENERAL_CI.key(b"a")];
    let mut starts = [[0; 2]; 2];
    let lengths: [usize; 2] = [
        ROOT.write_truncated_key("ä", &mut starts[0]),
        mysql::UTF8MB4_GENERAL_CI.write_truncated_key("a", &mut starts[1]),
    ];
    assert!(
        lengths == [2, 2] && keys[0].starts_with(&starts[0]) && keys[1].starts_with(&starts[1])
    );
}

#[test]
fn anything_that_is_bytes_or_text_has_a_key_and_sorts() {
    use std::borrow::Cow;
    use std::ffi::{CString, OsStr, OsString};
    use std::{rc::Rc, sync::Arc};

    use precollate::{AsText, Collate, CollateExt, Direction, Fields};

    let kind: &dyn Collate = &ROOT;
    macro_rules! check {
        ($($text:expr),*) => { $(assert_eq!(kind.key($text), ROOT.key("a"));)* };
    }
    check!(String::from("a"), b"a", *b"a", vec![b'a'], c"a", CString::from(c"a"), "a".as_text());
    check!(Path::new("a"), PathBuf::from("a"), OsStr::new("a"), OsString::from("a"));
    check!(Cow::from("a"), Box::<str>::from("a"), Rc::<str>::from("a"), Arc::<str>::from("a"));
    assert_eq!(kind.write_truncated_key("a", &mut [0; 1]), 1);

    let mut paths = [["b", "Á"].map(PathBuf::from), ["b", "Á"].map(PathBuf::from)];
    kind.sort_texts::<PathBuf>(&mut paths[0]);
    kind.sort_by_text(&mut paths[1], |path| path.as_os_str());
    assert!(paths.iter().all(|paths| paths[0] == Path::new("Á")));
    kind.sort_by_fields(&mut paths[0], |path, by: Fields<'_>| {
        by.ascending("").field(b"", Direction::default()).descending(path.to_string_lossy())
    });
    assert_eq!(paths[0][0], Path::new("b"));
}

#[test]
fn a_column_has_keys() {
    use precollate::{CollateExt, ColumnError};

    let (mut keys, mut offsets) = (Vec::<u8>::new(), Vec::<i32>::new());
    let results: [Result<(), ColumnError>; 4] = [
        ROOT.append_keys(["a"], &mut keys, &mut offsets),
        ROOT.append_column_keys(b"b", &[0i64, 1], &mut keys, &mut offsets),
        ROOT.append_column_keys(b"b", &[0u32, 2], &mut keys, &mut offsets),
        ROOT.append_keys(["a".repeat(200)], &mut keys, &mut Vec::<i8>::new()),
    ];
    assert!(matches!(results[2], Err(ColumnError::InvalidOffsets { row: 0usize, .. })));
    assert!(matches!(results[3], Err(ColumnError::OffsetOverflow { row: 0usize, .. })));
    assert_eq!((keys, offsets.len()), ([ROOT.key("a"), ROOT.key("b")].concat(), 3));
}

#[test]
fn keyed_texts_are_keys_of_maps_that_outlive_their_collation() {
    use std::collections::{BTreeMap, HashMap};

    use precollate::Keyed;

    fn entry(tag: &str, name: &str) -> (Keyed, u32) {
        (Keyed::new(&locales::get(tag).unwrap(), name.to_owned()), 7)
    }
    macro_rules! check {
        ($map:ident) => {
            let mut map = $map::from([entry("sv", "Åsa")]);
            let key = locales::SV.key("A\u{30A}sa");
            *map.get_mut(&key).unwrap() += 1;
            assert_eq!(map.get(key.as_slice()), Some(&8));
            let (name, _): (Keyed<String>, u32) = map.remove_entry(&key).unwrap();
            assert_eq!((name.key(), name.text()), (&key[..], &name.to_string()));
            assert_eq!(name.clone().into_text(), "Åsa");
        };
    }
    check!(BTreeMap);
    check!(HashMap);
}

#[test]
fn a_spec_takes_an_alphabet_and_more_rules() {
    let path = std::path::PathBuf::from("no such file");
    let spec: Spec = Spec::alphabet(String::from("b a")).add_rules("&a < 1");
    assert_eq!(spec.build_collator().unwrap().compare("b", "1"), Less);
    assert!(Spec::alphabet_file(&path).add_rules_file(path).build().is_err());
    let code_points: &'static Collator = &precollate::locales::C;
    assert_eq!(code_points.compare("Z", "a"), Less);
}

#[test]
fn a_glibc_locale_has_the_calls_of_the_other_kinds() {
    use precollate::{Collate, Collated, GlibcCollation};

    let spec: Spec = Spec::glibc(String::from("C")).glibc_locales(PathBuf::from("unused"));
    let bytes: GlibcCollation = spec.build_glibc().unwrap();
    let _: Spec = Spec::glibc("C").glibc_version("2.17").glibc_version(String::from("2.36"));
    assert!(
        bytes.compare("Z", b"a").is_lt() && Collated::new(&bytes, "Z") < Collated::new(&bytes, "a")
    );
    let (mut buffer, mut pieces) = ([0; 8], Vec::new());
    let len: usize = bytes.write_key("word", &mut buffer).unwrap();
    bytes.write_key_to("word", |piece: &[u8]| pieces.extend_from_slice(piece));
    assert!(pieces == buffer[..len] && pieces == bytes.key("word") && len <= bytes.max_key_len(4));
    assert_eq!(bytes.write_truncated_key("word", &mut buffer[..2]), 2);
    assert_eq!(bytes.write_lower_bound("a", &mut buffer), Ok(1usize));
    assert_eq!(bytes.write_upper_bound("a", &mut buffer), Ok(Some(1usize)));
    assert!(bytes.key_prefix("Z") < bytes.key_prefix("a"));
    bytes.hash("word", &mut std::hash::DefaultHasher::new());
    assert_eq!(bytes.fingerprint(), (&bytes as &dyn Collate).fingerprint());

    let mut lists = [["a", "Z"]; 4];
    bytes.sort(&mut lists[0]);
    bytes.sort_cached(&mut lists[1]);
    bytes.sort_by_key(&mut lists[2], |text| *text);
    bytes.sort_cached_by_key(&mut lists[3], |text| *text);
    assert_eq!(lists, [["Z", "a"]; 4]);
}

#[test]
fn a_spec_takes_another_release_of_cldr() {
    let specs: [Spec; 2] =
        [Spec::locale("sv").cldr("none"), Spec::rules("").cldr(PathBuf::from("none"))];
    assert!(specs.iter().all(|spec| spec.build().is_err()));
}

#[test]
fn a_locale_is_negotiated() {
    let found: [Option<Collator>; 3] = [
        locales::negotiate(&String::from("de;q=0.5, sv")),
        locales::negotiate_tags(["sv", "de"]),
        locales::negotiate_tags(vec![String::from("sv")]),
    ];
    assert_eq!(found.map(|it| it.unwrap().fingerprint()), [locales::SV.fingerprint(); 3]);
}

#[test]
fn a_collator_has_like() {
    let answers: [bool; 2] = [ROOT.like("ab", "a_"), ROOT.like_with_escape("ab", "a|_", "|")];
    assert_eq!(answers, [true, false]);
}

// The traits of the types that serve every kind of collation.
const _: () = {
    use precollate::{Collate, ColumnError, Direction, Fields, GlibcCollation, Keyed};

    const fn copied<T: Copy + Debug + Send + Sync + Unpin + 'static>() {}
    const fn setting<T: Copy + Debug + Default + Eq + Hash + Send + Sync>() {}
    const fn small_error<T: std::error::Error + Copy + Eq + Send + Sync + 'static>() {}
    const fn map_key<T: Clone + Debug + Display + Ord + Hash + Send + Sync>() {}
    const fn shown<T: Debug + Send + Sync + ?Sized>() {}

    copied::<(GlibcCollation, precollate_runtime::GlibcCollation)>();
    setting::<Direction>();
    small_error::<ColumnError>();
    map_key::<Keyed<&str>>();
    map_key::<Collated<'static, &str, GlibcCollation>>();
    map_key::<Collated<'static, &str, dyn Collate>>();
    shown::<dyn Collate>();
    shown::<Fields<'static>>();
};

#[test]
#[expect(clippy::needless_borrows_for_generic_args, reason = "a reference is a text too")]
fn a_type_of_ones_own_can_be_a_text() {
    struct Name(&'static str);
    impl precollate::AsText for Name {
        fn as_text(&self) -> &[u8] {
            self.0.as_bytes()
        }
    }
    assert_eq!([ROOT.key(Name("a")), ROOT.key(&mut Name("a"))], [ROOT.key("a"), ROOT.key("a")]);
}

#[test]
fn a_collator_takes_iterators_of_characters() {
    let latin1 = b"\xE4".iter().map(|&byte| char::from(byte));
    let order: Ordering = ROOT.compare_chars(latin1.clone(), "z".chars());
    assert_eq!(order, Less);
    assert_eq!(written(|buffer| ROOT.write_key_chars(latin1.clone(), buffer)), ROOT.key("ä"));
}

#[test]
fn ready_made_collations_come_in_the_small_layout() {
    use locales::small;

    let statics: [&'static Collator; 3] = [&small::ROOT, &small::SV, &small::DE_PHONEBOOK];
    let usual = [&locales::ROOT, &locales::SV, &locales::DE_PHONEBOOK];
    assert_eq!(statics.map(|it| it.key("Bär")), usual.map(|it| it.key("Bär")));
}

#[test]
fn a_generator_takes_a_link_section() {
    let generators: [Generator; 2] = [
        Generator::new().link_section(".qspi"),
        Generator::new().link_section(String::from(".qspi")),
    ];
    for generator in generators {
        let generated = generator.add("BIN", Spec::mysql("latin1_swedish_ci")).generate().unwrap();
        assert!(generated.source().contains(r#"link_section = ".qspi""#));
    }
}

#[test]
fn every_kind_has_bounds_and_cached_sorts() {
    use std::ops::Bound;

    use precollate::{Collate, CollateExt, ColumnError};

    let kind: &dyn Collate = &ROOT;
    let lower = written(|buffer| kind.write_lower_bound_bytes(b"b", buffer));
    let mut upper = [0; 8];
    let len: Result<Option<usize>, BufferTooSmall> = kind.write_upper_bound_bytes(b"b", &mut upper);
    let upper = upper[..len.unwrap().unwrap()].to_vec();
    let range: (Bound<Vec<u8>>, Bound<Vec<u8>>) = kind.key_range("b");
    assert_eq!(range, (Bound::Included(lower), Bound::Excluded(upper)));

    let (mut words, mut rows) = (["B", "a"], [("B", 1), ("a", 2)]);
    let indexes: Vec<usize> = kind.sorted_indexes(words);
    let of_column: Result<Vec<usize>, ColumnError> = kind.sorted_column_indexes(b"Ba", &[0, 1, 2]);
    assert_eq!((indexes, of_column), (vec![1, 0], Ok(vec![1, 0])));
    kind.sort_texts_cached(&mut words);
    kind.sort_by_text_cached(&mut rows, |row| row.0);
    assert_eq!((words, rows), (["a", "B"], [("a", 2), ("B", 1)]));
}

#[test]
fn a_setting_can_be_tried() {
    use precollate::{Setting, UnsupportedSetting};

    const LOOSE: Result<Collator, UnsupportedSetting> =
        ROOT.try_with(Setting::Strength(Strength::Primary));
    assert_eq!(LOOSE.unwrap().compare("a", "Á"), Equal);
    let beyond_small = [
        Setting::Strength(Strength::Identical),
        Setting::CaseFirst(CaseFirst::Upper),
        Setting::CaseLevel(true),
        Setting::Numeric(true),
    ];
    for setting in beyond_small {
        let error: UnsupportedSetting = locales::small::SV.try_with(setting).unwrap_err();
        assert!(error.setting == setting && ROOT.try_with(setting).is_ok());
    }
    let always = [
        Setting::Alternate(Alternate::Shifted),
        Setting::MaxVariable(MaxVariable::Symbol),
        Setting::Backwards(true),
        Setting::MatchBoundaries(MatchBoundaries::WholeCharacter),
        Setting::MatchStyle(MatchStyle::Maximal),
    ];
    assert!(always.into_iter().all(|setting| locales::small::SV.try_with(setting).is_ok()));
    let error: Box<dyn std::error::Error> =
        locales::small::SV.try_with(beyond_small[0]).unwrap_err().into();
    assert!(error.to_string().contains("optimize_for_size"));
}

#[test]
fn a_list_can_be_filtered_and_given_a_language() {
    use locales::small;

    const FILTER: Collator = ROOT.for_filtering();
    let (text, typed) = ([0x41, 0x2F, 0x42], [0x61, 0x62]);
    let found: Option<Range<usize>> = FILTER.find_utf16(&text, &typed);
    assert_eq!(found, Some(0..3));
    assert!(FILTER.contains_utf16(&text, &typed) && FILTER.starts_with_utf16(&text, &typed));

    let got: Result<Collator, precollate::LocaleError> = small::get("sv");
    let best: [Option<Collator>; 2] = [small::negotiate("sv"), small::negotiate_tags(["sv"])];
    assert!(best.iter().all(Option::is_some) && got.err() != Some(LocaleError::NotIncluded));
    let generator = Generator::new().add("EL", Spec::locale("el").latin_headings());
    assert!(generator.lookup("Languages").generate().unwrap().source().contains("fn headings"));
}

#[test]
fn text_can_be_converted_for_a_collation() {
    use std::borrow::Cow;

    use precollate::{Collate, CollateExt, EncodeError};

    let latin1: &dyn Collate = &mysql::LATIN1_SWEDISH_CI;
    let encoded: Result<Cow<'static, [u8]>, EncodeError> = latin1.encode("ä");
    assert_eq!(*encoded.unwrap(), *b"\xE4");
    let error: EncodeError =
        latin1.encode_to("aŁ", &mut |piece| assert_eq!(piece, b"a")).unwrap_err();
    assert_eq!((error.character, error.offset), ('Ł', 1usize));
    assert!(Box::<dyn std::error::Error>::from(error).to_string().contains("U+0141"));
}

#[test]
fn a_collation_can_be_owned_or_read_from_a_pack() {
    use precollate::{CollatorView, GlibcView, Loaded, Pack, PackError, PackHeadings, SqlView};
    use precollate_codegen::{Compiled, Error};

    fn is_shareable<T: precollate::Collate + Send + Sync>(_: &T) {}
    let compiled: Compiled = Spec::locale("sv").compile().unwrap();
    let views: (Option<&CollatorView<'_>>, Option<&SqlView<'_>>, Option<&GlibcView<'_>>) =
        (compiled.collator(), compiled.sql(), compiled.glibc());
    assert!(matches!(views, (Some(_), None, None)) && compiled.warnings().count() == 0);
    is_shareable(&compiled);

    let generator = Generator::new().add("SV", Spec::locale("sv").keep("[a-z]").headings());
    let written: Result<(), Error> = generator.clone().base("no.pack").write_pack("no.pack");
    let bytes: Vec<u8> = generator.pack().unwrap();
    let pack: Pack<'_> = Pack::new(&bytes).and(Pack::without_checksum(&bytes)).unwrap();
    assert!(written.is_err() && pack.names().eq(["SV"]));
    let loaded: Loaded<'_> = pack.load("sv").unwrap();
    let (collator, headings): (CollatorView<'_>, PackHeadings<'_>) =
        (loaded.collator(), loaded.headings().unwrap());
    assert!(loaded.name() == "SV" && collator.compare("a", "b").is_lt());
    assert_eq!(headings.labels().nth(headings.position("b")), Some(headings.of("b")));
    is_shareable(&loaded);

    use PackError::*;
    let errors =
        [NotAPack, CutShort, Damaged, Newer, NeedsBase, WrongBase, NotFound, Setting, WholeWord];
    assert!(errors.contains(&pack.with_base(&pack).unwrap_err()));
    assert!(errors.iter().all(|error| !(error as &dyn std::error::Error).to_string().is_empty()));
}

const _: () = {
    use precollate::{
        EncodeError, Loaded, Pack, PackError, PackHeadings, Setting, UnsupportedSetting,
    };

    const fn copied<T: Copy + Debug + Send + Sync>() {}
    const fn setting<T: Copy + Debug + Eq + Hash + Send + Sync>() {}
    const fn small_error<T: std::error::Error + Copy + Eq + Send + Sync + 'static>() {}

    copied::<(Pack<'static>, Loaded<'static>, PackHeadings<'static>)>();
    setting::<Setting>();
    small_error::<UnsupportedSetting>();
    small_error::<EncodeError>();
    small_error::<PackError>();
};
