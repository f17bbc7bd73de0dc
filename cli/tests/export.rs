//! `precollate export`. The suites of `conformance/` give its files to ICU and to the servers.

mod run;

use run::{answer, assert_says, run, save};

const WORDS: &str = "zebra\nÅsa\nwasp\nverb\nchata\nCena\nhrad\nöl\nb10\nb9\na-c\nab\nΩ\n";

fn export(arguments: &str, file: &str) -> String {
    let text = answer(&format!("export {arguments}"), "");
    save(file, &text);
    text
}

#[test]
fn rules_and_ldml_give_the_same_keys_again() {
    save("export-letters.txt", "b\na á\nch\n'\n\\\nk\\x\n]]>\n\\u0001x\n");
    save("export-old.xml", "<rules><reset>+</reset><p>x</p><reset>v</reset><s>w</s></rules>");
    for order in [
        "--locale und",
        "--locale de-u-co-phonebk-kn",
        "--locale sr-Latn --strength 2 --reorder Grek",
        "--locale th --alternate non-ignorable",
        "--locale fr-CA --backwards=off --case-first upper --case-level",
        "--alphabet export-letters.txt",
        "--rules export-old.xml --alternate shifted --variable-top +",
        "--rule-text [alternate shifted]&'+'<[variable top]",
    ] {
        let keys = |order: &str| {
            let arguments: Vec<_> = match order.split_once("--rule-text ") {
                Some((before, text)) => {
                    before.split_whitespace().chain(["--rule-text", text]).collect()
                }
                None => order.split_whitespace().collect(),
            };
            let words = format!("{WORDS}k\\x\n]]>\na+b\n\u{1}x\n");
            run::finish(std::process::Command::new(run::PROGRAM).args(arguments), words.as_bytes())
                .stdout
        };
        for syntax in ["rules", "ldml"] {
            let text = String::from_utf8(keys(&format!("export --as {syntax} {order}"))).unwrap();
            assert!(text.contains("[normalization on]") && !text.contains("[import"), "{text}");
            save("export-again", &text);
            assert_eq!(keys("key --rules export-again"), keys(&format!("key {order}")), "{text}");
        }
    }
}

#[test]
fn an_ldml_file_names_its_locale_and_keeps_what_icu_lacks() {
    let text = export("--as ldml --locale sr-Latn-BA --hiragana-quaternary", "export-sr.xml");
    for part in ["<language type=\"sr\"/>", "<script type=\"Latn\"/>", "hiraganaQuaternary=\"on\""]
    {
        assert!(text.contains(part), "{part}: {text}");
    }
    assert_says("export --hiragana-quaternary --strength 4", "", 0, "ICU has no `hiraganaQ`");
}

#[test]
fn a_server_gets_the_order_of_letters_without_collisions() {
    for server in ["mysql", "mariadb"] {
        for (order, words) in [
            ("--locale sv", "ab b z zz Z中 å Åb a\u{30A}c ä Öl ǀ"),
            ("--locale cs", "c cz č h hz ch Cha CHb i"),
            ("--locale hu", "cz cs csa ccs csz d"),
            ("--locale de-u-co-phonebk", "ad ä af"),
            ("--locale ru", "9 и й я a"),
            ("--locale wae", "uũ üǖa uub"),
            ("--rule-text &ש<ש\u{5C2}", "ש ש\u{5C1}א ש\u{5C1}\u{5C2} ת"),
            ("--locale und --alternate shifted", "ab a-c ad"),
            ("--rule-text &a<x<y&ae<w", "a aez w af az x y b"),
        ] {
            let name = format!("--{server} utf8mb4_test_ci --index-xml export-index.xml");
            let flags =
                format!("--as index-xml --server {server} --name utf8mb4_test_ci --id 1029");
            export(&format!("{flags} --strength 1 {order}"), "export-index.xml");
            answer(&format!("check --{server} export-index.xml"), "");
            let sorted: String = words.split(' ').map(|word| format!("{word}\n")).collect();
            let reversed: String = words.rsplit(' ').map(|word| format!("{word}\n")).collect();
            assert_eq!(answer(&format!("sort -u {name}"), reversed), sorted, "{server} {order}");
        }
    }
}

#[test]
fn what_a_server_cannot_express_is_reported() {
    let export = "export --as index-xml --server mysql --name utf8mb4_test_ci --id 1029";
    for (order, words) in [
        ("--locale sv", "letters only"),
        ("--strength 1 --numeric", "digits as numbers"),
        ("--strength 1 --rule-text &z<abcdefg", "`abcdefg`"),
    ] {
        assert_says(&format!("{export} {order}"), "", 0, words);
    }
}

#[test]
fn what_cannot_be_exported_is_refused() {
    let index = "--as index-xml --server mariadb";
    for (arguments, words) in [
        ("--locale C".to_owned(), "code point order"),
        ("--mysql binary".to_owned(), "own collation"),
        ("--ducet".to_owned(), "base table"),
        ("--name x".to_owned(), "--as index-xml"),
        (index.to_owned(), "--name"),
        (format!("{index} --name utf8mb4_bin --id 1029"), "built into"),
        (format!("{index} --name latin1_mine_ci --id 1029"), "takes no rules"),
        (format!("{index} --name a\"b --id 1029"), "small letters"),
        (format!("{index} --name utf8mb4_mine_ci --id 45"), "utf8mb4_general_ci"),
        (format!("{index} --name utf8mb4_mine_ci --id 5000"), "no room"),
    ] {
        let run = run(&format!("export {arguments}"), "");
        assert!(run.status == 2 && run.stdout.is_empty(), "{arguments}");
        assert!(run.stderr.contains(words), "{arguments}: {}", run.stderr);
    }
}

#[test]
fn other_commands_point_to_export() {
    assert_says("generate --locale sv -o Index.xml", "", 2, "precollate export");
    for rules in [
        "<cr>&amp;z &lt; a</cr>",
        "<rules><cr><![CDATA[&z<a]]></cr></rules>",
        "<rules><![CDATA[&z<a]]></rules>",
    ] {
        let collation = format!("<collation name='utf8mb4_x_ci' id='1029'>{rules}</collation>");
        let file = format!("<charsets><charset name='utf8mb4'>{collation}</charset></charsets>");
        assert_says("check -", &file, 1, "precollate export");
        assert!(run("check --lenient -", &file).stderr.contains("crash"), "{rules}");
    }
}
