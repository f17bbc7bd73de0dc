//! Characters that pasting brings, and that a reader takes for a space or for nothing.

/// What to call `character` in a message, if it is one of them.
pub fn invisible_name(character: char) -> Option<String> {
    let name = match character {
        '\u{A0}' | '\u{2007}' | '\u{202F}' => "a no-break space",
        '\u{2000}'..='\u{200A}' | '\u{205F}' | '\u{3000}' => "a typographic space",
        '\u{200B}' | '\u{2060}' => "a zero-width space",
        '\u{AD}' => "a soft hyphen",
        '\u{FEFF}' => "a byte-order mark",
        _ => return None,
    };
    Some(format!("{name} (U+{:04X})", u32::from(character)))
}
