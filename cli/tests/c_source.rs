//! `generate --c-source` runs no other program, and loses no file. `conformance/c/source/run` compiles
//! what it writes.

mod run;

use std::fs;
use std::process::Command;

use run::{assert_says, folder, run, save};

fn read(name: &str) -> String {
    fs::read_to_string(folder().join(name)).unwrap()
}

#[test]
fn it_needs_no_other_program_and_gives_the_same_text_each_time() {
    let generate = || {
        let mut command = Command::new(env!("CARGO_BIN_EXE_precollate"));
        command.args(
            "generate --locale sv --name swedish --keep [a-z] --c-source -o alone.h".split(' '),
        );
        assert!(
            command
                .env_clear()
                .env("PATH", "")
                .current_dir(folder())
                .output()
                .unwrap()
                .status
                .success()
        );
        [read("alone.h"), read("alone.c")]
    };
    let [header, code] = generate();
    assert!(header.contains("int swedish_compare(") && header.contains("*swedish_handle_get("));
    assert!(code.contains("#include \"alone.h\"") && code.contains("int swedish_compare("));
    assert!(generate() == [header, code]);
}

#[test]
fn the_code_holds_the_notices_that_the_licences_ask_for() {
    assert_eq!(run("generate --keep [a] --c-source -o notices.h", "").status, 0);
    let code = read("notices.c");
    let licences = [include_str!("../../LICENSE-MIT"), include_str!("../../LICENSE-UNICODE")];
    for line in licences.into_iter().flat_map(str::lines) {
        assert!(code.contains(&line.trim().replace('©', "(c)")), "{line}");
    }
    assert!(code.is_ascii());
}

#[test]
fn a_file_of_the_users_is_not_replaced() {
    save("main.c", "int main(void) { return 0; }");
    assert_says("generate --keep [a] --c-source -o main.h", "", 2, "precollate did not write it");
    assert_eq!(read("main.c"), "int main(void) { return 0; }");
    save("rules.h", "&z < a");
    assert_says(
        "generate --rules rules.h --keep [a] --c-source -o rules.h",
        "",
        2,
        "would overwrite",
    );
}

#[test]
fn what_plain_c_cannot_take_is_refused_with_a_remedy() {
    save("whole-words.txt", "[match-boundaries whole-word] &b < a");
    for (arguments, words) in [
        ("--mysql utf8mb4_bin", "use `--c`"),
        ("--glibc en_US", "use `--c`"),
        ("--rules whole-words.txt --keep [a]", "[match-boundaries none]"),
        ("--name sv-SE", "cannot begin the names of C functions"),
        ("--name pc --keep [a]", "does not begin with `pc_`"),
        ("--name menu --lookup menu", "give `--lookup` a name"),
        ("--target thumbv7m-none-eabi", "cannot be used with"),
    ] {
        assert_says(&format!("generate --c-source -o lacking.h {arguments}"), "", 2, words);
        assert!(!folder().join("lacking.h").exists() && !folder().join("lacking.c").exists());
    }
    assert_says("generate --c-source -o lacking.c", "", 2, "is not a header");
}
