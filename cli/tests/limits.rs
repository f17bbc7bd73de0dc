//! Input far beyond the limits is refused under caps on memory and time, and so never by a crash.

#![cfg(target_os = "linux")]

mod run;

use run::{folder, save, shell};

/// The caps are 20 seconds of processor time and 512 MB. The file's name ends the `command`.
fn assert_refused(command: &str, file: &str, words: &str) {
    let run = shell(&format!("ulimit -t 20; ulimit -v 512000; precollate {command} {file}"));
    assert!(matches!(run.status, 1 | 2) && run.stderr.contains(words), "{words}: {}", run.stderr);
    assert!(run.stderr.len() < 100_000, "{words}");
}

fn assert_all_refused<const N: usize>(command: &str, file: &str, cases: [(String, &str); N]) {
    assert_refused(command, "/dev/zero", "limit of 16 MiB");
    for (content, words) in cases {
        save(file, content);
        assert_refused(command, file, words);
    }
    std::fs::remove_file(folder().join(file)).unwrap();
}

#[test]
fn rule_text() {
    let cases = [
        (r"&a<*\U00010000-\U0010FFFF".repeat(1000), "limit of 1200000"),
        ("[import zh-u-co-stroke]".repeat(100_000), "limit of 1200000"),
        (format!("&a<{}", "b".repeat(16_000_000)), "limit of 256"),
        (format!("&a<{}", "b".repeat(250)).repeat(60_000), "limit of 2000000"),
        ("[suppressContractions [:L:]]".repeat(500_000), "limit of 1000"),
        (format!("[optimize {}", "[".repeat(16_000_000)), "nested 64 deep"),
    ];
    assert_all_refused("sort --rules", "limit-rules.txt", cases);
}

#[test]
fn xml() {
    let entity = |n| format!("<!ENTITY e{} '{}'>", n + 1, format!("&e{n};").repeat(10));
    let entities: String = (0..12).map(entity).collect();
    save("limit-other.txt", "&a<b");
    let list = |context| {
        let (context, list) = ("a".repeat(context), "b".repeat(4_000_000));
        format!("<reset>a</reset><x><context>{context}</context><pc>{list}</pc></x>")
    };
    let cases = [
        (format!("<!DOCTYPE cr [<!ENTITY e0 'a'>{entities}]><cr>&e12;</cr>"), "cannot resolve"),
        (
            "<!DOCTYPE cr [<!ENTITY e SYSTEM 'limit-other.txt'>]><cr>&e;</cr>".into(),
            "cannot resolve",
        ),
        ("<rules>".repeat(2_000_000), "limit of 64"),
        ("<p>a</p>".repeat(2_000_000), "elements than the limit of 500000"),
        (format!("<cr>{}</cr>", "&lt;".repeat(4_000_000)), "references than the limit of 500000"),
        (list(256), "limit of 2000000"),
        (list(4_000_000), "limit of 256"),
    ];
    assert_all_refused("sort --rules", "limit-rules.xml", cases);
}

#[test]
fn index_xml() {
    let file =
        |content: String| format!("<charsets><charset name='utf8'>{content}</charset></charsets>");
    let collation =
        |content: String| format!("<collation name='a' id='1029'>{content}</collation>\n");
    let rules = |tag, count| {
        collation(format!("<rules><reset>a</reset><{tag}>{}</{tag}></rules>", "b".repeat(count)))
    };
    let cases = [
        (file(rules("p", 16_000_000)), "limit of 500000"),
        (file(rules("pc", 400_000).repeat(40)), "limit of 500000"),
        (file(rules("p", 1).repeat(100_000)), "collations than the limit of 4096"),
        (file(collation(format!("<map>{}</map>", "x ".repeat(8_000_000)))), "is not a byte"),
        (file("<collation/>\n".repeat(200_000)), "has no name"),
    ];
    assert_all_refused("check --mariadb", "limit-index.xml", cases);
}

#[test]
fn allkeys() {
    let cases = [
        (format!("{}; [.1.2.3]", "61 ".repeat(5_000_000)), "limit of 256"),
        (format!("61 ; {}", "[.1.2.3]".repeat(2_000_000)), "limit of 256"),
        ("?\n".repeat(8_000_000), "too many problems"),
    ];
    assert_all_refused("sort --allkeys", "limit-allkeys.txt", cases);
}

#[test]
fn an_endless_line() {
    assert_refused("sort", "/dev/zero", "out of memory");
}

#[test]
fn more_lines_than_fit() {
    let run = shell("ulimit -v 512000; yes | head -n 40000000 | precollate sort >/dev/null");
    let is_advised = run.stderr.contains("out of memory") && run.stderr.contains("key --sort-key");
    assert!(run.status == 2 && is_advised, "{}", run.stderr);
}

#[test]
fn checking_takes_more_lines_than_fit() {
    let lines = "{ yes $(seq -s - 100) | head -n 1000000; echo; }";
    let run = shell(&format!("ulimit -v 200000; {lines} | precollate sort -c --mysql binary"));
    assert!(run.status == 1 && run.stderr.contains("stdin:1000001:1"), "{}", run.stderr);
}
