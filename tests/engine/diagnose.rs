//! Why a layout is stuck: the known cases, and layouts from real runs.

use quasipack::internal::{Arrangement, Case, Diagnosis, Finding, Moment, diagnose};
use quasipack::{Bound, Method, Problem, Run};

use crate::cli::{json, quasipack};
use crate::{instance, lists, options, served, solve};

const ROW: &str = "radius,x,y\n1,-1.5,0\n1,0,0\n1,1.5,0\n";

fn on_a_line(problem: Problem, places: &[f64], direction: [f64; 3], container: f64) -> Arrangement {
    let centres = places.iter().map(|place| direction.map(|component| component * place)).collect();
    Arrangement { problem, centres, container }
}

/// Also checks what every diagnosis promises of its ways out and holes.
pub fn diagnosed(arrangement: &Arrangement, rested_under_own_forces: bool) -> Diagnosis {
    let diagnosis = diagnose(arrangement, rested_under_own_forces).unwrap();
    for way in &diagnosis.ways_out {
        let reached = arrangement.clone().changed(&way.changes).unwrap();
        assert_eq!(reached.centres, way.centres);
        let mut items = arrangement.problem.items().iter().zip(&way.centres);
        assert!(items.all(|(item, &centre)| item.pin.is_none_or(|pin| pin == centre)));
        assert!(way.solves || way.energy < diagnosis.relaxed_energy);
        assert!(!way.solves || diagnose(&reached, false).unwrap().verdict == Finding::Valid);
    }
    assert!(diagnosis.ways_out.is_sorted_by(|a, b| a.solves || a.energy <= b.energy));
    assert!(diagnosis.costs.is_sorted_by_key(|cost| cost.needs));
    let Arrangement { problem, container, .. } = arrangement;
    for hole in &diagnosis.holes {
        let away = |point: [f64; 3]| (0..3).map(|k| (point[k] - hole.centre[k]).powi(2)).sum::<f64>().sqrt();
        let items = diagnosis.relaxed.iter().zip(arrangement.problem.items());
        let gaps = items.map(|(&centre, item)| away(centre) - item.radius - problem.gap());
        let to_wall = problem.sides(*container).map_or(container - away([0.0; 3]), |sides| {
            sides.iter().zip(hole.centre).map(|(side, x)| side / 2.0 - x.abs()).fold(f64::MAX, f64::min)
        });
        let room = gaps.fold(to_wall - problem.wall_gap(), f64::min);
        assert!((room - hole.radius).abs() < 1e-12 * arrangement.container);
    }
    diagnosis
}

pub fn assert_near(found: Option<f64>, expected: f64) {
    assert!(found.is_some_and(|found| (found / expected - 1.0).abs() < 1e-6), "{found:?} is not {expected}");
}

#[test]
fn three_in_a_row_are_poised_on_one_straight_chain() {
    let cases = [(2, [1.0, 0.0, 0.0]), (2, [0.6, 0.8, 0.0]), (3, [0.48, 0.64, 0.6])];
    for ((dim, direction), spacing) in cases.into_iter().flat_map(|case| [(case, 1.5), (case, 2.0)]) {
        let problem = lists("1 1 1", "").with_dim(dim).unwrap();
        let diagnosis = diagnosed(&on_a_line(problem, &[-spacing, 0.0, spacing], direction, 2.5), false);
        assert_eq!(diagnosis.verdict, Finding::Poised);
        let [chain] = &diagnosis.chains[..] else { panic!("{:?}", diagnosis.chains) };
        assert!(chain.straight && chain.wall_to_wall && chain.items.len() == 3 && chain.items[1] == 2);
        assert!(diagnosis.ways_out[0].solves);
    }
}

#[test]
fn two_discs_are_jammed_only_by_balance_at_any_scale() {
    for scale in [1.0, 1e-6, 1e9] {
        let problem = Problem::new(&[scale, 2.0 * scale], Some(&[1.0, 4.0])).unwrap();
        let diagnosis = diagnosed(&on_a_line(problem, &[-2.4, 0.6], [scale, 0.0, 0.0], 3.2 * scale), false);
        assert_eq!(diagnosis.verdict, Finding::JammedByBalance);
        assert_near(diagnosis.needs_balanced, 3.4 * scale);
        assert_near(diagnosis.needs_unbalanced, 3.0 * scale);
        assert!(diagnosis.ways_out.is_empty() && !diagnosis.chains[0].wall_to_wall);
    }
}

#[test]
fn two_large_discs_are_impossible() {
    let diagnosis = diagnosed(&on_a_line(lists("5 4", ""), &[-3.0, 4.0], [1.0, 0.0, 0.0], 8.0), false);
    let bound = Bound::TwoLargest { first: 1, second: 2, needs: 9.0 };
    assert_eq!((diagnosis.verdict, diagnosis.needs_balanced), (Finding::Impossible { bound }, None));
    assert_near(diagnosis.needs_unbalanced, 9.0);
}

fn best_layout(name: &str) -> Arrangement {
    let problem = instance(name);
    let run = solve(&problem, &options(Method::Fast, |options| options.steps = Some(20_000)));
    let best = run.best().unwrap();
    Arrangement { problem, centres: best.centres.clone(), container: best.radius }
}

#[test]
fn the_middle_one_of_eight_discs_rattles() {
    let layout = best_layout("discs-8");
    let middle = layout.centres.iter().position(|centre| centre[0].hypot(centre[1]) < 1.0).unwrap();
    let diagnosis = diagnosed(&layout, false);
    assert_eq!((diagnosis.verdict, diagnosis.rattlers), (Finding::Valid, vec![middle as u32 + 1]));
    assert!(diagnosis.ways_out.is_empty() && !diagnosis.chains.is_empty());
}

