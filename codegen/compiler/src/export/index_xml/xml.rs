//! Writes the rules in the elements that the servers read.

use precollate_ucd::Ucd;

use super::plan::Chain;
use super::server::ServerCollation;

/// The most characters in one `<pc>` or `<ic>`, which keeps lines readable.
const LIST: usize = 64;

pub(super) fn write(collation: &ServerCollation, chains: &[Chain]) -> String {
    let ServerCollation { name, id, .. } = collation;
    let (charset, version) = (collation.charset(), collation.version());
    let mut lines: Vec<_> = chains.iter().flat_map(lines).collect();
    if lines.is_empty() {
        // Empty rules can crash MariaDB, so this one says what is so already.
        lines.push(r"<reset>\u0001</reset><i>\u0002</i>".to_owned());
    }
    let rules: String = lines.iter().map(|line| format!("        {line}\n")).collect();
    format!(
        r#"<?xml version="1.0" encoding="utf-8"?>
<charsets>
  <charset name="{charset}">
    <collation name="{name}" id="{id}" version="{version}">
      <rules>
{rules}      </rules>
    </collation>
  </charset>
</charsets>
"#
    )
}

fn lines(Chain { reset, equal, letters }: &Chain) -> Vec<String> {
    let mut lines = vec![element("reset", reset) + &shifts("i", equal)];
    // Letters that are one text each share an element, and any other has a line to itself.
    for run in letters.chunk_by(|a, b| a.len() == 1 && b.len() == 1) {
        match run {
            [letter] => {
                lines.push(format!("  {}{}", element("p", &letter[0]), shifts("i", &letter[1..])))
            }
            _ => lines
                .extend(run.concat().chunks(LIST).map(|texts| format!("  {}", shifts("p", texts)))),
        }
    }
    lines
}

/// A shift for each text, abbreviated where single characters follow each other.
fn shifts(tag: &str, texts: &[String]) -> String {
    let is_single = |text: &String| text.chars().count() == 1;
    let runs = texts.chunk_by(|a, b| is_single(a) && is_single(b)).flat_map(|run| run.chunks(LIST));
    runs.map(|run| match run {
        [only] => element(tag, only),
        _ => element(&format!("{tag}c"), &run.concat()),
    })
    .collect()
}

/// The servers take punctuation for operators, refuse literal characters above U+FFFF, and read all the
/// hex digits that follow `\u`.
fn element(tag: &str, text: &str) -> String {
    let (mut content, mut follows_escape) = (String::new(), false);
    for c in text.chars() {
        let is_letter = Ucd::shipped().general_category(c.into()).as_str().starts_with('L');
        // An editor may put these together or take them apart.
        let is_unstable = matches!(c, '\u{1100}'..='\u{11FF}' | '\u{F900}'..='\u{FAFF}');
        follows_escape =
            !is_letter || is_unstable || c > '\u{FFFF}' || follows_escape && c.is_ascii_hexdigit();
        if follows_escape {
            content += &format!("\\u{:04X}", u32::from(c));
        } else {
            content.push(c);
        }
    }
    format!("<{tag}>{content}</{tag}>")
}
