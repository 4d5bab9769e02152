//! Going back, breaking, and editing.

use proptest::prelude::*;
use quasipack::internal::{Change, Edit, Event, Moment, Phase, Recording, Verdict};
use quasipack::{Method, Run, RunEnd};

use crate::{instance, lists, options, served};

fn recording(method: Method) -> Recording {
    Recording::new(Run::new(&served(instance("2.4"), method), &options(method, |_| ())).unwrap())
}

fn edit_now(recording: &mut Recording, edits: &mut Vec<Edit>, change: Change) -> bool {
    let step = recording.run().steps();
    let earlier = edits.iter().filter(|edit| edit.step < step).cloned();
    let forked: Vec<_> = earlier.chain([Edit { step, changes: vec![change] }]).collect();
    let accepted = recording.set_edits(forked.clone()).is_ok();
    if accepted {
        *edits = forked;
        recording.advance(1, &[]);
    }
    accepted
}

#[derive(Clone, Debug)]
enum Action {
    Advance(u64),
    Seek(u64),
    Edit(Change),
    Undo,
}

fn action() -> impl Strategy<Value = Action> {
    let (item, point) = (|| 1..=18_u32, || (-40.0..40.0, -40.0..40.0).prop_map(|(x, y)| [x, y, 0.0]));
    let change = prop_oneof![
        (item(), point()).prop_map(|(item, to)| Change::Drag { item, to }),
        (item(), item()).prop_map(|(first, second)| Change::Swap { first, second }),
        (item(), -1.0..20.0).prop_map(|(item, radius)| Change::Radius { item, radius }),
        (item(), 1.0..900.0).prop_map(|(item, mass)| Change::Mass { item, mass }),
        point().prop_map(|at| Change::Add { radius: 4.0, mass: Some(9.0), at }),
        item().prop_map(|item| Change::Remove { item }),
        (30.0..70.0).prop_map(|radius| Change::Wall { radius }),
        Just(Change::Relax),
    ];
    prop_oneof![
        2 => (0..20_000_u64).prop_map(Action::Advance),
        2 => (0..40_000_u64).prop_map(Action::Seek),
        3 => change.prop_map(Action::Edit),
        1 => Just(Action::Undo),
    ]
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn any_steps_seeks_edits_and_undos_end_as_a_straight_replay_does(
        method in prop::sample::select(Method::ALL),
        actions in prop::collection::vec(action(), 1..14),
    ) {
        let (mut wandering, mut edits) = (recording(method), Vec::new());
        for action in actions {
            match action {
                Action::Advance(steps) => _ = wandering.advance(steps, &[]),
                Action::Seek(step) => wandering.seek(step),
                Action::Edit(change) => _ = edit_now(&mut wandering, &mut edits, change),
                Action::Undo => {
                    edits.pop();
                    wandering.set_edits(edits.clone()).unwrap();
                }
            }
        }
        let mut straight = recording(method);
        straight.set_edits(edits).unwrap();
        straight.advance(wandering.run().steps(), &[]);
        prop_assert_eq!(straight.frame(), wandering.frame());
    }
}

#[test]
fn breakpoints_stop_on_the_step_that_single_stepping_finds() {
    let mut run = recording(Method::Qpas).run().clone();
    let frames: Vec<_> = (0..6000).map(|_| (run.frame(), run.advance(1)).0).collect();
    let first_jumper = frames.iter().find_map(|frame| frame.jumps.first()).unwrap().jump.first.item;
    let first = |found: &dyn Fn(&quasipack::internal::Frame) -> bool| {
        frames[1..].iter().find(|frame| found(frame)).unwrap().step
    };
    let cases = [
        (Moment::Step(777), 777),
        (Moment::Line(7), first(&|frame| frame.phase == Phase::Spaces)),
        (Moment::ItemJumps(first_jumper), first(&|frame| frame.phase == Phase::Jump)),
        (Moment::EnergyBelow(1e-3), first(&|frame| frame.scene.energy < 1e-3)),
        (Moment::NewBest, first(&|frame| !frame.improvements.is_empty())),
    ];
    for (moment, step) in cases {
        let mut flat_out = recording(Method::Qpas);
        assert_eq!(flat_out.advance(u64::MAX, &[Moment::Step(u64::MAX), moment]), Some(1));
        assert_eq!(flat_out.run().steps(), step, "{moment:?}");
    }
}

#[test]
fn the_timeline_keeps_the_whole_run_and_an_excerpt_shows_single_steps() {
    let mut recording = recording(Method::Qpas);
    recording.seek(50_000);
    recording.seek(20_100);
    assert_eq!(recording.timeline().end, 50_000);
    let mut excerpt = recording.excerpt(20_000, 20_300);
    while excerpt.advance(1000) {}
    let detail = excerpt.run().timeline();
    assert_eq!((detail.start, detail.end, detail.stride), (20_000, 20_300, 1));
    assert_eq!(detail.energy_low.0[100], recording.frame().scene.energy);
}

#[test]
fn an_edit_interrupts_the_probe_and_ids_are_never_reused() {
    let (mut recording, mut edits) = (recording(Method::Qpas), Vec::new());
    recording.seek(10);
    assert!(edit_now(&mut recording, &mut edits, Change::Remove { item: 17 }));
    assert!(matches!(
        recording.frame().events[..],
        [Event::ProbeEnded { verdict: Verdict::Interrupted, .. }]
    ));
    assert!(edit_now(&mut recording, &mut edits, Change::Add { radius: 1.0, mass: Some(1.0), at: [0.0; 3] }));
    assert_eq!(recording.frame().scene.ids.0[15..], [16.0, 18.0]);
    assert!(!edit_now(&mut recording, &mut edits, Change::Radius { item: 1, radius: f64::NAN }));
    assert!(!edit_now(&mut recording, &mut edits, Change::Swap { first: 1, second: 17 }));
    assert_eq!((recording.frame().step, recording.frame().phase), (12, Phase::Edit));
}

#[test]
fn an_ended_run_goes_on_after_an_edit_with_every_method() {
    for &method in Method::ALL {
        let options = options(method, |options| (options.radius, options.steps) = (Some(2.1), Some(5000)));
        let mut recording = Recording::new(Run::new(&lists("1x3", ""), &options).unwrap());
        recording.advance(u64::MAX, &[]);
        assert!(edit_now(&mut recording, &mut Vec::new(), Change::Wall { radius: 2.2 }));
        recording.advance(u64::MAX, &[]);
        assert_eq!(recording.frame().end, Some(RunEnd::Fits), "{method}");
    }
}
