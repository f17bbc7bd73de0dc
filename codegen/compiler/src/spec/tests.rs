//! The packed tables, read by the runtime, against the unpacked model.

use precollate_runtime::Collator;
use precollate_runtime::layout::Element;

use crate::Spec;
use crate::inputs::Inputs;
use crate::unicode::tailor::Tailored;

struct Subject {
    model: Tailored,
    layouts: [Collator; 2],
}

impl Subject {
    fn new(spec: Spec) -> Self {
        let model =
            spec.tailor(&crate::packed::Arena::default(), &mut Inputs::default()).unwrap().0;
        let smallest =
            spec.clone().optimize_for_size().strength(crate::Strength::Identical).case_level(true);
        Self { model, layouts: [spec, smallest].map(|spec| spec.build_collator().unwrap()) }
    }

    fn check(&self, text: &[u32]) {
        let expected =
            self.model.elements_of(&self.model.base.normalization.nfd(text.iter().copied()));
        let mut units = Vec::new();
        for &code_point in text {
            match char::from_u32(code_point) {
                Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
                None => units.push(code_point as u16),
            }
        }
        for (layout, collator) in self.layouts.iter().enumerate() {
            let mut found: Vec<Element> = Vec::new();
            collator.for_each_element(&units, |element| found.push(element));
            assert_eq!(found, expected, "{text:04X?} in layout {layout}");
        }
    }

    /// Every string that has a mapping of its own, other than the single characters.
    fn contractions(&self) -> Vec<Vec<u32>> {
        let entries =
            self.model.base.mappings.entries().into_iter().chain(self.model.overlay.entries());
        let strings = entries.flat_map(|(head, entry)| {
            entry.variants().map(move |variant| [variant.context, &[head], variant.suffix].concat())
        });
        strings.collect()
    }
}

#[test]
fn every_code_point_and_contraction_is_packed_as_the_model_has_it() {
    for spec in [Spec::locale("sv"), Spec::locale("ja").implicit_han(), Spec::ducet()] {
        let subject = Subject::new(spec);
        (0..=0x10_FFFF).for_each(|code_point| subject.check(&[code_point]));
        subject.contractions().iter().for_each(|text| subject.check(text));
    }
}

#[test]
fn every_tailored_mapping_of_every_locale_is_packed_as_the_model_has_it() {
    for collation in precollate_ldml::collations() {
        let subject = Subject::new(Spec::locale(collation.tag));
        let composites = subject
            .model
            .base
            .normalization
            .decompositions
            .entries()
            .into_iter()
            .map(|(composite, _)| composite);
        let tailored =
            subject.model.overlay.entries().into_iter().map(|(code_point, _)| code_point);
        tailored.chain(composites).for_each(|code_point| subject.check(&[code_point]));
        subject.contractions().iter().for_each(|text| subject.check(text));
    }
}

/// The model matches by the letter of UTS #10, on a buffer; the runtime has none.
#[test]
fn contractions_among_marks_in_any_order_match_as_in_the_model() {
    let alphabet = [
        0x61, 0x62, 0x63, 0xE4, 0x1EAD, 0x1E09, 0x301, 0x302, 0x308, 0x323, 0x327, 0x334, 0x344,
        0x345, 0xF71, 0xF72, 0xF73, 0xFB2, 0x1100, 0x1161, 0xAC01, 0x1D165, 0x20000,
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let mut text = |lens: std::ops::RangeInclusive<usize>, letters: &[u32]| -> Vec<u32> {
        (0..random.usize(lens)).map(|_| letters[random.usize(..letters.len())]).collect()
    };
    let escaped = |text: Vec<u32>| {
        text.iter().map(|code_point| format!("\\U{code_point:08X}")).collect::<String>()
    };
    for round in 0..150 {
        let letters = [&alphabet[..2], &text(2..=7, &alphabet)].concat();
        let mut rules = "&z".to_owned();
        for _ in 0..8 {
            rules += &format!(" < {}", escaped(text(1..=3, &letters)));
        }
        if round % 2 == 0 {
            let mut starter = || [text(1..=1, &alphabet[..6]), text(0..=1, &letters)].concat();
            rules += &format!(" < {}|{}", escaped(starter()), escaped(starter()));
        }
        let subject = Subject::new(Spec::rules(rules));
        (0..400).for_each(|_| subject.check(&text(1..=9, &letters)));
    }
}
