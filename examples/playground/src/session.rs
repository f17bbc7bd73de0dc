//! The questions that the page asks, and the collation that was compiled for the last one.

use precollate_codegen::Generator;
use precollate_codegen::tooling::Inspection;
use precollate_runtime::Collate;
use precollate_source::{Error, Source};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::catalog::catalog;
use crate::choice::Choice;
use crate::explanation::Explanation;
use crate::list::List;
use crate::problem::Problem;

#[derive(Deserialize)]
#[serde(tag = "about", rename_all = "camelCase")]
pub enum Question {
    /// The built-in collations.
    Catalog,
    /// The first `limit` of the words in order, and why the two of `pair` sort as they do.
    Order { choice: Choice, words: Vec<String>, limit: usize, pair: Vec<String> },
    /// The bytes of each kind of table. It is a question of its own, so that it delays no order.
    Sizes { choice: Choice },
}

/// Typing a word must not compile the rules again: that takes time, and tables are never freed.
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
}

impl Session {
    pub fn answer(&mut self, question: Question) -> Value {
        match question {
            Question::Catalog => catalog(),
            Question::Order { choice, words, limit, pair } => {
                let Compiled { choice, inspection, problems, types } = self.compiled(choice);
                let order = inspection.as_ref().map(|inspection| {
                    json!({
                        "list": List::new(inspection, &words, limit),
                        "explanation": Explanation::new(inspection, choice, &pair),
                        "fingerprint": format!("{:016X}", inspection.collation().fingerprint()),
                        "buildScript": choice.build_script(),
                    })
                });
                json!({ "problems": problems, "types": types, "order": order })
            }
            Question::Sizes { choice } => {
                let generated = Generator::new().add("COLLATION", choice.spec()).generate();
                json!(generated.iter().flat_map(|it| it.table_sizes()).collect::<Vec<_>>())
            }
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
        Self { types: choice.collation_types(), choice, inspection, problems }
    }
}

/// Reads a file in whatever encoding the command would read it in.
pub fn decode(bytes: &[u8]) -> Value {
    match Source::decode("the file", bytes).map_err(Error::into_diagnostics) {
        Ok(source) => json!({ "text": source.text(), "problems": [] }),
        Err(diagnostics) => json!({ "text": null, "problems": Problem::list(diagnostics, None) }),
    }
}
