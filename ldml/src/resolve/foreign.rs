//! Knows what other databases call their collations.
//!
//! Some of those names are well-formed tags with another meaning: to Snowflake `en-ci` is English
//! that ignores case, and to BCP 47 it is English in Côte d'Ivoire. A tag keeps its own meaning, and
//! all that is done here is to say whose name it is and what to write.

use precollate_runtime::layout::locale::Tag;
use precollate_source::Diagnostic;

use super::shipped::LANGUAGE_NAMES;

/// Names that are whole words: whose they are, and the tag for their order.
const WORDS: [(&str, &str, Likeness); 13] = [
    ("ucs_basic", "PostgreSQL", Likeness::Same("C")),
    ("pg_c_utf8", "PostgreSQL", Likeness::Same("C")),
    ("pg_unicode_fast", "PostgreSQL", Likeness::Same("C")),
    ("unicode", "PostgreSQL and Spark", Likeness::Same("und")),
    ("utf8_binary", "Spark", Likeness::Same("C")),
    ("utf8_lcase", "Spark", Likeness::Nearest("und-u-ks-level2")),
    ("utf8", "Snowflake", Likeness::Same("C")),
    ("binary", "SQLite, DuckDB and Oracle", Likeness::Same("C")),
    ("nocase", "SQLite and DuckDB", Likeness::Nearest("und-u-ks-level2")),
    ("rtrim", "SQLite", Likeness::Nearest("C")),
    ("binary_ci", "Oracle", Likeness::Nearest("und-u-ks-level2")),
    ("binary_ai", "Oracle", Likeness::Nearest("und-u-ks-level1")),
    ("generic_m", "Oracle", Likeness::Nearest("und")),
];

/// How well a tag gives another database's order.
#[derive(Clone, Copy)]
enum Likeness<T = &'static str> {
    Same(T),
    Nearest(T),
}

/// One database's way to put options beside a locale.
struct Dialect {
    owner: &'static str,
    separator: char,
    options: &'static [&'static str],
}

#[rustfmt::skip]
const DIALECTS: [Dialect; 4] = [
    Dialect { owner: "Snowflake", separator: '-', options: &[
        "ci", "cs", "ai", "as", "pi", "ps", "fl", "fu", "upper", "lower", "trim", "ltrim", "rtrim",
    ] },
    Dialect { owner: "Spark", separator: '_', options: &["ci", "cs", "ai", "as", "rtrim"] },
    Dialect { owner: "DuckDB", separator: '.', options: &["nocase", "noaccent", "nfc"] },
    Dialect { owner: "BigQuery", separator: ':', options: &["ci", "cs"] },
];

/// The error for a name that is another database's and no locale's, with what to write in its place.
pub fn foreign_name(name: &str) -> Option<Diagnostic> {
    let lower = name.trim().to_ascii_lowercase();
    let (owner, remedy) = if lower == "default" {
        let remedy = "it stands for the database's own locale, which `\\l` shows in psql: give that \
                      to `--glibc` if its provider is libc, and otherwise to `--locale`";
        ("PostgreSQL", remedy.to_owned())
    } else if let Some(&(_, owner, likeness)) = WORDS.iter().find(|(word, ..)| *word == lower) {
        (owner, advice(likeness))
    } else if let Some(tag) = sql_server(&lower) {
        ("SQL Server", advice(Likeness::Nearest(tag)))
    } else if is_mysqls(&lower) {
        let remedy =
            "give it to `--mysql` or `--mariadb`, which are `Spec::mysql` and `Spec::mariadb`";
        ("MySQL and MariaDB", remedy.to_owned())
    } else if Tag::parse(name).is_ok() {
        return None;
    } else {
        DIALECTS.iter().find_map(|it| Some((it.owner, advice(it.read(name.trim())?))))?
    };
    Some(Diagnostic::error(format!("`{name}` is the name of a collation in {owner}")).help(remedy))
}

/// The warning for a valid tag that another database would take for a locale with options.
pub(super) fn double_meaning(tag: &str) -> Option<Diagnostic> {
    // These are the two countries' own tags, spelled as BCP 47 spells them.
    let is_regional =
        tag == "en-AI" || tag.strip_suffix("-CI").is_some_and(|it| it == "fr" || it.len() == 3);
    let (owner, likeness) = DIALECTS.iter().find_map(|it| Some((it.owner, it.read(tag)?)))?;
    // `en-AS` and `ar-PS` mean the same either way.
    let is_plain = matches!(&likeness, Likeness::Same(meant) if !meant.contains("-u-"));
    let message = format!("`{tag}` has options in {owner}, but is read here as a plain locale");
    (!is_regional && !is_plain).then(|| Diagnostic::warning(message).help(advice(likeness)))
}

