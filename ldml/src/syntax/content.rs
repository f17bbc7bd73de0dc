//! The characters that an element such as `<p>` or `<cr>` holds.

use std::ops::Range;

use precollate_source::Diagnostic;

use super::doubts::Doubts;
use crate::text::compose::{self, Joining};
use crate::text::cursor::Cursor;
use crate::text::{Text, escape};
use crate::xml::{Element, Node};

/// The characters that an element holds, as text, escapes and `<cp hex="..."/>`.
pub(super) fn string(element: &Element, doubts: &mut Doubts) -> Result<String, Diagnostic> {
    let mut string = String::new();
    for child in &element.children {
        match child {
            Node::Text(text) => push_text(&mut string, text, element, doubts)?,
            Node::Element(cp) if cp.name == "cp" => string.push(code_point(cp)?),
            Node::Element(other) if other.is_foreign() => {}
            Node::Element(other) => return Err(misplaced(other, element)),
        }
    }
    if string.is_empty() {
        let message = format!("`<{}>` is empty", element.name);
        let remedy = "add the characters that this rule is about";
        return Err(Diagnostic::error(message).at(&element.span).help(remedy));
    }
    Ok(string)
}

/// LDML takes white space for a character, and MySQL ignores it. So it is dropped where it can
/// only be layout, and kept where it can only be meant. In a list of characters it may be either.
fn push_text(
    string: &mut String,
    text: &Text,
    element: &Element,
    doubts: &mut Doubts,
) -> Result<(), Diagnostic> {
    if let Some(problem) = text.pasted_space(Diagnostic::error) {
        doubts.raise(problem)?;
    }
    let value = text.as_str();
    let is_list = element.name.len() == 2;
    let is_layout =
        |at: usize| value.as_bytes()[at].is_ascii_whitespace() && !text.is_reference(at);
    let is_padded = !value.is_empty() && is_layout(0) && is_layout(value.len() - 1);
    let mut start = 0;
    while start < value.len() {
        let is_space = is_layout(start);
        let end = (start..value.len()).find(|&at| is_layout(at) != is_space).unwrap_or(value.len());
        let (run, is_outer) = (&value[start..end], start == 0 || end == value.len());
        let is_everything = run.len() == value.len() && element.children.len() == 1;
        if !is_space {
            string.push_str(&unescape(text, start..end, is_list, doubts)?);
        } else if run.contains('\n') || is_outer && !is_everything && (is_padded || !is_list) {
        } else if is_list && !is_everything {
            let message =
                format!("white space in `<{}>` may be layout or a character", element.name);
            let problem = Diagnostic::error(message).at(&text.span_of(start..end));
            doubts.raise(problem.help("remove it, or write `\\u0020` if it is meant"))?;
            string.push_str(run);
        } else {
            string.push_str(run);
        }
        start = end;
    }
    Ok(())
}

/// MySQL's files write `\u00E5`. Any other backslash is itself.
pub(super) fn unescape(
    text: &Text,
    range: Range<usize>,
    is_list: bool,
    doubts: &mut Doubts,
) -> Result<String, Diagnostic> {
    let mut cursor = Cursor::new(text);
    cursor.rest = &cursor.rest[range.start..];
    let mut string = String::new();
    while cursor.offset() < range.end {
        let start = cursor.offset();
        if let [b'\\', b'u', b'1', digits @ ..] = cursor.rest.as_bytes()
            && digits.iter().take(6).take_while(|digit| digit.is_ascii_hexdigit()).count() == 4
        {
            let (all, last) = (&cursor.rest[2..7], &cursor.rest[6..7]);
            let message = format!("`\\u{all}` is one character to MySQL and two to LDML");
            let remedy = format!("write `\\U000{all}` for one, or escape the `{last}` too");
            let span = text.span_of(start..start + 7);
            doubts.raise(Diagnostic::error(message).at(&span).help(remedy))?;
        }
        if escape::is_hex(cursor.rest) {
            string.push(escape::character(&mut cursor)?);
        } else if let Some(c) = cursor.next() {
            string.push(if is_list { compose::letter(c, &mut cursor, Joining::All) } else { c });
        }
    }
    Ok(string)
}

fn code_point(cp: &Element) -> Result<char, Diagnostic> {
    let hex = required(cp, "hex")?;
    u32::from_str_radix(hex.as_str().trim(), 16).ok().and_then(char::from_u32).ok_or_else(|| {
        let message = format!("`{}` is not a character's hex code point", hex.as_str());
        Diagnostic::error(message).at(&hex.span())
    })
}

/// The text of an element that may hold nothing else but `<cp>`.
pub(crate) fn only_text(element: &Element) -> Result<Text, Diagnostic> {
    let end = element.span.range().end;
    let mut whole = Text::literal(element.span.source(), end..end);
    for child in &element.children {
        match child {
            Node::Text(text) => whole.append(text),
            Node::Element(cp) if cp.name == "cp" => {
                whole.push_reference(code_point(cp)?, cp.span.range());
            }
            Node::Element(other) if other.is_foreign() => {}
            Node::Element(other) => return Err(misplaced(other, element)),
        }
    }
    Ok(whole)
}

pub(crate) fn required<'a>(element: &'a Element, attribute: &str) -> Result<&'a Text, Diagnostic> {
    element.attribute(attribute).ok_or_else(|| {
        let message = format!("`<{}>` needs a `{attribute}` attribute", element.name);
        Diagnostic::error(message).at(&element.span)
    })
}

pub(super) fn misplaced(child: &Element, parent: &Element) -> Diagnostic {
    Diagnostic::error(format!("`<{}>` cannot stand in `<{}>`", child.name, parent.name))
        .at(&child.span)
}
