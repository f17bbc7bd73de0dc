//! What `precollate export` writes, given to ICU, PostgreSQL, MySQL and MariaDB.
//!
//! The orders are CLDR's collations and the files of SIL's repository. A job is named by its tag or file.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::{env, fmt, fs, process};

use fastrand::Rng;
use precollate_codegen::sql::Vendor;
use precollate_codegen::tooling::{self, ServerCollation, Syntax};
use precollate_codegen::{Spec, Strength};
use precollate_runtime::Collator;
use precollate_ucd::Ucd;
use private_mariadb::{Collation, Server, hex, unhex};

use crate::agreement::Rivals;
use crate::report::Report;
use crate::run::{CORPORA, Run};
use crate::setting::{Setting, flags};
use crate::sql::answers::written;
use crate::subject::Subject;
use crate::text::Text;
use crate::{Result, sil, strings};

/// These are in every share, since each needs something that few others do.
const HARDEST: [&str; 9] = ["da", "fr-CA", "hu", "ja", "ko", "ru", "th", "vi", "zh"];
/// Ids from here on are free in both servers.
const FIRST_ID: u32 = 1400;
/// The servers read no larger `Index.xml`.
const MAX_FILE: usize = 1 << 20;

struct Order {
    name: String,
    spec: Spec,
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// One order in every `step`, unless the filters name some.
fn orders(run: &Run, step: usize) -> Result<Vec<Order>> {
    let locales =
        precollate_ldml::collations().into_iter().map(|it| (Spec::locale(&it.tag), it.tag));
    let files = run.names_in(sil::FOLDER, ".xml")?.into_iter().map(|name| {
        let path = run.shared.join(format!("{}/{name}.xml", sil::FOLDER));
        (Spec::rules_file(path).lenient(), format!("{name}.xml"))
    });
    let is_wanted = |index: usize, name: &String| match run.filters[..] {
        [] => index.is_multiple_of(step) || HARDEST.contains(&name.as_str()),
        _ => run.filters.contains(name),
    };
    let wanted = locales.chain(files).enumerate().filter(|(index, it)| is_wanted(*index, &it.1));
    // The `sldr` suite shows that ICU refuses the rules of this one too.
    let orders = wanted.map(|(_, (spec, name))| Order { name, spec });
    Ok(orders.filter(|order| order.name != "nwx.xml").collect())
}

/// Rule text in ICU4C, under the order's own settings and under random ones. The LDML file must hold the
/// same order.
pub fn run_icu(run: &Run) -> Result<Report> {
    let (step, count) = if run.quick { (6, 500) } else { (1, 3_000) };
    Ok(run.in_parallel(&orders(run, step)?, |order| {
        let (mut report, mut rng) = (Report::default(), order.rng());
        for settings in [Vec::new(), Setting::random(&mut rng)] {
            let spec = settings.iter().fold(order.spec.clone(), |spec, it| it.on_spec(spec));
            let name = format!("{order}{}", flags(&settings));
            let exported = tooling::export(&spec, &Syntax::Rules)?;
            for loss in &exported.losses {
                report.count_with_example("losses", || format!("{order}: {}", loss.message()));
            }
            let icu = icu4c::Collator::from_rules(&exported.text)?;
            let texts = strings::mixed(&icu.tailored()?, 30, count, &mut rng);
            let rivals = Rivals { name, ours: Subject::build(&spec, &[])?, icu };
            for difference in rivals.differences(&texts, &mut report) {
                report.fail(format!("{} {difference}", rivals.name));
            }
            let again =
                Spec::rules(tooling::export(&spec, &Syntax::Ldml)?.text).build_collator()?;
            let is_same = again.fingerprint() == spec.build_collator()?.fingerprint();
            report.check(is_same, || format!("{}: the LDML file has another order", rivals.name));
        }
        report.count("orders");
        Ok(report)
    }))
}

/// Rule text in `CREATE COLLATION`.
pub fn run_postgresql(run: &Run) -> Result<Report> {
    let server = private_postgresql::Server::start(18, &[])?;
    let mut report = run.in_parallel(&orders(run, if run.quick { 60 } else { 8 })?, |order| {
        let (mut report, spec) = (Report::default(), order.spec.clone().numeric(true));
        let (ours, words) = (spec.build_collator()?, order.words(run, "0129 -")?);
        let quoted = |text: &str| format!("'{}'", text.replace('\'', "''"));
        let text = tooling::export(&spec, &Syntax::Rules)?.text;
        let rules = quoted(&text);
        let rows: Vec<_> = words.iter().enumerate().map(|(id, it)| format!("({id}, {})", quoted(it))).collect();
        let ranks = server.query(&format!(
            "CREATE COLLATION \"{order}\" (provider = icu, locale = 'und', deterministic = false, rules = {rules});
             SELECT id, rank() OVER (ORDER BY text COLLATE \"{order}\") FROM (VALUES {}) AS texts (id, text)",
            rows.join(",")
        ))?;
        // The rows stay in the server's order, since each rank comes from comparing a row with the last.
        let row = |line: &str| -> Result<(String, usize)> {
            let (id, rank) = line.split_once('|').ok_or("a row has one field")?;
            Ok((words[id.parse::<usize>()?].clone(), rank.parse()?))
        };
        let (sorted, ranks): (Vec<_>, Vec<_>) = ranks.lines().map(row).collect::<Result<_>>()?;
        report.check(sorted.len() == words.len(), || format!("{order}: rows are missing"));
        // The server asks ICU's compare, which contradicts ICU's own keys on a few texts.
        let icu = icu4c::Collator::from_rules(&text)?;
        let key = |word: &str| icu.key(&Text::new(word).nfd);
        for (a, b, theirs) in order.differences(&ours, &sorted, ranks, &mut report) {
            if icu.compare(a, b) == theirs && key(a).cmp(&key(b)) == ours.compare(a, b) {
                let kind = "pairs that ICU orders otherwise than their decomposed forms";
                report.count_with_example(kind, || format!("{order}: {a:?} and {b:?}"));
            } else {
                report.fail(format!("{order}: {a:?} and {b:?} are {theirs:?}"));
            }
        }
        report.count("orders");
        Ok(report)
    });
    // The manual says so.
    let is_equal = server.query(
        "CREATE COLLATION weak (provider = icu, locale = 'und', deterministic = false, rules = '[strength 1]');
         SELECT 'a' = 'A' COLLATE weak",
    )?;
    report.check(is_equal.trim() == "f", || "PostgreSQL now keeps the strength of rules".into());
    Ok(report)
}

/// An `Index.xml` in each server. All must load, and those without a loss must give the order of letters.
pub fn run_servers(run: &Run) -> Result<Report> {
    let (mut report, orders) = (Report::default(), orders(run, if run.quick { 25 } else { 1 })?);
    for vendor in [Vendor::MySql, Vendor::MariaDb] {
        let mut jobs = Vec::new();
        for (id, order) in (FIRST_ID..).zip(&orders) {
            match ServerJob::new(order, vendor, id) {
                Ok(job) => jobs.push(job),
                Err(error) => report.fail(format!("{order}: {error}")),
            }
        }
        let mut size = 0;
        let batches = jobs.chunk_by(|first, next| {
            size += first.xml.len();
            size + next.xml.len() < MAX_FILE || std::mem::take(&mut size) == 0
        });
        for batch in batches {
            let all: String = batch.iter().map(|job| job.xml.as_str()).collect();
            let files = [("Index.xml", &*format!("<charsets>{all}</charsets>"))];
            let server = match vendor {
                Vendor::MySql => Server::start_mysql_with("8.4.2", &files)?,
                Vendor::MariaDb => Server::start_with(&files)?,
            };
            report.merge(run.in_parallel(batch, |job| job.check(run, &server)));
        }
    }
    Ok(report)
}

struct ServerJob<'a> {
    order: &'a Order,
    vendor: Vendor,
    collation: Collation,
    /// The `<charset>` element.
    xml: String,
    loss: Option<String>,
}

impl fmt::Display for ServerJob<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.order.fmt(f)
    }
}

