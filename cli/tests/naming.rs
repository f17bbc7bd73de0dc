//! The ways to name an order by its rules or its locale.

mod run;

use std::process::Command;

use run::{PROGRAM, answer, assert_says, finish, run, save};

#[test]
fn rules_follow_a_locale_and_rule_text_follows_all() {
    save("after-sv.txt", "&å < b");
    let words = "b\nc\nz\nä\nå\n";
    assert_eq!(answer("sort -l sv --rules after-sv.txt", words), "c\nz\nå\nb\nä\n");
    assert_eq!(
        answer("sort --rule-text &b<c -l sv --rules after-sv.txt", words),
        "z\nå\nb\nc\nä\n"
    );
    assert_eq!(answer("compare --rule-text &z<a a z", ""), ">\n");
    assert_says("compare --rule-text &z<a --mysql binary a z", "", 2, "cannot be used with");
}

#[test]
fn an_alphabet_is_a_file_or_a_list() {
    save("zyx.txt", "z\r\ny\r\nx\r\n");
    assert_eq!(answer("sort --alphabet zyx.txt", "x\nY\nz\n"), "z\nY\nx\n");
    let sort = |list| finish(Command::new(PROGRAM).args(["sort", "--alphabet", list]), b"a\nb\n");
    assert_eq!(sort("b a").stdout, b"b\na\n");
    assert!(
        ["missing", "my letters.txt"].map(sort).iter().all(|it| it.stderr.contains("cannot read"))
    );
}

#[test]
fn the_system_locale_is_the_first_variable_that_is_set() {
    let (swedish, german) = ("sv_SE.UTF-8", "de_DE.UTF-8");
    for (values, sorted) in [
        ([swedish, german, german], "a Z ä"),
        (["", swedish, german], "a Z ä"),
        (["", "", german], "a ä Z"),
        (["", "C.UTF-8", german], "Z a ä"),
        (["", "", ""], "Z a ä"),
    ] {
        let mut command = Command::new(PROGRAM);
        command.args(["sort", "--locale", "system"]);
        command.envs(["LC_ALL", "LC_COLLATE", "LANG"].into_iter().zip(values));
        let output = finish(&mut command, "ä\nZ\na\n".as_bytes()).stdout;
        assert_eq!(output, format!("{}\n", sorted.replace(' ', "\n")).as_bytes(), "{values:?}");
    }
}

#[test]
fn check_reads_standard_input() {
    assert_eq!(answer("check -", "&z < å"), "`stdin` has no errors\n");
    assert_says("check -", "&z < ‘-’", 1, "stdin:1:6");
    assert_says("check --lenient -", "&z<‘<’<a", 0, "warning: the typographic quote");
}

#[test]
fn strings_that_end_in_nul_are_not_joined_as_utf16() {
    let sorted = run("sort", "b\0a\0");
    assert!(sorted.stdout == b"b\0a\0\n" && sorted.stderr.contains("sort -z"));
}

#[test]
fn another_databases_name_is_explained() {
    for (name, status, owner, tag) in [
        ("en-ci", 0, "Snowflake", "`en-u-ks-level2`"),
        ("en-ai", 0, "Snowflake", "`en-u-kc-ks-level1`"),
        ("cs-ci-ai-pi", 2, "Snowflake", "`cs-u-ka-shifted-ks-level1`"),
        ("en_US-ci", 2, "Snowflake", "`en-US-u-ks-level2`"),
        ("en-upper", 0, "Snowflake", "nearest is `en-u-ks-level2`"),
        ("de_CI", 0, "Spark", "`de-u-ks-level2`"),
        ("de_AI", 0, "Spark", "`de-u-kc-ks-level1`"),
        ("sr_Cyrl_SRB_CI_AI", 2, "Spark", "`sr-Cyrl-u-ks-level1`"),
        ("UNICODE_CI", 2, "Spark", "`und-u-ks-level2`"),
        ("de.nocase", 0, "DuckDB", "`de-u-ks-level2`"),
        ("de.noaccent", 0, "DuckDB", "`de-u-kc-ks-level1`"),
        ("NOCASE.NOACCENT", 2, "DuckDB", "nearest is `und-u-ks-level1`"),
        ("und:ci", 2, "BigQuery", "`und-u-ks-level2`"),
        ("ucs_basic", 2, "PostgreSQL", "`C`"),
        ("pg_c_utf8", 2, "PostgreSQL", "`C`"),
        ("PG_UNICODE_FAST", 2, "PostgreSQL", "`C`"),
        ("unicode", 2, "PostgreSQL", "`und`"),
        ("Latin1_General_CI_AS", 2, "SQL Server", "nearest is `und-u-ks-level2`"),
        ("Finnish_Swedish_100_CS_AS", 2, "SQL Server", "nearest is `fi`"),
        ("utf8mb4_0900_ai_ci", 2, "MySQL", "`--mysql`"),
    ] {
        let said = run(&format!("compare --locale {name} a A"), "");
        let is_explained = said.stderr.contains(owner) && said.stderr.contains(tag);
        assert!(said.status == status && is_explained, "{name}: {}", said.stderr);
        assert!(!said.stderr.contains("--lenient"), "{name}");
    }
    assert_says("compare --glibc default a b", "", 2, "PostgreSQL");
    assert_says("compare --mysql Latin1_General_CI_AS a b", "", 2, "SQL Server");
    assert_says("compare --mariadb uca1400_ai_ci a b", "", 2, "name the character set");
}

#[test]
fn a_region_that_looks_like_an_option_is_a_region() {
    for tag in
        ["fr-CI", "en-AI", "en-AS", "ar_PS", "cs", "cs-CZ", "as_IN", "fr_CI.UTF-8", "en-x-ci", ""]
    {
        assert_eq!(answer(&format!("compare --locale={tag} a A"), ""), "<\n");
    }
}

#[test]
fn check_knows_an_alphabet() {
    assert_eq!(answer("check -", "[Characters]\nChr01=b/B\n"), "`stdin` has no errors\n");
    assert_says("check --alphabet -", "a b c\nd e f", 0, "read as one letter");
    assert_eq!(answer("compare --alphabet a,b,c,ch,d cha cu", ""), ">\n");
}
