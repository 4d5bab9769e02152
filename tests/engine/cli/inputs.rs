//! People's own files.

use std::fs::File;

use super::{Folder, json, quasipack};
use crate::files::awkward::awkward;

const SOLVE: &str = "solve - --runs 1 --steps 2e4";

fn radius(flags: &str, input: &str) -> f64 {
    json(&format!("{SOLVE} {flags}"), input)["radius"].as_f64().unwrap()
}

#[track_caller]
fn assert_just_above(found: f64, least: f64) {
    assert!((least..least * (1.0 + 1e-8)).contains(&found), "{found} for {least}");
}

#[test]
fn diameters_quantities_and_a_gap_give_the_known_radii() {
    assert_just_above(radius("", "diameter\n1\n4\n"), 2.5);
    assert_just_above(radius("--gap 0.1", "radius,quantity\n1,2\n"), 2.05);
}

#[test]
fn a_speck_beside_giants_is_placed() {
    let layout = quasipack(&format!("{SOLVE} --format csv"), "radius\n5e12\n1e12\n1000\n").out;
    assert_eq!(layout.lines().count(), 4);
    assert_just_above(json("check -", &layout)["radius"].as_f64().unwrap(), 6e12);
}

#[test]
fn metres_and_micrometres_are_equally_good_and_shown() {
    let metres = "radius (m)\n0.001\n0.002\n0.003\n0.004\n0.005\n0.006\n";
    let micrometres = "radius (µm)\n1000\n2000\n3000\n4000\n5000\n6000\n";
    assert!((radius("", metres) * 1e6 / radius("", micrometres) - 1.0).abs() < 1e-8);
    quasipack(SOLVE, micrometres).expect(0, &["radius     11057.04", " µm (certified)", "x (µm)"]);
}

#[test]
fn a_start_with_every_centre_at_the_origin_parts() {
    let heap = "radius,x,y\n1,0,0\n1,0,0\n1,0,0\n";
    for method in ["fast", "qpas", "qpcfa", "ls", "tsh"] {
        let found = json(&format!("solve - --runs 1 --method {method} --target 2.1548"), heap);
        assert!(found["radius"].as_f64().unwrap() <= 2.1548, "{method}");
    }
}

#[test]
fn centres_in_the_input_are_the_start() {
    let good = quasipack("solve 2.4 --runs 1 --steps 5e4 --format csv", "").out;
    let again = json("solve - --runs 1 --steps 1", &good)["radius"].as_f64();
    assert!(again <= json("check -", &good)["radius"].as_f64());
}

#[test]
fn an_item_too_large_is_named() {
    let outcome = quasipack("solve - --radius 9", "label,radius (mm)\npump,10\n");
    assert_eq!(outcome.expect(1, &["impossible: item pump alone needs a radius of 10 mm"]).out, "");
}

#[test]
fn a_bad_cell_is_named_by_its_line_and_column() {
    for cell in ["0", "-1", "−1", "abc", "NaN", ""] {
        quasipack(SOLVE, format!("label,radius\na,1\nb,{cell}\nc,2\n"))
            .expect(2, &["line 3, column 2", "radius"]);
    }
    quasipack(SOLVE, "radius,mass\n1,2\n1,\n").expect(2, &["line 3, column 2", "mass"]);
}

#[test]
fn a_refusal_names_the_flag_that_settles_it() {
    let cases = [
        ("Part,Gauge\na,1\nb,4\n", "--column", "--column Gauge=diameter --column Part=label", 2.5),
        ("1\t7\n4\t9\n", "--column", "--column 1=radius --column 2=ignored", 5.0),
        ("diameter (furlong)\n4\n", "--unit none", "--unit none", 2.0),
        ("diameter (furlong)\n4\n", "--unit mm", "--unit mm", 2.0),
        ("Size (AWG),Over jacket\n16,4\n", "--column TITLE=diameter", "--column 2=diameter", 2.0),
        ("diameter,unit\n4,furlong\n", "--column TITLE=ignored", "--column unit=ignored", 2.0),
        ("radius,diameter\n1,8\n", "--column", "--column radius=ignored", 4.0),
        ("label\tradius\na\t1,500\n", "--decimal", "--decimal comma", 1.5),
        ("label\tradius\na\t1,500\n", "--decimal", "--decimal point", 1500.0),
    ];
    for (input, flag, hints, expected) in cases {
        quasipack(SOLVE, input).expect(2, &[flag]);
        let layout = quasipack(&format!("{SOLVE} {hints} --format csv"), input).expect(0, &[]).out;
        assert_just_above(json("check -", &layout)["radius"].as_f64().unwrap(), expected);
    }
}

