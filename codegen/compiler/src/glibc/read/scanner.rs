//! The words, names and strings of a locale source.
//!
//! The loops are plain ones over bytes, because they run unoptimised over files of 4 MB.

use std::borrow::Cow;

use precollate_source::{Diagnostic, Source, Span};

/// A place in a source.
pub(super) struct Scanner<'a> {
    source: &'a Source,
    text: &'a str,
    bytes: &'a [u8],
    at: usize,
    /// Where the last word or name starts.
    token: usize,
    /// Where the last comment that goes on into another line ends.
    joining_comment: Option<usize>,
    /// Begins a comment. Nearly every file changes it to `%`.
    pub(super) comment: u8,
    /// Takes the next character as it is, or joins two lines. Nearly every file changes it to `/`.
    pub(super) escape: u8,
}

/// One part of a string in quotes.
pub(super) enum Piece<'a> {
    Name(Cow<'a, str>),
    Literal(char),
}

impl<'a> Scanner<'a> {
    pub(super) fn new(source: &'a Source) -> Self {
        let text = source.text();
        Self {
            source,
            text,
            bytes: text.as_bytes(),
            at: 0,
            token: 0,
            joining_comment: None,
            comment: b'#',
            escape: b'\\',
        }
    }

    /// Goes to the next line that holds more than a comment, and gives where its first word starts.
    pub(super) fn start_of_line(&mut self) -> Option<usize> {
        while self.is_at_line_end() {
            if self.at == self.bytes.len() {
                return None;
            }
            self.leave_line();
        }
        self.joining_comment = None;
        Some(self.at)
    }

    /// Passes over the rest of the line, and over those that are joined to it.
    pub(super) fn leave_line(&mut self) {
        loop {
            let end = self.end_of_row();
            let is_joined = end > self.at && self.joins_lines(end - 1);
            self.at = self.bytes.len().min(end + 1);
            if !is_joined {
                return;
            }
        }
    }

    /// Whether only a comment is left of the line.
    pub(super) fn is_at_line_end(&mut self) -> bool {
        let next = self.peek();
        next == b'\n' || next == self.comment
    }

    /// The next byte that is not blank. The end of the text counts as that of a line.
    pub(super) fn peek(&mut self) -> u8 {
        loop {
            match self.byte(self.at) {
                b' ' | b'\t' | 0x0B | 0x0C => self.at += 1,
                byte if byte == self.escape && self.joins_lines(self.at) => self.at += 2,
                // `localedef` joins two lines even if the first ends in a comment.
                byte if byte == self.comment => {
                    let last = self.end_of_row() - 1;
                    if !self.joins_lines(last) {
                        return byte;
                    }
                    (self.joining_comment, self.at) = (Some(last), last + 2);
                }
                byte => return byte,
            }
        }
    }

    /// The escape character at the end of a comment, if that is what has made this line go on.
    pub(super) fn joining_comment(&self) -> Option<Span> {
        self.joining_comment.map(|at| self.source.span(at..at + 1))
    }

