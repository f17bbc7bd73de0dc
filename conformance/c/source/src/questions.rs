//! The questions that `answers.c` reads, and the lines that it has to print.
//!
//! A question is a letter and then fields, each of which is its length in two bytes and then its bytes.

use std::fmt::Write;
use std::ops::Range;

use precollate_codegen::{Alternate, Strength};
use precollate_runtime::{Collator, Headings};

use crate::texts::Text;

/// A collation, as the Rust runtime reads it.
pub struct Subject {
    pub collator: Collator,
    pub headings: Headings,
}

impl Subject {
    fn key(&self, text: &Text) -> String {
        let mut keys = [0, 1]
            .map(|_| vec![0; self.collator.max_key_len(3 * text.utf16.len() + text.utf8.len())]);
        let lens = [
            self.collator.write_key_utf8(&text.utf8, &mut keys[0]),
            self.collator.write_key_utf16(&text.utf16, &mut keys[1]),
        ];
        let hex = |(key, len): (&Vec<u8>, Result<usize, _>)| {
            key[..len.unwrap_or(0)].iter().map(|byte| format!("{byte:02x}")).collect::<String>()
        };
        keys.iter().zip(lens).map(hex).collect::<Vec<_>>().join(" ")
    }

    /// What the header promises of the two ways to search: exactly, and loosely.
    fn search(&self, text: &[u8], needle: &[u8], find: Find) -> [Option<Range<usize>>; 2] {
        let Ok(needle) = str::from_utf8(needle) else { return [None, None] };
        let letters = self
            .collator
            .with_case_level(false)
            .with_strength(Strength::Primary)
            .with_numeric(false);
        let filter = letters.with_alternate(Alternate::Shifted);
        let closer = find(&letters, text, needle);
        let loose = match filter.compare(needle, "").is_eq() {
            true => closer,
            false => find(&filter, text, needle).map(|found| closer.unwrap_or(found)),
        };
        [find(&self.collator, text, needle), loose]
    }
}

type Find = fn(&Collator, &[u8], &str) -> Option<Range<usize>>;

/// Searches each well-formed part of a text by itself.
fn find(collator: &Collator, text: &[u8], needle: &str) -> Option<Range<usize>> {
    let mut offset = 0;
    for chunk in text.utf8_chunks() {
        if let Some(found) = collator.find(chunk.valid(), needle) {
            return Some(offset + found.start..offset + found.end);
        }
        offset += chunk.valid().len() + chunk.invalid().len();
    }
    collator.find("", needle).map(|_| offset..offset)
}

fn starts_with(collator: &Collator, text: &[u8], prefix: &str) -> Option<Range<usize>> {
    let start = text.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    collator.starts_with(start, prefix).then_some(0..0)
}

#[derive(Default)]
pub struct Questions {
    pub bytes: Vec<u8>,
    pub answers: String,
}

impl Questions {
    fn ask(&mut self, letter: u8, fields: &[&[u8]], answer: std::fmt::Arguments<'_>) {
        self.bytes.push(letter);
        for field in fields {
            let len = u16::try_from(field.len()).expect("a text of under 64 KiB");
            self.bytes.extend(len.to_le_bytes().iter().chain(*field));
        }
        _ = writeln!(self.answers, "{} {answer}", char::from(letter));
    }

    /// Turns to a collation, and asks for its fingerprint and its headings.
    pub fn about(&mut self, name: &str, subject: &Subject) {
        let (fingerprint, labels) =
            (subject.collator.fingerprint(), subject.headings.labels().join(" "));
        self.ask(b'c', &[name.as_bytes()], format_args!("{fingerprint:016x} {labels}"));
    }

    /// Asks for the order of two texts in UTF-8 and UTF-16.
    pub fn order(&mut self, subject: &Subject, a: &Text, b: &Text) {
        let of_utf8 = subject.collator.compare_utf8(&a.utf8, &b.utf8) as i8;
        let of_utf16 = subject.collator.compare_utf16(&a.utf16, &b.utf16) as i8;
        let fields = [&a.utf8[..], &b.utf8, &a.utf16_bytes(), &b.utf16_bytes()];
        self.ask(b'o', &fields, format_args!("{of_utf8} {of_utf16}"));
    }

    /// Asks for the keys and the heading of a text.
    pub fn key(&mut self, subject: &Subject, text: &Text) {
        let (keys, heading) = (subject.key(text), subject.headings.position(&text.utf8));
        self.ask(b'k', &[&text.utf8, &text.utf16_bytes()], format_args!("{keys} {heading}"));
    }

    /// Asks each of the four searches.
    pub fn search(&mut self, subject: &Subject, text: &Text, needle: &Text) {
        let (text, needle) = (&text.utf8[..], &needle.utf8[..]);
        let starts =
            subject.search(text, needle, starts_with).map(|found| u8::from(found.is_some()));
        let [exact, loose] = subject.search(text, needle, find).map(|found| {
            found.map_or("-".to_owned(), |found| format!("{} {}", found.start, found.end))
        });
        self.ask(
            b's',
            &[text, needle],
            format_args!("{} {} {exact} {loose}", starts[0], starts[1]),
        );
    }

    /// Asks which collation a tag finds.
    pub fn tag(&mut self, tag: &str, name: Option<&str>) {
        self.ask(b't', &[tag.as_bytes()], format_args!("{tag} {}", name.unwrap_or("-")));
    }
}
