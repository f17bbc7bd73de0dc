//! Alphabets. The orders are those of the rules that SIL publishes beside such lists.

mod chain;

use chain::assert_chain;
use precollate_codegen::Spec;

#[test]
fn lines_spaces_and_slashes_are_the_three_levels() {
    for (alphabet, order) in [
        ("z/Z\na/A", "z <<< Z < a <<< A"),
        ("a/A ã/Ã á/Á\nb/B", "a <<< A << ã <<< Ã << á <<< Á < b"),
        ("á/Á a/A\nb", "9 < á <<< Á << a <<< A < b"),
        ("(b B) (p P)\n\\u0061", "b <<< B << p <<< P < a"),
        ("a\nz\n'\n/\n(\n)\n#\n\\", r"z < ' < / < ( < ) < # < \"),
        ("ch\ndz", "ch < dz"),
        ("\u{301}\n\u{300}", r"z < \u0301 < \u0300"),
        ("a b n ng o", "n < nz < ng < o"),
        ("c, b, a", "c < b < a"),
    ] {
        assert_chain(&Spec::alphabet(alphabet).build_collator().unwrap(), order);
    }
}

fn warnings_of(alphabet: &str) -> Vec<String> {
    Spec::alphabet(alphabet).build_with_warnings().unwrap().1
}

#[test]
fn a_list_is_read_however_it_is_punctuated() {
    let fingerprint = |text: &str| Spec::alphabet(text).build_collator().unwrap().fingerprint();
    for typed in [
        "b,a,c,ch,d\n",
        "b,a, c, ch,d,",
        "b , a , c , ch , d",
        "b;a;c;ch;d",
        "b; a; c; ch; d",
        "b | a | c | ch | d",
        "b、a、c、ch、d",
        "b\ta\tc\tch\td",
        "b, a, c,\r\nch, d\r\n",
        "b,\na,\nc,\nch,\nd,\n",
        "\"b\",\"a\",\"c\",\"ch\",\"d\"",
        "['b', 'a', 'c', 'ch', 'd']",
        "[\n  \"b\",\n  \"a\",\n  \"c\",\n  \"ch\",\n  \"d\"\n]",
        "[b a c {ch} d]",
        "b B a A c C ch Ch d D",
        "bB aA cC chCh dD",
        "b,B\na,A\nc,C\nch,Ch\nd,D",
        "[General]\nname=Demo\n[Characters]\nChr02=a/A\nChr01=b/B\nChr03=c\nChr04=ch\nChr05=d\n[Other]\nChr06=a",
    ] {
        assert_eq!(fingerprint(typed), fingerprint("b\na\nc\nch\nd"), "{typed}");
        assert_eq!(warnings_of(typed), [""; 0], "{typed}");
    }
    assert_eq!(fingerprint("edcba\u{301}"), fingerprint("e d c b á"));
}

#[test]
fn capitals_beside_their_small_letters_are_cases() {
    for typed in [
        "Aa Bb Cc Chch Dd",
        "Aa\nBb\nCc\nChch\nDd",
        "A a B b C c Ch ch D d",
        "A a, B b, C c, Ch ch",
    ] {
        let collator = Spec::alphabet(typed).build_collator().unwrap();
        assert_chain(&collator, "A <<< a < ba < Bc < cu < Cha <<< cha < d");
    }
    assert_chain(&Spec::alphabet("Hh Iı İi Jj").build_collator().unwrap(), "I <<< ı < İ <<< i < j");
}

#[test]
fn what_only_a_few_letters_have_is_a_part_of_them() {
    for (alphabet, order) in [
        ("A B L Ll M Z Aa", "lz < ll <<< Ll < m < z < aa"),
        ("a b c d ; k; z", "d < ; < k; < z"),
        ("a, b, z , y", "z < , < y"),
        ("a\nb\nc\nk,\nz\n,", "a < k, < z < ,"),
        ("[ z a ]", "[ < z < a < ]"),
        ("a b D p q Q r S", "q < qz < Q < r"),
    ] {
        assert_chain(&Spec::alphabet(alphabet).build_collator().unwrap(), order);
    }
}

#[test]
fn what_may_not_be_meant_is_kept_with_a_warning() {
    for (alphabet, order, words) in [
        ("a b c ch d e\nf g h i k l", "a << b < ad < f", "a << b << c << ch"),
        ("a, b\nc, d", "a << b < c", "on one line"),
        ("A\na\nB\nb", "Az < a", "write `A/a`"),
        ("A B a b", "B < a", "write `A/a`"),
        ("Alphabet\nb\na", "b < a", "`Alphabet` is read as one letter"),
        ("a,á\nb\nc\nd", "b < c", "`a,á` is read as one letter"),
        ("cba", "a < b", "`cba` is read as one letter"),
    ] {
        assert_chain(&Spec::alphabet(alphabet).build_collator().unwrap(), order);
        let warnings = warnings_of(alphabet);
        assert!(matches!(&warnings[..], [only] if only.contains(words)), "{warnings:?}");
    }
    assert_eq!(warnings_of("a á\ne ɛ\nu\nv w\n- ' ’"), [""; 0]);
}

#[test]
fn toolbox_gives_its_default_sort_order() {
    let file = "\\+LanguageEncoding Demo\r\n\\case A a\r\nB b\r\n\\+srtset\r\n\
                \\+srt Other\r\n\\primary a\r\nb\r\n\\-srt\r\n\r\n\
                \\+srt Main\r\n\\primary B b\r\nA a á\r\n\\SecFollowing 1 2\r\n\\ignore -\r\n\\-srt\r\n\
                \\srtDefault Main\r\n\\-srtset\r\n\\-LanguageEncoding\r\n";
    let collator = Spec::alphabet(file).build_collator().unwrap();
    assert_chain(&collator, "B <<< b = b- << b1 << b2 < a << á");
    assert!(Spec::rules(file).build().unwrap_err().to_string().contains("Toolbox"));
}

#[test]
fn a_repetitive_alphabet_gives_few_warnings() {
    assert_eq!(warnings_of(&"ch\nng\n".repeat(49_500)).len(), 2);
    let twice: String = ('一'..='俿').flat_map(|c| [c, '\n', c, '\n']).collect();
    assert_eq!(warnings_of(&twice).len(), 101);
}

#[test]
fn the_other_cases_of_a_letter_go_with_it() {
    for (alphabet, order) in [
        ("n\nng\no", "n <<< N < ng <<< Ng <<< NG < o"),
        ("l/L\nll LL\nm", "lz < ll <<< Ll <<< LL < m"),
        ("Z\nA", "z <<< Z < a <<< A"),
        ("b\nꞌb\nc", "bz < ꞌb <<< ꞌB < c"),
        ("h\nı/I\ni/İ", "h < ı <<< I < i <<< İ"),
        ("z\nß", "SS < z < ß"),
    ] {
        assert_chain(&Spec::alphabet(alphabet).build_collator().unwrap(), order);
    }
}

#[test]
fn what_is_left_out_keeps_its_place() {
    let fingerprint = |spec: Spec| spec.build_collator().unwrap().fingerprint();
    let as_root = Spec::alphabet("a/A á/Á\nb/B\ne\nɛ/Ɛ\nŋ\nz/Z");
    assert_eq!(fingerprint(as_root), fingerprint(Spec::locale("und")));
    let without_c = Spec::alphabet("a\nb\nch\nd").build_collator().unwrap();
    assert_chain(&without_c, "1 < a << à < b < ch < c < d < x < ω");
}

#[test]
fn a_form_is_not_carried_off_by_a_part_that_moves() {
    let collator = Spec::alphabet("a á\nb\n\u{301}").build_collator().unwrap();
    assert_chain(&collator, r"a << á < b < \u0301");
}

#[test]
fn a_letter_listed_twice_keeps_its_first_place() {
    let spec = Spec::alphabet("e é\nf\ne\u{301} ë\ng");
    assert_chain(&spec.build_collator().unwrap(), "e << é < f < ë < g");
    let (_, warnings) = spec.build_with_warnings().unwrap();
    assert!(matches!(&warnings[..], [only] if only.contains("<alphabet>:3:1")), "{warnings:?}");
}

#[test]
fn other_text_is_not_taken_for_an_alphabet() {
    for (text, words) in [("&z < a\n", "rule text"), ("<ldml/>", "XML"), (" \n", "no letters")] {
        assert!(Spec::alphabet(text).build().unwrap_err().to_string().contains(words), "{text}");
    }
}

#[test]
fn rules_can_follow_an_alphabet() {
    let spec = Spec::alphabet("c b a").add_rules("&c < x").add_rules("[caseFirst upper]");
    assert_chain(&spec.build_collator().unwrap(), "C <<< c < x < b < a");
}
