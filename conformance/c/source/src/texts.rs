//! Seeded texts, made to fall close together in an order.

use fastrand::Rng;

/// Marks of many classes, digits, what is variable or ignorable, letters of many scripts, and what makes up
/// clusters.
pub const POOLS: [&str; 6] = [
    "abchlABCHL",
    "\u{300}\u{301}\u{302}\u{306}\u{308}\u{30A}\u{30C}\u{31B}\u{323}\u{327}\u{334}\u{344}\u{345}\u{34F}\u{653}\u{93C}\
     \u{E48}\u{F71}\u{F72}\u{F73}\u{F80}\u{F81}\u{3099}\u{1D165}",
    "0001239٠٣५²𝟗",
    "  \t\0\u{AD}_-,.'·+$\r\n\u{FFFE}\u{FFFD}\u{FFFF}",
    "zZªäÅéÉæßǆıİậᾄαΆйЙяاآเกไກເ\u{FB2}\u{DD9}\u{DCF}\u{DCA}かがカｶーゝ一丁中⼀㐀𠀀𗀀ﷺ\u{378}\u{E000}\u{10FFFF}",
    "가각나ㄱ\u{1100}\u{1161}\u{11A8}क\u{94D}षि\u{600}😀\u{200D}\u{200C}\u{FE0F}🇸🇪🇸",
];

/// Parts of UTF-8 and of UTF-16 that are ill-formed, or that complete one that is.
const BROKEN: [(&[u8], u16); 8] = [
    (b"\x80", 0xDC00),
    (b"\xC3", 0xD800),
    (b"\xA5", 0xDE00),
    (b"\xE2\x82", 0xD83D),
    (b"\xED\xA0\x80", 0xDFFF),
    (b"\xC0\xAF", 0xDBFF),
    (b"\xF0\x9F\x98", 0xD840),
    (b"\xF4\x90\x80\xFF", 0xDC00),
];

/// A text in both forms. If it is ill-formed, they need not say the same.
#[derive(Clone, Default)]
pub struct Text {
    pub utf8: Vec<u8>,
    pub utf16: Vec<u16>,
}

impl Text {
    pub fn new(text: &str) -> Self {
        Self { utf8: text.into(), utf16: text.encode_utf16().collect() }
    }

    /// A code point, which in UTF-8 is U+FFFD if it is a surrogate.
    pub fn of_code_point(code_point: u32) -> Self {
        match char::from_u32(code_point) {
            Some(character) => Self::new(character.encode_utf8(&mut [0; 4])),
            None => Self { utf16: vec![code_point as u16], ..Self::new("\u{FFFD}") },
        }
    }

    pub fn joined<'a>(pieces: impl IntoIterator<Item = &'a Self>) -> Self {
        pieces.into_iter().fold(Self::default(), |mut all, piece| {
            all.utf8.extend(&piece.utf8);
            all.utf16.extend(&piece.utf16);
            all
        })
    }

    pub fn utf16_bytes(&self) -> Vec<u8> {
        self.utf16.iter().flat_map(|unit| unit.to_le_bytes()).collect()
    }
}

/// Each character as a piece.
pub fn characters(text: &str) -> Vec<String> {
    text.chars().map(String::from).collect()
}

/// A text, a slight change of it, and a part of that to search for.
pub fn draw(own: &[String], random: &mut Rng) -> [Text; 3] {
    // A few pieces at a time, so that they meet each other.
    let mut pieces: Vec<Text> = Vec::new();
    for _ in 0..random.usize(2..9) {
        let (utf8, unit) = BROKEN[random.usize(..BROKEN.len())];
        let foreign = characters(POOLS[random.usize(..POOLS.len())]);
        let pool = if own.is_empty() || random.u8(..5) < 2 { &foreign } else { own };
        let piece = &pool[random.usize(..pool.len())];
        match random.u8(..40) {
            0 => pieces.push(Text { utf8: utf8.into(), utf16: vec![unit] }),
            1 => pieces.push(Text::of_code_point(random.u32(..0x3_0000))),
            2..8 => {
                pieces.extend([piece.to_uppercase(), piece.to_lowercase()].map(|it| Text::new(&it)))
            }
            8..16 => pieces.extend(piece.chars().map(|it| Text::of_code_point(it.into()))),
            _ => pieces.push(Text::new(piece)),
        }
    }
    let piece = |random: &mut Rng| &pieces[random.usize(..pieces.len())];
    let len = if random.u8(..50) == 0 { random.usize(..90) } else { random.usize(..9) };
    let mut a: Vec<&Text> = (0..len).map(|_| piece(random)).collect();
    if random.u8(..200) == 0 {
        // A run of one weight, or a number, that takes more than a byte to count.
        a.extend(vec![piece(random); random.usize(20..170)]);
    }
    let mut b = a.clone();
    for _ in 0..random.usize(1..3) {
        let at = random.usize(..=b.len());
        let end = random.usize(at..=b.len().min(at + 1));
        b.splice(at..end, (random.u8(..5) > 0).then(|| piece(random)));
    }
    let start = if random.bool() { 0 } else { random.usize(..=b.len()) };
    let part = b[start..random.usize(start..=b.len().min(start + 4))].to_vec();
    [a, b, part].map(Text::joined)
}
