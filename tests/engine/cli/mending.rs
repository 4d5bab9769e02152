//! `mend` gives a certified layout, and moves only what it must.

use quasipack::internal::{inspect, mend};
use quasipack::{Balance, Options, Problem, Run};

use super::{Folder, quasipack};

const MEND_ME: &str = include_str!("../../fixtures/awkward/mend-me.csv");

/// How far each item moves.
#[track_caller]
fn moves(problem: &Problem, centres: &[[f64; 3]], wall: Option<f64>) -> Vec<f64> {
    let mended = mend(problem, centres, wall).unwrap();
    let found = inspect(problem, &mended.centres);
    assert!(found.valid && wall.is_none_or(|wall| found.radius <= wall), "{found:?}");
    let distance = |(a, b): (&[f64; 3], &[f64; 3])| (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2]);
    centres.iter().zip(&mended.centres).map(distance).collect()
}

/// A move of 0 must be exact.
#[track_caller]
fn assert_moves(found: Vec<f64>, expected: &[f64]) {
    let agree =
        found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= 1e-5 * expected);
    assert!(agree, "{found:?}");
}

#[test]
fn only_the_overlapping_pair_moves_and_the_command_says_so() {
    let folder = Folder::new();
    folder.run("mend - -o mended.csv", MEND_ME).expect(0, &["moved 2 of 4", "a by 2.000", "b by 2.000"]);
    assert!(folder.read("mended.csv").ends_with("c,12.0,,0.0,60.0\nd,7.0,,-40.0,-50.0\n"));
    folder.run("check mended.csv", "").expect(0, &["Certified"]);
    let again = folder.run("mend mended.csv --format csv", "").expect(0, &["nothing moved"]);
    assert_eq!(again.out, folder.read("mended.csv"));
    folder.run("mend - --gap 1 --dim 3", MEND_ME).expect(0, &["moved 2 of 4", "a by 2.500"]);
}

#[test]
fn a_push_passes_along_a_row_and_spares_what_only_touches() {
    let row = [[0.0; 3], [1.7, 0.0, 0.0], [3.7, 0.0, 0.0], [0.0, 9.0, 0.0], [2.0, 9.0, 0.0]];
    assert_moves(moves(&Problem::new(&[1.0; 5], None).unwrap(), &row, None), &[0.2, 0.1, 0.1, 0.0, 0.0]);
}

#[test]
fn the_items_that_move_keep_the_balance_among_themselves() {
    let problem = Problem::new(&[1.0; 4], Some(&[1.0, 3.0, 2.0, 2.0])).unwrap();
    let centres = [[-0.75, 0.0, 0.0], [0.25, 0.0, 0.0], [0.0, 5.0, 0.0], [0.0, -5.0, 0.0]];
    assert_moves(moves(&problem, &centres, None), &[0.75, 0.25, 0.0, 0.0]);
    let loose = problem.clone().with_balance(Balance::Offset { limit: 1.0 }).unwrap();
    assert_moves(moves(&loose, &centres, None), &[0.5, 0.5, 0.0, 0.0]);
    moves(&problem, &centres.map(|[x, y, z]| [x + 3.0, y, z]), Some(5.5));
}

#[test]
fn a_wall_holds_even_where_the_items_are_on_one_spot_or_in_one_line() {
    let problem = Problem::new(&[1.0; 3], None).unwrap();
    assert_moves(
        moves(&problem, &[[4.0, 0.0, 0.0], [3.0, 0.0, 0.0], [-4.0, 0.0, 0.0]], Some(5.0))[1..].into(),
        &[1.0, 0.0],
    );
    moves(&problem, &[[0.0; 3]; 3], Some(2.5));
    moves(&problem, &[[-1.5, 0.0, 0.0], [0.0; 3], [1.5, 0.0, 0.0]], Some(2.5));
}

#[test]
fn a_files_wall_grows_if_it_must_but_a_given_one_does_not() {
    let layout =
        r#"{"radius": 1.9, "items": [{"radius": 1, "x": -0.9, "y": 0}, {"radius": 1, "x": 0.9, "y": 0}]}"#;
    quasipack("mend -", layout).expect(0, &["the wall has grown", "2.0000000"]);
    assert_eq!(quasipack("mend - --radius 1.9", layout).expect(1, &["within 1.9"]).out, "");
    quasipack("mend - --radius 3", layout).expect(0, &["3 (certified)"]);
}

#[test]
fn a_rounded_packing_is_mended_by_about_its_rounding() {
    let radii: Vec<f64> = (1..=30).map(f64::from).collect();
    for (dim, masses) in [(2, None), (2, Some(&radii[..])), (3, Some(&radii[..]))] {
        let problem = Problem::new(&radii, masses).unwrap().with_dim(dim).unwrap();
        let mut run = Run::new(&problem, &Options::default()).unwrap();
        run.advance(5000);
        for grain in [1e-2, 1e-6, 1e-11] {
            let round = |centre: &[f64; 3]| centre.map(|x| (x / grain).round() * grain);
            let rounded: Vec<_> = run.best().unwrap().centres.iter().map(round).collect();
            let furthest = moves(&problem, &rounded, None).into_iter().fold(0.0, f64::max);
            // Each contact along a chain is also given a few last bits of room.
            let last_bits = 1e-12 * run.best().unwrap().radius;
            assert!(furthest < 4.0 * grain + last_bits, "{dim} {grain}: {furthest}");
        }
    }
}
