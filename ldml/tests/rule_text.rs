//! Rule text, and the mistakes that people make in it.

use precollate_ldml::{parse_rules, parse_set};
use precollate_source::Source;
use precollate_ucd::Ucd;

fn read(rules: &str) -> Result<String, String> {
    let tailoring = parse_rules(&Source::new("rules", rules.to_owned()), None);
    tailoring.map(|it| it.to_string().trim_end().replace('\n', " ")).map_err(|it| it.to_string())
}

/// Each of the rules has one problem, which is reported at that column with those words.
fn assert_refused(cases: &[(&str, usize, &str)]) {
    for (rules, column, words) in cases {
        let error = read(rules).unwrap_err();
        assert!(error.contains(words) && error.contains(&format!(":1:{column}\n")), "{error}");
        assert_eq!(error.matches("error:").count(), 1, "{error}");
    }
}

#[test]
fn every_spelling_is_read() {
    for (rules, plain) in [
        ("", ""),
        ("\u{FEFF}&a<b # c < d\r\n<<c", "&a < b << c"),
        ("& a ; b , c = d <<<< e @ ! &v<w", "[backwards 2] &a << b <<< c = d <<<< e &v < w"),
        ("&a <* bc-ef''  =*'-'-'/'", "&a < b < c < d < e < f < '' = '-' = '.' = '/'"),
        ("&a <<< b | c / d", "&a <<< b|c/d"),
        ("&[before primary] [last non-ignorable] < x", "&[before 1][last regular] < x"),
        ("&[top]<x &[variable top]<y", "&[last regular] < x &[last variable] < y"),
        ("&a < [variable top] < b", "&a < [variable top] < b"),
        (r"&\x61<\x{62}\143\U00000064<\uD835\uDD1E", "&a < bcd < 𝔞"),
        (r"&\u0020<\&<'\u0023'<'\\'<'\'<\'", r"&' ' < '&' < '#' < '\' < '\' < ''"),
        ("&'a''b'<c'-'d<'''-'<'\n'", "&a''b < 'c-d' < '''-' < ' '"),
        (
            "[numeric on][strength identical][normalization off]",
            "[strength I] [numericOrdering on]",
        ),
        ("[variableTop u002D][optimize [a-z]][reorder]", "[variableTop '-'] [reorder ]"),
        ("[variableTop x][maxVariable space]", "[maxVariable space]"),
        ("[suppress contractions [a {bc}]]", r"[suppressContractions [\U00000061]]"),
        ("[import el][reorder others]", "[reorder others]"),
        ("[import fr-CA][import root]", "[backwards 2]"),
        ("&o’ <<< O’ <* ‘’“” < \u{A0}", "&'o’' <<< 'O’' < '‘' < '’' < '“' < '”' < '\u{A0}'"),
    ] {
        assert_eq!(read(rules).as_deref(), Ok(plain), "{rules}");
    }
    assert_eq!(read("[import de@collation=phonebook]"), read("[import de-u-co-phonebk]"));
}

#[test]
fn what_icu_refuses_is_refused() {
    assert_refused(&[
        ("< b < c", 1, "has no reset"),
        ("&a<b [strength 1] <c", 19, "has no reset"),
        ("&a &b<c", 1, "has no relation"),
        ("&a <", 5, "expected a string"),
        ("&a < -", 6, "write `'-'`"),
        ("&a < b c < d", 8, "unexpected `c`"),
        ("&a > b", 4, "lesser to greater"),
        ("&a < 'b\n< c", 6, "not closed"),
        ("&[before 2]a < b", 14, "must be `<<`"),
        ("&[before 2]a << b < c", 19, "too strong"),
        ("&[before 5]a < b", 10, "unknown level `5`"),
        ("&[last regulr] < b", 3, "did you mean `last regular`?"),
        (r"&a < \uFFFE", 4, "U+FFFE cannot"),
        (r"&a < '\uD800' < c", 7, "lone surrogate"),
        (r"&a < \u12", 6, "invalid escape `\\u12`"),
        (r"&a < \U00110000", 6, "invalid escape"),
        ("&a <* z-b", 7, "runs backwards"),
        ("&a <* b-d-f", 10, "lacks an end"),
        (r"&a <* b-\uE000", 7, "surrogates"),
        ("[casefirst upper]", 2, "did you mean `caseFirst`?"),
        ("[alternate shift]", 12, "did you mean `shifted`?"),
        ("[backwards 1]", 12, "expected one of `2`"),
        ("[reorder Latn, Grek]", 14, "expected `]`"),
        ("[import sw3dish]", 9, "did you mean `sv`"),
        ("[import sv-u-co-phonebk]", 9, "its types are"),
        ("[optimize [z-a]]", 12, "runs backwards"),
    ]);
}

