//! Runs the example.

use std::process::Command;

use precollate_codegen::{Generator, Spec};

#[test]
fn it_sorts_by_the_collation_that_a_tag_leads_to() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/mapped.pack");
    let generator = Generator::new().add("SV", Spec::locale("sv")).add("ROOT", Spec::locale("und"));
    generator.write_pack(path).unwrap();
    for (locale, sorted) in
        [("sv_SE.UTF-8", "SV: Apa zebra äpple\n"), ("de", "ROOT: Apa äpple zebra\n")]
    {
        let arguments = [path, locale, "äpple", "zebra", "Apa"];
        let output = Command::new(env!("CARGO_BIN_EXE_mapped")).args(arguments).output().unwrap();
        assert_eq!(String::from_utf8(output.stdout).unwrap(), sorted);
    }
}
