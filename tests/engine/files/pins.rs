//! Pins, colours and diameters in tables, and the rules of a deck in every format.

use quasipack::Problem;
use quasipack::internal::{
    Case, Content, Export, Hints, Loss, Output, Setup, Tracer, read_file, write_csv, write_saved_run,
    write_setup_text, write_workbook,
};
use quasipack::{Options, Run};
use serde_json::{Value, json};

use super::{notes, radii, read, reading, refusal};

const DECK: &str = "label,radius,mass,x,y,pinned\nShaft,1,,0,0,yes\nTracker,0.6,4,2.5,0.4,yes\nA,1,3,,,\nB,0.7,2,,,\nC,0.5,2,,,\n";

fn pins(problem: &Problem) -> Vec<Option<[f64; 3]>> {
    problem.items().iter().map(|item| item.pin).collect()
}

fn with_rules(problem: Problem) -> Problem {
    let problem = problem.with_gap(0.1).and_then(|it| it.with_wall_gap(0.25)?.with_apart("A", "B", 2.0));
    problem.and_then(|it| it.in_box(&[3.0, 2.0])).unwrap()
}

fn briefly() -> Options {
    let mut options = Options::default();
    options.steps = Some(3000);
    options
}

fn setup_with(text: &str, more: Value) -> Setup {
    let mut setup = json!({
        "problem": { "kind": "file", "name": "a.csv", "text": text }, "method": "fast", "seed": "1", "settings": {},
    });
    setup.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    serde_json::from_value(setup).unwrap()
}

#[test]
fn a_pinned_column_is_read_however_it_is_written() {
    for title in ["pinned", "Fixed", "LOCKED?", "is_fixed", "Pinned (yes/no)", "固定", "是否固定"] {
        for (yes, no) in [("yes", ""), ("TRUE", "FALSE"), ("1", "0"), ("x", "-"), ("是", "否"), ("✔️", "No")]
        {
            let case = read(format!("r,x,y,{title}\n1,2,0.5,{yes}\n2,,,{no}\n"));
            assert_eq!(
                (pins(&case.problem), case.layout),
                (vec![Some([2.0, 0.5, 0.0]), None], None),
                "{title} {yes}"
            );
        }
    }
}

#[test]
fn a_fault_in_a_pin_names_its_cell() {
    for (table, place, cause) in [
        ("r,x,y,fixed\n1,0,0,yes\n1,3,,yes", "line 3, column 3 (\"y\")", "pinned item needs a centre"),
        ("r,x,y,fixed\n1,,,no\n1,,,yes", "line 3, column 2 (\"x\")", "pinned item needs a centre"),
        ("r,fixed\n1,\n1,yes", "line 3, column 2 (\"fixed\")", "pinned item needs a centre"),
        ("r,x,y,fixed\n1,0,0,maybe", "line 2, column 4 (\"fixed\")", "neither yes nor no"),
        ("r,x,y,fixed\n1,0,0,yes\n1,3,,", "line 3, column 3 (\"y\")", "nothing is given"),
        ("r,qty,x,y,fixed\n1,2,0,0,yes", "line 2, column 2 (\"qty\")", "quantity of 1"),
        ("r,mass,x,y,fixed\n1,1,0,0,yes\n1,0,,,", "line 3, column 2 (\"mass\")", "above 0"),
        ("r,x,y\n1,0,0\n1,,", "line 3, column 2 (\"x\")", "nothing is given"),
    ] {
        let message = refusal(table);
        assert!(message.starts_with(place) && message.contains(cause), "{message}");
    }
}

#[test]
fn rows_beside_pins_keep_their_meaning() {
    assert!(read(DECK).problem.items()[0].is_keep_out());
    let weightless = read("r,mass,qty,x,y,pinned\n1,0,1,0,0,yes\n2,,3,,,").problem;
    assert_eq!((weightless.balance(), weightless.items().len()), (None, 4));
    // The last row is the sum of the others, and has no centre.
    assert_eq!(radii(&read("r,mass,x,y,pinned\n1,1,-3,0,yes\n1,1,3,0,yes\n2,2,,,")), [1.0, 1.0, 2.0]);
    assert!(notes("r,x,y,pinned\n1,0,0,yes\n1,3,0,\n1,,,")[0].contains("centres in row 3"));
    assert_eq!(
        pins(&read("r (mm),x (cm),y (cm),pinned\n1,2,0,yes\n1,,,").problem)[0],
        Some([20.0, 0.0, 0.0])
    );
}

#[test]
fn centring_moves_the_pins_too() {
    let hints = Hints { centre: true, ..Hints::default() };
    let case =
        read_file("", b"r,mass,x,y,pinned\n1,1,99,0,yes\n1,1,101,0,", &hints).content.unwrap().into_case();
    assert_eq!(pins(&case.problem), [Some([-1.0, 0.0, 0.0]), None]);
}

