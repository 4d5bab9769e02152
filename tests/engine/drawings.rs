//! The SVG, PNG and DXF, as other programs read them.

use std::process::Command;

use resvg::tiny_skia::Pixmap;
use resvg::usvg::roxmltree::{Document, Node};
use serde_json::{Value, json};

use crate::cli::{Folder, quasipack};

const AWKWARD: &str = "label,radius (mm),x,y\n<b>x</b>,2,-3,0\n=1+1,2,1.5,0.25\n\"水泵\n\u{1}\u{ffff}A&B\",1,0,3\n\
                       5%%c x^J \\U+0041,1,0,-3\n";

fn svg(flags: &str, layout: &str) -> String {
    quasipack(&format!("convert - - --format svg {flags}"), layout).expect(0, &[]).out
}

/// The children of the group with this id.
fn group<T>(svg: &str, id: &str, read: impl Fn(Node) -> T) -> Vec<T> {
    let document = Document::parse(svg).unwrap();
    let group = document.descendants().find(|node| node.attribute("id") == Some(id));
    group.iter().flat_map(Node::children).filter(Node::is_element).map(read).collect()
}

fn texts(svg: &str, id: &str) -> Vec<String> {
    group(svg, id, |node| node.text().unwrap().into())
}

fn circles(svg: &str) -> Vec<[f64; 3]> {
    group(svg, "items", |node| ["cx", "cy", "r"].map(|name| node.attribute(name).unwrap().parse().unwrap()))
}

#[test]
fn labels_stay_text() {
    let labels = texts(&svg("", AWKWARD), "labels").join(" ");
    assert_eq!(labels, r"<b>x</b> =1+1 水泵 A&B 5%%c x^J \U+0041");
}

#[test]
fn a_label_that_does_not_fit_gets_a_number_that_names_no_other_item() {
    let layout = "label,radius,x,y\n1,20,0,0\nshielded pair,1,21,0\nshielded pair,1,-21,0\nspeck,0.01,0,21\n";
    let figure = svg("", layout);
    assert_eq!(texts(&figure, "labels"), ["1", "2", "2"]);
    assert_eq!(texts(&figure, "key"), ["2", "shielded pair"]);
    assert!(figure.contains("Too small to label: 1 item."));
}

#[test]
fn the_figure_is_the_same_at_any_scale() {
    for (exponent, radius, bar) in [(-9, "4e-9", "1e-9"), (0, "4", "1"), (12, "4e12", "1e12")] {
        let figure =
            svg("", &format!("radius,x,y\n1e{exponent},0,2e{exponent}\n2e{exponent},-2e{exponent},0\n"));
        assert_eq!(circles(&figure), [[0.0, -150.0, 75.0], [-150.0, 0.0, 150.0]]);
        assert!(figure.contains(&format!("radius {radius}<")) && figure.contains(&format!(">{bar}<")));
        assert!(figure.contains("v4h75.00v-4"));
    }
}

#[test]
fn the_caption_claims_no_more_than_is_certified() {
    let layout = "radius (mm),x,y\n1,-1,0\n1,1.00000001,0\n";
    assert!(svg("", layout).contains("2 discs in a circle of radius 2.0000001 mm (certified)"));
    assert!(!svg("--gap 0.1", layout).contains("certified"));
}

#[test]
fn the_wall_is_the_one_asked_for_with_the_radius_needed_beside_it() {
    let solve =
        |format| quasipack(&format!("solve - --radius 150 --format {format}"), "10").expect(0, &[]).out;
    let (figure, needed) =
        (solve("svg"), serde_json::from_str::<Value>(&solve("json")).unwrap()["radius"].clone());
    assert!(figure.contains("circle of radius 150 (certified)") && figure.contains("needs a radius of "));
    assert!(circles(&figure)[0][2] == 20.0 && needed.as_f64().unwrap() < 150.0);
}

#[test]
fn nearer_spheres_are_drawn_last_and_hide_labels() {
    let figure = svg("", "label,radius,x,y,z\nfront,2,0,0,2\nback,1,0,0,-3\n");
    assert_eq!(circles(&figure), [[0.0, 0.0, 75.0], [0.0, 0.0, 150.0]]);
    assert_eq!(texts(&figure, "labels"), ["front"]);
    let peeping = svg("", "label,radius,x,y,z\nfront,2,0,0,2\nback,2,1.5,0,-2\n");
    assert_eq!(texts(&peeping, "labels"), ["front", "back"]);
}

#[test]
fn the_largest_layout_makes_a_light_figure() {
    let rows = (0..20_000).map(|index| format!("part {index},1,{},{}\n", index % 141 * 2, index / 141 * 2));
    let figure = svg("", &format!("label,radius,x,y\n{}", rows.collect::<String>()));
    assert!(circles(&figure).len() == 20_000 && figure.len() < 1_000_000);
}

#[test]
fn the_png_shows_the_figure() {
    let folder = Folder::new();
    folder.run("convert - figure.png", "radius,x,y\n1,-1,0\n1,1,0\n").expect(0, &[]);
    let image = Pixmap::load_png(folder.path("figure.png")).unwrap();
    let grey = |x, y| image.pixel(x, y).unwrap().red();
    assert_eq!((image.width(), grey(960, 300), grey(300, 960)), (1920, 0xff, 0xe9));
}

#[test]
fn ezdxf_finds_the_layout_at_true_scale_and_no_fault() {
    let folder = Folder::new();
    folder.run("convert - discs.dxf", AWKWARD).expect(0, &[]);
    folder.run("convert - spheres.dxf", "radius (in),x,y,z\n1e-9,2,3,6\n").expect(0, &[]);
    folder.run("solve - --radius 150 -o asked.dxf", "label,radius\n水泵,1\n电机,1\n").expect(0, &[]);
    let mut reader = Command::new("node");
    reader
        .arg("scripts/read-dxf.mjs")
        .args(["discs.dxf", "spheres.dxf", "asked.dxf"].map(|name| folder.path(name)));
    let output = reader.output().expect("this test needs Node");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let last_line = output.stdout.trim_ascii_end().rsplit(|&byte| byte == b'\n').next().unwrap();
    let [mut discs, spheres, asked]: [Value; 3] = serde_json::from_slice(last_line).unwrap();
    assert_eq!(discs.as_object_mut().unwrap().remove("recovered").unwrap()[2], "水泵 A&B");
    assert_eq!((&asked["container"], &asked["faults"]), (&json!([[150.0, 0.0, 0.0, 0.0]]), &json!([])));
    assert_eq!(asked["recovered"], json!(["水泵", "电机"]));
    assert!(asked["notes"][0].as_str().unwrap().starts_with("The layout needs a radius of "));

    let expected = json!({
        "faults": [],
        "units": 4,
        "notes": [],
        "container": [[5.0, 0.0, 0.0, 0.0]],
        "items": [[2.0, -3.0, 0.0, 0.0], [2.0, 1.5, 0.25, 0.0], [1.0, 0.0, 3.0, 0.0], [1.0, 0.0, -3.0, 0.0]],
        "labels": ["<b>x</b>", "=1+1", "水泵 A&B", r"5%%%%%%c x^ J \U+005CU+0041"],
    });
    assert_eq!(discs, expected);
    assert_eq!((&spheres["faults"], &spheres["units"]), (&json!([]), &json!(1)));
    assert_eq!(spheres["items"], json!(vec![[1e-9, 2.0, 3.0, 6.0]; 3]));
}