fn advice(likeness: Likeness<impl std::fmt::Display>) -> String {
    match likeness {
        Likeness::Same(tag) => format!("for that order, write the locale `{tag}`"),
        Likeness::Nearest(tag) => format!("no locale has just that order: the nearest is `{tag}`"),
    }
}

impl Dialect {
    /// The tag for a name that has at least one option, and a locale or none.
    fn read(&self, name: &str) -> Option<Likeness<String>> {
        let is_option = |word: &str| self.options.iter().any(|it| it.eq_ignore_ascii_case(word));
        // `cs` and `as` are languages too.
        let is_language = |at: usize, word: &str| at == 0 && is_locale(word);
        let words = name.split(self.separator).enumerate();
        let (options, rest): (Vec<_>, Vec<_>) =
            words.partition(|&(at, word)| is_option(word) && !is_language(at, word));
        let options: Vec<_> = options.iter().map(|(_, it)| it.to_ascii_lowercase()).collect();
        let mut rest: Vec<_> = rest.into_iter().map(|(_, word)| word).collect();
        // Spark's countries have three letters.
        rest.pop_if(|last| {
            last.len() == 3
                && last.bytes().all(|it| it.is_ascii_uppercase())
                && !name.starts_with(*last)
        });
        let written = rest.join("-").replace('_', "-");
        let (locale, is_by_code) = match written.to_ascii_lowercase().as_str() {
            "unicode" => ("und", false),
            "" | "utf8" | "bin" | "binary" | "utf8-binary" | "utf8-lcase" => ("und", true),
            _ if is_locale(&written) && rest.iter().all(|word| word.len() > 1) => {
                (&*written, false)
            }
            _ => return None,
        };
        let has = |names: &[&str]| options.iter().any(|option| names.contains(&option.as_str()));
        let tag = with_keywords(locale, &has);
        let is_near = is_by_code || has(&["upper", "lower", "trim", "ltrim", "rtrim"]);
        (!options.is_empty()).then_some(if is_near {
            Likeness::Nearest(tag)
        } else {
            Likeness::Same(tag)
        })
    }
}

fn is_locale(text: &str) -> bool {
    !text.contains(['.', '@']) && Tag::parse(text).is_ok_and(|tag| !tag.is_c_locale)
}

/// `locale` with the keywords for the options that a name `has`.
fn with_keywords(locale: &str, has: &dyn Fn(&[&str]) -> bool) -> String {
    let strength = match (has(&["ci", "nocase", "upper", "lower"]), has(&["ai", "noaccent"])) {
        (true, true) => "-ks-level1",
        (true, false) => "-ks-level2",
        (false, true) => "-kc-ks-level1",
        (false, false) => "",
    };
    let others = [("pi", "-ka-shifted"), ("fl", "-kf-lower"), ("fu", "-kf-upper")];
    let others = others.into_iter().filter(|(option, _)| has(&[option])).map(|(_, it)| it);
    match others.chain([strength]).collect::<String>() {
        none if none.is_empty() => locale.to_owned(),
        keywords => format!("{locale}-u{keywords}"),
    }
}

/// The nearest tag for a name such as `finnish_swedish_100_ci_as`. MySQL has the accents first.
fn sql_server(name: &str) -> Option<String> {
    let words: Vec<_> = name.split('_').collect();
    let has_options = words.windows(2).any(|pair| matches!(pair, ["ci" | "cs", "ai" | "as"]));
    let named =
        |word: &&str| LANGUAGE_NAMES.entries().find(|(_, it)| it.eq_ignore_ascii_case(word));
    let language = words.iter().find_map(named).map(|(code, _)| code);
    if words.contains(&"bin2") || name.ends_with("_general_bin") {
        return Some("C".to_owned());
    }
    let locale =
        language.or(words.contains(&"general").then_some("und")).filter(|_| has_options)?;
    Some(with_keywords(locale, &|options| options.iter().any(|it| words.contains(it))))
}

/// Whether it starts with a character set, or with the version that MariaDB lists without one.
fn is_mysqls(name: &str) -> bool {
    let charset = name.split('_').next().unwrap_or_default();
    let is_charset = charset.contains(|c: char| c.is_ascii_digit())
        || matches!(
            charset,
            "ascii" | "gbk" | "sjis" | "ujis" | "euckr" | "eucjpms" | "greek" | "hebrew"
        );
    is_charset && ["_ci", "_cs", "_bin", "_ks", "_w2"].iter().any(|end| name.ends_with(end))
}
