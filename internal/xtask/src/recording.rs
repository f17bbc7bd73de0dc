//! The text form of recorded tables, which `codegen/compiler/data/mariadb/README.md` describes.

use std::collections::BTreeMap;

pub(crate) type Map = BTreeMap<u32, u32>;

/// The code that the runtime gives to a character.
pub(crate) fn code(bytes: &[u8]) -> u32 {
    let number = bytes.iter().fold(0, |number, &byte| number << 8 | u32::from(byte));
    let pair = |lead: u8, digit: u8| u32::from(lead - 0x81) * 10 + u32::from(digit - b'0');
    match *bytes {
        [_, _, _] => 0x1_0000 | (number & 0xFFFF),
        [a, b, c, d] => 0x1_0000 + pair(a, b) * 1260 + pair(c, d),
        _ => number,
    }
}

/// Tables with their names. Equal tables are written once.
#[derive(Default)]
pub(crate) struct Tables(Vec<(Vec<String>, String)>);

impl Tables {
    pub(crate) fn add(&mut self, kind: &str, name: &str, map: &Map) {
        let (name, body) = (format!("{kind}:{name}"), table_text(map));
        match self.0.iter_mut().find(|(_, other)| *other == body) {
            Some((names, _)) => names.push(name),
            None => self.0.push((vec![name], body)),
        }
    }

    pub(crate) fn text(&self) -> String {
        self.0.iter().map(|(names, body)| format!("## {}{body}\n", names.join(" "))).collect()
    }
}

fn table_text(map: &Map) -> String {
    let entries: Vec<(u32, u32)> = map.iter().map(|(&from, &to)| (from, to)).collect();
    let (mut text, mut rest) = (String::new(), entries.as_slice());
    let (mut next, mut line_start) = (None, 0);
    while let &[(from, to), ..] = rest {
        let run = |step: u32| {
            (0..).zip(rest).take_while(|&(n, &entry)| entry == (from + n, to + n * step)).count()
        };
        if text.is_empty() || text.len() - line_start > 84 {
            (next, line_start) = (None, text.len());
        }
        text += if next.is_none() { "\n" } else { " " };
        if next != Some(from) {
            text += &format!("{from:X}:");
        }
        let (rising, level) = (run(1), run(0));
        text += &match (rising, level) {
            (1, 1) => format!("{to:X}"),
            (_, 1) => format!("{to:X}+{rising:X}"),
            _ => format!("{to:X}*{level:X}"),
        };
        rest = &rest[rising.max(level)..];
        next = Some(from + rising.max(level) as u32);
    }
    text
}
