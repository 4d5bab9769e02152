//! The real binary.

mod decks;
mod inputs;
mod layouts;
mod mending;
#[cfg(unix)]
mod writing;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub struct Outcome {
    pub status: i32,
    pub out: String,
    pub errors: String,
}

/// A working folder of a test's own.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_quasipack"));
        command.args(arguments.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
        let mut child = self.command(arguments).spawn().unwrap();
        // A refusal may end the program before it has read everything.
        let _ = child.stdin.take().unwrap().write_all(input.as_ref());
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Outcome {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            errors: text(output.stderr),
        }
    }
}

impl Outcome {
    /// Asserts the status, and that each phrase was printed.
    #[track_caller]
    pub fn expect(self, status: i32, phrases: &[&str]) -> Self {
        let all = format!("{}{}", self.out, self.errors);
        assert!(self.status == status, "status {}: {all}", self.status);
        phrases.iter().for_each(|phrase| assert!(all.contains(phrase), "no {phrase:?} in: {all}"));
        self
    }
}

pub fn quasipack(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    Folder::new().run(arguments, input)
}

pub fn json(arguments: &str, input: &str) -> Value {
    let outcome = quasipack(&format!("{arguments} --format json"), input);
    assert_eq!((outcome.status, outcome.errors.as_str()), (0, ""));
    serde_json::from_str(&outcome.out).unwrap()
}

#[test]
fn json_holds_the_result_and_how_to_repeat_it() {
    let result = json("solve 2.1 --method qpas --seed 4", "");
    assert!((result["radius"].as_f64().unwrap() - 60.0).abs() < 2e-6);
    assert!(result["offset"].as_f64().unwrap() <= 1e-12);
    assert_eq!((&result["seed"], result["items"].as_array().unwrap().len()), (&Value::from(4), 7));
}

#[test]
fn csv_keeps_order_labels_and_bits_and_reads_back() {
    let (arguments, input) = ("solve - --method qpas --steps 1e4", "Radius,label\n2,\"a, b\"\n1,=1+1\n");
    let csv = quasipack(&format!("{arguments} --format csv"), input).out;
    let lines: Vec<&str> = csv.lines().collect();
    assert_eq!(lines[0], "label,radius,mass,x,y");
    assert!(lines[1].starts_with("\"a, b\",2.0,,") && lines[2].starts_with("'=1+1,1.0,,"));
    let result = json(arguments, input);
    assert_eq!(lines[2].split(',').nth(3).unwrap().parse().ok(), result["items"][1]["x"].as_f64());
    assert_eq!(json(arguments, &csv), result);
}

#[test]
fn text_sets_the_published_radius_beside_ours() {
    assert!(quasipack("solve 1.1 --method qpas", "").out.contains("120.7106781 (QPAS, 2016)"));
    assert_eq!(quasipack("list", "").out.lines().filter(|line| line.contains("QPAS")).count(), 12);
}

#[test]
fn flags_choose_the_masses_the_rule_and_the_dimension() {
    let radius = |flags: &str| {
        json(&format!("solve - --method ls {flags}"), "radius\n1\n2\n")["radius"].as_f64().unwrap()
    };
    let cases = [
        ("--mass area", 3.4),
        ("--mass area --dim 3", 1.0 + 8.0 / 3.0),
        ("--mass equal", 3.5),
        ("--mass area --max-offset 0.1", 3.3),
        ("--mass area --max-unbalance 4 --omega 2", 3.2),
    ];
    for (flags, expected) in cases {
        assert!((radius(flags) - expected).abs() < 1e-5, "{flags}: {}", radius(flags));
    }
    assert!(json("solve 2.1 --method tsh --no-balance", "")["offset"].is_null());
}

#[test]
fn the_best_of_several_runs_ignores_the_threads_and_its_seed_repeats_it() {
    for goal in ["", "--target 715", "--radius 715"] {
        let race = |threads| json(&format!("solve 1.5 --runs 5 --steps 3e4 {goal} --threads {threads}"), "");
        let winner = race(1);
        assert_eq!((race(2), race(5)), (winner.clone(), winner.clone()));
        assert_eq!(
            json(&format!("solve 1.5 --runs 1 --steps 3e4 {goal} --seed {}", winner["seed"]), ""),
            winner
        );
    }
    let radius = |runs| json(&format!("solve 1.5 --runs {runs} --steps 3e4"), "")["radius"].as_f64();
    assert!(radius(8) < radius(1));
}