#[test]
fn a_stored_setup_still_ignores_its_fixed_column() {
    for text in ["radius,x,y,fixed\n1,0,0,yes\n2,3,0,no", "radius,Locked\n1,yes\n2,bolted"] {
        assert!(!setup_with(text, json!({})).begin().unwrap().recording.run().problem().has_pins());
    }
}

#[test]
fn a_setups_text_keeps_diameters_colours_and_pins() {
    let table = "name,OD (mm),颜色,x,y,fixed\na,0.3,Light Grey,1,2,y\nb,7,#F80,,,\nc,1,蓝色,,,\nd,1,\"red\"\" onload=\",,,";
    let problem = read(table).problem;
    let colours: Vec<_> = problem.items().iter().map(|item| &*item.colour).collect();
    assert_eq!(colours, ["Light Grey", "#F80", "蓝色", ""]);
    assert!(problem.units().diameters && notes(table)[0].contains("unknown colours"));
    let begun = setup_with(&write_setup_text(&problem, None), json!({})).begin().unwrap();
    assert_eq!(begun.recording.run().problem(), &problem);
    assert!(write_csv(&problem, None).starts_with("label,radius (mm),mass,x (mm),y (mm),pinned\na,0.15,"));
}

#[test]
fn each_format_carries_the_rules_or_lists_them_as_lost() {
    let problem = with_rules(read(DECK).problem);
    let mut run = Run::new(&problem, &briefly()).unwrap();
    run.finish();
    let export = Export::of_best(&run).unwrap();
    let json = read(export.write(Output::Json));
    assert_eq!(
        (&json.problem, json.container, json.search),
        (&problem, Some(export.container), export.search)
    );
    assert!(Export::of_case(&json).unwrap().is_certified());

    for table in [export.write(Output::Csv).into_bytes(), write_workbook(&problem, None)] {
        assert_eq!(read(table).problem.items(), problem.items());
    }
    assert_eq!(export.losses(Output::Csv), [Loss::Gap, Loss::WallGap, Loss::Apart, Loss::Box]);
    for output in [Output::Pac, Output::Pck] {
        assert!([Loss::Pins, Loss::Box].iter().all(|loss| export.losses(output).contains(loss)));
        assert!(Export::of_case(&read(export.write(output))).unwrap().is_certified());
    }
}

#[test]
fn a_trace_keeps_the_rules_in_every_frame() {
    let problem = with_rules(read(DECK).problem);
    let (mut run, mut tracer) = (Run::new(&problem, &briefly()).unwrap(), Tracer::new(&problem));
    tracer.advance(&mut run, 200);
    let Ok(Content::Trace(_, stills)) = reading(tracer.finish(&run)).content else { panic!("no trace") };
    assert!(stills.iter().all(|still| *still.problem == problem));
    assert_eq!(stills.last().unwrap().container, Some(run.arrangement().container));

    let theirs = read(r#"{"radii": [1], "centres": [[0, 0]], "box": "mine", "pins": 3}"#);
    assert!(theirs.problem.is_plain());
}

#[test]
fn only_a_run_that_needs_version_2_is_saved_in_it() {
    let pin = json!([{ "step": 90, "changes": [{ "kind": "pin", "item": 1, "at": [0, 0, 0] }] }]);
    let unpin = json!([{ "step": 1, "changes": [{ "kind": "unpin", "item": 1 }] }]);
    for (text, more, version) in [
        ("r\n1\n2", json!({ "gap": "1" }), 1),
        ("r\n1\n2", json!({ "wallGap": "1" }), 2),
        ("r\n1", json!({ "radius": "3", "howMany": true }), 2),
        ("r\n1\n2", json!({ "edits": pin }), 2),
        ("r,x,y,pinned\n1,0,0,yes\n2,,,", json!({ "edits": unpin }), 2),
    ] {
        let setup = setup_with(text, more);
        let mut recording = setup.begin().unwrap().recording;
        recording.advance(5, &[]);
        let saved = write_saved_run(&setup, recording.run());
        assert_eq!(serde_json::from_str::<Value>(&saved).unwrap()["version"], version, "{saved}");
        assert!(matches!(reading(saved).content, Ok(Content::Run(_))));
    }
}

#[test]
fn files_of_version_2_open_whole() {
    let files = [
        include_str!("../../fixtures/layout-v2.json"),
        include_str!("../../fixtures/page-run-v2.json"),
        include_str!("../../fixtures/trace-v2.jsonl"),
    ];
    for Case { problem, layout, container, .. } in files.map(read) {
        assert_eq!(problem, with_rules(read(DECK).problem));
        assert!(layout.is_some() && container.is_some());
    }
    assert_eq!(read(include_str!("../../fixtures/layout-v1.json")).search.unwrap().revision, 1);
}
