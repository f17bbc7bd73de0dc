//! Writes a tailoring as rule text.

use std::fmt::{self, Display, Formatter, Write};

use crate::text::cursor::is_white_space;
use crate::tree::spellings::{self, Spellings};
use crate::tree::{Anchor, Level, Relation, Reset, Rule, Settings, Tailoring};

pub(crate) fn operator(level: Option<Level>) -> &'static str {
    level.map_or("=", |level| &"<<<<"[..=level as usize])
}

/// A setting or a reset a line, in the plainest syntax. Strings are quoted, not escaped, since
/// ICU's library does not unescape. An alphabet has no rule text until there is a base table.
impl Display for Tailoring {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (name, value) in spelled(&self.settings) {
            writeln!(f, "[{name} {value}]")?;
        }
        for (index, rule) in self.rules.iter().enumerate() {
            write_rule(rule, f)?;
            let goes_on =
                matches!(self.rules.get(index + 1), Some(Rule::Relation(_) | Rule::VariableTop(_)));
            f.write_char(if goes_on { ' ' } else { '\n' })?;
        }
        Ok(())
    }
}

fn write_rule(rule: &Rule, f: &mut Formatter<'_>) -> fmt::Result {
    match rule {
        Rule::Reset(Reset { before, anchor, .. }) => {
            f.write_char('&')?;
            if let Some(level) = *before {
                write!(f, "[before {}]", spelling(level, spellings::BEFORE))?;
            }
            match anchor {
                Anchor::Text(text) => Quoted(text).fmt(f),
                Anchor::Position(it) => write!(f, "[{}]", spelling(*it, spellings::POSITIONS)),
            }
        }
        Rule::Relation(Relation { level, context, text, extension, .. }) => {
            write!(f, "{} ", operator(*level))?;
            if !context.is_empty() {
                write!(f, "{}|", Quoted(context))?;
            }
            Quoted(text).fmt(f)?;
            if extension.is_empty() { Ok(()) } else { write!(f, "/{}", Quoted(extension)) }
        }
        Rule::SuppressContractions(set) => {
            f.write_str("[suppressContractions [")?;
            for range in set.value.ranges() {
                write!(f, "\\U{:08X}", range.start())?;
                if range.start() != range.end() {
                    write!(f, "-\\U{:08X}", range.end())?;
                }
            }
            f.write_str("]]")
        }
        Rule::VariableTop(_) => f.write_str("< [variable top]"),
    }
}

/// The settings whose values are words, as attributes of `<settings>`, each after a space.
pub fn settings_as_attributes(settings: &Settings) -> String {
    let attribute = |(name, value)| match name {
        "hiraganaQ" => format!(" hiraganaQuaternary=\"{value}\""),
        _ => format!(" {name}=\"{value}\""),
    };
    spelled(settings).into_iter().map(attribute).collect()
}

/// The name and the value of each setting that is given.
fn spelled(given: &Settings) -> Vec<(&'static str, String)> {
    let switch = |on| spelling(on, spellings::SWITCH);
    let top = given.variable_top.as_ref().map(|top| Quoted(&top.value).to_string());
    let codes = given
        .reorder
        .as_ref()
        .map(|codes| codes.iter().map(|code| code.value.as_str()).collect::<Vec<_>>().join(" "));
    let lines = [
        ("strength", given.strength.map(|it| spelling(it, spellings::STRENGTH))),
        ("alternate", given.alternate.map(|it| spelling(it, spellings::ALTERNATE))),
        ("maxVariable", given.max_variable.map(|it| spelling(it, spellings::MAX_VARIABLE))),
        ("variableTop", top.as_deref()),
        ("backwards", given.backwards.map(|it| spelling(it, spellings::BACKWARDS))),
        ("caseLevel", given.case_level.map(switch)),
        ("caseFirst", given.case_first.map(|it| spelling(it, spellings::CASE_FIRST))),
        ("numericOrdering", given.numeric.map(switch)),
        ("hiraganaQ", given.hiragana_quaternary.map(switch)),
        ("reorder", codes.as_deref()),
        (
            "match-boundaries",
            given.match_boundaries.map(|it| spelling(it, spellings::MATCH_BOUNDARIES)),
        ),
        ("match-style", given.match_style.map(|it| spelling(it, spellings::MATCH_STYLE))),
    ];
    lines.into_iter().filter_map(|(name, value)| Some((name, value?.to_owned()))).collect()
}

fn spelling<T: PartialEq>(value: T, spellings: Spellings<T>) -> &'static str {
    spellings.iter().find(|(_, known)| *known == value).map_or("", |(name, _)| name)
}

/// A string, in quotes if any of it could be taken for syntax.
struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_plain = |c: char| c == '\'' || c.is_alphanumeric() && !is_white_space(c);
        if self.0.chars().all(is_plain) {
            return f.write_str(&self.0.replace('\'', "''"));
        }
        // Between quotes a backslash is itself to ICU's library, and starts an escape for its tools.
        if let Some((before, after)) = self.0.split_once('\\').filter(|_| self.0.len() > 1) {
            return write!(f, "{}\\\\{}", Quoted(before), Quoted(after));
        }
        // A quote cannot open just before an apostrophe: the two would pair up.
        let rest = self.0.trim_start_matches('\'');
        f.write_str(&"''".repeat(self.0.len() - rest.len()))?;
        write!(f, "'{}'", rest.replace('\'', "''"))
    }
}
