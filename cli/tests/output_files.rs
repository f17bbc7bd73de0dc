//! No command's `-o` destroys what it was not meant to, or leaves anything behind.

#![cfg(unix)]

mod run;

use run::shell;

/// Each writes some kilobytes, given `-o`.
const COMMANDS: [&str; 2] = ["sort ../output-lines", "generate --keep [a-z]"];

/// What `script` prints in an empty folder, for each of the commands as `write`, and what it says.
fn for_each_command(folder: &str, script: &str, printed: &str, said: &str) {
    for command in COMMANDS {
        let command = command.replace("output", folder);
        let run = shell(&format!(
            "seq 2000 >{folder}-lines; rm -rf {folder}; mkdir {folder}; cd {folder}; set -f
            write() {{ precollate {command} \"$@\"; }}; {script}"
        ));
        assert_eq!(String::from_utf8(run.stdout).unwrap(), printed, "{command}: {}", run.stderr);
        assert!(run.stderr.contains(said), "{command}: {}", run.stderr);
    }
}

#[test]
fn a_read_only_file_is_refused() {
    let script = "echo old >file; chmod 444 file; ln -s file link
        write -o file; echo $?; write -o link; echo $?; cat file";
    for_each_command("read-only", script, "2\n2\nold\n", "cannot write `link`: it is read-only");
}

#[test]
fn a_file_of_the_collation_is_refused() {
    let script = "echo '&z < a' >rules; echo 'a b' >letters; ln -s rules link
        write --rules rules -o ./rules; echo $?; write --rules rules -o link; echo $?
        write --alphabet letters -o letters; echo $?; cat rules letters";
    for_each_command("own-rules", script, "2\n2\n2\n&z < a\na b\n", "would overwrite the input");
}

#[test]
fn an_open_file_is_added_to() {
    let script = "write >alone; { echo first; cat alone; echo last; } >expected
        echo first >log; write -o /dev/stdout >>log; echo last >>log; cmp log expected
        echo first >log; write -o /dev/fd/3 3>>log; echo last >>log; cmp log expected
        { echo first; write -o /dev/stdout; echo last; } >log; cmp log expected
        write -o /dev/stdout | cmp - alone; write -o /dev/null; echo $?";
    for_each_command("open-file", script, "0\n", "");
}

/// The cap on the size of a file stands for a full disk.
#[cfg(target_os = "linux")]
#[test]
fn a_link_under_dev_is_a_link_like_any_other() {
    let script = "shm=$(mktemp -d -p /dev/shm); echo old >$shm/file; ln -s file $shm/link
        (trap '' XFSZ; ulimit -f 1; write -o $shm/link); echo $?
        ls $shm; cat $shm/file; rm -r $shm";
    for_each_command("under-dev", script, "2\nfile\nlink\nold\n", "cannot write");
}

/// The cap on the size of a file sends its signal just when the draft is half written.
#[test]
fn a_signal_leaves_no_draft() {
    let script =
        "echo old >file; (ulimit -c 0; ulimit -f 1; write -o file); kill -l $?; ls -A; cat file";
    for_each_command("signal", script, "XFSZ\nfile\nold\n", "");
}

#[test]
fn the_longest_name_can_be_written() {
    let script = format!("write -o {}; echo $?; ls -A | grep -c .", "n".repeat(255));
    for_each_command("long-name", &script, "0\n1\n", "");
}

#[test]
fn a_signal_during_a_build_leaves_no_folder() {
    let run = shell(
        "rm -rf stopped; mkdir -p stopped/tmp; cd stopped
        printf '#!/bin/sh\\nls \"$TMPDIR\" | grep -c .; kill -TERM $PPID\\n' >cargo; chmod +x cargo
        (export TMPDIR=$PWD/tmp CARGO=$PWD/cargo
        precollate generate --mysql binary --c --target thumbv7m-none-eabi -o a.h)
        kill -l $?; ls -A . tmp",
    );
    let printed = String::from_utf8(run.stdout).unwrap();
    assert_eq!(printed, "1\nTERM\n.:\ncargo\ntmp\n\ntmp:\n", "{}", run.stderr);
}