    /// Passes over `byte` if it is next.
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == byte;
        self.at += is_next as usize;
        is_next
    }

    /// A keyword or a row of dots, or nothing if something else is next.
    pub(super) fn word(&mut self) -> Cow<'a, str> {
        self.peek();
        self.token = self.at;
        let mut is_split = false;
        loop {
            match self.byte(self.at) {
                byte if is_in_word(byte) => self.at += 1,
                _ if self.joins_lines(self.at) && is_in_word(self.byte(self.at + 2)) => {
                    (is_split, self.at) = (true, self.at + 2);
                }
                _ => return self.token_to(self.at, is_split),
            }
        }
    }

    /// The one character that `comment_char` or `escape_char` gives.
    pub(super) fn sign(&mut self) -> Result<u8, Diagnostic> {
        while let b' ' | b'\t' = self.byte(self.at) {
            self.at += 1;
        }
        match self.byte(self.at) {
            b'<' | b'>' | b'"' | b';' => Err(self.expected("a character with no other use")),
            sign if sign.is_ascii_punctuation() => {
                // An escape character that is being declared joins no lines.
                self.at += 1;
                Ok(sign)
            }
            _ => Err(self.expected("a punctuation mark")),
        }
    }

    /// What stands between `<` and `>`.
    pub(super) fn name(&mut self) -> Result<Cow<'a, str>, Diagnostic> {
        if !self.eat(b'<') {
            let problem = self.expected("a name in angle brackets");
            return Err(
                problem.help("write a character as in `<U00E5>`, and a symbol as in `<MIN>`")
            );
        }
        self.token = self.at;
        let mut has_escapes = false;
        loop {
            match self.byte(self.at) {
                b'>' if self.at > self.token => break,
                b'>' | b'\n' => return Err(self.expected("a name and then `>`")),
                byte if byte == self.escape && self.at + 1 < self.bytes.len() => {
                    (has_escapes, self.at) = (true, self.at + 2);
                }
                _ => self.at += 1,
            }
        }
        self.at += 1;
        Ok(self.token_to(self.at - 1, has_escapes))
    }

    /// A character outside ASCII that is written as it is, if one is next.
    pub(super) fn literal(&mut self) -> Result<Option<char>, Diagnostic> {
        if self.peek().is_ascii() { Ok(None) } else { self.character().map(Some) }
    }

    /// Passes over the quotation mark that opens a string.
    pub(super) fn open_string(&mut self) -> Result<(), Diagnostic> {
        if self.eat(b'"') { Ok(()) } else { Err(self.expected("a string in double quotes")) }
    }

    /// The next part of a string that has been opened, unless it ends here.
    pub(super) fn piece(&mut self) -> Result<Option<Piece<'a>>, Diagnostic> {
        while self.joins_lines(self.at) {
            self.at += 2;
        }
        match self.byte(self.at) {
            b'"' => {
                self.at += 1;
                return Ok(None);
            }
            b'<' => return Ok(Some(Piece::Name(self.name()?))),
            byte if byte == self.escape => {
                self.at += 1;
                if let b'0'..=b'9' | b'd' | b'x' = self.byte(self.at) {
                    let problem = self.problem("a character is given by its bytes");
                    return Err(problem.help("name it by its code point, as in `<U00E5>`"));
                }
            }
            _ => {}
        }
        Ok(Some(Piece::Literal(self.character()?)))
    }

    fn character(&mut self) -> Result<char, Diagnostic> {
        match self.text[self.at..].chars().next() {
            None | Some('\n') => Err(self.expected("`\"` to end the string")),
            Some(char::REPLACEMENT_CHARACTER) => Err(self
                .problem("invalid UTF-8")
                .help("save the file as UTF-8, or name the character as in `<U00E5>`")),
            Some(literal) => {
                self.at += literal.len_utf8();
                Ok(literal)
            }
        }
    }

    /// From `start` to here, without the blanks that looking ahead has passed.
    pub(super) fn span_from(&self, start: usize) -> Span {
        let mut end = self.at;
        while end > start && matches!(self.bytes[end - 1], b' ' | b'\t') {
            end -= 1;
        }
        self.source.span(start..end)
    }

    /// The word or name that has just been read.
    pub(super) fn last_token(&self) -> Span {
        let is_name = self.at > self.token && self.bytes[self.at - 1] == b'>';
        self.source.span(self.token..self.at - usize::from(is_name))
    }

    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        self.problem(&format!("expected {what}"))
    }

    /// The true cause of a problem here, if that is an escape character that only blanks follow.
    pub(super) fn broken_join(&self) -> Option<Diagnostic> {
        let rest = self.text[self.at..self.end_of_row()].strip_prefix(char::from(self.escape))?;
        (!rest.is_empty() && rest.trim().is_empty()).then(|| {
            self.problem("blanks follow this, so it joins no lines").help("remove the blanks")
        })
    }

    /// An error at the next character.
    pub(super) fn problem(&self, message: &str) -> Diagnostic {
        let next = self.text[self.at..].chars().next().filter(|&next| next != '\n');
        let end = self.at + next.map_or(0, char::len_utf8);
        Diagnostic::error(message).at(&self.source.span(self.at..end))
    }

    /// The text from the start of the token to `end`, as it reads without its escapes.
    fn token_to(&self, end: usize, has_escapes: bool) -> Cow<'a, str> {
        let written = &self.text[self.token..end];
        if !has_escapes {
            return Cow::Borrowed(written);
        }
        let (mut characters, mut token) = (written.chars(), String::new());
        while let Some(next) = characters.next() {
            let meant =
                if next == char::from(self.escape) { characters.next() } else { Some(next) };
            token.extend(meant.filter(|&meant| meant != '\n'));
        }
        Cow::Owned(token)
    }

    /// Where the next line break is, whether or not it is escaped.
    fn end_of_row(&self) -> usize {
        self.text[self.at..].find('\n').map_or(self.bytes.len(), |len| self.at + len)
    }

    /// Whether an escaped line break is at `at`.
    #[inline(always)]
    fn joins_lines(&self, at: usize) -> bool {
        at + 1 < self.bytes.len() && self.bytes[at] == self.escape && self.bytes[at + 1] == b'\n'
    }

    #[inline(always)]
    fn byte(&self, at: usize) -> u8 {
        if at < self.bytes.len() { self.bytes[at] } else { b'\n' }
    }
}

#[inline(always)]
fn is_in_word(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'-' | b'.')
}
