//! A check in rational arithmetic that shares no code with the certifier.

use num_rational::BigRational;
use num_traits::Zero;
use quasipack::Problem;

fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).expect("a finite number")
}

fn squared_length(vector: [BigRational; 3]) -> BigRational {
    vector.iter().map(|part| part * part).sum()
}

pub fn assert_valid(problem: &Problem, centres: &[[f64; 3]], radius: f64, offset_limit: Option<f64>) {
    let items = problem.items();
    assert_eq!(items.len(), centres.len());
    for (i, item) in items.iter().enumerate() {
        let room = exact(radius) - exact(item.radius);
        let inside = room >= BigRational::zero() && squared_length(centres[i].map(exact)) <= &room * &room;
        assert!(inside, "item {} crosses the wall", item.id);
        let near = |&j: &usize| {
            (0..3).all(|k| {
                (centres[i][k] - centres[j][k]).abs() < 2.0 * (item.radius + items[j].radius + problem.gap())
            })
        };
        for j in (0..i).filter(near) {
            let touch = exact(item.radius) + exact(items[j].radius) + exact(problem.gap());
            let apart = squared_length([0, 1, 2].map(|k| exact(centres[i][k]) - exact(centres[j][k])));
            assert!(apart >= &touch * &touch, "items {} and {} overlap", item.id, items[j].id);
        }
    }
    if let Some(limit) = offset_limit {
        let masses: Vec<_> = items.iter().map(|item| exact(item.mass.unwrap())).collect();
        let moment =
            |k: usize| masses.iter().zip(centres).map(|(mass, centre)| mass * exact(centre[k])).sum();
        let allowed = exact(limit) * masses.iter().sum::<BigRational>();
        assert!(squared_length([0, 1, 2].map(moment)) <= &allowed * &allowed, "the centroid is too far off");
    }
}
