//! Files are replaced whole, and a closed pipe is no failure.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use super::Folder;

fn names(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path(".")).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn a_failure_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new();
    fs::write(folder.path("best.csv"), "old").unwrap();
    folder.run("solve 2.1 --radius 1 -o best.csv", "").expect(1, &["impossible"]);
    folder.run("convert - best.csv", "radius\nabc\n").expect(2, &["abc"]);

    // The limit on a file's size stands in for a disk that fills up halfway.
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" convert discs-999 best.csv";
    let mut shell = Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_quasipack")]).current_dir(folder.path("."));
    assert_eq!(shell.output().unwrap().status.code(), Some(2));
    assert_eq!((folder.read("best.csv"), names(&folder)), ("old".into(), vec!["best.csv".into()]));
}

#[test]
fn an_unwritable_path_is_refused_before_the_search() {
    let folder = Folder::new();
    for flag in ["-o absent/best.csv", "-o .", "-o absent/", "--trace absent/run.jsonl"] {
        folder.run(&format!("solve 1.5 --seconds 1e6 {flag}"), "").expect(2, &["cannot write"]);
    }
}

#[test]
fn a_link_and_its_targets_permissions_survive() {
    let folder = Folder::new();
    symlink("target.csv", folder.path("link.csv")).unwrap();
    folder.run("convert discs-2 link.csv", "").expect(0, &[]);
    fs::set_permissions(folder.path("target.csv"), Permissions::from_mode(0o640)).unwrap();
    folder.run("convert discs-3 link.csv", "").expect(0, &[]);
    assert!(folder.path("link.csv").is_symlink() && folder.read("target.csv").lines().count() == 4);
    assert_eq!(fs::metadata(folder.path("target.csv")).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn standard_output_by_any_name_is_added_to_and_not_replaced() {
    let folder = Folder::new();
    let items = folder.run("convert discs-2 -", "").out;
    for name in ["/dev/stdout", "/dev/fd/1"] {
        fs::write(folder.path("log"), "old\n").unwrap();
        let log = File::options().append(true).open(folder.path("log")).unwrap();
        assert!(folder.command(&format!("convert discs-2 {name}")).stdout(log).status().unwrap().success());
        assert_eq!(folder.read("log"), format!("old\n{items}"));
    }
}

#[test]
fn closed_pipes_change_no_exit_status() {
    let (folder, closed) = (Folder::new(), || std::io::pipe().unwrap().1);
    for arguments in ["list", "completions bash", "solve 2.1 --steps 9", "diagnose qpas-table-6", "--help"] {
        let output = folder.command(arguments).stdout(closed()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{arguments}");
    }
    for (arguments, status) in [("check qpas-table-6 --radius 1", 1), ("solve absent.csv", 2)] {
        let ended = folder.command(arguments).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(ended.code(), Some(status), "{arguments}");
    }
}
