//! Files as people save them, and diagnostics as people read them.

use precollate_source::{Diagnostic, Error, Form, MAX_FILE_SIZE, Source};

fn decoded(bytes: &[u8]) -> String {
    Source::decode("file", bytes).unwrap().text().to_owned()
}

fn refusal(bytes: &[u8]) -> String {
    Source::decode("file", bytes).unwrap_err().to_string()
}

#[test]
fn every_unicode_form_and_line_ending_gives_the_same_text() {
    for clean in ["&z < å\n<<< Å\n", "&а<б", "&上<*下中\n", "ਅਆ\nਇਈ\n", "&a<𝔞\n"]
    {
        for ending in ["\n", "\r\n", "\r"] {
            for mark in ["", "\u{FEFF}"] {
                let saved = format!("{mark}{}", clean.replace('\n', ending));
                if ending == "\r" && mark.is_empty() && clean.contains(['上', 'ਅ']) {
                    continue; // Its only line feed bytes are halves of letters.
                }
                let little: Vec<u8> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
                let big: Vec<u8> = saved.encode_utf16().flat_map(u16::to_be_bytes).collect();
                for bytes in [saved.as_bytes(), &little, &big] {
                    assert_eq!(decoded(bytes), clean, "{bytes:02X?}");
                }
            }
        }
    }
}

#[test]
fn a_stray_nul_does_not_make_text_utf16() {
    for bytes in [&b"a\0b\n"[..], b"ab\n\0c\n", b"a\0\nb", b"one\ntwo\0\nthree"] {
        assert_eq!(Form::guess(bytes), Form::Bytes, "{bytes:?}");
    }
}

#[test]
fn strings_that_end_in_nul_are_not_utf16() {
    for text in ["bbbbb\0aaaaaaa\0", "./åsa\0./bo.txt\0", "abcd\0\nefgh\0\n", "a\0\0\0\nbcdefg\n"]
    {
        assert_eq!(Form::guess(text.as_bytes()), Form::Bytes, "{text:?}");
    }
}

#[test]
fn utf32_without_a_mark_is_refused() {
    for text in ["&a<b", "ö\na\n", "丁\n", "𝔞\n"] {
        for order in [u32::to_le_bytes, u32::to_be_bytes] {
            let bytes: Vec<u8> = text.chars().map(u32::from).flat_map(order).collect();
            assert!(refusal(&bytes).contains("is UTF-32"), "{text:?}");
        }
    }
}

#[test]
fn an_xml_declaration_names_the_encoding() {
    assert!(decoded(b"<?xml version='1.0' encoding='ISO-8859-1'?><p>\xE5").ends_with('å'));
    assert!(decoded(b"<?xml version=\"1.0\" encoding = \"Shift_JIS\"?>\x82\xA0").ends_with('あ'));
    assert!(decoded("<?xml version='1.0' encoding='UTF-16'?>å".as_bytes()).ends_with('å'));
    assert!(refusal(b"<?xml version='1.0' encoding='klingon'?>").contains("unknown encoding"));
    assert!(refusal("<?xml encoding='latin1'?>å".as_bytes()).contains("its bytes are UTF-8"));
}

#[test]
fn undeclared_legacy_bytes_are_refused_with_their_place() {
    let message = refusal(b"&a < b\r\n&z < \xE5 <<< \xC5\r\n");
    for part in ["invalid UTF-8: `E5`", "file:2:6", "save it as UTF-8"] {
        assert!(message.contains(part), "{message}");
    }
    assert!(refusal(b"\xFF\xFEa\0\x00\xD8b\0").contains("file:1:2"));
    assert!(refusal(b"\xFF\xFE\0\0a\0\0\0").contains("UTF-32"));
}

#[test]
fn files_beyond_the_limit_are_refused() {
    assert_eq!(decoded(&vec![b' '; MAX_FILE_SIZE]).len(), MAX_FILE_SIZE);
    assert!(refusal(&vec![b' '; MAX_FILE_SIZE + 1]).contains("limit of 16 MiB"));
    #[cfg(unix)]
    assert!(Source::read("/dev/zero".as_ref()).unwrap_err().to_string().contains("limit"));
}

#[test]
fn a_diagnostic_shows_the_line_and_a_caret() {
    let source = Source::new("rules.txt", "&a < b\n&å ? c\n");
    let problem = Diagnostic::error("unexpected `?`").at(&source.span(11..12)).help("quote it");
    let expected = "error: unexpected `?`\n --> rules.txt:2:4\n  |\n2 | &å ? c\n  |    ^\n  |\n  \
                    = help: quote it";
    assert_eq!(problem.to_string(), expected);
}

#[test]
fn huge_lines_and_countless_problems_print_briefly() {
    let source = Source::new("long", "é".repeat(100_000));
    let problem = Diagnostic::error(source.text()).at(&source.span(100_000..200_000));
    let printed = problem.to_string();
    assert!(printed.contains("long:1:50001") && printed.len() < 2000, "{printed}");
    let printed = Error::check(vec![problem; 5000]).unwrap_err().to_string();
    assert!(printed.ends_with("4900 more problems are not shown"));
    let warnings = Error::check(vec![Diagnostic::warning("odd"); 5000]).unwrap();
    assert_eq!(warnings[100..].len(), 1);
    assert_eq!(warnings[100].to_string(), "warning: 4900 more warnings are not shown");
}

#[test]
fn a_character_that_cannot_be_seen_is_named() {
    let source = Source::new("file", "a\u{A0}b");
    let printed = |range| Diagnostic::error("odd").at(&source.span(range)).to_string();
    assert!(printed(1..2).contains("|  ^\n") && printed(0..4).contains("no-break space (U+00A0)"));
    assert!(!printed(0..1).contains("no-break"));
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let source = Source::new("a\x1Bb", "\x1B[2J");
    let problem = Diagnostic::error("\x1B").at(&source.span(0..1)).help("\x1B");
    assert!(!problem.to_string().contains('\x1B'));
}

#[test]
fn utf8_under_the_declaration_of_any_other_encoding_is_refused() {
    for label in ["GB2312", "GB18030", "Big5", "Shift_JIS", "EUC-JP", "EUC-KR", "ISO-2022-JP"] {
        let error = refusal(format!("<?xml version='1.0' encoding='{label}'?><p>å</p>").as_bytes());
        assert!(error.contains(&format!("declares `{label}`, but its bytes are UTF-8")), "{error}");
    }
    assert!(decoded(b"<?xml version='1.0' encoding='GB2312'?>\xB0\xA1").ends_with('啊'));
}

#[test]
fn only_the_declaration_names_the_encoding() {
    let text = "<?xml-stylesheet href='a.xsl' encoding='latin1'?><p>å</p>";
    assert_eq!(decoded(text.as_bytes()), text);
}