#[test]
fn pasted_characters_are_explained() {
    assert_refused(&[
        ("&a < b\u{A0}< c", 7, "no-break space"),
        ("&a <\u{A0}b", 5, "no-break space"),
        ("&a < b \u{A0}< c", 8, "no-break space"),
        ("&a < b\u{200B}", 7, "zero-width space"),
        ("[strength\u{A0}1]", 10, "no-break space"),
        ("&‘-’ < x", 2, "typographic quote"),
        ("&a < ‘&’ < b", 6, "typographic quote"),
        ("&a < “ch”", 6, "typographic quote"),
        ("&a < b≪c", 7, "only looks like `<<`"),
        ("&a <* b–f", 8, "only looks like `-`"),
        ("&a < b &lt; c", 8, "XML or HTML"),
    ]);
    assert!(read("&a < 'b\u{A0}' < \\u2018c\\u2019").is_ok());
}

#[test]
fn all_problems_are_reported_in_one_run() {
    let error = read("[strenght 1] [caseFirst big]\n&a < ? < b < \\q\n&c\n&d < e").unwrap_err();
    let places: Vec<_> = error.lines().filter_map(|line| line.split_once("rules:")).collect();
    let places: Vec<_> = places.into_iter().map(|(_, place)| place).collect();
    assert_eq!(places, ["1:2", "1:25", "2:6", "2:14", "3:1"]);
}

fn set(text: &str) -> Result<String, String> {
    let set = parse_set(&Source::new("set", text.to_owned()), Ucd::shipped());
    let members =
        |set: precollate_ucd::CodePointSet| set.iter().filter_map(char::from_u32).collect();
    set.map(members).map_err(|error| error.to_string())
}

#[test]
fn sets_are_read() {
    for (text, members) in [
        ("[]", ""),
        (r" [a-c \u0078 - z {e}] ", "abcexyz"),
        (r"[-a\]\--]", "-]a"),
        ("[[a-f]-[b-e][x]]", "afx"),
        ("[[a-f]&[^b-z]]", "a"),
        ("[[:Lu:]&[:ASCII:]-[C-Z]]", "AB"),
        (r"[\p{sc=Greek}&[aβб]]", "β"),
        (r"[[:^Latn:]&\P{General_Category=P}&[a1.]]", "1"),
    ] {
        assert_eq!(set(text).as_deref(), Ok(members), "{text}");
    }
    for (text, words) in [
        ("a-z", "in brackets"),
        ("[a-z", "never closed"),
        ("[a][b]", "after the set"),
        ("[a&b]", "unexpected `&`"),
        ("[{ch}]", "single characters"),
        ("[:Latm:]", "did you mean `Latn`?"),
    ] {
        assert!(set(text).unwrap_err().contains(words), "{text}");
    }
}

#[test]
fn apostrophes_that_fieldworks_escaped_get_a_warning() {
    let warnings = |rules: &'static str| {
        let tailoring = parse_rules(&Source::new("rules", rules), None).unwrap();
        tailoring.warnings.iter().map(ToString::to_string).collect::<String>()
    };
    assert!(warnings(r"&t < t\u0027\u0027").contains("FieldWorks means one"));
    assert!(warnings(r"&t < \u0027\u002D\u0027").contains("FieldWorks means quotes"));
    assert_eq!(warnings(r"&t < t\u0027 < k\u0027 < p'''' < \'\'"), "");
}
