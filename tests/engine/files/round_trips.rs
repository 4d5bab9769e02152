use proptest::prelude::*;
use quasipack::internal::{
    Case, Content, Export, Loss, Output, Setup, Thinner, inspect, write_csv, write_saved_run,
};
use quasipack::{Balance, Method};

use super::{radii, read, reading, refusal};
use crate::{brief, options, solve};

const PARTS: &str = "label,radius (mm),mass (kg)\n=1+1,3,1\n<b>x</b>,1.1,2\n'Total,2,3\n\"a,\"\"b\"\"\n陀螺\",0.7,4\n#5,1,1\n";

fn solved(dim: usize) -> Case {
    let problem = read(PARTS).problem.with_dim(dim).unwrap().with_gap(0.1).unwrap();
    let problem = problem.with_balance(Balance::Unbalance { limit: 0.5, omega: 2.0 }).unwrap();
    let run = solve(&problem, &options(Method::Fast, brief));
    let export = Export::of_best(&run).unwrap();
    let case = read(export.write(Output::Json));
    assert_eq!((&case.problem, case.layout.as_deref()), (&problem, Some(export.centres)));
    assert_eq!((case.container, case.search), (Some(run.best().unwrap().radius), export.search));
    case
}

#[test]
fn json_reads_back_whole_and_the_others_keep_what_they_say() {
    for dim in [2, 3] {
        let case = solved(dim);
        let export = Export::of_case(&case).unwrap();
        assert!(export.is_certified());

        let csv = read(export.write(Output::Csv));
        assert_eq!((csv.problem.items(), &csv.layout), (case.problem.items(), &case.layout));
        assert_eq!(export.losses(Output::Csv), [Loss::Units, Loss::Gap, Loss::BalanceRule]);
        assert!(export.write(Output::Csv).contains("\n'=1+1,"));

        let pac = read(export.write(Output::Pac));
        assert_eq!((radii(&pac), &pac.layout, pac.container), (radii(&case), &case.layout, case.container));

        let pck = read(export.write(Output::Pck));
        let found = inspect(&pck.problem, pck.layout.as_ref().unwrap());
        assert!(found.valid && found.radius <= 1.0 && pck.problem.dim() == dim);
        assert!((radii(&pck)[4] * export.container - 3.0).abs() < 1e-12);
    }
}

#[test]
fn a_saved_run_holds_its_setup_and_both_layouts() {
    let setup = serde_json::json!({
        "problem": { "kind": "file", "name": "parts.csv", "text": PARTS },
        "gap": "0.1", "method": "qpas", "seed": "7", "settings": { "tabu-length": "0" },
        "edits": [{ "step": 50, "changes": [{ "kind": "remove", "item": 2 }] }],
    });
    let typed: Setup = serde_json::from_value(setup.clone()).unwrap();
    let mut recording = typed.begin().unwrap().recording;
    recording.advance(300, &[]);
    let (run, text) = (recording.run(), write_saved_run(&typed, recording.run()));
    let Ok(Content::Run(saved)) = reading(&text).content else { panic!("it is no saved run") };
    assert_eq!(serde_json::to_value(&saved.setup).unwrap(), setup);
    assert_eq!((saved.step, saved.digest), (300, run.frame().digest));
    assert_eq!(saved.live.layout, Some(run.arrangement().centres));
    assert_eq!(saved.best.unwrap().layout.as_ref(), Some(&run.best().unwrap().centres));
    assert!(refusal(text.replacen("\"version\": 1", "\"version\": 3", 1)).contains("newer version"));
}

#[test]
fn a_long_trace_is_thinned_and_keeps_what_its_dropped_frames_set() {
    let padding = "x".repeat(50_000);
    let frame = |index: usize| {
        let radii =
            if index.is_multiple_of(7) { format!("\"radii\":[{}],", index + 1) } else { String::new() };
        format!("{{{radii}\"centres\":[[{index},0]],\"remark\":\"{padding}\"}}\n")
    };
    let trace: String = (0..1000).map(frame).collect();
    let mut thinner = Thinner::new(trace.len() as u64);
    trace.as_bytes().chunks(65_537).for_each(|chunk| thinner.push(chunk).unwrap());
    let Ok(Content::Trace(_, stills)) = reading(thinner.finish().unwrap()).content else {
        panic!("no trace")
    };
    assert!((300..400).contains(&stills.len()));
    assert_eq!((stills[0].centres[0][0], stills[stills.len() - 1].centres[0][0]), (0.0, 999.0));
    assert!(
        stills
            .iter()
            .all(|still| still.problem.items()[0].radius == (still.centres[0][0] / 7.0).floor() * 7.0 + 1.0)
    );
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn any_labels_and_numbers_survive_csv(
        items in prop::collection::vec(("([ -~陀é\n]|Total|sum|radius){0,5}", prop_oneof![1e-20..1e20, (1..5).prop_map(f64::from), Just(1.234)]), 1..7),
    ) {
        let sizes: Vec<f64> = items.iter().map(|item| item.1).collect();
        let labels = items.iter().map(|item| item.0.trim().into());
        let problem = quasipack::Problem::new(&sizes, Some(&sizes)).unwrap().with_labels(labels);
        let text = write_csv(&problem, None);
        let back = read(&text).problem;
        prop_assert_eq!(write_csv(&back, None), text);
    }
}

#[test]
fn an_odd_unit_leaves_our_csv_readable() {
    for cell in ["2 (mm)", "2[mm]", "2]mm"] {
        assert_eq!(write_csv(&read(cell).problem, None), "label,radius (mm),mass\n1,2.0,\n");
    }
    for unit in ["m}", "weight", "inner", "furlong"] {
        let json = format!(r#"{{"units": {{"length": "{unit}", "mass": ""}}, "items": [{{"radius": 2}}]}}"#);
        assert_eq!(radii(&read(write_csv(&read(json).problem, None))), [2.0], "{unit}");
    }
}

#[test]
fn json_reads_back_with_a_container_larger_than_any_item_may_be() {
    for table in ["radius,x,y\n1e30,-1e30,0\n1e30,1e30,0", "radius,x,y,z\n1,0,0,0\n1,1e35,1e35,1e35"] {
        let case = read(table);
        let back = read(Export::of_case(&case).unwrap().write(Output::Json));
        assert!(back.layout == case.layout && back.container > Some(1e30));
    }
}