#[test]
fn an_offer_names_the_flag_that_takes_it() {
    let filtered = awkward("filtered-rows.xlsx");
    quasipack("convert - -", &filtered).expect(0, &["hidden rows 3, 5", "--skip-hidden", "d,15.0"]);
    assert_eq!(quasipack("convert - - --skip-hidden", &filtered).out, "label,radius,mass\na,5.0,\nc,2.0,\n");

    let counted = awkward("count-then-radii.txt");
    quasipack("convert - -", &counted).expect(0, &["solve with --radius 12.5"]);
    quasipack("solve - --runs 1 --radius 12.5", &counted).expect(0, &["certified"]);

    let far = "radius,x,y\n1,98,100\n1,102,100\n";
    quasipack("check - --radius 3.1", far).expect(1, &["far from the origin", "--centre"]);
    quasipack("check - --radius 3.1 --centre", far).expect(0, &["from (100, 100) to the origin"]);
}

#[test]
fn a_damaged_table_of_strings_is_refused_without_a_panic() {
    let whole = awkward("parts.xls");
    let strings = whole.windows(4).position(|at| at == b"name").unwrap();
    for at in strings - 3..strings + 36 {
        let mut bytes = whole.clone();
        bytes[at] = 0xff;
        let outcome = quasipack("convert - -", bytes);
        assert!([0, 2].contains(&outcome.status) && !outcome.errors.contains("panic"), "{}", outcome.errors);
    }
}

#[test]
fn the_readers_choices_go_to_standard_error() {
    let outcome = quasipack("convert - -", b"name;radius;price\nK\xfchler;1,5;3\n");
    assert_eq!(outcome.out, quasipack("convert - -", "label,radius\nKühler,1.5\n").out);
    assert!(
        outcome.errors.contains("price") && outcome.errors.contains("windows-1252"),
        "{}",
        outcome.errors
    );
    quasipack("convert - - --encoding windows-1251", b"name,radius\n\xe2\xe0\xeb,1\n").expect(0, &["вал"]);
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let folder = Folder::new();
    File::create(folder.path("huge.csv")).unwrap().set_len(1 << 28).unwrap();
    folder.run("solve huge.csv", "").expect(2, &["limit of 20 MB"]);
    folder.run("solve -", "1\n".repeat(11 << 20)).expect(2, &["limit of 20 MB"]);
    folder.run("solve -", "radius,quantity\n1,1e9\n").expect(2, &["limit is 20000"]);
}

#[test]
fn a_trace_past_the_limit_gives_its_last_frame() {
    let filler = format!("{{\"centres\":[[0,0],[1,0]]}}{:2000}\n", "").repeat(6000);
    let first = "{\"radii\":[1,1],\"centres\":[[0,0],[0,0]]}\n";
    let resized = "{\"radii\":[1,2],\"centres\":[[0,0],[0,0]]}\n";
    let trace = format!("{first}{filler}{resized}{filler}{{\"centres\":[[-2,0],[1,0]]}}");
    let folder = Folder::new();
    std::fs::write(folder.path("long.jsonl"), &trace).unwrap();
    folder.run("check long.jsonl", "").expect(0, &["radius of 3.", "0.0e0 apart"]);
    folder.run("check -", trace).expect(0, &["radius of 3.", "0.0e0 apart"]);
}