impl<'a> ServerJob<'a> {
    fn new(order: &'a Order, vendor: Vendor, id: u32) -> Result<Self> {
        let name = format!("utf8mb4_export{id}_ci");
        let syntax = Syntax::IndexXml(ServerCollation { vendor, name: name.clone(), id });
        let exported = tooling::export(&order.of_letters(), &syntax)?;
        let (_, rest) = exported.text.split_once("<charsets>").ok_or("no `<charsets>`")?;
        // This loss is of ideographs that the rules do not name, and no word here has one.
        let mut losses = exported.losses.iter().map(|it| it.message().to_owned());
        let loss = losses.find(|message| !message.starts_with("ideographs"));
        let collation = Collation { id, name, charset: "utf8mb4".into() };
        Ok(Self { order, vendor, collation, xml: rest.replace("</charsets>", ""), loss })
    }

    fn check(&self, run: &Run, server: &Server) -> Result<Report> {
        let Self { order, vendor, collation, .. } = self;
        let (mut report, words) = (Report::default(), order.words(run, "09 -")?);
        let pairs = words.iter().map(|word| (word.as_str(), ""));
        let rows = server.evaluate(collation, "HEX(WEIGHT_STRING($a))", pairs)?;
        let weights = rows.lines().map(unhex).collect::<Result<Vec<_>>>()?;
        report.check(weights.len() == words.len(), || format!("{order}: rows are missing"));
        if let Some(loss) = &self.loss {
            let kind = format!("orders that {vendor:?} loads, with a loss");
            report.count_with_example(&kind, || format!("{order}: {loss}"));
            self.compare_with_ours(&words, &weights, &mut report)?;
        } else {
            report.count(&format!("orders that {vendor:?} has whole"));
            let ours = order.of_letters().build_collator()?;
            for (a, b, theirs) in order.differences(&ours, &words, weights, &mut report) {
                report.fail(format!("{order} in {vendor:?}: {a:?} and {b:?} are {theirs:?}"));
            }
        }
        Ok(report)
    }

