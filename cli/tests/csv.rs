//! `precollate sort --csv`, and what `sort` makes of a CSV without that flag.

mod run;

use run::{answer, assert_says, load, run, save};

const MULTI_LINE: &str = "id,name,note\n1,Zed,\"line one\nline two\"\n2,Amy,ok\n";
const EXCEL: &str = "\u{FEFF}sep=,\r\nid,name\r\n1,\"Berg, Åsa\"\r\n2,\"Berg, Bo\"\r\n\
                     3,\"Ek Berg\"\r\n4,\"Ek\"\r\n";

/// The lines are written with `|` after each.
fn sorted(flags: &str, lines: &str) -> String {
    answer(&format!("sort --csv {flags}"), lines.replace('|', "\n")).replace('\n', "|")
}

/// Sorts a file in place, and gives the exit status, the messages and the file.
fn in_place(flags: &str, name: &str, content: &str) -> (i32, String, String) {
    save(name, content);
    let run = run(&format!("sort {flags} -o {name} {name}"), "");
    (run.status, run.stderr, load(name))
}

#[test]
fn a_record_with_a_line_break_stays_whole() {
    let whole = "id,name,note\n2,Amy,ok\n1,Zed,\"line one\nline two\"\n";
    let sorted = in_place("--csv -k2,2 --header", "csv-lines.csv", MULTI_LINE);
    assert_eq!(sorted, (0, String::new(), whole.to_owned()));
    for flags in ["-t, -k2,2 --header", "-t,", "--header", ""] {
        let (status, said, file) = in_place(flags, "csv-lines.csv", MULTI_LINE);
        assert_eq!((status, file.as_str()), (2, MULTI_LINE), "{flags}");
        assert!(said.contains("`--csv`") && said.contains("csv-lines.csv:2:7"), "{said}");
    }
    assert_says(r"sort -t \t -k2", "b\t\"x\n\n\"\"y\"\"\"\tz\na\n", 2, "torn apart");
}

#[test]
fn quotes_that_are_no_csvs_are_characters() {
    for (flags, lines, expected) in [
        ("-t, -k1,1", "b,\"x\na,5\" disk\n", "a,5\" disk\nb,\"x\n"),
        ("-t, -k1,1 --no-csv", "b,\"\na,\"\n", "a,\"\nb,\"\n"),
        ("--locale C", "b\"\n\"a\nc\"\n", "\"a\nb\"\nc\"\n"),
    ] {
        assert_eq!(answer(&format!("sort {flags}"), lines), expected);
    }
}

#[test]
fn excels_file_comes_back_byte_for_byte() {
    let expected = "\u{FEFF}sep=,\r\nid,name\r\n1,\"Berg, Åsa\"\r\n2,\"Berg, Bo\"\r\n\
                    4,\"Ek\"\r\n3,\"Ek Berg\"\r\n";
    let sorted = in_place("--csv -k2,2 -u --header", "csv-excel.csv", EXCEL);
    assert_eq!(sorted, (0, String::new(), expected.to_owned()));
    assert_eq!(answer("sort --csv -k2,2 -cu --header", expected), "");
    assert_says("sort --csv -k2,2 -c --header", EXCEL, 1, "stdin:6:1");
}

#[test]
fn without_the_flag_no_row_is_dropped_as_a_duplicate() {
    for (flags, content) in [
        ("-t, -k2,2", EXCEL),
        ("-t, -k2,2", "1,\"Berg, Åsa\"\n2,\"Berg, Bo\"\n"),
        ("-k2,2", "1,Åsa Berg\n2,Bo Berg\n"),
        ("-t, -k5", "1,b\n2,a\n"),
        ("-t, -k2", "1;b\n2;a\n"),
        ("--csv -k5", "1,b\n2,a\n"),
    ] {
        let (status, said, file) = in_place(&format!("-u {flags}"), "csv-kept.txt", content);
        assert_eq!((status, file.as_str()), (2, content), "{flags}: {said}");
        assert_says(&format!("sort {flags}"), content, 0, "warning");
    }
    assert_says("sort -k2", "1,b\n2,a\n", 0, "`--csv`");
    assert_eq!(answer("sort -k2", "1,5 kg\n2,5 g\n"), "2,5 g\n1,5 kg\n");
}

