//! A whole LDML file (UTS #35 part 5), with its one collation as rule text.

use precollate_ldml::Settings;
use precollate_ldml::settings_as_attributes;
use precollate_source::{Diagnostic, invisible_name};

use super::resolved::Resolved;
use super::rule_text;

pub(super) fn write(resolved: &Resolved<'_>, losses: &mut Vec<Diagnostic>) -> String {
    let identity = identity(&resolved.identity);
    let rules =
        escaped(&rule_text::with_settings(resolved, rule_text::plain_rules(resolved, losses)));
    // These have no rule text that ICU reads, but LDML has attributes for them.
    let Settings { hiragana_quaternary, match_boundaries, match_style, .. } = resolved.settings();
    let others =
        Settings { hiragana_quaternary, match_boundaries, match_style, ..Settings::default() };
    let settings = match settings_as_attributes(&others) {
        none if none.is_empty() => none,
        attributes => format!("      <settings{attributes}/>\n"),
    };
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<ldml>
  <identity>
    <version number="1"/>
{identity}  </identity>
  <collations>
    <defaultCollation>standard</defaultCollation>
    <collation type="standard">
{settings}      <cr><![CDATA[
{rules}      ]]></cr>
    </collation>
  </collations>
</ldml>
"#
    )
}

/// An element for each subtag, which its shape tells (RFC 5646, section 2.1).
fn identity(subtags: &[String]) -> String {
    let is_subtag =
        |it: &&str| it.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
    let mut subtags = subtags.iter().map(String::as_str).filter(is_subtag);
    let language = subtags.next().filter(|&it| it != "root").unwrap_or("und");
    let others = subtags.map(|subtag| match subtag.as_bytes() {
        [b'A'..=b'Z' | b'a'..=b'z', _, _, _] => ("script", subtag),
        [_, _] | [b'0'..=b'9', _, _] => ("territory", subtag),
        _ => ("variant", subtag),
    });
    let elements = [("language", language)].into_iter().chain(others);
    elements.map(|(element, subtag)| format!("    <{element} type=\"{subtag}\"/>\n")).collect()
}

/// Escapes what XML cannot hold or an editor would not show, as CLDR's files do. A string that has
/// such a character is in quotes, so a line ends where no quote is open.
fn escaped(rules: &str) -> String {
    let (mut text, mut is_quoted) = (String::new(), false);
    for c in rules.chars() {
        is_quoted ^= c == '\'';
        let is_unseen = c.is_control() || invisible_name(c).is_some();
        if is_quoted && c <= '\u{FFFF}' && (is_unseen || c == '>' && text.ends_with("]]")) {
            text += &format!("\\u{:04X}", u32::from(c));
        } else {
            text.push(c);
        }
    }
    text
}
