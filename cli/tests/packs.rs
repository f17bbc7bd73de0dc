//! Writing packs, and taking collations from them.

mod run;

use self::run::{answer, assert_says, folder, run, save};

const SMALL: &str = r"--optimize-for-size --keep [\u0000-\u017F]";

#[test]
fn a_pack_gives_what_its_specs_give() {
    let made =
        format!("generate -l sv --name SV --also CS=cs {SMALL} --headings --pack -o two.pack");
    assert_says(&made, "", 0, "bytes");
    assert_eq!(answer("list --from-pack two.pack", ""), "SV\nCS\n");
    assert_eq!(answer("check --from-pack two.pack", ""), "`two.pack` has no errors\n");
    assert_eq!(answer("sort --from-pack two.pack -l cs_CZ.UTF-8", "ch\nh\nd\n"), "d\nh\nch\n");
    assert_eq!(answer("key --from-pack two.pack -l SV", "Åsa"), answer("key -l sv", "Åsa"));
    assert!(answer("explain --from-pack two.pack -l cs ch h", "").contains("primary"));
    let loose = "key --strength 1 -l sv";
    assert_eq!(answer(&format!("{loose} --from-pack two.pack"), "Åsa"), answer(loose, "Åsa"));
    assert_eq!(run(&format!("diff --from-pack two.pack -l sv -- -l sv {SMALL}"), "").status, 0);

    assert_says("key --from-pack two.pack -l da", "", 2, "one of its names: SV, CS");
    assert_says("key --from-pack two.pack -l sv -n", "", 2, "make the pack again");
    assert_says("key --from-pack two.pack -l sv --reorder Grek", "", 2, "cannot be given");
    assert_says("generate --from-pack two.pack -l sv", "", 2, "finished tables");
    assert_says("sort --from-pack two.pack -l sv -o two.pack", "", 2, "two.pack");

    let mut bytes = std::fs::read(folder().join("two.pack")).unwrap();
    save("short.pack", &bytes[..500]);
    bytes[500] ^= 1;
    save("damaged.pack", bytes);
    assert_says("check --from-pack short.pack", "", 1, "cut short");
    assert_says("key --from-pack damaged.pack", "", 2, "damaged");
}

#[test]
fn a_language_pack_needs_its_base() {
    assert_says("generate --optimize-for-size --pack -o root.pack", "", 0, "bytes");
    let czech = "generate -l cs --optimize-for-size --pack --base root.pack -o";
    assert_says(&format!("{czech} cs.pack"), "", 0, "bytes");
    assert_says(&format!("{czech} root.pack"), "", 2, "root.pack");
    assert_eq!(answer("sort --from-pack cs.pack --base root.pack", "ch\nh\n"), "h\nch\n");
    assert_says("sort --from-pack cs.pack", "", 2, "--base");
    assert_says("sort --from-pack cs.pack --base cs.pack", "", 2, "not made for this base");
}
