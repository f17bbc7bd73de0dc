//! Every example in `docs/rules.md` does what its last comment says.

mod chain;

use precollate_codegen::Spec;

#[test]
fn every_example_holds() {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/rules.md"));
    let page = page.unwrap().replace("\r\n", "\n");
    let examples: Vec<_> = page.split("```").skip(1).step_by(2).collect();
    assert!(examples.len() > 20);
    for example in examples {
        let (language, rules) = example.split_once('\n').unwrap();
        let spec = match language {
            // The command's own tests run these.
            "sh" => continue,
            // An alphabet has no comments.
            "alphabet" => Spec::alphabet(rules.split("# Order").next().unwrap()),
            _ => Spec::rules(rules),
        };
        let built = spec.build_collator();
        let comment = rules.lines().last().unwrap().trim_end_matches(" -->");
        if let Some((_, words)) = comment.split_once("Error: ") {
            // The comment is not on the line that the message quotes.
            assert!(built.unwrap_err().to_string().contains(words), "{rules}");
        } else {
            chain::assert_chain(&built.unwrap(), comment.split_once("Order: ").unwrap().1);
        }
    }
}
