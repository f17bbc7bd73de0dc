//! Turns index letters into the sections of an order (UTS #35 part 5, "Collation Indexes").

use precollate_runtime::layout::{Groups, Primary};
use precollate_source::Diagnostic;

use crate::packed::Record;
use crate::unicode::tailor::Tailored;

/// The heading of whatever belongs under no letter.
const OTHERS: &str = "…";
/// Rules for Chinese mark where sections start with contractions of this and the label.
const MARKER: char = '\u{FDD0}';
/// A marker of the stroke order counts the strokes from here.
const STROKES: std::ops::Range<u32> = 0x2800..0x2900;

/// What headings are made of.
pub(crate) struct Letters {
    /// The user's. Without any, the markers of the rules count.
    pub(crate) given: Vec<String>,
    /// The language's, which count without markers. Without any, A to Z do.
    pub(crate) listed: Vec<String>,
    /// Whether A to Z count in any case.
    pub(crate) with_latin: bool,
}

/// The headings of a collator.
#[derive(Clone)]
pub(crate) struct Headings {
    pub(crate) labels: Vec<String>,
    /// The record of the runtime's `Sections`.
    pub(crate) sections: Record,
}

impl Default for Headings {
    fn default() -> Self {
        number(&[])
    }
}

/// A label, and the primary weights at which its section starts.
struct Letter {
    text: String,
    start: Vec<u32>,
    /// Whether it is several letters, and so heads only the strings that begin with them all.
    is_compound: bool,
}

pub(crate) fn headings(
    collation: &Tailored,
    groups: &Groups,
    letters: Letters,
    warnings: &mut Vec<Diagnostic>,
) -> Headings {
    let Letters { given, listed, with_latin } = letters;
    let unfit = given.iter().filter(|text| letter(text, collation, groups).is_none());
    warnings.extend(unfit.map(|text| {
        Diagnostic::warning(format!("`{text}` is no letter of this order, so it heads nothing"))
            .help("write several letters with a star, as in `Sch*`; digits and signs go under `…`")
    }));
    let mut texts = if given.is_empty() { markers(collation).unwrap_or(listed) } else { given };
    // Pinyin initials are filed with the Latin letters.
    if with_latin || texts.is_empty() || texts.iter().any(|text| pinyin_initial(text).is_some()) {
        texts.extend(('A'..='Z').map(String::from));
    }
    let mut letters: Vec<Letter> =
        texts.iter().filter_map(|text| letter(text, collation, groups)).collect();
    // Of the letters that are the same but for accents or case, the plainest stays.
    letters.sort_by_cached_key(|letter| {
        let nfd = collation.base.normalization.nfd(letter.text.chars().map(u32::from));
        (letter.start.clone(), nfd.len(), nfd)
    });
    letters.dedup_by(|later, first| later.start == first.start);
    number(&sections(&letters))
}

fn markers(collation: &Tailored) -> Option<Vec<String>> {
    let variants = collation.overlay.get(MARKER.into())?.variants();
    let tails = variants.map(|variant| variant.suffix.iter().copied().filter_map(char::from_u32));
    let markers: Vec<String> =
        tails.map(|tail| [MARKER].into_iter().chain(tail).collect()).collect();
    Some(markers).filter(|markers| !markers.is_empty())
}

fn pinyin_initial(text: &str) -> Option<&str> {
    text.strip_prefix(MARKER).filter(|tail| matches!(tail.as_bytes(), [b'A'..=b'Z']))
}

