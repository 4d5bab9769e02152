//! `check` and `convert`.

use super::{Folder, json, quasipack};

const TOUCHING: &str = "label,radius,mass,x,y\nleft,1,1,-1,0\nright,1,3,1,0\n";
const OVERLAPPING: &str = "label,radius,x,y\na,1,-1,0\nb,1,0.9999999999999999,0\nc,0.5,0,1.4\n";

#[test]
fn check_holds_a_layout_to_each_rule_exactly() {
    let check = |flags: &str| quasipack(&format!("check - {flags}"), TOUCHING);
    check("--no-balance --radius 2").expect(0, &["Certified"]);
    check("--no-balance --radius 1.9999999999999998").expect(1, &["beyond the wall", "needs      2 "]);
    check("--no-balance --gap 1e-20").expect(1, &["left and right", "short of the gap"]);
    check("").expect(1, &["breaks the balance rule", "mends to   2.49999"]);
    check("--max-offset 0.6").expect(0, &["keeps the balance rule"]);
    check("--mass equal").expect(0, &["Certified"]);
}

#[test]
fn check_names_the_worst_pair_and_what_it_mends_to() {
    quasipack("check -", OVERLAPPING).expect(1, &["items a and b overlap most, by 1.1e-16", "mends to   2"]);
    let outcome = quasipack("check - --format json", OVERLAPPING).expect(1, &[]);
    let verdict: serde_json::Value = serde_json::from_str(&outcome.out).unwrap();
    assert!(verdict["certified"] == false && verdict["closest"]["second"] == 2);
    assert!((verdict["mended"].as_f64().unwrap() - 2.0).abs() < 1e-14);
}

#[test]
fn check_uses_the_files_own_container_unless_told_otherwise() {
    let pac = "#PACKING\n#CONTAINER\nCircle\n1\n1.5 0 0\n#CONTENT\nCircle\n2\n1 -1 0\n1 1 0\n";
    quasipack("check -", pac).expect(1, &["radius of 1.5", "5.0e-1 beyond the wall"]);
    quasipack("check - --radius 2", pac).expect(0, &[]);
}

#[test]
fn a_result_survives_the_formats_that_read_back() {
    let folder = Folder::new();
    let parts = "label,diameter (mm),mass (kg)\npump,9,3\nfan,4,2\nvalve,5,2\n";
    folder.run("solve - --runs 1 --steps 1e4 --gap 0.25 -o best.json", parts).expect(0, &[]);
    folder.run("check best.json", "").expect(0, &["gap of 0.25 mm holds"]);
    assert_eq!(folder.run("convert best.json again.JSON", "").errors, "");
    assert_eq!(folder.read("again.JSON"), folder.read("best.json"));

    folder.run("convert best.json best.csv", "").expect(0, &["drops the units, the gap"]);
    let radius = |name| json("check -", &folder.read(name))["radius"].as_f64();
    assert_eq!(radius("best.csv"), radius("best.json"));
    folder.run("convert best.json best.pac", "").expect(0, &["drops the labels, the masses, the units"]);
    assert_eq!(radius("best.pac"), radius("best.json"));
    folder.run("convert best.json best.pck", "").expect(0, &["drops the labels"]);
    folder.run("check best.pck", "").expect(0, &["Certified"]);
}

#[test]
fn convert_says_that_a_layout_is_not_certified() {
    quasipack("convert - - --format pac", OVERLAPPING).expect(0, &["#CONTENT", "not certified"]);
}

#[test]
fn convert_writes_a_parts_list_as_csv_with_safe_labels() {
    let clean = quasipack("convert - -", "Name\tDiameter\tQty\n=1+1\t3\t2\n").expect(0, &[]).out;
    assert_eq!(clean.lines().filter(|line| line.starts_with("'=1+1") && line.contains(",1.5")).count(), 2);
    assert_eq!(quasipack("convert - -", &clean).out, clean);
}

#[test]
fn decimals_that_only_doubles_spoil_are_valid_as_written() {
    let check = |flags: &str, x: &str| {
        super::quasipack(&format!("check - {flags}"), format!("radius,x,y\n0.1,0.1,0\n0.1,{x},0\n"))
    };
    check("", "0.3").expect(0, &["Valid as written", "overlaps only once rounded to doubles"]);
    check("--radius 0.4 --format json", "0.3")
        .expect(0, &[r#""certified": false"#, r#""onlyAsWritten": true"#]);
    check("--radius 0.39", "0.3").expect(1, &["Not certified"]);
    check("--gap 1e-12", "0.3").expect(1, &["Not certified"]);
    check("", "0.299999999999999").expect(1, &["Not certified"]);
    // It has the same double as 0.3.
    check("", "0.29999999999999999").expect(1, &["Not certified"]);
}
