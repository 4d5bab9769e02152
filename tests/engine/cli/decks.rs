//! Pins, clearances, boxes and counts, from flags to reports.

use serde_json::{Value, json};

use super::{Folder, quasipack};

fn solved(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&quasipack(&format!("solve - --format json {arguments}"), input).expect(0, &[]).out)
        .unwrap()
}

#[test]
fn each_flag_reaches_the_search() {
    for (flags, input, field, wanted) in [
        ("--wall-gap 0.5", "1 1", "/radius", 2.5),
        ("--apart 1,2=3", "1 1", "/radius", 3.5),
        ("--apart a,b,c=3", "name,r\n\"a,b\",1\nc,1", "/radius", 3.5),
        ("--aspect 1:1", "1x5", "/box/1", 2.0 + 8_f64.sqrt()),
        ("--box 4x2x2 --dim 3", "1 1", "/box/2", 2.0),
        ("", "r,m,x,y,fixed\n1,3,2,0,yes\n1,1,,,", "/radius", 7.0),
    ] {
        let layout = solved(&format!("--runs 1 --steps 20000 {flags}"), input);
        assert!((layout.pointer(field).and_then(Value::as_f64).unwrap() - wanted).abs() < 1e-5, "{layout}");
        assert_eq!(layout["version"], 2);
    }
}

#[test]
fn several_runs_keep_the_fullest_whatever_the_threads() {
    let count = |flags: &str| solved(&format!("--how-many --radius 7.4 --steps 400 {flags}"), "1");
    let (first, best) = (count("--runs 1"), count("--runs 6 --threads 1"));
    assert_eq!(best, count("--runs 6 --threads 3"));
    assert!(best["count"]["found"].as_u64() >= first["count"]["found"].as_u64());
    assert_eq!(best["count"]["found"], json!(best["items"].as_array().unwrap().len()));
}

#[test]
fn a_count_comes_with_its_bound_and_its_trace_reads_back() {
    let folder = Folder::new();
    folder
        .run("solve - --how-many --box 6x4 --steps 3000 --trace t.jsonl", "1")
        .expect(0, &["count      6", "(proved)", "a box of 6 × 4"]);
    folder.run("convert t.jsonl - --format json", "").expect(0, &["\"box\""]);
}

#[test]
fn a_bad_flag_says_what_to_do() {
    for (flags, phrase) in [
        ("--apart a,z=1", "no item is labelled \"z\"; there are a, b"),
        ("--apart a=1", "two labels and a distance"),
        ("--box 4", "2 or 3 sides"),
        ("--box 4x4x4", "add --dim 3"),
        ("--aspect 1:1 --dim 3", "spheres need 3"),
        ("--box 4x4 --radius 2", "cannot be used with"),
        ("--how-many", "give --radius or --box"),
        ("--how-many --radius 9", "one size"),
        ("--wall-gap -1", "it must be from 0"),
        ("--aspect 1:1 --method qpas", "fast can"),
    ] {
        quasipack(&format!("solve - {flags}"), "name,r\na,1\nb,2").expect(2, &[phrase]);
    }
}

#[test]
fn no_layout_is_an_answer_that_names_the_items() {
    for (command, rows, phrase) in [
        ("solve -", "a,1,,0,0,y\nb,1,,1,0,y", "items a and b are pinned 1.0e0 too close"),
        ("check -", "a,1,,0,0,y\nb,1,,1,0,y", "items a and b are pinned"),
        ("mend -", "a,1,,0,0,y\nb,1,,1,0,y", "items a and b are pinned"),
        ("solve - --box 8x4", "a,1,,0,3,y\nb,1,,,,", "item a, where it is pinned, needs a box of"),
        ("solve -", "a,1,1,5,0,y\nb,1,0,0,0,y", "most of all item a"),
    ] {
        quasipack(command, format!("name,r,m,x,y,pinned\n{rows}")).expect(1, &["impossible", phrase]);
    }
}

#[test]
fn the_report_speaks_in_the_users_terms() {
    let phrases =
        ["diameter   4 mm", "50.0% of the area", "centroid   (0, 0) mm", "9 kg·mm²", "diameter (mm)"];
    quasipack("convert - - --format text", "OD (mm),mass (kg),x,y\n2,3,-1,0\n2,3,1,0").expect(0, &phrases);
}

#[test]
fn check_is_exact_for_every_rule_in_doubles_and_in_decimals() {
    let (whole, decimal) = ("name,r,x,y\na,1,-2,0\nb,1,2,0", "name,r,x,y\na,0.1,-0.1,0.2\nb,0.1,0.3,0.2");
    for (layout, flags, status, phrase) in [
        (whole, "--box 7x3 --wall-gap 0.5 --apart a,b=2", 0, "Certified"),
        (whole, "--box 7x2.9999999999 --wall-gap 0.5", 1, "short of the gap of 0.5 at the wall"),
        (whole, "--apart a,b=2.0000000001", 1, "items a and b are 2 apart"),
        (decimal, "--apart a,b=0.2", 0, "as written"),
        (decimal, "--box 1x0.8 --wall-gap 0.1 --apart a,b=0.2", 0, "as written"),
        (decimal, "--box 1x0.79 --wall-gap 0.1", 1, "Not certified in a box of 1 × 0.79"),
        (decimal, "--box 1x0.8 --wall-gap 0.11", 1, "Not certified"),
        (decimal, "--apart a,b=0.21", 1, "Not certified"),
    ] {
        quasipack(&format!("check - {flags}"), layout).expect(status, &[phrase]);
    }
}

#[test]
fn mending_keeps_the_pins_and_the_box() {
    let mended =
        quasipack("mend - --box 8x3 --format json", "r,x,y,pinned\n1,0.1,0,yes\n1,1.5,0.9,no").expect(0, &[]);
    let layout: Value = serde_json::from_str(&mended.out).unwrap();
    assert_eq!((&layout["items"][0]["x"], &layout["box"]), (&json!(0.1), &json!([8.0, 3.0])));
    quasipack("check -", &mended.out).expect(0, &["a box of 8 × 3"]);
    quasipack("check - --radius 4", &mended.out).expect(2, &["give --box"]);
    quasipack("check - --dim 3 --box 8x3x2", &mended.out).expect(0, &[]);
}
