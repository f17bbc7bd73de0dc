//! Writes strings so that a person can tell what is in them.

use unicode_width::UnicodeWidthChar;

/// `text` without what would move the cursor, and with a dotted circle under a leading mark.
pub fn visible(text: &str) -> String {
    let text = text.replace(is_invisible, "");
    let needs_base = text.starts_with(|first: char| first.width() == Some(0));
    if needs_base { format!("◌{text}") } else { text }
}

/// `text` with an escape for each character that takes no room of its own or would move the cursor.
/// Those are often all that tells two values apart.
pub fn escaped(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        // Many scripts are written with marks, but a Latin letter with one looks as if composed.
        let is_accent = matches!(character, '\u{300}'..='\u{36F}');
        let is_unseen =
            matches!(character, '\u{A0}' | '\u{AD}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}');
        if is_invisible(character) || is_accent || is_unseen || matches!(character, '"' | '\\') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{206F}')
}

/// Codes as `--hex` takes them, each of at least `digits`.
pub fn hex(codes: impl IntoIterator<Item = u32>, digits: usize) -> String {
    codes.into_iter().map(|code| format!("{code:0digits$X}")).collect::<Vec<_>>().join(" ")
}
