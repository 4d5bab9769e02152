//! The SVG, PNG and DXF, as other programs read them.

use std::process::Command;

use resvg::tiny_skia::Pixmap;
use resvg::usvg::roxmltree::{Document, Node};
use serde_json::{Value, json};

use crate::cli::{Folder, quasipack};

const AWKWARD: &str = "label,radius (mm),x,y\n<b>x</b>,2,-3,0\n=1+1,2,1.5,0.25\n\"水泵\n\u{1}\u{ffff}A&B\",1,0,3\n\
                       5%%c x^J \\U+0041,1,0,-3\n";

const DECK: &str = "label,radius (mm),mass,x,y,pinned\nshaft,2,0,0,0,yes\nA,1,1,-5,0,yes\nB,1,1,5,0,\n";
const RULES: &str = "--wall-gap 1 --apart A,B=7";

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

fn read_dxf<const N: usize>(folder: &Folder, names: [&str; N]) -> [Value; N] {
    let mut reader = Command::new("node");
    reader.arg("scripts/read-dxf.mjs").args(names.map(|name| folder.path(name)));
    let output = reader.output().expect("this test needs Node");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let last_line = output.stdout.trim_ascii_end().rsplit(|&byte| byte == b'\n').next().unwrap();
    serde_json::from_slice::<Vec<Value>>(last_line).unwrap().try_into().unwrap()
}