#[cfg(target_os = "linux")]
#[test]
fn a_signal_writes_the_best_so_far_though_nobody_listens() {
    for signals in ["INT", "TERM TERM", "HUP HUP"] {
        let (folder, closed) = (Folder::new(), || std::io::pipe().unwrap().1);
        std::fs::write(folder.path("best.csv"), "old").unwrap();
        let mut command = folder.command("solve 1.5 --seconds 600 -o best.csv --trace run.jsonl");
        let mut child = searching(command.stdout(closed()).stderr(closed()));
        let meanwhile = folder.read("best.csv");
        send(signals, &child);
        assert!(child.wait().unwrap().success() && meanwhile == "old", "{signals}");
        folder.run("check best.csv", "").expect(0, &["Certified"]);
        folder.run("convert run.jsonl -", "").expect(0, &["last frame"]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn under_nohup_a_hang_up_stays_ignored() {
    let mut nohup = Command::new("nohup");
    nohup.args([env!("CARGO_BIN_EXE_quasipack"), "solve", "1.5", "--seconds", "600"]);
    let mut child = searching(nohup.stdout(Stdio::null()).stderr(Stdio::null()));
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    send("TERM", &child);
    assert!(child.wait().unwrap().success());
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:")).unwrap();
    assert_eq!(u64::from_str_radix(ignored.trim(), 16).unwrap() & 1, 1);
}

#[cfg(target_os = "linux")]
#[test]
fn a_result_whose_folder_has_gone_is_printed() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("out")).unwrap();
    let child = searching(&mut folder.command("solve 1.5 --seconds 600 -o out/best.png"));
    std::fs::remove_dir(folder.path("out")).unwrap();
    send("INT", &child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    folder.run("check -", output.stdout).expect(0, &["Certified"]);
}

/// The handlers are set before any thread starts.
#[cfg(target_os = "linux")]
fn searching(command: &mut Command) -> std::process::Child {
    let child = command.spawn().unwrap();
    while std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count() < 3 {
        std::thread::yield_now();
    }
    child
}

#[cfg(target_os = "linux")]
fn send(signals: &str, child: &std::process::Child) {
    let script = format!("for name in {signals}; do kill -$name {}; done", child.id());
    Command::new("sh").args(["-c", &script]).status().unwrap();
}

#[test]
fn every_command_has_examples_and_completions() {
    for command in ["", "solve", "check", "mend", "diagnose", "convert", "list", "completions"] {
        quasipack(&format!("{command} --help"), "").expect(0, &["Examples:"]);
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        quasipack(&format!("completions {shell}"), "").expect(0, &["convert", "max-unbalance"]);
    }
}

#[test]
fn a_time_limit_gives_the_best_so_far() {
    assert!(json("solve 1.5 --seconds 1e-9", "")["radius"].as_f64().unwrap() > 690.0);
}

#[test]
fn failures_have_a_status_and_a_cause() {
    let cases = [
        ("solve 2.1 --radius 59 --steps 999", "", 1, "not found in 999 steps"),
        ("solve 2.1 --method tsh", "", 2, "tsh cannot keep a balance rule; qpas can"),
        ("solve spheres-5 --method qpas", "", 2, "qpas cannot pack spheres; tsh can"),
        ("solve spheres-5 --mass equal --method tsh", "", 2, "fast can"),
        ("solve discs-5 --max-offset 1", "", 2, "no masses to balance"),
        ("solve 1.5 --max-offset 1e-15", "", 2, "doubles cannot resolve"),
        ("solve 2.1 --dim 4", "", 2, "dimension: it must be from 2"),
        ("solve spheres-1000000000", "", 2, "the limit is 20000"),
        ("solve 1.3", "", 2, "no such file or built-in instance"),
        ("solve 2.1 --radius -1", "", 2, "container radius: it must be above 0"),
        ("solve 2.1 --gap -1", "", 2, "gap: it must be from 0"),
        ("solve 2.1 -o best.docx", "", 2, "cannot write .docx; use .txt, .json"),
        ("solve 2.1 --column size", "", 2, "TITLE=MEANING"),
        ("check 2.1", "", 2, "it has no layout"),
        ("convert 2.1 figure.svg", "", 2, "it has no layout"),
        ("solve 2.1 --seconds NaN", "", 2, "--seconds"),
        ("solve 2.1 --method qpas --set population=0", "", 2, "setting population: it must be from 1"),
    ];
    for (arguments, input, status, message) in cases {
        let outcome = quasipack(arguments, input);
        assert_eq!((outcome.status, outcome.out.as_str()), (status, ""), "{arguments}");
        assert!(outcome.errors.contains(message), "{arguments}: {}", outcome.errors);
    }
}
