//! Each method's own rules, as a viewer sees them, and what holds for all.

use quasipack::internal::{DescentEnd, Event, Frame, Judgement, JumpRule, Moment};
use quasipack::{Method, Problem, Run, RunEnd};

use crate::{brief, instance, lists, options, served, solve};

fn probe(method: Method, problem: &Problem, radius: f64, settings: &[(&str, &str)]) -> Run {
    let options = options(method, |options| {
        options.radius = Some(radius);
        options.settings = settings.iter().map(|&(key, value)| (key.into(), value.into())).collect();
    });
    Run::new(problem, &options).unwrap()
}

fn frames(mut run: Run, moment: Moment) -> impl Iterator<Item = Frame> {
    std::iter::from_fn(move || run.advance_until(u64::MAX, &[moment]).then(|| run.frame()))
}

#[test]
fn every_method_solves_one_two_and_three_items() {
    for &method in Method::ALL {
        for (radii, expected) in [("1", 1.0), ("1x2", 2.0), ("1x3", 1.0 + 2.0 / 3_f64.sqrt())] {
            let run = solve(&served(lists(radii, radii), method), &options(method, brief));
            assert!((run.best().unwrap().radius - expected).abs() < 1e-5, "{method} on {radii}");
        }
    }
}

#[test]
fn every_method_ends_within_its_budget_where_nothing_fits() {
    for &method in Method::ALL {
        let end = |radius| {
            let options =
                options(method, |options| (options.radius, options.steps) = (Some(radius), Some(20_000)));
            let run = solve(&served(lists("1x3", "1x3"), method), &options);
            assert!(run.steps() <= 20_000 && run.best().is_none(), "{method}");
            run.end().unwrap()
        };
        assert_eq!(end(2.1), RunEnd::NotFound, "{method}");
        assert!(matches!(end(0.5), RunEnd::Impossible { .. }), "{method}");
    }
}

#[test]
fn qpcfa_makes_ten_jumps_to_vacant_points_from_each_of_its_best_two() {
    let run = probe(Method::Qpcfa, &instance("1.4").without_masses(), 31.0, &[]);
    let selected = frames(run.clone(), Moment::Selection).nth(1).unwrap();
    let mut layouts = selected.search.candidates;
    layouts.sort_by(|a, b| a.energy.total_cmp(&b.energy));
    assert_eq!(
        layouts.iter().map(|layout| layout.kept).collect::<Vec<_>>(),
        [[true; 2].as_slice(), &[false; 18]].concat()
    );

    for (index, frame) in frames(run, Moment::Jump).take(20).enumerate() {
        let (jump, parent) = (frame.jumps.last().unwrap().jump, &layouts[index / 10]);
        assert_eq!((jump.rule, jump.energy), (JumpRule::VacantPoint, parent.energy));
        let covered = |point: &[f64]| {
            let mut discs = parent.centres.0.chunks(3).zip(&frame.scene.radii.0);
            discs.any(|(centre, &radius)| (centre[0] - point[0]).hypot(centre[1] - point[1]) <= radius)
        };
        assert!(!covered(&jump.first.to) && frame.search.draws.0.chunks(3).all(covered));
    }
}

#[test]
fn ls_stops_exactly_the_starts_that_are_above_the_gate() {
    let settings = [("gate-moves", "100"), ("gate-energy", "20")];
    let ends = frames(probe(Method::Ls, &instance("1.4"), 30.0, &settings), Moment::DescentEnd).take(60);
    let gate = ends.last().unwrap().search.gate.unwrap();
    assert_eq!(gate.passed + gate.stopped, 60);

    for (threshold, gated) in [("1e-3", true), ("1e6", false)] {
        let run =
            probe(Method::Ls, &instance("1.4"), 30.0, &[("gate-moves", "100"), ("gate-energy", threshold)]);
        for frame in frames(run, Moment::DescentEnd).take(5) {
            let stopped =
                matches!(frame.events[0], Event::DescentEnded { reason: DescentEnd::Gated, moves: 100, .. });
            assert_eq!(stopped, gated);
        }
    }
}

/// Follows TSH with a tabu list of its own, and returns the judgements.
fn follow_tsh(radius: f64) -> Vec<Judgement> {
    let problem = lists("1 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 2 2.1", "");
    let (mut tabu, mut seen) = (Vec::new(), Vec::new());
    for frame in frames(probe(Method::Tsh, &problem, radius, &[]), Moment::Judgement).take(80) {
        let Event::Judged { item, attempt, judgement, energy, before } = frame.events[0] else { panic!() };
        let was_tabu = tabu.iter().any(|&(listed, _)| listed == item);
        let expected = [Judgement::Accepted, Judgement::Aspired][usize::from(was_tabu)];
        assert_eq!(judgement, if energy < before * (1.0 - 1e-6) { expected } else { Judgement::Rejected });
        let kept = if judgement == Judgement::Rejected { before } else { energy };
        assert!((frame.scene.energy - kept).abs() < 1e-12, "a rejected result is undone");

        if judgement != Judgement::Rejected {
            tabu = tabu
                .iter()
                .filter(|&&(listed, left)| listed != item && left > 1)
                .map(|&(i, left)| (i, left - 1))
                .collect();
        } else if attempt == 4 {
            tabu.retain(|&(listed, _)| listed != item);
            tabu.push((item, 3));
            tabu.drain(..tabu.len().saturating_sub(3));
        }
        assert_eq!(
            frame.search.tabu.iter().map(|entry| (entry.item, entry.remaining)).collect::<Vec<_>>(),
            tabu
        );
        seen.push(judgement);
    }
    seen
}

#[test]
fn tsh_accepts_only_a_fall_and_keeps_its_tabu_list_by_the_rules() {
    let seen: Vec<_> = (0..20).flat_map(|step| follow_tsh(5.6 + 0.02 * f64::from(step))).collect();
    for judgement in [Judgement::Accepted, Judgement::Aspired, Judgement::Rejected] {
        assert!(seen.contains(&judgement), "{judgement:?}");
    }
}

#[test]
fn tsh_as_printed_gives_up_after_its_hundred_turns() {
    let mut run = probe(Method::Tsh, &instance("spheres-3"), 2.1, &[("as-printed", "true")]);
    let last = frames(run.clone(), Moment::Judgement).last().unwrap();
    run.finish();
    assert_eq!((last.search.tries.unwrap().turn, run.end()), (100, Some(RunEnd::NotFound)));
}

#[test]
fn tsh_finds_the_kissing_arrangement_of_thirteen_spheres() {
    let run = solve(&instance("spheres-13"), &options(Method::Tsh, |_| ()));
    assert!((run.best().unwrap().radius - 3.0).abs() < 2e-6);
}
