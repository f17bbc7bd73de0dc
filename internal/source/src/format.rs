//! Tells what a file is when it was given in place of another, so that one message can say so.

use crate::{Diagnostic, Error, Source};

/// The lines of data that are looked at. Every format shows itself within its first few.
const LINES: usize = 40;

/// A kind of text that people have at hand when they want an order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `0061 ; [.23EC.0020.0002]`
    AllKeys,
    /// `a/A á/Á`
    Alphabet,
    /// `0061;LATIN SMALL LETTER A;Ll;...`
    CharacterData,
    /// `0061; [2A, 05, 05]`
    FractionalUca,
    /// What Git leaves in place of a large file that it has not fetched.
    GitLfsPointer,
    /// `LC_COLLATE`
    GlibcLocale,
    /// `<!DOCTYPE html>`
    Html,
    /// `de{ collations{ ... } }`
    IcuResource,
    /// `{"collations": ...}`
    Json,
    /// `[Characters]`, and `Chr01=a/A`
    Paratext,
    /// `&z < å`
    RuleText,
    /// `\+LanguageEncoding Name`
    Toolbox,
    /// Any XML but a web page.
    Xml,
}

impl Format {
    /// The format of a text, if one of its first lines can be nothing else.
    pub fn of(source: &Source) -> Option<Self> {
        Self::find(source).map(|(format, _)| format)
    }

    /// Whether it is a list of letters, or a program's settings that hold one.
    pub fn is_alphabet(self) -> bool {
        matches!(self, Self::Alphabet | Self::Paratext | Self::Toolbox)
    }

    /// The error for a `source` of this format, where `wanted`, such as "a rule file", is needed.
    pub fn mistaken_for(self, wanted: &str, source: &Source) -> Error {
        let (name, remedy) = self.description();
        let line = Self::find(source).map_or("", |(_, line)| line);
        let problem = Diagnostic::error(format!("this is {name}, not {wanted}"));
        problem.at(&source.span_of(line)).help(remedy).into()
    }

    fn find(source: &Source) -> Option<(Self, &str)> {
        let lines = source.text().trim_start_matches('\u{FEFF}').lines().map(str::trim);
        let is_comment =
            |line: &str| ["#", "//", "/*", "*", "%"].iter().any(|it| line.starts_with(it));
        let mut data = lines.filter(|line| !line.is_empty() && !is_comment(line)).take(LINES);
        let first = data.next()?;
        let by_start = Self::starting_with(first).map(|format| (format, first));
        by_start.or_else(|| {
            [first].into_iter().chain(data).find_map(|line| Some((Self::having(line)?, line)))
        })
    }

    /// The format that only ever starts with `line`.
    fn starting_with(line: &str) -> Option<Self> {
        let start: String = line.chars().take(64).flat_map(char::to_lowercase).collect();
        let is_name = |name: &str| {
            let is_plain = |c: char| c.is_ascii_alphanumeric() || "_:() ".contains(c);
            name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(is_plain)
        };
        Some(match start.as_bytes() {
            _ if start.starts_with("<!doctype html") || start.starts_with("<html") => Self::Html,
            [b'<', b'?' | b'!', ..] => Self::Xml,
            [b'<', b'a'..=b'z', ..] if line.contains('>') => Self::Xml,
            _ if start.starts_with("version https://git-lfs") => Self::GitLfsPointer,
            _ if start.strip_suffix('{').is_some_and(is_name) => Self::IcuResource,
            [b'{', b'"', ..] => Self::Json,
            b"[general]" | b"[checking]" => Self::Paratext,
            _ => return None,
        })
    }

    /// The format that is the only one to have `line`.
    fn having(line: &str) -> Option<Self> {
        let starts = |words: &[&str]| words.iter().any(|word| line.starts_with(word));
        let is_hex = |word: &str| word.len() >= 4 && word.bytes().all(|it| it.is_ascii_hexdigit());
        let weights = line.split_once(';').and_then(|(text, weights)| {
            text.split([' ', '.']).next().is_some_and(is_hex).then_some(weights.trim_start())
        });
        let is_case_pair =
            |word: &str| word.split_once('/').is_some_and(|(a, b)| a != b && a == b.to_lowercase());
        Some(match weights.map(str::as_bytes) {
            Some([b'[', b'.' | b'*', ..]) => Self::AllKeys,
            Some([b'[', ..]) => Self::FractionalUca,
            Some([b'A'..=b'Z' | b'<', ..]) => Self::CharacterData,
            _ if starts(&["@version ", "@implicitweights "]) => Self::AllKeys,
            _ if starts(&["[UCA version", "[Unified_Ideograph ", "[radical "]) => {
                Self::FractionalUca
            }
            _ if line.eq_ignore_ascii_case("[Characters]") => Self::Paratext,
            _ if starts(&["\\+LanguageEncoding", "\\+srt"]) => Self::Toolbox,
            _ if starts(&["comment_char", "escape_char", "LC_COLLATE"]) => Self::GlibcLocale,
            _ if starts(&["collations{", "Sequence{"]) || line.contains("{Sequence{") => {
                Self::IcuResource
            }
            _ if line.starts_with('"') && line.contains("\":") => Self::Json,
            _ if line.starts_with('&') && line.contains(['<', '=']) => Self::RuleText,
            _ if starts(&["[import ", "[reorder ", "[strength "]) => Self::RuleText,
            _ if line.split(' ').next().is_some_and(is_case_pair) => Self::Alphabet,
            _ => return None,
        })
    }

    /// What to call it, and what to do with it.
    fn description(self) -> (&'static str, &'static str) {
        const AS_RULES: &str = "give it to `--rules` or `Spec::rules_file`";
        const AS_ALPHABET: &str = "give it to `--alphabet` or `Spec::alphabet_file`";
        match self {
            Self::AllKeys => ("an allkeys table", "give it to `--allkeys` or `Spec::allkeys`"),
            Self::Alphabet => ("an alphabet", AS_ALPHABET),
            Self::CharacterData => (
                "Unicode character data",
                "give its folder to `--ucd` or `Spec::ucd`, together with an allkeys table",
            ),
            Self::FractionalUca => (
                "CLDR's `FractionalUCA.txt`",
                "use `allkeys_CLDR.txt` from the same folder with `--allkeys`, or give the \
                 release's `common` folder to `--cldr` or `Spec::cldr`",
            ),
            Self::GitLfsPointer => ("a Git LFS pointer", "fetch the file itself: `git lfs pull`"),
            Self::GlibcLocale => {
                ("a glibc locale source", "give its name to `--glibc` or `Spec::glibc`")
            }
            Self::Html => ("a web page", "download the raw file, not the page that shows it"),
            Self::IcuResource => (
                "an ICU resource bundle",
                "name its locale with `--locale`, use the CLDR XML file that it was made from, or \
                 copy the rules inside `Sequence{...}` to a file, without their double quotes",
            ),
            Self::Json => ("JSON", "use CLDR's XML file, or copy the rule text to a file"),
            Self::Paratext => ("Paratext's language settings", AS_ALPHABET),
            Self::RuleText => ("rule text", AS_RULES),
            Self::Toolbox => ("Toolbox's language encoding", AS_ALPHABET),
            Self::Xml => ("XML", AS_RULES),
        }
    }
}
