//! Random locale sources, which combine what glibc's own never do: any direction at any level, `position`
//! anywhere, contractions that overlap, and reorderings across sections. They are spelled in all the
//! ways that `localedef` reads.

use std::fmt::{self, Write};
use std::fs;
use std::path::Path;

use fastrand::Rng;
use system_glibc::{Glibc, System, locales_folder};

use super::{Rivals, ill_formed, pieces_of, seeded_strings};
use crate::Result;
use crate::report::Report;
use crate::run::Run;

/// Any of these may be listed. They have every length in UTF-8, and neighbours in code point order.
const CHARACTERS: &str = "-12abcdeèéü一丁😁";
/// These are listed together or not at all, by a range.
const RANGE: [char; 2] = ['p', 't'];
const IN_RANGE: &str = "pqst";

/// It is named by its seed, as in `2.17/5` for another release than the system's.
struct Job {
    version: Option<&'static str>,
    seed: u64,
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.version.iter().try_for_each(|version| write!(f, "{version}/"))?;
        write!(f, "{}", self.seed)
    }
}

pub fn run(run: &Run) -> Result<Report> {
    check_all(run, &System, if run.quick { 150 } else { 1500 })
}

pub(super) fn check_all(run: &Run, glibc: &dyn Glibc, count: u64) -> Result<Report> {
    let folder = locales_folder()?;
    fs::create_dir_all(&folder)?;
    let map = folder.join("small-map");
    fs::write(&map, character_map())?;
    let jobs = Vec::from_iter((0..count).map(|seed| Job { version: glibc.version(), seed }));
    Ok(run.in_parallel(&jobs, |job| check(glibc, job.seed, &map)))
}

fn check(glibc: &dyn Glibc, seed: u64, map: &Path) -> Result<Report> {
    let mut rng = Rng::with_seed(seed);
    let takes_letters = glibc.version().is_none_or(|version| version >= "2.36");
    let source = Writer::source(&mut rng, takes_letters);
    let locale = glibc.compile(&format!("random-{seed}"), &source, map)?;
    let path = locale.folder().join("source").display().to_string();
    let rivals = Rivals::new(glibc, &path, locale)?;
    let (listed, rare) = (pieces_of(CHARACTERS), [pieces_of(IN_RANGE), ill_formed()].concat());
    let mut report = Report::default();
    report.count("random locales");
    let pools: [&[Vec<u8>]; 5] = [&listed, &listed, &listed[3..6], &listed[3..6], &rare];
    rivals.check(&seeded_strings(&pools, 2_000, &mut rng), &mut report)?;
    if report.failed() == 0 {
        fs::remove_dir_all(rivals.glibc.folder())?;
    }
    Ok(report)
}

fn character_map() -> String {
    let mut map = "<code_set_name> UTF-8\n<mb_cur_min> 1\n<mb_cur_max> 6\nCHARMAP\n".to_owned();
    for character in ('\0'..='\x7F').chain(CHARACTERS.chars().filter(|it| !it.is_ascii())) {
        let bytes: String =
            String::from(character).bytes().map(|it| format!("\\x{it:02x}")).collect();
        map += &format!("{} {bytes}\n", name_of(character));
    }
    map + "END CHARMAP\n"
}

fn name_of(character: char) -> String {
    let digits = if character > '\u{FFFF}' { 8 } else { 4 };
    format!("<U{:0digits$X}>", u32::from(character))
}

struct Writer<'a> {
    rng: &'a mut Rng,
    text: String,
    /// For each level, whether it is by position.
    levels: Vec<bool>,
    /// All that will have a place in a section, and so can be a weight.
    names: Vec<String>,
    /// Whether a character outside ASCII may be written as it is.
    takes_letters: bool,
}

