//! Rules at the edges of what the language allows. Each expected order is ICU4C 78's.

use std::cmp::Ordering;

use precollate_codegen::Spec;

/// Checks a chain like `a < b = c`, whose words are split at spaces, by compare and by keys.
#[track_caller]
fn assert_order(rules: &str, chain: &str) {
    let words: Vec<_> = chain.split(' ').collect();
    for spec in [Spec::rules(rules), Spec::rules(rules).optimize_for_size()] {
        let collator = spec.build_collator().unwrap();
        let key = |text: &str| {
            let mut key = Vec::new();
            collator.write_key_to(text, |bytes| key.extend_from_slice(bytes));
            key
        };
        for step in words.windows(3).step_by(2) {
            let expected = if step[1] == "<" { Ordering::Less } else { Ordering::Equal };
            assert_eq!(collator.compare(step[0], step[2]), expected, "{step:?}");
            let [a, b] = [step[0], step[2]].map(|text| Vec::from_iter(text.encode_utf16()));
            assert_eq!(collator.compare_utf16(&a, &b), expected, "{step:?} in UTF-16");
            assert_eq!(key(step[0]).cmp(&key(step[2])), expected, "the keys of {step:?}");
        }
    }
}

#[test]
fn a_contraction_may_begin_with_a_mark_that_is_reordered_in_a_common_prefix() {
    assert_order("&a < \u{F80}l", "\u{F80}\u{3099}l < \u{F80}\u{3099}");
}

#[test]
fn a_mark_can_break_a_contraction_that_ends_inside_a_composite() {
    // The mark below is moved in front of the ring, and so comes between it and the `a`.
    assert_order("&\u{FB01} <<< hå", "hå\u{10A7F} < hå\u{332}");
    assert_order("&á < HÅ", "HÅ\u{18CFF} < HÅ\u{323}");
}

#[test]
fn what_goes_before_a_tailored_weight_counts_as_that_weak() {
    // So it takes no case from its text,
    assert_order("[caseLevel on] &c << H &[before 2]H << y <<< Y <<< z", "y < Y < z");
    assert_order("[caseLevel on] &c <<< z &[before 3]z <<< y", "c < z < y");
    // and a stronger relation passes over it.
    assert_order("&b <<< l &[before 3]l <<< c &ac < x", "ac < az < x < b");
}

#[test]
fn a_primary_relation_may_still_follow_such_an_element() {
    // ICU refuses these rules. The order is that of UTS #35.
    assert_order("&b <<< l &[before 3]l <<< y &y < x", "b < y < l < bz < x < c");
}

#[test]
fn a_script_without_letters_may_be_reordered() {
    assert_order("[reorder Maya Teng Jpan Grek]", "ω < a < я");
    assert_order("[reorder Qaac]", "ⲁ < a < ω");
}

#[test]
fn thai_may_join_what_is_before_it() {
    // The root has a contraction of U+FDD1 and this consonant, which marks where the script starts.
    assert_order("", "ก\u{FDD1}ท < ก\u{FDD1}ข");
    // A tone is sorted in among the marks before it, and so completes a contraction or breaks one.
    assert_order("&ไ < เ\u{E48}", "เ\u{E38}ข < เ\u{E38}\u{E48}ก");
    assert_order("&a < x\u{301}\u{302}", "กx\u{301}\u{302}ค < กx\u{301}\u{302}\u{E48}ข");
}
