//! `precollate sort`

mod run;

use run::{answer, assert_says, run, save};

fn sorted(flags: &str, words: &str) -> String {
    answer(&format!("sort {flags}"), words.replace(' ', "\n")).trim_end().replace('\n', " ")
}

#[test]
fn each_flag_gives_its_order() {
    save("sort-rules.txt", "&z < a");
    save(
        "sort-allkeys.txt",
        "@version 17.0.0\n0061 ; [.2002.0020.0002]\n0062 ; [.2001.0020.0002]\n",
    );
    for (flags, words, expected) in [
        ("", "z ä A a", "a A ä z"),
        ("--locale sv_SE.UTF-8", "ä z a", "a z ä"),
        ("--locale de --type phonebook", "af ä ad", "ad ä af"),
        ("--rules sort-rules.txt", "a z b", "b z a"),
        ("--allkeys sort-allkeys.txt", "a b", "b a"),
        ("--ducet --rules sort-rules.txt", "a z b", "b z a"),
        ("--strength 1", "b A á a", "A á a b"),
        ("--strength 1 -r", "A b á a", "b A á a"),
        ("--strength 1 -u", "b A á a B", "A b"),
        ("--strength 1 -ur", "A b á a B", "b A"),
        ("--strength 1 --case-level", "A á a", "á a A"),
        ("--alternate shifted", "a-c ab", "ab a-c"),
        ("--alternate shifted --max-variable symbol", "a+c ab", "ab a+c"),
        ("--alternate shifted --variable-top +", "a+c ab", "ab a+c"),
        ("--case-first upper", "a A", "A a"),
        ("--backwards", "coté côte", "côte coté"),
        ("--locale fr-CA --backwards=off", "côte coté", "coté côte"),
        ("--normalization=off -u", "ạ\u{302} a\u{302}\u{323}", "ạ\u{302}"),
        ("--numeric", "a10 a9", "a9 a10"),
        ("--reorder Grek,Latn,digit", "1 a β", "β a 1"),
        ("", "丁 㐀 一", "一 丁 㐀"),
        ("", "丽 㐀 龥", "㐀 丽 龥"),
        ("--implicit-han", "丽 㐀 龥", "丽 龥 㐀"),
        ("--keep [:ASCII:] --optimize-for-size", "b A a", "a A b"),
        ("--hex", "0062 D800 00E4 0061;#a", "0061;#a 00E4 0062 D800"),
    ] {
        assert_eq!(sorted(flags, words), expected, "{flags}");
    }
}

#[test]
fn many_lines_sort_stably_on_all_cores() {
    // Each number is written with many counts of leading zeros, which compare equal.
    let line = |n: usize| format!("x{:01$}\n", n * 7919 % 5003, n / 5003 + 4);
    let mut lines: Vec<_> = (0..100_000).map(line).collect();
    let input = lines.concat();
    let value = |line: &String| line[1..].trim_end().parse::<u32>().unwrap();
    lines.sort_by_key(value);
    assert!(answer("sort --numeric", &input) == lines.concat());
    lines.sort_by_key(|line| std::cmp::Reverse(value(line)));
    assert!(answer("sort --numeric -r", &input) == lines.concat());
}