    /// A loss is found by compiling the file, which must then give the server's own weights.
    fn compare_with_ours(
        &self,
        words: &[String],
        weights: &[Vec<u8>],
        report: &mut Report,
    ) -> Result {
        let name = &self.collation.name;
        let path = env::temp_dir().join(format!("precollate-{}-{name}.xml", process::id()));
        fs::write(&path, format!("<charsets>{}</charsets>", self.xml))?;
        let spec =
            if self.vendor == Vendor::MySql { Spec::mysql(name) } else { Spec::mariadb(name) };
        let built = spec.index_xml(&path).build_sql();
        fs::remove_file(&path)?;
        let ours = built?;
        for (word, theirs) in words.iter().zip(weights) {
            let (ours, theirs) = (written(|buffer| ours.weight_string(word, buffer)), hex(theirs));
            report
                .check(ours == theirs, || format!("{self}: {word:?} weighs {theirs}, not {ours}"));
        }
        Ok(())
    }
}

impl Order {
    fn rng(&self) -> Rng {
        Rng::with_seed(
            self.name.bytes().fold(0, |seed, byte| seed.rotate_left(7) ^ u64::from(byte)),
        )
    }

    fn of_letters(&self) -> Spec {
        self.spec.clone().strength(Strength::Primary).case_level(false).numeric(false)
    }

    /// Words in NFC, of what ICU says that the rules tailor, of the language's letters, of ASCII's and of
    /// `others`. Then the words of the language's corpus that have only those characters.
    fn words(&self, run: &Run, others: &str) -> Result<Vec<String>> {
        let rules = tooling::export(&self.spec, &Syntax::Rules)?.text;
        let mut pieces = icu4c::Collator::from_rules(&rules)?.tailored()?;
        // A rule for an accent tailors every symbol that has it, but the servers keep their order of symbols.
        let is_symbol =
            |c: char| Ucd::shipped().general_category(c.into()).as_str().starts_with('S');
        pieces.retain(|piece| !piece.contains(|c| is_symbol(c) && !rules.contains(c)));
        let language = self.name.split(['-', '_', '.']).next().unwrap_or_default();
        pieces.extend(precollate_ldml::alphabet_of(&self.name).unwrap_or_default());
        pieces.extend(('a'..='z').chain('A'..='Z').chain(others.chars()).map(String::from));
        pieces.retain(|piece| !piece.contains(|c: char| c.is_control() || c == '\u{FDD0}'));
        let mut rng = self.rng();
        let mut word = || -> String {
            (0..rng.u8(1..=3)).map(|_| pieces[rng.usize(..pieces.len())].as_str()).collect()
        };
        let mut words: Vec<_> =
            (0..if run.quick { 1_000 } else { 4_000 }).map(|_| word()).collect();
        if CORPORA.contains(&language) {
            let known: BTreeSet<_> = pieces.iter().flat_map(|it| it.chars()).collect();
            let corpus = run.read(format!("corpora/{language}.txt"))?;
            let lines = corpus.lines().filter(|line| line.chars().all(|c| known.contains(&c)));
            words.extend(lines.step_by(if run.quick { 10 } else { 1 }).map(str::to_owned));
        }
        let nfc =
            |word: &String| String::from_utf16(&icu4c::nfc(&Vec::from_iter(word.encode_utf16())));
        Ok(words.iter().map(nfc).collect::<std::result::Result<_, _>>()?)
    }

    /// Compares each word with the next in the order of a server's `keys`, which settles the whole order.
    /// Counts the pairs that agree, and gives back the others with the server's answer.
    fn differences<'w, K: Ord>(
        &self,
        ours: &Collator,
        words: &'w [String],
        keys: Vec<K>,
        report: &mut Report,
    ) -> Vec<(&'w str, &'w str, Ordering)> {
        let mut rows: Vec<_> = keys.into_iter().zip(words).collect();
        rows.sort_by(|a, b| a.0.cmp(&b.0));
        let mut differences = Vec::new();
        for ((a_key, a), (b_key, b)) in rows.iter().zip(&rows[1..]) {
            match a_key.cmp(b_key) {
                theirs if theirs == ours.compare(a, b) => report.pass(),
                theirs => differences.push((a.as_str(), b.as_str(), theirs)),
            }
        }
        differences
    }
}
