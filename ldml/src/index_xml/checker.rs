//! Reads the parts of elements, and keeps what is wrong with them.

use precollate_source::{Diagnostic, Span, did_you_mean};

use crate::limits::MAX_PROBLEMS;
use crate::text::Text;
use crate::xml::Element;

/// A value for each of the 256 bytes.
pub type ByteMap = [u8; 256];

#[derive(Default)]
pub(super) struct Checker {
    lenient: bool,
    /// Those of the part that is being read: a collation, the maps of a character set, or the rest.
    pub(super) problems: Vec<Diagnostic>,
    /// How many problems have been kept, in all parts.
    kept: usize,
    /// How many characters the rules so far hold.
    pub(super) characters: usize,
    /// The limit that the file is beyond.
    pub(super) refusal: Option<Diagnostic>,
}

impl Checker {
    pub(super) fn new(lenient: bool) -> Self {
        Self { lenient, ..Self::default() }
    }

    pub(super) fn name(&mut self, element: &Element) -> Option<String> {
        let name = field(element, "name").last().map(|name| trimmed(name).to_ascii_lowercase());
        let name = name.filter(|name| !name.is_empty());
        if name.is_none() {
            let problem = Diagnostic::error(format!("this `<{}>` has no name", element.name));
            self.report(problem.at(&element.span).help("add `name=\"...\"`"));
        }
        name
    }

    /// The value that goes with the last `name` field, if there is one and it is among `choices`.
    pub(super) fn choice<T: Copy>(
        &mut self,
        element: &Element,
        name: &str,
        choices: &[(&str, T)],
    ) -> Option<T> {
        let text = field(element, name).last()?;
        let found = choices.iter().find(|(word, _)| *word == trimmed(text));
        if found.is_none() {
            let words: Vec<_> = choices.iter().map(|(word, _)| format!("`{word}`")).collect();
            let problem = Diagnostic::error(format!("`{name}` cannot be `{}`", text.as_str()));
            let remedy = format!("use one of {}", words.join(", "));
            self.report(problem.at(&text.span()).help(remedy));
        }
        found.map(|(_, value)| *value)
    }

    pub(super) fn map(&mut self, parent: &Element) -> Option<ByteMap> {
        let element = children(parent, "map").last()?;
        self.expect_leaf(element, &[]);
        let words = element
            .texts()
            .flat_map(|text| text.as_str().split_ascii_whitespace().map(move |word| (text, word)));
        let mut map = Vec::new();
        for (text, word) in words.clone().take(256) {
            let start = word.as_ptr().addr() - text.as_str().as_ptr().addr();
            match u8::from_str_radix(word, 16) {
                Ok(byte) => map.push(byte),
                Err(_) => self.report(
                    Diagnostic::error(format!("`{word}` is not a byte"))
                        .at(&text.span_of(start..start + word.len()))
                        .help("write two hexadecimal digits, such as `4A`"),
                ),
            }
        }
        let count = words.count();
        if count != 256 {
            let problem = Diagnostic::error(format!("this map has {count} values"));
            self.report(problem.at(&element.span).help("give one for each of the 256 bytes"));
        }
        map.try_into().ok().filter(|_| count == 256)
    }

    /// Reports whatever `element` has besides these attributes and child elements.
    pub(super) fn expect(&mut self, element: &Element, attributes: &[&str], tags: &[&str]) {
        self.expect_parts(element, attributes, tags);
        if let Some(stray) = element.stray_text() {
            if stray.text().contains('&') && matches!(&*element.name, "rules" | "collation") {
                return self.rule_text(&stray);
            }
            let remedy = "remove it; rules are written as `<reset>`, `<p>` and the like";
            self.skippable(format!("`<{}>` cannot hold text", element.name), &stray, remedy);
        }
    }

    /// The same for an element that holds only text.
    pub(super) fn expect_leaf(&mut self, element: &Element, attributes: &[&str]) {
        self.expect_parts(element, attributes, &[]);
    }

    pub(super) fn expect_parts(&mut self, element: &Element, attributes: &[&str], tags: &[&str]) {
        for attribute in &element.attributes {
            if !attributes.contains(&attribute.name.as_str()) {
                self.unknown("attribute", &attribute.name, &attribute.span, attributes);
            }
        }
        for child in element.elements().filter(|child| !tags.contains(&child.name.as_str())) {
            self.unknown("tag", &child.name, &child.span, tags);
        }
    }

    pub(super) fn unknown(&mut self, kind: &str, name: &str, span: &Span, known: &[&str]) {
        let remedy = match name {
            "cr" => return self.rule_text(span),
            "cp" => Some(r"write the character as `\uXXXX`".into()),
            _ => did_you_mean(name, known.iter().copied()),
        };
        let remedy = remedy.unwrap_or_else(|| "remove it".into());
        self.skippable(format!("unknown {kind} `{name}`"), span, &remedy);
    }

    /// Reports rules in the syntax that CLDR has today. To pass over them is not harmless.
    fn rule_text(&mut self, span: &Span) {
        let message = "the servers do not read rule text, and MariaDB can crash on a collation that \
                       is left without rules";
        let remedy =
            "`precollate export --as index-xml` writes rules as `<reset>`, `<p>` and so on";
        let problem = Diagnostic::error(message).at(span).help(remedy);
        self.report(if self.lenient { problem.into_warning() } else { problem });
    }

    /// Reports something that the servers pass over.
    pub(super) fn skippable(&mut self, message: String, span: &Span, remedy: &str) {
        let problem = if self.lenient {
            Diagnostic::warning(format!("{message}: skipped")).help(remedy)
        } else {
            Diagnostic::error(message)
                .help(format!("{remedy} (`lenient` skips it, as the servers do)"))
        };
        self.report(problem.at(span));
    }

    pub(super) fn refuse(&mut self, name: &str, span: &Span) {
        let problem = Diagnostic::error(format!("the servers do not support `{name}`"));
        self.report(problem.at(span).help("remove it"));
    }

    pub(super) fn refuse_file(&mut self, what: &str, limit: usize, span: &Span) {
        self.refusal.get_or_insert_with(|| {
            let problem = Diagnostic::error(format!("more {what} than the limit of {limit}"));
            problem.at(span).help("give a file that holds only the collations that are needed")
        });
    }

    /// Keeps a bounded number of problems, but never loses the fact that a part has one, or that
    /// one was an error.
    pub(super) fn report(&mut self, problem: Diagnostic) {
        let is_news = |last: &Diagnostic| problem.is_error() && !last.is_error();
        let has_room = self.problems.len() < MAX_PROBLEMS && self.kept < 10 * MAX_PROBLEMS;
        if has_room || self.problems.last().is_none_or(is_news) {
            self.problems.push(problem);
            self.kept += 1;
        }
    }
}

pub(super) fn children<'a>(
    element: &'a Element,
    tag: &'a str,
) -> impl Iterator<Item = &'a Element> {
    element.elements().filter(move |child| child.name == tag)
}

/// The servers read `<a b="c"/>` and `<a><b>c</b></a>` alike.
pub(super) fn field<'a>(element: &'a Element, name: &'a str) -> impl Iterator<Item = &'a Text> {
    element.attribute(name).into_iter().chain(children(element, name).flat_map(Element::texts))
}

pub(super) fn trimmed(text: &Text) -> &str {
    text.as_str().trim_ascii()
}