impl Writer<'_> {
    fn source(rng: &mut Rng, takes_letters: bool) -> String {
        let levels = (0..rng.u8(1..=4)).map(|_| rng.u8(..4) == 0).collect();
        let mut writer = Writer {
            rng,
            text: "LC_COLLATE\n".to_owned(),
            levels,
            names: Vec::new(),
            takes_letters,
        };
        writer.declare();
        let mut names = writer.names.clone();
        writer.rng.shuffle(&mut names);
        let late = names.split_off(names.len() - writer.rng.usize(..3));
        // `localedef` aborts if a name is used as a weight, and only then placed by a reordering.
        writer.names.retain(|name| !late.contains(name));
        let per_section = names.len().div_ceil(writer.rng.usize(1..=3));
        for (number, names) in names.chunks(per_section).enumerate() {
            if number > 0 && writer.rng.bool() {
                writer.text += "order_end\n";
            }
            writer.section(number, names);
        }
        writer.text += "order_end\n";
        writer.reorder(&names, &late);
        if names.chunks(per_section).len() == 3 && writer.rng.bool() {
            writer.text += "reorder-sections-after <A0>\n<A2>\nreorder-sections-end\n";
        }
        writer.text + "END LC_COLLATE\n"
    }

    fn declare(&mut self) {
        self.text += "script <A0>\nscript <A1>\nscript <A2>\n";
        for number in 0..4 {
            self.line(format_args!("collating-symbol <S{number}>"));
            self.names.push(format!("<S{number}>"));
        }
        let characters: Vec<char> = CHARACTERS.chars().collect();
        // Leaving out the lowest moves the stand-in for unlisted bytes to longer elements.
        let lowest = if self.rng.bool() { 0 } else { self.rng.usize(..10) };
        for (index, &character) in characters.iter().enumerate().skip(lowest) {
            if index == lowest || self.rng.u8(..6) > 0 {
                self.names.push(name_of(character));
            }
        }
        let mut texts: Vec<String> = Vec::new();
        for number in 0..self.rng.u8(..6) {
            let pool = if self.rng.bool() { &characters[3..6] } else { &characters[..] };
            let len = self.rng.u8(2..=3);
            let text: String =
                (0..len).map(|_| name_of(pool[self.rng.usize(..pool.len())])).collect();
            if !texts.contains(&text) {
                self.line(format_args!("collating-element <E{number}> from \"{text}\""));
                self.names.push(format!("<E{number}>"));
                texts.push(text);
            }
        }
    }

    fn section(&mut self, number: usize, names: &[String]) {
        let mut rules = String::new();
        for &by_position in &self.levels {
            rules += if self.rng.u8(..3) == 0 { ";backward" } else { ";forward" };
            rules += if by_position { ",position" } else { "" };
        }
        self.line(format_args!("order_start <A{number}>{rules}"));
        names.iter().for_each(|name| self.place(name));
        if number == 0 && self.rng.bool() {
            let [first, last] = RANGE.map(name_of);
            self.place(&first);
            self.place("..");
            self.place(&last);
        }
        if number == 1 && self.rng.bool() {
            self.text += "UNDEFINED\n";
        }
    }

    /// Gives the `late` names their places, and moves some of the others.
    fn reorder(&mut self, placed: &[String], late: &[String]) {
        // `localedef` aborts when the very first is moved.
        let mut moved = self.rng.choose_multiple(&placed[1..], 3);
        let anchor = moved.remove(0);
        moved.truncate(self.rng.usize(..3));
        self.line(format_args!("reorder-after {anchor}"));
        moved.into_iter().chain(late).for_each(|name| self.place(name));
        self.text += "reorder-end\n";
    }

    fn place(&mut self, name: &str) {
        let is_bare = name.starts_with("<S") || self.rng.u8(..8) == 0;
        let count = if is_bare { 0 } else { self.levels.len() };
        let weights: Vec<String> = (0..count).map(|_| self.weight(name)).collect();
        let between =
            self.rng.choice([";", ";", " ; ", ";\\\n", "; # remark \\\n  "]).unwrap_or(";");
        let letter = CHARACTERS.chars().find(|&it| !it.is_ascii() && name_of(it) == name);
        let letter = letter.filter(|_| self.rng.bool() && self.takes_letters);
        let name = letter.map_or(name.to_owned(), String::from);
        self.line(format_args!("{name} {}", weights.join(between)));
    }

    fn weight(&mut self, own: &str) -> String {
        // Mostly symbols, which are few, so that strings tie and later levels are reached.
        let among = if self.rng.u8(..4) == 0 { self.names.len() } else { 2 };
        let [a, b, c] = [(); 3].map(|()| &self.names[self.rng.usize(..among)]);
        match self.rng.u8(..12) {
            0..3 => "IGNORE".to_owned(),
            3 => own.to_owned(),
            4 | 5 => format!("\"{a}{b}\""),
            6 => format!("\"{a}{b}{c}\""),
            _ => a.clone(),
        }
    }

    fn line(&mut self, line: fmt::Arguments<'_>) {
        writeln!(self.text, "{line}").expect("a string takes any text");
    }
}
