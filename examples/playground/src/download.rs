//! The files that the page can download.

use precollate_codegen::Generator;
use precollate_codegen::sql::Vendor;
use precollate_codegen::tooling::{self, ServerCollation, Syntax};
use precollate_source::{Diagnostic, Error};
use serde::{Deserialize, Serialize};

use crate::choice::{Choice, Origin};
use crate::problem::Problem;

const C_HEADER: &str = "collation.h";

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Wanted {
    /// What the user wrote, with the settings that they chose.
    Saved,
    Rules,
    Ldml,
    Mysql(Naming),
    Mariadb(Naming),
    CHeader,
    CSource,
    Pack,
}

/// What a server is to call the collation.
#[derive(Deserialize)]
pub struct Naming {
    name: String,
    id: String,
}

#[derive(Serialize)]
pub struct Download {
    /// `None` if one of the problems is an error.
    file: Option<File>,
    /// How the file's order differs from the one that is shown.
    problems: Vec<Problem>,
}

#[derive(Serialize)]
struct File {
    name: &'static str,
    contents: Contents,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Contents {
    Text(String),
    Bytes(Vec<u8>),
}

impl File {
    fn text(name: &'static str, text: String) -> Self {
        Self { name, contents: Contents::Text(text) }
    }
}

type Made = Result<(File, Vec<Diagnostic>), Error>;

impl Download {
    pub fn new(choice: &Choice, wanted: Wanted) -> Self {
        let made = match wanted {
            Wanted::Saved => Ok(saved(choice)),
            Wanted::Rules => export(choice, "rules.txt", &Syntax::Rules),
            Wanted::Ldml => export(choice, "rules.xml", &Syntax::Ldml),
            Wanted::Mysql(naming) => index_xml(choice, Vendor::MySql, naming),
            Wanted::Mariadb(naming) => index_xml(choice, Vendor::MariaDb, naming),
            Wanted::CHeader => c(choice).map(|it| (File::text(C_HEADER, it.header), Vec::new())),
            Wanted::CSource => c(choice).map(|it| (File::text("collation.c", it.code), Vec::new())),
            Wanted::Pack => pack(choice),
        };
        let (file, diagnostics) = match made {
            Ok((file, losses)) => (Some(file), losses),
            Err(error) => (None, error.into_diagnostics()),
        };
        Self { file, problems: Problem::list(diagnostics, None) }
    }
}

/// The text as it was typed, comments and all, wherever that can hold the order. Text with mistakes is
/// saved too, since it is somebody's work.
fn saved(choice: &Choice) -> (File, Vec<Diagnostic>) {
    let (text, settings) = (&choice.text, choice.settings_as_rules());
    let is_whole = settings.is_empty() && choice.collation_type().is_none() && !choice.lenient;
    let (typed, exported, syntax) = match choice.origin {
        Origin::Alphabet => ("alphabet.txt", "rules.txt", Syntax::Rules),
        _ if choice.is_xml() => ("rules.xml", "rules.xml", Syntax::Ldml),
        _ => ("rules.txt", "rules.txt", Syntax::Rules),
    };
    let as_typed = |contents| (File::text(typed, contents), Vec::new());
    if is_whole {
        as_typed(declared_as_utf8(text))
    } else if typed == "rules.txt" && !choice.lenient {
        as_typed(format!("{}\n\n{settings}", text.trim_end_matches('\n')))
    } else {
        export(choice, exported, &syntax).unwrap_or_else(|_| as_typed(declared_as_utf8(text)))
    }
}

/// A file is saved as UTF-8, whatever it was pasted from, and its XML declaration has to say so.
fn declared_as_utf8(text: &str) -> String {
    let declaration = text.trim_start().strip_prefix("<?xml").and_then(|it| it.split("?>").next());
    let encoding =
        declaration.and_then(|it| it.split("encoding").nth(1)?.split(['"', '\'']).nth(1));
    encoding.map_or_else(|| text.to_owned(), |name| text.replacen(name, "UTF-8", 1))
}

fn export(choice: &Choice, name: &'static str, syntax: &Syntax) -> Made {
    let exported = tooling::export(&choice.order(), syntax)?;
    Ok((File::text(name, exported.text), exported.losses))
}

fn index_xml(choice: &Choice, vendor: Vendor, Naming { name, id }: Naming) -> Made {
    let no_number =
        |_| Diagnostic::error(format!("the id `{id}` is not a number")).help("try 1029");
    let id = id.parse().map_err(no_number)?;
    export(choice, "Index.xml", &Syntax::IndexXml(ServerCollation { vendor, name, id }))
}

/// As `precollate generate --c-source --name collation -o collation.h` writes it.
fn c(choice: &Choice) -> Result<tooling::c::Source, Error> {
    let options = tooling::c::Options { header_name: C_HEADER, ..Default::default() };
    tooling::c::source(&[("collation", choice.spec())], &options)
}

fn pack(choice: &Choice) -> Made {
    let bytes = tooling::pack(&Generator::new().add("COLLATION", choice.spec()))?.bytes;
    Ok((File { name: "collation.pack", contents: Contents::Bytes(bytes) }, Vec::new()))
}
