//! A server process that nothing else can reach. It reads no option file, listens on no port, and
//! keeps its socket and data in a temporary folder.

use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use crate::answer::Result;

/// The shell outlives this process however it ends. When its input closes, it stops the server and
/// removes the folder.
const KEEPER: &str = r#"
trap '' INT HUP TERM
PATH=$PATH:/usr/sbin
"$@" --skip-networking --skip-grant-tables --user="$(id -un)" --default-storage-engine=MyISAM \
    --default-tmp-storage-engine=MyISAM --max-allowed-packet=1G --datadir="$0/data" --tmpdir="$0" \
    --socket="$0/socket" --pid-file="$0/pid" >"$0/log" 2>&1 </dev/null &
read -r _
kill -9 $! 2>/dev/null
wait
rm -rf "$0"
"#;

/// Dropping it stops it.
pub(crate) struct Process {
    folder: PathBuf,
    keeper: Child,
    /// The command-line client that belongs to the server.
    client: PathBuf,
}

impl Process {
    /// Unless `files` is empty, they are the names and contents of all its character set files.
    pub(crate) fn mariadb(files: &[(&str, &str)]) -> Result<Self> {
        let folder = private_folder(files)?;
        let mut words = ["mariadbd", "--no-defaults", "--skip-innodb"].map(String::from).to_vec();
        if !files.is_empty() {
            words.push(format!("--character-sets-dir={}", folder.display()));
        }
        Self::start(folder, &words, "mariadb".into())
    }

    /// The MySQL whose files are in `base`.
    pub(crate) fn mysql(base: &Path, files: &[(&str, &str)]) -> Result<Self> {
        let (folder, base) = (private_folder(files)?, base.display());
        let words = [
            format!("{base}/bin/mysqld"),
            "--no-defaults".into(),
            format!("--basedir={base}"),
            format!("--lc-messages-dir={base}/share/mysql"),
            format!("--character-sets-dir={}", folder.display()),
            "--secure-file-priv=NULL".into(),
            // Its second protocol would open a socket outside the folder.
            "--loose-mysqlx=OFF".into(),
            "--loose-auto-generate-certs=OFF".into(),
            "--skip-log-bin".into(),
            "--innodb-log-file-size=4M".into(),
            "--performance-schema=0".into(),
        ];
        let script = r#""$@" --initialize-insecure --user="$(id -un)" --datadir="$0/data""#;
        let output = Command::new("sh").args(["-c", script]).arg(&folder).args(&words).output()?;
        if !output.status.success() {
            fs::remove_dir_all(folder)?;
            return Err(format!(
                "MySQL did not start: {}",
                String::from_utf8_lossy(&output.stderr)
            )
            .into());
        }
        Self::start(folder, &words, format!("{base}/bin/mysql").into())
    }

    fn start(folder: PathBuf, words: &[String], client: PathBuf) -> Result<Self> {
        fs::create_dir_all(folder.join("data"))?;
        let mut command = Command::new("sh");
        command.args(["-c", KEEPER]).arg(&folder).args(words).stdin(Stdio::piped());
        let (process, start) = (Self { keeper: command.spawn()?, folder, client }, Instant::now());
        while let Err(error) = process.send("CREATE DATABASE scratch", None) {
            if start.elapsed() > Duration::from_secs(120) {
                let log = fs::read_to_string(process.folder.join("log")).unwrap_or_default();
                return Err(format!("the server did not start: {error}\n{log}").into());
            }
            thread::sleep(Duration::from_millis(50));
        }
        Ok(process)
    }

    pub(crate) fn query(&self, sql: &str) -> Result<String> {
        self.send(sql, Some("scratch"))
    }

    pub(crate) fn client(&self) -> Command {
        let mut client = Command::new(&self.client);
        let socket = format!("--socket={}", self.folder.join("socket").display());
        client.args(["--no-defaults", "--protocol=socket", &socket]);
        client
    }

    fn send(&self, sql: &str, database: Option<&str>) -> Result<String> {
        let mut client = self.client();
        client
            .args(["--batch", "--skip-column-names"])
            .args(["--default-character-set=utf8mb4", "--max-allowed-packet=1G", "--quick"])
            .args(database);
        let output = oracles::ask(&mut client, sql)?;
        if !output.status.success() {
            let errors = String::from_utf8_lossy(&output.stderr);
            return Err(errors.lines().last().unwrap_or("the client failed").into());
        }
        Ok(String::from_utf8_lossy(&output.stdout).into_owned())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Waiting closes the keeper's input first.
        let _ = self.keeper.wait();
    }
}

/// The server checks no passwords, so only this user may reach its socket.
fn private_folder(files: &[(&str, &str)]) -> Result<PathBuf> {
    static MADE: AtomicUsize = AtomicUsize::new(0);
    let number = MADE.fetch_add(1, Ordering::Relaxed);
    let folder = env::temp_dir().join(format!("precollate-{}-{number}", std::process::id()));
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.create(&folder)?;
    for (name, text) in files {
        fs::write(folder.join(name), text)?;
    }
    Ok(folder)
}
