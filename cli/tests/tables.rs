//! `precollate sort`, on lines of several fields.

mod run;

use run::{answer, assert_says, folder, run, save};

const PEOPLE: &str = "given,family,age\nÅsa,Öst,9\nBo,Ek,10\nÅsa,Ek,9\nCy,Zorn,100\n";

/// The lines are written with `|` between them.
fn sorted(flags: &str, lines: &str) -> String {
    let output = answer(&format!("sort {flags}"), lines.replace('|', "\n"));
    output.trim_end_matches('\n').replace('\n', "|")
}

#[test]
fn keys_are_the_fields_that_they_name() {
    for (flags, lines, expected) in [
        ("-t, -k2,2", "a,b,z|b,a|c,b,a", "b,a|a,b,z|c,b,a"),
        ("-t, -k2", "a,b,z|b,a|c,b,a", "b,a|c,b,a|a,b,z"),
        ("-t, -k2,3", "a,b,z,a|b,b,a,z|c,b,a,a", "b,b,a,z|c,b,a,a|a,b,z,a"),
        ("-t, -k2,2 -k1,1", "b,x|a,y|a,x", "a,x|b,x|a,y"),
        ("-t, -k2,2 -k1,1r", "a,x|a,y|b,x", "b,x|a,x|a,y"),
        ("-t, -k2r,2 -r", "a,x|a,y|b,x", "a,y|a,x|b,x"),
        ("-t, -k2,2 -s", "b,x|a,x", "b,x|a,x"),
        ("-t, -k2,2 -u", "b,x|a,x|c,a", "c,a|b,x"),
        ("-t, -k2,2 -n", "a,10|b,9", "b,9|a,10"),
        ("-t, -k3,3", "a,b,c|z|y,,", "z|y,,|a,b,c"),
        ("-t, -k1,1", "a b,a|a,z", "a,z|a b,a"),
        ("-t,", "b,a|a,b", "a,b|b,a"),
        ("-k2,2", "a   c|  b\tb z|c a", "c a|  b\tb z|a   c"),
        ("-k1", " b|a", "a| b"),
        (r"-t \t -k2", "a z\tb|b\ta", "b\ta|a z\tb"),
        ("-t § -k2", "a§b|b§a", "b§a|a§b"),
        ("-t - -k2", "a-b|b-a", "b-a|a-b"),
        ("--field-separator=; --key=2,2 --locale sv", "a;ä|b;z", "b;z|a;ä"),
        ("-t, -k2,2 --mysql latin1_swedish_ci", "a,ä|b,Z|c,z ", "b,Z|c,z |a,ä"),
        ("-f", "á|A|a", "A|a|á"),
        ("-fu --locale da-u-kc", "b|A|a|B", "A|b"),
        ("-f --strength 1", "á|A|a", "á|A|a"),
    ] {
        assert_eq!(sorted(flags, lines), expected, "{flags}");
    }
}

#[test]
fn a_table_is_sorted_under_its_header_and_in_place() {
    let expected = "given,family,age\nÅsa,Ek,9\nBo,Ek,10\nCy,Zorn,100\nÅsa,Öst,9\n";
    let flags = "sort --locale sv --header -t, -k2,2 -k3,3 -n";
    save("tables-people.csv", format!("\u{FEFF}{}", PEOPLE.replace('\n', "\r\n")));
    assert_eq!(answer(&format!("{flags} -o tables-people.csv tables-people.csv"), ""), "");
    assert_eq!(std::fs::read_to_string(folder().join("tables-people.csv")).unwrap(), expected);
    assert_eq!(answer(&format!("{flags} -c"), expected), "");
    assert_says(&format!("{flags} -c"), PEOPLE, 1, "stdin:3:1");
    assert_eq!([answer(flags, ""), answer(flags, "only")], ["", "only\n"]);
}