/// Every text within the group with this id, as one line.
fn words(svg: &str, id: &str) -> String {
    let within =
        |node: Node| String::from_iter(node.descendants().filter(Node::is_text).flat_map(|node| node.text()));
    group(svg, id, within).join(" ").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn fills(svg: &str) -> Vec<String> {
    let fill = |node: Node| node.ancestors().find_map(|node| node.attribute("fill")).unwrap().to_owned();
    group(svg, "items", |node| node.has_tag_name("circle").then(|| fill(node)))
        .into_iter()
        .flatten()
        .collect()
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
    let red = |x, y| image.pixel(x, y).unwrap().red();
    assert_eq!((image.width(), red(960, 300), red(300, 960)), (1920, 0xff, 0x9c));
}

#[test]
fn ezdxf_finds_the_layout_at_true_scale_and_no_fault() {
    let folder = Folder::new();
    folder.run("convert - discs.dxf", AWKWARD).expect(0, &[]);
    folder.run("convert - spheres.dxf", "radius (in),x,y,z\n1e-9,2,3,6\n").expect(0, &[]);
    folder.run("solve - --radius 150 -o asked.dxf", "label,radius\n水泵,1\n电机,1\n").expect(0, &[]);
    let [mut discs, spheres, asked] = read_dxf(&folder, ["discs.dxf", "spheres.dxf", "asked.dxf"]);
    discs.as_object_mut().unwrap().remove("rules");
    assert_eq!(discs.as_object_mut().unwrap().remove("recovered").unwrap()[2], "水泵 A&B");
    assert_eq!((&asked["container"], &asked["faults"]), (&json!([[150.0, 0.0, 0.0, 0.0]]), &json!([])));
    assert_eq!(asked["recovered"], json!(["水泵", "电机"]));
    assert!(asked["notes"][0].as_str().unwrap().starts_with("The layout needs a radius of "));

    let expected = json!({
        "faults": [],
        "units": 4,
        "notes": [],
        "dimensions": [[4, 5.0, "<> mm", "R 5 mm"]],
        "container": [[5.0, 0.0, 0.0, 0.0]],
        "items": [[2.0, -3.0, 0.0, 0.0], [2.0, 1.5, 0.25, 0.0], [1.0, 0.0, 3.0, 0.0], [1.0, 0.0, -3.0, 0.0]],
        "labels": ["<b>x</b>", "=1+1", "水泵 A&B", r"5%%%%%%c x^ J \U+005CU+0041"],
    });
    assert_eq!(discs, expected);
    assert_eq!((&spheres["faults"], &spheres["units"]), (&json!([]), &json!(1)));
    assert_eq!(spheres["items"], json!(vec![[1e-9, 2.0, 3.0, 6.0]; 3]));
}

#[test]
fn the_figure_shows_every_rule() {
    let figure = svg(RULES, DECK);
    assert_eq!((fills(&figure)[0].as_str(), figure.matches("class=\"pin\"").count()), ("url(#hatch)", 2));
    assert!(figure.contains(r#"id="wall-gap" r="257.14""#) && figure.contains("wall gap 1 mm"));
    assert_eq!([words(&figure, "distances"), words(&figure, "dimensions")], ["≥ 7 mm", "R 7 mm"]);
    assert!(figure.contains("2 discs in a circle of radius 7 mm (certified)"));

    let broken = svg("--apart A,B=9", DECK);
    assert!(broken.contains("A least distance is not kept.") && !broken.contains("certified"));
}

#[test]
fn the_container_is_measured_as_the_user_measures() {
    let wires = svg("", "diameter (mm),x,y\n2,-1,0\n2,1,0\n");
    assert_eq!([words(&wires, "dimensions"), words(&wires, "kinds")], ["Ø 4 mm", "2 × Ø 2 mm"]);
    assert!(wires.contains("circle of diameter 4 mm"));

    let solve = |sides| quasipack(&format!("solve - --box {sides} --format svg"), "1").expect(0, &[]).out;
    let (sheet, crate_) = (solve("12x3"), solve("4x5x6 --dim 3"));
    assert!(
        sheet.contains("1 disc in a box of 12 × 3 (certified)")
            && sheet.contains(r#"width="548.00" height="137.00""#)
    );
    assert_eq!(words(&sheet, "dimensions"), "12 3");
    assert!(crate_.contains("1 sphere in a box of 4 × 5 × 6") && crate_.contains("6 deep"));
}

#[test]
fn items_of_a_kind_share_a_colour_and_a_line_of_the_key() {
    let figure = svg("", "label,radius,x,y\nbolt,1,0,0\nbolt,1,3,0\nP,1,6,0\nQ,1,9,0\nR,2,13,0\n");
    let [bolt, other_bolt, p, q, r] = &fills(&figure)[..] else { panic!() };
    assert!(bolt == other_bolt && p == q && bolt != p && p != r && r != bolt);
    assert_eq!(words(&figure, "kinds"), "2 × bolt · R 1 2 × P, Q · R 1 1 × R · R 2");
}

#[test]
fn the_key_stays_short_and_counts_every_item() {
    for (copies, colours) in [(1, 5), (3, 5), (0, 13)] {
        // Without copies, each kind has twice as many items as the next.
        let copies = |kind: usize| if copies == 0 { (64 >> (kind / 2).min(6)).max(1) } else { copies };
        let radii = Vec::from_iter((0..50).flat_map(|kind| vec![50 + kind; copies(kind)]));
        let rows = radii.iter().enumerate().map(|(index, radius)| format!("{radius},{},0\n", 200 * index));
        let figure = svg("", &format!("radius,x,y\n{}", String::from_iter(rows)));
        let counts = Vec::from_iter(texts(&figure, "kinds").into_iter().step_by(2));
        let total: usize =
            counts.iter().map(|count| count.trim_end_matches(" ×").parse::<usize>().unwrap()).sum();
        assert_eq!((counts.len(), total), (colours, radii.len()));
    }
}

#[test]
fn a_colour_column_paints_the_items_and_stays_text() {
    let layout =
        "radius,x,y,colour\n1,0,0,Red\n1,3,0,#08f\n1,6,0,蓝色\n1,9,0,\"red\"\"/><b>\"\n1,12,0,power\n";
    let figure = svg("", layout);
    assert_eq!(fills(&figure), ["#ff0000", "#0088ff", "#0000ff", "#e9e9e9", "#9cc3e6"]);
    assert!(words(&figure, "kinds").contains("1 × power · R 1") && !figure.contains("<b>"));
}

#[test]
fn ezdxf_finds_every_rule_and_dimension() {
    let folder = Folder::new();
    folder.run(&format!("convert - deck.dxf {RULES}"), DECK).expect(0, &[]);
    folder.run("convert - wires.dxf", "diameter (in),x,y\n2,-1,0\n2,1,0\n").expect(0, &[]);
    folder.run("solve - --dim 3 --box 4x5x6 --wall-gap 0.5 -o box.dxf", "1").expect(0, &[]);
    let [deck, wires, boxed] = read_dxf(&folder, ["deck.dxf", "wires.dxf", "box.dxf"]);
    assert!([&deck, &wires, &boxed].iter().all(|drawing| drawing["faults"] == json!([])));
    let rules = json!({
        "box": [],
        "wallGap": [[6.0, 0.0, 0.0, 0.0]],
        "distances": ["≥ 7 mm"],
        "keepOut": [[2.0, 0.0, 0.0, 0.0]],
        "hatched": [2.0],
        "pins": [[-5.0, 0.0, 0.0], [-5.0, 0.0, 0.0]],
    });
    assert_eq!(deck["rules"], rules);
    assert_eq!(wires["dimensions"], json!([[3, 4.0, "<> in", "Ø 4 in"]]));
    assert_eq!(boxed["dimensions"], json!([[0, 4.0, "<>", "4"], [0, 5.0, "<>", "5"]]));
    assert_eq!(boxed["rules"]["box"], json!([[2.0, 2.5, -3.0], [2.0, 2.5, 3.0]]));
    assert_eq!(boxed["rules"]["wallGap"], json!([[1.5, 2.0, -2.5], [1.5, 2.0, 2.5]]));
}
