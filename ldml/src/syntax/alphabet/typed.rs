//! An alphabet as a person types or pastes it: `a b ch`, `a,b,ch`, `["a", "b"]`, `[a b {ch}]`, `abcde`.
//!
//! Punctuation often serves as a letter, so it is taken for a separator or a quote only where the
//! list as a whole uses it as one.

use precollate_source::Diagnostic;

use super::lines::{Form, add_letter, forms};
use crate::limits::MAX_LETTERS;
use crate::syntax::collector::Collector;
use crate::text::Text;
use crate::text::compose::is_mark;
use crate::text::cursor::is_line_end;

const SEPARATORS: [char; 6] = [',', ';', '|', '，', '、', '،'];
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
/// A letter is spelled with fewer letters than this, as `tsch` and `ntxh` are.
const SHORTEST_WORD: usize = 5;

pub(crate) fn read(collector: &mut Collector, text: &Text) {
    let whole = without_brackets(text.as_str().trim_start_matches('\u{FEFF}').trim());
    let lines = || whole.split(is_line_end).map(str::trim).filter(|line| !line.is_empty());
    let separator = SEPARATORS.into_iter().find(|&it| is_separator(it, whole));
    // One more than the limit is enough to be refused.
    let mut room = MAX_LETTERS + 1;
    let mut letters = Vec::new();
    for line in lines() {
        let forms: Vec<_> = parted(line, separator).take(room).collect();
        room -= forms.len();
        letters.extend((!forms.is_empty()).then_some(forms));
    }
    unquote(&mut letters);
    // A row that is wrapped, unlike the rows of a table, has one separator fewer than it has lines.
    let goes_on = |line: &str| separator.is_some_and(|it| line.ends_with(it));
    if lines().rev().skip(1).all(goes_on) && (letters.len() == 1 || !goes_on(whole)) {
        letters = row(letters.concat()).into_iter().map(|form| vec![form]).collect();
    }
    collector.doubts.warnings.extend(word_among(&letters, text));
    letters.into_iter().for_each(|forms| add_letter(collector, text, forms));
}

/// The inside of `[a b c]`, but not of `[ a b ]`, whose brackets may be letters.
fn without_brackets(list: &str) -> &str {
    let inside = list.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let is_list = |inside: &&str| {
        !inside.starts_with(char::is_whitespace) || inside.trim_start().starts_with(['"', '\''])
    };
    inside.filter(is_list).map_or(list, str::trim)
}

/// Whether `mark` parts the letters of `list`, and is not one of them or a part of a few.
fn is_separator(mark: char, list: &str) -> bool {
    let marks = list.matches(mark).count();
    let is_joined =
        || list.split_whitespace().any(|word| word.contains(mark) && word.len() > mark.len_utf8());
    let is_common = if list.contains(is_line_end) {
        let lines = || list.split(is_line_end).filter(|line| !line.trim().is_empty());
        2 * lines().filter(|line| line.contains(mark)).count() >= lines().count() && marks > 1
    } else {
        mark == ','
            || 2 * marks >= list.split_whitespace().filter(|it| !it.starts_with(mark)).count()
    };
    is_common && (marks > 1 || is_joined())
}

/// The forms of a line. Among separators that are joined to letters, one by itself is a letter.
fn parted(line: &str, separator: Option<char>) -> impl Iterator<Item = Form<'_>> {
    let is_separator = move |c| Some(c) == separator;
    let is_lone = move |word: &str| word.strip_prefix(is_separator) == Some("");
    let has_one_lone = line.split_whitespace().filter(|word| is_lone(word)).count() == 1
        && line.split_whitespace().any(|word| !is_lone(word) && word.contains(is_separator));
    line.split_inclusive(is_separator).flat_map(move |part| {
        let is_letter = has_one_lone && part.split_whitespace().next_back().is_some_and(is_lone);
        forms(if is_letter { part } else { part.strip_suffix(is_separator).unwrap_or(part) })
    })
}

/// Takes off the quotes that all spellings have, or most do.
fn unquote(letters: &mut [Vec<Form<'_>>]) {
    fn inside(spelling: &str, (open, close): (char, char)) -> Option<&str> {
        spelling.strip_prefix(open)?.strip_suffix(close).filter(|inside| !inside.is_empty())
    }
    for quotes in QUOTES {
        let spellings = || letters.iter().flatten().flatten();
        if 2 * spellings().filter_map(|it| inside(it, quotes)).count() > spellings().count() {
            let spellings = letters.iter_mut().flatten().flatten();
            spellings.for_each(|it| *it = inside(it, quotes).unwrap_or(it));
        }
    }
}

/// The letters of a row. CLDR writes `{ch}` for one of several characters, and a row that is a single
/// word has a letter in each of its characters.
fn row(mut forms: Vec<Form<'_>>) -> Vec<Form<'_>> {
    for spelling in forms.iter_mut().flatten() {
        let inside = spelling.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        *spelling = inside.filter(|inside| !inside.is_empty()).unwrap_or(spelling);
    }
    match &forms[..] {
        [only] if only.len() == 1 && is_word(only[0]) => {
            let word = only[0];
            let starts = word.char_indices().filter(|&(at, c)| at == 0 || !is_mark(c));
            let starts: Vec<_> = starts.map(|(at, _)| at).take(MAX_LETTERS + 1).collect();
            let ends = starts.iter().copied().skip(1).chain([word.len()]);
            starts.iter().zip(ends).map(|(&start, end)| vec![&word[start..end]]).collect()
        }
        _ => forms,
    }
}

fn is_word(spelling: &str) -> bool {
    let letters = spelling.chars().filter(|&c| c.is_alphabetic() && !is_mark(c));
    !spelling.contains('\\') && letters.take(SHORTEST_WORD).count() == SHORTEST_WORD
}

/// A warning on the first spelling that looks like a title, a word or a list, and not like a letter.
fn word_among(letters: &[Vec<Form<'_>>], text: &Text) -> Option<Diagnostic> {
    let is_list = |it: &str| it.trim_matches(SEPARATORS).contains(SEPARATORS);
    let is_alone = |it: &str| {
        matches!(letters, [only] if only[..] == [[it]])
            && it.chars().filter(|c| c.is_alphabetic()).count() > 2
            && !it.contains('\\')
    };
    let mut spellings = letters.iter().flatten().flatten();
    let word = spellings.find(|it| is_word(it) || is_list(it) || is_alone(it))?;
    let warning = Diagnostic::warning(format!("`{word}` is read as one letter"));
    let remedy = "if it is not one, put spaces between its letters, or remove it: an alphabet has \
                  no title and no comments";
    Some(warning.at(&text.span_of(text.range_of(word))).help(remedy))
}
