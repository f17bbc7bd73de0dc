//! Runs a PostgreSQL that nothing else can reach, and asks it questions.
//!
//! The server listens on no port, and keeps its socket and data in a temporary folder.

use std::io::Read;
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs};

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// The version that Debian has. Any other is conda-forge's.
const DEBIANS: u32 = 15;
const DEBIANS_PROGRAMS: &str = "/usr/lib/postgresql/15/bin";

/// The shell outlives this process however it ends. When its input closes, it stops the server and
/// removes the folder. PostgreSQL refuses to run as root, so root hands the folder to `nobody`.
///
/// conda-forge's programs work only where they were installed, which `nobody` has to reach. So they are
/// installed in the folder each time, from what micromamba has kept.
const KEEPER: &str = r#"
trap '' INT HUP TERM
cd "$0"
programs=$1
version=$2
shift 2
mkdir locales
[ $# = 0 ] || cp -R "$@" locales
[ -d "$programs" ] ||
    micromamba create --quiet --yes --prefix "$0/server" --override-channels --channel conda-forge \
        "postgresql=$version" icu=78 >log 2>&1 </dev/null
as_owner=
if [ "$(id -u)" = 0 ]; then
    # Not `server`, whose files are hard links to micromamba's own.
    chown nobody . && chown -R nobody locales
    as_owner="setpriv --reuid=nobody --regid=nogroup --clear-groups"
fi
export LOCPATH="$0/locales" LC_ALL=C
{
    $as_owner "$programs/initdb" --no-sync --auth=trust --encoding=UTF8 --locale=C --username=suite data &&
        $as_owner "$programs/pg_ctl" start -D data -t 300 -o "-c listen_addresses= -k '$0' -p 5432 -F"
} >>log 2>&1 </dev/null
exec >/dev/null
read -r _
$as_owner "$programs/pg_ctl" stop -D data -m immediate >/dev/null 2>&1
rm -rf "$0"
"#;

/// A running server. Dropping it stops it.
pub struct Server {
    folder: PathBuf,
    programs: PathBuf,
    keeper: Child,
}

impl Server {
    /// Starts a server of a major version. It knows the compiled glibc locales in these folders, by the
    /// folders' names.
    pub fn start(version: u32, locales: &[&Path]) -> Result<Self> {
        let name = format!("precollate-postgresql-{version}-{}", std::process::id());
        let folder = env::temp_dir().join(name);
        let programs = match version {
            DEBIANS => oracles::fetch("postgresql", "15").map(|_| DEBIANS_PROGRAMS.into())?,
            _ => folder.join("server/bin"),
        };
        // The server checks no passwords, so only its owner may reach the socket.
        fs::DirBuilder::new().mode(0o700).create(&folder)?;
        let mut command = Command::new("sh");
        command
            .args(["-c", KEEPER])
            .args([&folder, &programs])
            .arg(version.to_string())
            .args(locales);
        let keeper = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let mut server = Self { folder, programs, keeper };
        // The keeper closes its output once the server has started, or has failed to.
        server
            .keeper
            .stdout
            .take()
            .ok_or("the keeper has no output")?
            .read_to_end(&mut Vec::new())?;
        if let Err(error) = server.query("SELECT 1") {
            let log = fs::read_to_string(server.folder.join("log")).unwrap_or_default();
            return Err(format!("PostgreSQL {version} did not start: {error}\n{log}").into());
        }
        Ok(server)
    }

    /// `psql`, connected to this server.
    pub fn client(&self) -> Command {
        let mut client = Command::new(self.programs.join("psql"));
        // `PGHOSTADDR` and its kin could lead the client to another server.
        client.env_clear().env("PGCLIENTENCODING", "UTF8");
        client.args(["--no-psqlrc", "--username=suite", "--dbname=postgres", "--port=5432"]);
        client.arg("--host").arg(&self.folder);
        client
    }

    /// Runs statements in one session, and returns their rows as lines of fields with `|` between them.
    pub fn query(&self, sql: &str) -> Result<String> {
        let mut client = self.client();
        client.args(["--quiet", "--no-align", "--tuples-only", "--set=ON_ERROR_STOP=1"]);
        let output = oracles::ask(&mut client, sql)?;
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).trim().into());
        }
        Ok(String::from_utf8(output.stdout)?)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        // Waiting closes the keeper's input first.
        let _ = self.keeper.wait();
    }
}