/// `text` as a heading, unless it sorts outside the scripts or is no letter of its own.
fn letter(text: &str, collation: &Tailored, groups: &Groups) -> Option<Letter> {
    let base = &*collation.base;
    let elements_of = |text: &str| {
        let mut elements =
            collation.elements_of(&base.normalization.nfd(text.chars().map(u32::from)));
        elements.retain(|element| element.primary != Primary::NONE);
        elements
    };
    let starred = text.strip_suffix('*').filter(|rest| !rest.is_empty());
    let (text, elements) = (starred.unwrap_or(text), elements_of(starred.unwrap_or(text)));
    let apart = text.chars().flat_map(|character| elements_of(character.encode_utf8(&mut [0; 4])));
    let is_mere_sequence = text.chars().count() > 1
        && apart.map(|element| element.primary).eq(elements.iter().map(|element| element.primary));
    let group = usize::from(elements.first()?.primary.group());
    let is_in_script =
        (1..base.groups.len() - 1).contains(&group) && !base.groups[group].kind.is_special();
    if (is_mere_sequence && starred.is_none()) || !is_in_script {
        return None;
    }
    Some(Letter {
        text: text.to_owned(),
        start: elements.iter().map(|element| groups.reorder(element.primary).0).collect(),
        is_compound: elements.iter().filter(|element| element.minor.secondary() != 0).count() > 1,
    })
}

/// What the strings of a section are filed under.
#[derive(Clone, Copy)]
enum Filing<'a> {
    Others,
    Own(&'a str),
    /// The heading of another section.
    With(&'a str),
}

fn sections(letters: &[Letter]) -> Vec<(Vec<u32>, Filing<'_>)> {
    let script = |letter: &Letter| Primary(letter.start[0]).group();
    let mut sections = vec![(Vec::new(), Filing::Others)];
    let mut scripts = letters.chunk_by(|a, b| script(a) == script(b)).peekable();
    while let Some(letters) = scripts.next() {
        let mut single = None;
        for (index, letter) in letters.iter().enumerate() {
            let filing =
                pinyin_initial(&letter.text).map_or(Filing::Own(&letter.text), Filing::With);
            sections.push((letter.start.clone(), filing));
            if !letter.is_compound {
                single = Some(letter.text.as_str());
            } else if let Some(single) = single {
                let end = [&letter.start[..], &[u32::MAX]].concat();
                if letters.get(index + 1).is_none_or(|next| end < next.start) {
                    sections.push((end, Filing::With(single)));
                }
            }
        }
        let following = script(&letters[0]) + 1;
        if scripts.peek().is_none_or(|next| script(&next[0]) > following) {
            sections.push((vec![Primary::new(following, 0).0], Filing::Others));
        }
    }
    sections
}

/// The labels, and the sections with the place of theirs. Two `…` never follow one another.
fn number(sections: &[(Vec<u32>, Filing<'_>)]) -> Headings {
    let (mut texts, mut places) = (Vec::new(), Vec::new());
    for &(_, filing) in sections {
        match filing {
            Filing::Others if texts.last() != Some(&OTHERS) => texts.push(OTHERS),
            Filing::Own(text) => texts.push(text),
            Filing::Others | Filing::With(_) => {}
        }
        places.push(texts.len() - 1);
    }
    let (mut entries, mut starts) = (Vec::new(), Vec::new());
    for ((start, filing), place) in sections.iter().zip(places) {
        let label = match filing {
            Filing::With(text) => texts.iter().position(|other| other == text).unwrap_or(place),
            _ => place,
        };
        let entry = [starts.len(), starts.len() + start.len(), label];
        entries
            .extend(entry.map(|number| u32::try_from(number).expect("memory bounds the headings")));
        starts.extend(start);
    }
    let bytes = |words: Vec<u32>| Vec::from_iter(words.into_iter().flat_map(u32::to_le_bytes));
    Headings {
        // In a pack, a NUL ends each label. It weighs nothing, and cannot be shown.
        labels: texts.iter().map(|text| label(text).replace('\0', "")).collect(),
        sections: Record::default()
            .bytes("headings", bytes(entries))
            .bytes("headings", bytes(starts)),
    }
}

fn label(text: &str) -> String {
    let Some(tail) = text.strip_prefix(MARKER) else { return text.to_owned() };
    match tail.chars().next().map(u32::from) {
        Some(count) if STROKES.contains(&count) => format!("{}劃", count - STROKES.start),
        _ => tail.to_owned(),
    }
}