#[test]
fn word_lists_as_people_save_them_sort_alike() {
    for ending in ["\n", "\r\n", "\r"] {
        for text in ["ö\n\nb \nä\n", "ö\n\nb \nä", "\u{FEFF}ö\n\nb \nä\n"] {
            let text = text.replace('\n', ending);
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
            for bytes in
                [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
            {
                assert_eq!(answer("sort", &bytes), "\nä\nb \nö\n", "{bytes:02X?}");
            }
        }
    }
    save("sort-first.txt", "\u{FEFF}c\r\na");
    assert_eq!(answer("sort sort-first.txt - sort-first.txt", "b"), "a\na\nb\nc\nc\n");
    assert_eq!(answer("sort", ""), "");
}

#[test]
fn no_line_is_lost_or_altered() {
    let run = run("sort", b"z\n\xE5r\nb\0\ra\n\xFF\n");
    assert_eq!((run.status, &run.stdout[..]), (0, &b"b\0\ra\nz\n\xFF\n\xE5r\n"[..]));
    assert!(
        run.stderr.starts_with("warning: invalid UTF-8: `E5`") && run.stderr.contains("stdin:2:1")
    );
    assert_eq!(answer("sort -z", "b\r\n\0a\0c"), "a\0b\r\n\0c\0");
}

#[test]
fn strings_that_end_in_nul_stay_whole_without_the_flag() {
    let run = run("sort", "bbbbb\0aaaaaaa\0");
    assert_eq!(run.stdout, b"bbbbb\0aaaaaaa\0\n");
    assert!(run.stderr.contains("use `sort -z`"), "{}", run.stderr);
}

#[test]
fn checking_names_the_first_line_out_of_order() {
    assert_eq!(answer("sort -c", "a\na\nä\nz\n"), "");
    assert_eq!(answer("sort -cr", "z\nä\n"), "");
    assert_says("sort -c --locale sv", "a\nä\nz\n", 1, "stdin:3:1");
    assert_says("sort -cu", "a\na\n", 1, "is equal to");
}

#[test]
fn an_empty_rule_file_is_pointed_out() {
    save("sort-empty.txt", "\n");
    assert_says("sort --rules sort-empty.txt", "a\n", 0, "`sort-empty.txt` is empty");
}

#[test]
fn lines_that_differ_in_bytes_that_are_not_utf8_are_no_duplicates() {
    let different = b"M\xFCller\nM\xF6ller\nM\xEF\xBF\xBDller\n";
    for flags in ["-l C", "", "--strength 1", "--mysql utf8mb4_0900_ai_ci", "--glibc C", "-k1,1 -r"]
    {
        let unique = run(&format!("sort -u {flags}"), different.repeat(2)).stdout;
        let mut lines: Vec<_> = unique.split_inclusive(|&byte| byte == b'\n').collect();
        lines.sort_by_key(|line| std::cmp::Reverse(*line));
        assert_eq!(lines.concat(), different, "{flags}");
        assert_eq!(run(&format!("sort -cu {flags}"), unique).status, 0, "{flags}");
    }
}

/// PostgreSQL compares each column by its collation and then by its bytes, before the next column.
#[test]
fn ties_can_be_broken_by_bytes() {
    for (flags, words, expected) in [
        ("", "é e\u{301}", "e\u{301} é"),
        ("--strength 1 -u", "b a á A a", "A a á b"),
        ("--strength 1 -r", "A b á a", "b á a A"),
        ("--strength 1 -t, -k1,1 -k2,2", "a,1 A,2 a,0", "A,2 a,0 a,1"),
        ("--mysql utf8mb4_general_ci", "a A", "A a"),
    ] {
        assert_eq!(sorted(&format!("--ties bytes {flags}"), words), expected, "{flags}");
    }
    assert_says("sort -c --ties bytes -f", "a\nA\n", 1, "stdin:2:1");
}

#[test]
fn flags_are_read_as_posix_and_gnu_read_them() {
    for (flags, words, expected) in [
        ("-t= -k2", "a=z b=y", "b=y a=z"),
        ("-rt= -k2", "b=y a=z", "a=z b=y"),
        ("-t = -t = -k2", "a=z b=y", "b=y a=z"),
        ("-r -r", "a b", "b a"),
        ("-nu -nu -ss -ff", "10 9 9", "9 10"),
    ] {
        assert_eq!(sorted(flags, words), expected, "{flags}");
    }
    for flags in ["--check=quiet", "--check=silent", "-C", "-Cu"] {
        let [good, bad] = ["a\nb\n", "b\na\n"].map(|lines| run(&format!("sort {flags}"), lines));
        assert_eq!((good.status, bad.status, bad.stderr.as_str()), (0, 1, ""), "{flags}");
    }
    assert_says("sort -c --check=diagnose-first", "b\na\n", 1, "stdin:2:1");
    assert_says("sort -t, -t;", "", 2, "two characters");
    assert_says("sort --rules a --rules b", "", 2, "multiple times");
}

#[test]
fn checking_answers_before_the_input_ends() {
    use std::io::Write;
    use std::process::{Command, Stdio};
    let mut command = Command::new(run::PROGRAM);
    let mut child = command.args(["sort", "-C"]).stdin(Stdio::piped()).spawn().unwrap();
    let mut lines = child.stdin.take().unwrap();
    lines.write_all(b"b\na\n").unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

/// Under PAD SPACE a tab sorts before the end of a string, which weight strings do not show.
#[cfg(unix)]
#[test]
fn the_recipe_for_a_large_file_gives_the_same_order() {
    let help = answer("key --help", "");
    let recipe = help.split_once("too large for memory:\n").unwrap().1;
    save("big.txt", "a \nb\na\na\tb\nA\n");
    let run = run::shell(&recipe.replace("--locale sv", "--mysql utf8mb4_general_ci"));
    assert_eq!(String::from_utf8(run.stdout).unwrap(), "a\tb\na \na\nA\nb\n", "{}", run.stderr);
}
