//! What a viewer sees of QPAS, step by step.

use quasipack::internal::{Event, Frame, Jump, JumpRule, Moment, Phase};
use quasipack::{Method, Run, RunEnd};

use crate::{instance, options, solve};

fn tight_run(settings: &[(&str, &str)]) -> Run {
    let options = options(Method::Qpas, |options| {
        options.radius = Some(47.0);
        options.settings = settings.iter().map(|&(key, value)| (key.into(), value.into())).collect();
    });
    Run::new(&instance("2.4"), &options).unwrap()
}

fn next(run: &mut Run, moment: Moment) -> Frame {
    assert!(run.advance_until(u64::MAX, &[moment]));
    run.frame()
}

fn next_jump(run: &mut Run) -> Jump {
    next(run, Moment::Jump).jumps.last().unwrap().jump
}

#[test]
fn a_round_jumps_from_its_best_layout_by_the_three_rules() {
    let mut run = tight_run(&[]);
    let selected = next(&mut run, Moment::Selection);
    let least = selected.search.candidates.iter().map(|layout| layout.energy).fold(f64::MAX, f64::min);
    assert_eq!((selected.search.candidates.len(), selected.scene.energy), (10, least));

    let listed = next(&mut run, Moment::PhaseChange);
    assert_eq!(listed.phase, Phase::Spaces);
    let roomiest = listed.search.spaces.unwrap().ranked[0];
    let jumps: Vec<Jump> = (0..10).map(|_| next_jump(&mut run)).collect();
    let worst_pain = selected.scene.pain.0.iter().copied().fold(0.0, f64::max);
    assert!(jumps.iter().all(|jump| jump.first.pain == worst_pain && jump.energy == least));
    assert_eq!(jumps[0].first.to[0], (roomiest.left + roomiest.right) / 2.0);

    let plan = |jump: &Jump| (jump.rule, jump.first.space, jump.second.and_then(|hop| hop.space));
    assert_eq!(plan(&jumps[0]), (JumpRule::Roomiest, Some(1), None));
    assert_eq!(plan(&jumps[1]), (JumpRule::Roomiest, Some(2), None));
    assert_eq!(plan(&jumps[2]), (JumpRule::Pair, Some(1), Some(2)));
    assert!(jumps[3..].iter().all(|jump| jump.rule == JumpRule::RandomSpace));
}

#[test]
fn without_action_spaces_jumps_go_to_vacant_points() {
    assert_eq!(next_jump(&mut tight_run(&[("action-spaces", "false")])).rule, JumpRule::VacantPoint);
}

#[test]
fn a_tabu_disc_is_not_picked_in_the_next_round() {
    let mut run = tight_run(&[]);
    let tabu = next(&mut run, Moment::Tabu).search.tabu[0].item;
    next(&mut run, Moment::Selection);
    assert_ne!(next_jump(&mut run).first.item, tabu);
}

#[test]
fn a_target_ends_the_run_at_the_first_radius_below_it() {
    let run = solve(&instance("2.4"), &options(Method::Qpas, |options| options.target = Some(55.0)));
    assert_eq!(run.frame().events, [Event::Finished { reason: RunEnd::TargetReached }]);
    assert!((50.0..=55.0).contains(&run.best().unwrap().radius));
}
