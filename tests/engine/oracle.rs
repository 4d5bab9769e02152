//! A check in rational arithmetic that shares no code with the certifier.

use num_rational::BigRational;
use num_traits::{Signed, Zero};
use quasipack::Problem;

type Point = [f64; 3];

fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).expect("a finite number")
}

fn squared_length(vector: [BigRational; 3]) -> BigRational {
    vector.iter().map(|part| part * part).sum()
}

pub fn assert_valid(problem: &Problem, centres: &[Point], radius: f64, offset_limit: Option<f64>) {
    assert_eq!(problem.items().len(), centres.len());
    assert!(problem.dim() == 3 || centres.iter().all(|centre| centre[2] == 0.0), "a disc has left the plane");
    assert_pinned(problem, centres);
    assert_inside(problem, centres, radius);
    assert_apart(problem, centres);
    offset_limit.into_iter().for_each(|limit| assert_balanced(problem, centres, limit));
}

fn assert_pinned(problem: &Problem, centres: &[Point]) {
    for (item, centre) in problem.items().iter().zip(centres) {
        let is_kept = item.pin.is_none_or(|pin| pin.map(f64::to_bits) == centre.map(f64::to_bits));
        assert!(is_kept, "item {} has left its pin", item.id);
    }
}

/// A box is the one whose sides the user is told.
fn assert_inside(problem: &Problem, centres: &[Point], radius: f64) {
    let sides = problem.sides(radius);
    for (item, centre) in problem.items().iter().zip(centres) {
        let reach = exact(item.radius) + exact(problem.wall_gap());
        let inside = match &sides {
            Some(sides) => sides
                .iter()
                .zip(centre)
                .all(|(&side, &at)| (exact(at).abs() + &reach) * exact(2.0) <= exact(side)),
            None => {
                let room = exact(radius) - reach;
                room >= BigRational::zero() && squared_length(centre.map(exact)) <= &room * &room
            }
        };
        assert!(inside, "item {} is too near the wall", item.id);
    }
}

fn assert_apart(problem: &Problem, centres: &[Point]) {
    let items = problem.items();
    let least = |i: usize, j: usize| {
        let rules = problem.apart().iter().filter(|rule| {
            let names = |a: usize, b: usize| rule.first == items[a].name() && rule.second == items[b].name();
            names(i, j) || names(j, i)
        });
        rules.map(|rule| rule.distance).fold(problem.gap(), f64::max)
    };
    for (i, j) in (0..items.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
        let lengths = [items[i].radius, items[j].radius, least(i, j)];
        if (0..3).all(|k| (centres[i][k] - centres[j][k]).abs() < 2.0 * lengths.iter().sum::<f64>()) {
            let touch: BigRational = lengths.map(exact).iter().sum();
            let apart = squared_length([0, 1, 2].map(|k| exact(centres[i][k]) - exact(centres[j][k])));
            assert!(apart >= &touch * &touch, "items {} and {} are too close", items[i].id, items[j].id);
        }
    }
}

fn assert_balanced(problem: &Problem, centres: &[Point], limit: f64) {
    let masses: Vec<_> = problem.items().iter().map(|item| exact(item.mass.unwrap())).collect();
    let moment = |k: usize| masses.iter().zip(centres).map(|(mass, centre)| mass * exact(centre[k])).sum();
    let allowed = exact(limit) * masses.iter().sum::<BigRational>();
    assert!(squared_length([0, 1, 2].map(moment)) <= &allowed * &allowed, "the centroid is too far off");
}
