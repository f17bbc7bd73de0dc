//! The collation that the page's controls describe, as a [`Spec`] and as the `build.rs` that makes it.

use std::fmt::Debug;

use precollate_codegen::{Alternate, CaseFirst, Spec, Strength};
use precollate_ldml::{LocaleOptions, RuleOptions, Settings, Tailoring};
use precollate_source::Source;
use serde::{Deserialize, Serialize};

/// Rules of more lines than this are better kept in a file than in a build script.
const MAX_INLINE_LINES: usize = 12;

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
pub struct Choice {
    pub origin: Origin,
    /// The tag, the name, the rules or the alphabet.
    pub text: String,
    /// Which collation of an LDML file, or nothing for its default.
    collation_type: String,
    pub lenient: bool,
    /// From 1 to 5, or the collation's own.
    strength: Option<usize>,
    #[serde(flatten)]
    switches: Switches,
    /// A Unicode set, or nothing for all of Unicode.
    pub keep: String,
    small: bool,
    implicit_han: bool,
}

/// The settings that have a checkbox. `None` is one that is not given.
#[derive(Default, Deserialize, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Switches {
    numeric: Option<bool>,
    ignore_punctuation: Option<bool>,
    upper_first: Option<bool>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Locale,
    Rules,
    Alphabet,
    Mysql,
    Mariadb,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct BuildScript {
    source: String,
    /// The file that the script expects the rules in, unless it holds them itself.
    rules_file: Option<&'static str>,
}

/// A spec, with the source of each call that made it. Making both at once keeps them alike.
struct Recipe {
    spec: Spec,
    calls: Vec<String>,
}

/// Makes a call on a recipe's spec, and notes it as it is written here.
macro_rules! call {
    ($recipe:ident.$($call:tt)*) => {
        $recipe.then(stringify!($($call)*).to_owned(), |spec| spec.$($call)*)
    };
}

impl Choice {
    pub fn spec(&self) -> Spec {
        self.recipe().spec
    }

    /// The spec without the options that are only about the size of its tables.
    pub fn order(&self) -> Spec {
        let spec = self.with_settings(self.start()).spec;
        if self.implicit_han { spec.implicit_han() } else { spec }
    }

    pub fn is_xml(&self) -> bool {
        self.origin == Origin::Rules && self.text.trim_start().starts_with('<')
    }

    pub fn collation_type(&self) -> Option<&str> {
        Some(self.collation_type.as_str()).filter(|name| self.is_xml() && !name.is_empty())
    }

    /// The switches that the locale or the rules give.
    pub fn own_switches(&self) -> Switches {
        let (lenient, collation_type) = (self.lenient, self.collation_type());
        let tailoring = match self.origin {
            Origin::Locale => {
                let options = LocaleOptions { lenient, ..LocaleOptions::default() };
                precollate_ldml::resolve_locale(&self.text, options).unwrap_or_default()
            }
            Origin::Rules => {
                let options = RuleOptions { lenient, collation_type, ..RuleOptions::default() };
                precollate_ldml::parse_rules_partly(&Source::new("", self.text.clone()), options).0
            }
            _ => return Switches::default(),
        };
        let Settings { numeric, alternate, case_first, .. } = tailoring.settings;
        Switches {
            numeric,
            ignore_punctuation: alternate.map(|it| it == Alternate::Shifted),
            upper_first: case_first.map(|it| it == CaseFirst::Upper),
        }
    }

    /// The settings that the page adds to the collation's own.
    fn settings(&self) -> Settings {
        use Strength::{Identical, Primary, Quaternary, Secondary, Tertiary};
        let strengths = (1..).zip([Primary, Secondary, Tertiary, Quaternary, Identical]);
        let mut chosen = strengths.filter(|&(number, _)| Some(number) == self.strength);
        let Switches { numeric, ignore_punctuation, upper_first } = self.switches;
        let alternate = |is_on| if is_on { Alternate::Shifted } else { Alternate::NonIgnorable };
        Settings {
            strength: chosen.next().map(|(_, strength)| strength),
            numeric,
            alternate: ignore_punctuation.map(alternate),
            case_first: upper_first
                .map(|is_on| if is_on { CaseFirst::Upper } else { CaseFirst::Off }),
            ..Settings::default()
        }
    }

    pub fn settings_as_rules(&self) -> String {
        Tailoring { settings: self.settings(), ..Tailoring::default() }.to_string()
    }

    pub fn collation_types(&self) -> Vec<String> {
        match self.origin {
            Origin::Rules => precollate_ldml::collation_types(&Source::new("", self.text.clone())),
            _ => Vec::new(),
        }
    }