#[test]
fn four_spheres_jam_in_a_container_that_is_too_small() {
    let layout = Arrangement { container: 2.2, ..best_layout("spheres-4") };
    assert_eq!(diagnosed(&layout, false).verdict, Finding::Sliding { solves: false });
    let at_rest = Arrangement { centres: diagnosed(&layout, false).relaxed, ..layout };
    let diagnosis = diagnosed(&at_rest, false);
    assert_eq!(diagnosis.verdict, Finding::Jammed);
    assert_near(diagnosis.needs_unbalanced, 1.0 + 1.5_f64.sqrt());
    assert!(diagnosis.chains[0].wall_to_wall && diagnosis.holes.iter().all(|hole| hole.space.is_none()));
}

#[test]
fn the_holes_beside_two_discs_have_descartes_radius() {
    let diagnosis = diagnosed(&on_a_line(lists("1 1", ""), &[-1.0, 1.0], [1.0, 0.0, 0.0], 2.0), false);
    assert_eq!((diagnosis.verdict, diagnosis.holes.len()), (Finding::Valid, 2));
    for hole in diagnosis.holes {
        assert_near(Some(hole.radius), 2.0 / 3.0);
        assert!(hole.space.is_some());
    }
}

#[test]
fn a_printed_layout_overlaps() {
    let case = Case::built_in("qpas-table-6").unwrap();
    let layout = Arrangement { problem: case.problem, centres: case.layout.unwrap(), container: 39.0 };
    assert_ne!(diagnosed(&layout, false).verdict, Finding::Valid);
    let text = quasipack("diagnose qpas-table-6", "").out;
    assert!(text.contains("items 9 and 10 overlap most, by 4.7e-6"), "{text}");
}

#[test]
fn faults_the_size_of_rounding_leave_a_layout_valid() {
    for name in ["qpas-table-3", "qpas-table-5"] {
        assert_eq!(json(&format!("diagnose {name}"), "")["verdict"]["kind"], "valid", "{name}");
    }
}

/// The first layouts in which the method says that it is stuck.
fn stuck_layouts(method: Method, name: &str, radius: f64) -> Vec<(Arrangement, bool)> {
    let asked = options(method, |options| {
        options.radius = (method != Method::Fast).then_some(radius);
        if method == Method::Ls {
            options.settings.insert("early-stop".into(), "false".into());
        }
    });
    let mut run = Run::new(&served(instance(name), method), &asked).unwrap();
    let mut next = || {
        assert!(run.advance_until(1_000_000, &[Moment::Stuck]));
        (run.arrangement(), run.rests_under_own_forces())
    };
    (0..4).map(|_| next()).collect()
}

#[test]
fn verdicts_on_stuck_runs_agree_with_the_narration() {
    for method in [Method::Qpas, Method::Qpcfa, Method::Ls, Method::Tsh, Method::Fast] {
        for (layout, rested_under_own_forces) in stuck_layouts(method, "2.3", 38.0) {
            let verdict = diagnosed(&layout, rested_under_own_forces).verdict;
            let is_jam = matches!(verdict, Finding::Jammed | Finding::Poised | Finding::JammedByBalance);
            let is_its_own = rested_under_own_forces && matches!(verdict, Finding::StuckUnderMethod { .. });
            assert!(is_jam || is_its_own, "{method}: {verdict:?}");
        }
    }
}

#[test]
fn cancelling_deformation_forces_are_noticed_without_being_told() {
    let (layout, _) = &stuck_layouts(Method::Qpas, "2.4", 49.0)[2];
    let diagnosis = diagnosed(layout, false);
    assert_eq!(diagnosis.verdict, Finding::StuckUnderMethod { solves: false });
    assert!(diagnosis.relaxed_energy < 0.95 * diagnosis.energy);
}

#[test]
fn a_heap_with_room_is_sliding_to_a_valid_layout() {
    let diagnosis = diagnosed(&on_a_line(lists("1 2 3", "1 1 1"), &[0.0; 3], [1.0, 0.0, 0.0], 8.0), false);
    assert_eq!(diagnosis.verdict, Finding::Sliding { solves: true });
    assert!(diagnosis.ways_out[0].solves);
}

#[test]
fn the_command_prints_the_same_as_text_and_as_json() {
    let text = quasipack("diagnose - --radius 2.5", ROW).out;
    assert!(
        text.starts_with("Poised") && text.contains("wall to wall, straight") && text.contains("solves it")
    );
    let report = json("diagnose - --radius 2.5", ROW);
    assert_eq!(
        (&report["verdict"]["kind"], &report["waysOut"][0]["solves"]),
        (&"poised".into(), &true.into())
    );
    assert_eq!(json("diagnose -", ROW)["container"], 2.5);
}

#[test]
fn the_command_refuses_bad_input() {
    let crowd = format!("radius,x,y\n{}", "1,0,0\n".repeat(2001));
    for (arguments, input, message) in [
        ("diagnose 2.3", "", "no layout"),
        ("diagnose - --radius 0", ROW, "above 0"),
        ("diagnose - --radius 50", &crowd, "the limit is 2000"),
    ] {
        let outcome = quasipack(arguments, input);
        assert!(outcome.status == 2 && outcome.errors.contains(message), "{arguments}: {}", outcome.errors);
    }
}
