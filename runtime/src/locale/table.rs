//! The format of the data files.

use core::cmp::Ordering;

/// Lines sorted by key, each a key, a space and a value.
#[derive(Clone, Copy, Debug)]
pub struct Table(pub &'static str);

impl Table {
    /// The value of `key`, found by bisection.
    pub fn get(self, key: &str) -> Option<&'static str> {
        self.get_entry(key).map(|(_, value)| value)
    }

    /// The table's own copy of `key`, and its value.
    pub fn get_entry(self, key: &str) -> Option<(&'static str, &'static str)> {
        let mut lines = self.0;
        while !lines.is_empty() {
            let first_half = lines.as_bytes().get(..lines.len() / 2)?;
            let start = first_half.iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
            let (before, rest) = lines.split_at_checked(start)?;
            let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
            let entry = entry(line);
            lines = match key.cmp(entry.0) {
                Ordering::Less => before,
                Ordering::Equal => return Some(entry),
                Ordering::Greater => after,
            };
        }
        None
    }

    /// Every key with its value.
    pub fn entries(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.0.lines().map(entry)
    }
}

fn entry(line: &str) -> (&str, &str) {
    // A checkout may have turned line feeds into CRLF.
    let line = line.trim_ascii_end();
    line.split_once(' ').unwrap_or((line, ""))
}
