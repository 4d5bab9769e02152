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

#[test]
fn the_result_and_the_trace_cannot_share_a_file_by_any_name() {
    let folder = Folder::new();
    fs::create_dir(folder.path("sub")).unwrap();
    symlink("best.json", folder.path("link")).unwrap();
    symlink(".", folder.path("here")).unwrap();
    for trace in ["best.json", "./best.json", "sub/../best.json", "link", "here/best.json"] {
        folder
            .run(&format!("solve 1.5 --seconds 1e6 -o best.json --trace {trace}"), "")
            .expect(2, &["one file"]);
    }
    assert!(!folder.path("best.json").exists());
}

#[test]
fn an_input_that_is_written_over_is_kept_beside_it() {
    let parts = "name,radius,x,y,supplier\na,1,0,0,Acme\nb,1,1,0,Bolt\n";
    for command in [
        "solve parts.csv --steps 9 -o ./parts.csv",
        "solve parts.csv --steps 9 --trace parts.csv",
        "solve discs-2 --start parts.csv --steps 9 -o parts.csv",
        "mend parts.csv -o parts.csv",
        "convert parts.csv parts.csv",
    ] {
        let folder = Folder::new();
        for copy in ["parts.original.csv", "parts.original-2.csv"] {
            fs::write(folder.path("parts.csv"), parts).unwrap();
            folder.run(command, "").expect(0, &[copy]);
            assert!(folder.read(copy) == parts && folder.read("parts.csv") != parts, "{command}");
        }
    }
}

#[test]
fn a_workbook_reads_back_to_the_bit_and_its_labels_stay_text() {
    let folder = Folder::new();
    let labels = ["水泵", "=1+1", "007", "1e3", "'Total", "-5", "_x0041_"];
    let row = |(label, index)| format!("{label},0.30000000000000004,1.234,{index}.1,-1e-17\n");
    let rows: String = labels.into_iter().zip(0..).map(row).collect();
    let layout = format!("label,radius (mm),mass (kg),x,y\n{rows}");
    folder.run("convert - layout.xlsx", &layout).expect(0, &[]);
    let as_json = |name| folder.run(&format!("convert {name} - --format json"), &layout).expect(0, &[]).out;
    assert_eq!(as_json("layout.xlsx"), as_json("-"));

    folder.run("convert - items.xlsx --gap 1", "label,radius\n水泵,2\n").expect(0, &["drops the gap"]);
    folder.run("convert items.xlsx -", "").expect(0, &["水泵,2.0"]);
}
