//! CLDR's XML, in both syntaxes.

use precollate_ldml::parse_rules;
use precollate_source::Source;

fn read(text: &str, collation_type: Option<&str>) -> Result<String, String> {
    let tailoring = parse_rules(&Source::new("f", text.to_owned()), collation_type);
    tailoring.map(|it| it.to_string()).map_err(|error| error.to_string())
}

#[test]
fn the_older_syntax_gives_the_tree_of_rule_text() {
    for (xml, text) in [
        ("<reset>a</reset><p>b</p><s>c</s><t>d</t><q>e</q><i>f</i>", "&a<b<<c<<<d<<<<e=f"),
        ("<rules><reset before='tertiary'>a</reset><tc>b-c</tc></rules>", "&[before 3]a<<<*b'-'c"),
        ("<reset><last_non_ignorable/></reset><p>\\u00E5</p>", "&[last regular]<å"),
        ("<reset>a</reset><x><context>b</context><p>c</p><extend>d</extend></x>", "&a<b|c/d"),
        ("<reset> </reset><p>\n  b\n</p><p>c d</p><p>&#32;e</p>", "&' '<b<'c d'<' e'"),
        ("<reset><cp hex='1'/></reset><pc>\\&lt;\n  x</pc>", r"&\x01<*\\\<x"),
        ("<reset>-</reset><i><last_variable/></i>", "&'-' = [variable top]"),
        (
            "<collation><import source='de' type='phonebook'/>\
             <settings strength='secondary' backwards='on' reorder='Grek digit' variableTop='u0020'/>\
             <suppress_contractions>[и]</suppress_contractions><optimize>[a]</optimize></collation>",
            "[import de-u-co-phonebk][strength 2]@[reorder Grek digit][variableTop ' ']\
             [suppressContractions [и]]",
        ),
        ("<cr>&amp;a &lt; b<!-- c --><![CDATA[ < d]]></cr>", "&a<b<d"),
    ] {
        assert_eq!(read(xml, None).unwrap(), read(text, None).unwrap());
    }
}

const FILE: &str = "<ldml><identity><language type='de'/></identity><collations>
<defaultCollation>mine</defaultCollation>
<collation type='mine'><cr>[import de-u-co-phonebk][strength 1]</cr></collation>
<collation type='mine' alt='short'><cr>[strength 2]</cr></collation>
<collation type='phonebook'><cr><![CDATA[&a<b]]></cr></collation>
<collation type='one'><cr>[import de-u-co-two]</cr></collation>
<collation type='two'><cr>[import de-u-co-one]</cr></collation>
</collations></ldml>";

#[test]
fn a_type_is_chosen_and_may_import_its_neighbours() {
    assert_eq!(read(FILE, None).unwrap(), "[strength 1]\n&a < b\n");
    assert_eq!(read(FILE, Some("phonebk")).unwrap(), "&a < b\n");
    assert_eq!(read(FILE, Some("mine@short")).unwrap(), "[strength 2]\n");
    assert!(read(FILE, Some("other")).unwrap_err().contains("one of `mine`, `mine@short`"));
    assert!(read("&a<b", Some("mine")).unwrap_err().contains("is rule text"));
}

#[test]
fn a_cycle_of_imports_is_an_error() {
    let error = read(FILE, Some("one")).unwrap_err();
    assert!(error.contains("makes a cycle") && error.contains("f:7:35"), "{error}");
}

#[test]
fn problems_point_into_the_xml() {
    for (xml, place, words) in [
        ("<cr>\n&amp;a &lt; ?</cr>", "f:2:13", "found `?`"),
        ("<cr><![CDATA[\n  &a < b c]]></cr>", "f:2:10", "unexpected `c`"),
        ("<rules><rest>a</rest></rules>", "f:1:8", "did you mean `reset`?"),
        ("<reset befor='1'>a</reset><p>b</p>", "f:1:8", "did you mean `before`?"),
        ("<settings strength='first'/>", "f:1:21", "unknown `strength` value"),
        ("<rules><p>a</p></rules>", "f:1:8", "has no reset"),
        ("<reset>a</reset><p/>", "f:1:17", "is empty"),
        ("<reset>a</reset><pc>b c</pc>", "f:1:22", "layout or a character"),
        ("<reset>a</reset><p>\\u1342E</p>", "f:1:20", "\\U0001342E"),
        ("<reset>a<first_variable/></reset><p>b</p>", "f:1:9", "stand alone"),
        ("<rules>[strength 1]</rules>", "f:1:8", "belongs in `<cr>`"),
        ("<rules>\n\u{A0}<reset>a</reset></rules>", "f:2:1", "a no-break space"),
        ("<reset\u{A0}before='1'>a</reset><p>b</p>", "f:1:7", "a no-break space"),
        ("<reset>a</reset><p>b\u{A0}</p>", "f:1:21", "a no-break space"),
        ("<reset> \u{A0}a</reset><p>b</p>", "f:1:9", "a no-break space"),
        ("# DUCET\n@version 9.0.0\n0061 ; [.1.2.3]", "f:2:1", "--allkeys"),
        ("<charsets/>", "f:1:1", "--index-xml"),
    ] {
        let error = read(xml, None).unwrap_err();
        assert!(error.contains(place) && error.contains(words), "{error}");
    }
}

#[test]
fn a_no_break_space_can_be_tailored() {
    let xml = "<reset>a</reset><p>\u{A0}</p><p>b&#xA0;</p><p>c\u{A0}d</p>";
    assert_eq!(read(xml, None), read(r"&a < \u00A0 < b\u00A0 < c\u00A0d", None));
}

#[test]
fn a_file_that_only_inherits_a_tailoring_is_not_taken_for_the_root_order() {
    let file =
        |language| format!("<ldml><identity><language type='{language}'/></identity></ldml>");
    assert_eq!(read(&file("en"), None), read("", None));
    assert_eq!(read(&file("nb"), None), read("[import no]", None));
}

#[test]
fn attributes_by_which_sils_tools_sort_get_a_warning() {
    for (attributes, words) in [
        ("sil:prefrom='x' sil:preto='y'", "replace the characters"),
        ("sil:secondary='other'", "break ties"),
        ("sil:needsCompiling='true'", "older than its alphabet"),
        ("sil:needscompiling='1'", "older than its alphabet"),
        ("sil:needsCompiling='false' sil:modified='true' sil:prefrom=''", ""),
    ] {
        let file = format!("<collation {attributes}><cr>&amp;b &lt; a</cr></collation>");
        let warnings = parse_rules(&Source::new("file", file), None).unwrap().warnings;
        assert_eq!(warnings.len(), usize::from(!words.is_empty()), "{attributes}");
        assert!(warnings.iter().all(|it| it.message().contains(words)), "{warnings:?}");
    }
}
