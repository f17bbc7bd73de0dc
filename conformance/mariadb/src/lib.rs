//! Runs a MariaDB or MySQL server that nothing else can reach, and asks it questions.

mod answer;
mod embedded;
mod process;

use std::fmt::Write as _;
use std::process::Command;

use oracles::fetch;

pub use self::answer::{Result, hex, unhex};
use self::embedded::Embedded;
use self::process::Process;

/// A running server. Dropping it stops it.
pub struct Server(Backend);

enum Backend {
    Process(Process),
    Embedded(Embedded),
}

/// A row of the server's list of collations.
pub struct Collation {
    pub id: u32,
    pub name: String,
    pub charset: String,
}

impl Server {
    /// Starts MariaDB 10.11, which most tables are recorded from.
    pub fn start() -> Result<Self> {
        Self::start_with(&[])
    }

    /// The same. Unless `files` is empty, they are the names and contents of all its character set
    /// files, `Index.xml` among them.
    pub fn start_with(files: &[(&str, &str)]) -> Result<Self> {
        fetch("mariadb", "10.11")?;
        Self(Backend::Process(Process::mariadb(files)?)).of_series("10.11")
    }

    /// Starts MariaDB 13.1.
    pub fn start_newest() -> Result<Self> {
        Self(Backend::Embedded(Embedded::start(&fetch("mariadb", "13.1")?)?)).of_series("13.1")
    }

    /// Starts a release of MySQL, such as `8.4.2`.
    pub fn start_mysql(release: &str) -> Result<Self> {
        Self::start_mysql_with(release, &[])
    }

    /// The same, with the names and contents of its character set files.
    pub fn start_mysql_with(release: &str, files: &[(&str, &str)]) -> Result<Self> {
        Self(Backend::Process(Process::mysql(&fetch("mysql", release)?, files)?)).of_series(release)
    }

    fn of_series(self, series: &str) -> Result<Self> {
        match self.version()? {
            version if version.starts_with(series) => Ok(self),
            version => Err(format!("the server is {version}, not {series}").into()),
        }
    }

    /// The server's version number.
    pub fn version(&self) -> Result<String> {
        Ok(self.query("SELECT SUBSTRING_INDEX(VERSION(), '-', 1)")?.trim().to_owned())
    }

    /// Whether this is MySQL rather than MariaDB.
    pub fn is_mysql(&self) -> Result<bool> {
        Ok(!self.query("SELECT VERSION()")?.contains("MariaDB"))
    }

    /// Runs statements in one session, and returns their rows as lines of tab-separated fields.
    pub fn query(&self, sql: &str) -> Result<String> {
        match &self.0 {
            Backend::Process(process) => process.query(sql),
            Backend::Embedded(embedded) => embedded.query(sql),
        }
    }

    /// The command-line client, with the flags that lead it to this server. WebAssembly has none.
    pub fn client(&self) -> Option<Command> {
        match &self.0 {
            Backend::Process(process) => Some(process.client()),
            Backend::Embedded(_) => None,
        }
    }

    /// Every collation, by id.
    pub fn collations(&self) -> Result<Vec<Collation>> {
        let (name, table) = match self.is_mysql()? {
            true => ("collation_name", "collations"),
            false => ("full_collation_name", "collation_character_set_applicability"),
        };
        let rows = self.query(&format!(
            "SELECT id, {name}, character_set_name FROM information_schema.{table} ORDER BY id"
        ))?;
        let row = |line: &str| match line.split('\t').collect::<Vec<_>>()[..] {
            [id, name, charset] => {
                Ok(Collation { id: id.parse()?, name: name.into(), charset: charset.into() })
            }
            _ => Err(format!("unexpected row `{line}`").into()),
        };
        rows.lines().map(row).collect()
    }

    /// Every character of a character set that is not Unicode.
    pub fn characters(&self, charset: &str) -> Result<Vec<Vec<u8>>> {
        let mut sql = String::new();
        for (first, last, digits) in [(0, 0xFF, 2), (0x8000, 0xFFFF, 4), (0x8F_0000, 0x8F_FFFF, 6)]
        {
            let hex = format!("LPAD(HEX(seq), {digits}, '0')");
            let text = format!("CONVERT(UNHEX({hex}) USING {charset})");
            write!(sql, "SELECT {hex} FROM seq_{first}_to_{last} ")?;
            writeln!(sql, "WHERE BINARY {text} = UNHEX({hex}) AND CHAR_LENGTH({text}) = 1;")?;
        }
        self.query(&sql)?.lines().map(unhex).collect()
    }

    /// Evaluates `columns` for each pair of texts, which they name `$a` and `$b`.
    pub fn evaluate<T: AsRef<[u8]>>(
        &self,
        collation: &Collation,
        columns: &str,
        pairs: impl IntoIterator<Item = (T, T)>,
    ) -> Result<String> {
        let mut sql = table_of(pairs);
        sql +=
            &format!("SELECT {} FROM texts; DROP TEMPORARY TABLE texts;", collation.bind(columns));
        self.query(&sql)
    }
}

impl Collation {
    /// The SQL for an expression of bytes, read as text under this collation.
    pub fn text(&self, bytes: &str) -> String {
        format!("(CONVERT({bytes} USING `{}`) COLLATE `{}`)", self.charset, self.name)
    }

    /// Replaces `$a` and `$b` with the columns of [`table_of`].
    pub fn bind(&self, columns: &str) -> String {
        columns.replace("$a", &self.text("a")).replace("$b", &self.text("b"))
    }
}

/// The SQL for a temporary table `texts` with the columns `a` and `b`, which is read in this order.
pub fn table_of<T: AsRef<[u8]>>(pairs: impl IntoIterator<Item = (T, T)>) -> String {
    let mut sql = "CREATE TEMPORARY TABLE texts (a VARBINARY(999), b VARBINARY(999))".to_owned();
    for (index, (a, b)) in pairs.into_iter().enumerate() {
        sql += if index % 5000 == 0 { ";\nINSERT INTO texts VALUES " } else { "," };
        sql += &format!("(x'{}',x'{}')", hex(a.as_ref()), hex(b.as_ref()));
    }
    sql + ";\n"
}
