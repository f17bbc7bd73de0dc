//! What a file that the user opens holds, and so which field it belongs in.

use precollate_codegen::Spec;
use precollate_codegen::tooling::{self, Syntax};
use precollate_ldml::{WrittenForms, collation_types, written_forms};
use precollate_source::{Error, Format, Source};
use serde::Serialize;

use crate::problem::Problem;

/// A list in which no word has more characters than this may be one of letters.
const LONGEST_LETTER: usize = 4;

#[derive(Serialize)]
pub struct Decoded {
    text: Option<String>,
    kind: Kind,
    problems: Vec<Problem>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Ldml,
    Rules,
    Alphabet,
    /// An alphabet, or a list of very short words.
    Letters,
    Words,
}

/// One collation of an LDML file, as text to edit.
#[derive(Default, Serialize)]
pub struct Unpacked {
    /// Rules with the collation's order, unless its alphabet alone gives that, or it has no order.
    rules: Option<String>,
    alphabet: Option<String>,
    types: Vec<String>,
    /// Those of the file that its rules or its alphabet would not show.
    problems: Vec<Problem>,
}

impl Decoded {
    /// Reads a file in whatever encoding the command would read it in.
    pub fn new(bytes: &[u8]) -> Self {
        match Source::decode("the file", bytes).map_err(Error::into_diagnostics) {
            Ok(source) => {
                Self { text: Some(source.text().into()), kind: Kind::of(&source), problems: vec![] }
            }
            Err(errors) => {
                Self { text: None, kind: Kind::Words, problems: Problem::list(errors, None) }
            }
        }
    }
}

impl Kind {
    fn of(source: &Source) -> Self {
        let text = source.text();
        let mut words = text.split(|c: char| c.is_whitespace() || ",;/".contains(c));
        match Format::of(source) {
            Some(Format::Xml) => Self::Ldml,
            Some(format) if format.is_alphabet() => Self::Alphabet,
            // What is wrong with a file of another format is said under the rules.
            Some(_) => Self::Rules,
            None if text.lines().any(|line| line.trim_start().starts_with(['&', '[']))
                && text.contains(['<', '=']) =>
            {
                Self::Rules
            }
            None if precollate_ldml::parse_rules(source, None).is_ok() => Self::Rules,
            None if words.all(|word| word.chars().count() <= LONGEST_LETTER) => Self::Letters,
            None => Self::Words,
        }
    }
}

impl Unpacked {
    /// An empty `collation_type` stands for the file's default.
    pub fn new(file: &Source, collation_type: &str) -> Self {
        let collation_type = Some(collation_type).filter(|name| !name.is_empty());
        let WrittenForms { rules, alphabet } = written_forms(file, collation_type);
        let types = collation_types(file);
        let export = |spec: Spec| tooling::export(&spec.lenient(), &Syntax::Rules);
        let whole = collation_type.into_iter().fold(tooling::rules(file), Spec::collation_type);
        let whole = match export(whole) {
            Ok(whole) => whole,
            // Mistakes in rules are best shown where they can be mended.
            Err(_) if rules.is_some() => return Self { rules, alphabet, types, problems: vec![] },
            Err(error) => {
                let problems = Problem::list(error.into_diagnostics(), None);
                return Self { types, problems, ..Self::default() };
            }
        };
        let written = rules.as_ref().map(Spec::rules).or(alphabet.as_ref().map(Spec::alphabet));
        let mut warnings = whole.warnings;
        let rules = match export(written.unwrap_or_else(|| Spec::rules(""))) {
            Ok(part) if part.text == whole.text => {
                warnings.retain(|it| part.warnings.iter().all(|own| own.message() != it.message()));
                rules
            }
            // It has settings or rules in elements of their own, or inherits them.
            _ => Some(whole.text),
        };
        Self { rules, alphabet, types, problems: Problem::list(warnings, None) }
    }
}
