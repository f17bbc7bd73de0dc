//! The questions that the page asks, and the collation that was compiled for the last one.

use precollate_codegen::Generator;
use precollate_codegen::tooling::Inspection;
use precollate_runtime::Collate;
use precollate_source::Source;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::catalog::catalog;
use crate::choice::{Choice, Switches};
use crate::download::{Download, Wanted};
use crate::explanation::Explanation;
use crate::list::{List, Window};
use crate::opened::Unpacked;
use crate::problem::Problem;

#[derive(Deserialize)]
#[serde(tag = "about", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Question {
    /// The built-in collations.
    Catalog,
    /// The words in order, and why the two of `pair` sort as they do.
    Order { choice: Choice, words: Vec<String>, window: Window, pair: Vec<String> },
    /// The bytes of each kind of table. It is a question of its own, so that it delays no order.
    Sizes { choice: Choice },
    /// The rules or the alphabet of a collation in the LDML file of this name.
    Unpack { name: String, xml: String, collation_type: String },
    /// The collation as a file.
    Download { choice: Choice, wanted: Wanted },
}

/// Typing a word must not compile the rules again, which takes time.
#[derive(Default)]
pub struct Session {
    last: Option<Compiled>,
}

struct Compiled {
    choice: Choice,
    /// `None` if one of the problems is an error.
    inspection: Option<Inspection>,
    problems: Vec<Problem>,
    /// The collations that an LDML file offers.
    types: Vec<String>,
    /// What the collation says before the page's settings.
    own: Switches,
}

impl Session {
    pub fn answer(&mut self, question: Question) -> Value {
        match question {
            Question::Catalog => catalog(),
            Question::Order { choice, words, window, pair } => {
                let Compiled { choice, inspection, problems, types, own } = self.compiled(choice);
                let order = inspection.as_ref().map(|inspection| {
                    json!({
                        "list": List::new(inspection, &words, &window),
                        "explanation": Explanation::new(inspection, choice, &pair),
                        "fingerprint": format!("{:016X}", inspection.collation().fingerprint()),
                        "buildScript": choice.build_script(),
                    })
                });
                json!({ "problems": problems, "types": types, "own": own, "order": order })
            }
            Question::Sizes { choice } => {
                let generated = Generator::new().add("COLLATION", choice.spec()).generate();
                json!(generated.iter().flat_map(|it| it.table_sizes()).collect::<Vec<_>>())
            }
            Question::Unpack { name, xml, collation_type } => {
                json!(Unpacked::new(&Source::new(name, xml), &collation_type))
            }
            Question::Download { choice, wanted } => json!(Download::new(&choice, wanted)),
        }
    }

    fn compiled(&mut self, choice: Choice) -> &Compiled {
        self.last.take_if(|last| last.choice != choice);
        self.last.get_or_insert_with(|| Compiled::new(choice))
    }
}

impl Compiled {
    fn new(choice: Choice) -> Self {
        let (inspection, diagnostics) = match Inspection::new(&choice.spec()) {
            Ok((inspection, warnings)) => (Some(inspection), warnings),
            Err(error) => (None, error.into_diagnostics()),
        };
        let problems = Problem::list(diagnostics, Some(&choice));
        Self {
            types: choice.collation_types(),
            own: choice.own_switches(),
            choice,
            inspection,
            problems,
        }
    }
}