#[test]
fn several_files_share_one_header() {
    save("tables-more.csv", "name\nb\n");
    assert_eq!(answer("sort --header - tables-more.csv", "name\nz\nname\n"), "name\nb\nname\nz\n");
    let run = run("sort --header - tables-more.csv", "title\nz\n");
    assert_eq!(run.stdout, b"title\nb\nname\nz\n");
    assert!(run.stderr.contains("tables-more.csv:1:1"), "{}", run.stderr);
}

#[test]
fn many_rows_sort_by_two_keys_on_all_cores() {
    let mut rows: Vec<_> = (0..20_000).map(|n| (n * 7 % 10, n * 7919 % 101, n)).collect();
    let text = |rows: &[(u32, u32, u32)]| -> String {
        rows.iter().map(|(a, b, n)| format!("{a} {b:03} {n}\n")).collect()
    };
    let input = text(&rows);
    rows.sort_by_key(|&(a, b, _)| (std::cmp::Reverse(b), a));
    assert!(answer("sort -k2,2r -k1,1", input) == text(&rows));
}

#[test]
fn bad_input_leaves_the_output_file_alone() {
    save("tables-kept.txt", "kept\n");
    assert_says("sort --mysql latin1_bin -t, -k2 -o tables-kept.txt", "a,一", 2, "stdin:1:3");
    assert_eq!(std::fs::read(folder().join("tables-kept.txt")).unwrap(), b"kept\n");
    assert_says("sort -o tables-none/out.txt", "a", 2, "cannot write `tables-none/out.txt`");
}

#[test]
fn a_separator_in_quotes_is_pointed_out() {
    assert_says("sort -t, -k2", "\"Ek, Bo\",9\n", 0, "ends inside quotes");
    assert_eq!(answer("sort -t, -k2", "\"Ek \"\"Bo\"\"\",9\n"), "\"Ek \"\"Bo\"\"\",9\n");
}

#[test]
fn what_gnu_sort_has_besides_gets_advice() {
    for (flags, words) in [
        ("-V", "use `--numeric`"),
        ("-rd", "use `--alternate shifted`"),
        ("-S1G", "sorted in memory"),
        ("--parallel=4", "all cores"),
        ("--numeric-sort", "`--numeric`"),
        ("-k2,2n", "use `-n`"),
        ("--glibc en_US -k2,2n", "leave that key to GNU sort"),
        ("-V --mysql=binary", "leave that key to GNU sort"),
        ("-k1.3", "whole fields"),
        ("-k0", "numbered from 1"),
        ("-k3,2", "before the first"),
        ("-k1,2,3", "its own `-k`"),
        ("-t ab", "one character"),
        ("-f --locale C", "a locale such as `und`"),
        ("-f --mysql utf8mb4_bin", "`_ci`"),
    ] {
        let run = run(&format!("sort {flags}"), "");
        let is_advice = run.stderr.contains(words) && !run.stderr.contains("tip");
        assert!(run.status == 2 && is_advice, "{flags}: {}", run.stderr);
    }
}

#[test]
fn a_separator_that_no_line_has_is_warned_of() {
    assert_says("sort -t, -k2", "a;z\nb;y\n", 0, "no line has the separator `,`");
    assert_eq!(answer("sort -t, -k2", "a\nb,y\n"), "a\nb,y\n");
}

/// The cap on the size of a file stands for a full disk.
#[cfg(unix)]
#[test]
fn sorting_in_place_risks_neither_the_lines_nor_their_privacy() {
    let run = run::shell(
        "rm -rf in-place; mkdir in-place; cd in-place; seq 2000 >list; chmod 600 list
        (trap '' XFSZ; ulimit -f 1; precollate sort -nr -o list list)
        ls; seq 2000 | cmp - list
        precollate sort -nr -o list list; head -n 1 list; ls -l list | cut -c 1-10",
    );
    assert_eq!(run.stderr.matches("cannot write `list`").count(), 1, "{}", run.stderr);
    assert_eq!(String::from_utf8(run.stdout).unwrap(), "list\n2000\n-rw-------\n");
}