    pub fn build_script(&self) -> BuildScript {
        let calls = self.recipe().calls;
        let is_used = |name: &&str| {
            let mut arguments = calls.iter().filter_map(|call| Some(call.split_once('(')?.1));
            arguments.any(|argument| argument.starts_with(name))
        };
        let mut imports = vec!["Error", "Generator", "Spec"];
        imports.extend(["Alternate", "CaseFirst", "Strength"].into_iter().filter(is_used));
        imports.sort_unstable();
        let (imports, calls) = (imports.join(", "), calls.join("\n        ."));
        let constant = self.constant().map_or_else(String::new, |name| {
            format!("const {name}: &str = {};\n\n", literal(&self.text))
        });
        let source = format!(
            "//! Compiles the collation into tables.\n\n\
             use precollate_codegen::{{{imports}}};\n\n\
             {constant}\
             fn main() -> Result<(), Error> {{\n    \
                 let spec = Spec::{calls};\n    \
                 Generator::new().add(\"COLLATION\", spec).write(\"collations.rs\")\n\
             }}\n"
        );
        BuildScript { source, rules_file: self.rules_file() }
    }

    /// The name that a text of several lines gets in the script, since it cannot be indented.
    fn constant(&self) -> Option<&'static str> {
        match self.origin {
            _ if !self.text.contains('\n') || self.rules_file().is_some() => None,
            Origin::Rules => Some("RULES"),
            Origin::Alphabet => Some("ALPHABET"),
            Origin::Locale | Origin::Mysql | Origin::Mariadb => None,
        }
    }

    fn rules_file(&self) -> Option<&'static str> {
        let is_apart = self.is_xml() || self.text.lines().count() > MAX_INLINE_LINES;
        let name = if self.is_xml() { "rules.xml" } else { "rules.txt" };
        (self.origin == Origin::Rules && is_apart).then_some(name)
    }

    fn recipe(&self) -> Recipe {
        match self.origin {
            // A server's collation is fixed by its name.
            Origin::Mysql | Origin::Mariadb => self.start(),
            _ => self.with_size_options(self.with_settings(self.start())),
        }
    }

    fn start(&self) -> Recipe {
        let text = self.text.as_str();
        let argument = self.constant().map_or_else(|| literal(text), str::to_owned);
        let (spec, call) = match (self.origin, self.rules_file()) {
            (Origin::Locale, _) => (Spec::locale(text), format!("locale({argument})")),
            (Origin::Rules, Some(file)) => (Spec::rules(text), format!("rules_file({file:?})")),
            (Origin::Rules, None) => (Spec::rules(text), format!("rules({argument})")),
            (Origin::Alphabet, _) => (Spec::alphabet(text), format!("alphabet({argument})")),
            (Origin::Mysql, _) => (Spec::mysql(text), format!("mysql({argument})")),
            (Origin::Mariadb, _) => (Spec::mariadb(text), format!("mariadb({argument})")),
        };
        Recipe { spec, calls: vec![call] }
    }

    fn with_settings(&self, mut recipe: Recipe) -> Recipe {
        // The script needs no such call, since the file that is saved for it holds that type alone.
        if let Some(name) = self.collation_type() {
            recipe.spec = recipe.spec.collation_type(name);
        }
        if self.lenient {
            recipe = call!(recipe.lenient());
        }
        let Settings { strength, numeric, alternate, case_first, .. } = self.settings();
        recipe
            .given("strength(Strength::", strength, Spec::strength)
            .given("numeric(", numeric, Spec::numeric)
            .given("alternate(Alternate::", alternate, Spec::alternate)
            .given("case_first(CaseFirst::", case_first, Spec::case_first)
    }

    fn with_size_options(&self, mut recipe: Recipe) -> Recipe {
        if !self.keep.trim().is_empty() {
            recipe =
                recipe.then(format!("keep({})", literal(&self.keep)), |it| it.keep(&self.keep));
        }
        if self.small {
            recipe = call!(recipe.optimize_for_size());
        }
        if self.implicit_han {
            recipe = call!(recipe.implicit_han());
        }
        recipe
    }
}

impl Recipe {
    /// Makes a call if there is a value for it. `start` is its source up to the value.
    fn given<T: Debug>(self, start: &str, value: Option<T>, call: fn(Spec, T) -> Spec) -> Self {
        match value {
            Some(value) => self.then(format!("{start}{value:?})"), |spec| call(spec, value)),
            None => self,
        }
    }

    fn then(mut self, source: String, call: impl FnOnce(Spec) -> Spec) -> Self {
        self.calls.push(source);
        Self { spec: call(self.spec), calls: self.calls }
    }
}

/// `text` as a string in Rust source, raw where that is easier to read.
fn literal(text: &str) -> String {
    let is_special = |character: char| matches!(character, '\\' | '"' | '\n');
    // rustc refuses some invisible characters unless they are escaped.
    let is_visible = |character: char| character == '\'' || character.escape_debug().len() == 1;
    if !text.contains(is_special) || !text.chars().all(|it| is_special(it) || is_visible(it)) {
        return format!("{text:?}");
    }
    let mut hashes = String::new();
    while text.contains(&format!("\"{hashes}")) {
        hashes.push('#');
    }
    format!("r{hashes}\"{text}\"{hashes}")
}