#[test]
fn cells_are_compared_one_by_one_and_without_their_quotes() {
    for (flags, lines, expected) in [
        ("", "\"b\"|a|", "a|\"b\"|"),
        ("-l C", "a b,a|a,z|", "a,z|a b,a|"),
        ("-l C -k2,3", "1,a b,a|2,a,z|", "2,a,z|1,a b,a|"),
        ("-k2,2 -k1,1r", "a,x|a,y|b,x|", "b,x|a,x|a,y|"),
        ("-u", "ab,c|a,bc|\"a\",bc|", "a,bc|ab,c|"),
        ("-u -k2", "1,a|2,a,x|3,a,x,y|4,a,|", "1,a|2,a,x|3,a,x,y|"),
        ("-u", "\"a\"\"\"|a\"|a|", "a|\"a\"\"\"|"),
        ("-n -k2", "a,\"10\"|b,9|", "b,9|a,\"10\"|"),
        ("--header", "|name|b||a|\"\"|", "name|\"\"|a|b|||"),
        ("--header", "name|", "name|"),
        ("", "", ""),
    ] {
        assert_eq!(sorted(flags, lines), expected, "{flags}");
    }
}

#[test]
fn the_separator_is_the_files_own() {
    for (flags, lines, expected) in [
        ("", "a;z|b;y|", "b;y|a;z|"),
        ("", "a\tz|b\ty|", "b\ty|a\tz|"),
        ("--header", "n;p|a;2,1|b;1,2|", "n;p|b;1,2|a;2,1|"),
        ("", "\"a,a\";z|\"b,b\";y|", "\"b,b\";y|\"a,a\";z|"),
        ("", "a;a,z|b,y|", "b,y|a;a,z|"),
        ("", "sep=:|a,a:z|b,b:y|", "sep=:|b,b:y|a,a:z|"),
        ("-t;", "a,a;z|b,b;y|", "b,b;y|a,a;z|"),
    ] {
        assert_eq!(sorted(&format!("-k2,2 {flags}"), lines), expected);
    }
    assert_says("sort --csv", "a,a;z\nb,b;y\n", 2, "say which");
    assert_says("sort --csv -t §", "", 2, "an ASCII character");
}

#[test]
fn the_encoding_and_the_line_ends_are_kept() {
    let forms: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for (form, mark) in forms.into_iter().flat_map(|form| [(form, ""), (form, "\u{FEFF}")]) {
        for ending in ["\n", "\r\n", "\r"] {
            let saved = |text: &str| form(&format!("{mark}{}", text.replace('\n', ending)));
            for input in ["1,\"ö\nx\"\n2,b\n", "1,\"ö\nx\"\n2,b"] {
                let run = run("sort --csv -k2", saved(input));
                assert_eq!(run.stdout, saved("2,b\n1,\"ö\nx\"\n"), "{ending:?} {}", run.stderr);
            }
        }
    }
    assert_eq!(answer("sort --csv", "c\r\n\"b\rb\"\na\ra\n"), "a\ra\n\"b\rb\"\nc\r\n");
    assert_eq!(run("sort --csv -u", b"M\xFC,1\nM\xF6,1\n").stdout, b"M\xFC,1\nM\xF6,1\n");
}

#[test]
fn a_stray_quote_is_an_error_at_its_place() {
    for (input, place) in [
        ("a,1\nb,\"2\n", "stdin:2:3"),
        ("a,1\nb,\"2", "stdin:2:3"),
        ("1, \"Berg, Bo\"\n", "stdin:1:3"),
        ("a,\"x\ny\"\n\"Ek,1\n\"Bo\",2\n", "stdin:3:1"),
        ("a,\"5\\\" disk\"\n", "stdin:1:3"),
    ] {
        assert_says("sort --csv", input, 2, place);
    }
    assert_says("sort --csv --mysql latin1_bin", "a,\"b\nc一\"\n", 2, "stdin:2:2");
}

#[test]
fn several_files_must_be_saved_alike() {
    save("csv-more.csv", "\u{FEFF}sep=;\nid;name\n1;b");
    let merged = answer("sort --csv --header - csv-more.csv", "id;name\n2;a\n");
    assert_eq!(merged, "id;name\n1;b\n2;a\n");
    assert_says("sort --csv - csv-more.csv", "id,name\n", 2, "is not saved as `stdin` is");
}

#[test]
fn records_are_whole_wherever_the_reads_end() {
    let record = |n: usize| format!("\"{}\",{:06}\r\n", "x\"\"\r\n".repeat(n % 7), n);
    let all = |step: usize| (0..100_000).map(|n| record(n * step % 100_000)).collect::<String>();
    let (shuffled, expected) = (all(7919), all(1));
    assert!(answer("sort --csv -k2", shuffled) == expected);
    assert_eq!(answer("sort --csv -k2 -cu", &expected), "");
    let place = format!("stdin:{}:1", expected.lines().count() + 1);
    assert_says("sort --csv -k2 -c", expected + "a,0", 1, &place);
}
