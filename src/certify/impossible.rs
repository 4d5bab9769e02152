//! The proof that a question has no answer, where there is one.

use super::check::{is_balanced, tightest_apart, tightest_pair};
use super::fits;
use crate::problem::{Bodies, Bound, Layout, Problem, Vector};

/// The first bound that rules out this radius, or without one, every radius.
pub fn broken_bound(problem: &Problem, radius: Option<f64>) -> Option<Bound> {
    let too_small =
        || problem.bounds().into_iter().find(|bound| radius.is_some_and(|r| !fits(bound.needs(), r)));
    let pins_clash = if problem.dim() == 2 { pins_clash::<2> } else { pins_clash::<3> };
    problem
        .has_pins()
        .then(|| pins_clash(problem).or_else(|| balance_blocked(problem)))
        .flatten()
        .or_else(too_small)
}

/// The exact check of the pinned items among themselves.
fn pins_clash<const D: usize>(problem: &Problem) -> Option<Bound> {
    let all = Bodies::new(problem);
    let (pinned, centres): (Vec<usize>, Layout<D>) = all.pinned().unzip();
    let pins = all.rearranged(&pinned, 1.0);
    let pairs = [tightest_pair(&pins, &centres), tightest_apart(&pins, &centres).map(|(pair, _)| pair)];
    if let Some((i, j, spare)) = pairs.into_iter().flatten().find(|&(_, _, spare)| spare < 0.0) {
        let (first, second) = (pins.ids[i.min(j)], pins.ids[i.max(j)]);
        return Some(Bound::PinsTooClose { first, second, lacks: -spare * all.unit });
    }
    let is_unbalanced = pinned.len() == all.count() && !is_balanced(&all, &centres);
    is_unbalanced
        .then(|| Bound::PinsUnbalanced { item: problem.pinned_moment().map_or(all.ids[0], |(_, item)| item) })
}

/// With two free items or more, some layout is always balanced. One alone has its place chosen for it.
fn balance_blocked(problem: &Problem) -> Option<Bound> {
    let bodies = Bodies::new(problem);
    let ([item], Some(balance)) = (&bodies.free_items().collect::<Vec<_>>()[..], &bodies.balance) else {
        return None;
    };
    let moment = bodies.pinned::<3>().fold(Vector::ZERO, |sum, (pin, at)| sum + at * balance.weights[pin]);
    let flat = |point: Vector<3>| {
        Vector::<3>::from_fn(|axis| if axis < problem.dim() { point.0[axis] } else { 0.0 })
    };
    let rounding = bodies.count() as f64 * problem.resolution() / bodies.unit;
    let leeway = (balance.limit + rounding) / balance.free_share;
    let place = moment * (-1.0 / balance.free_share);
    let touching =
        bodies.pinned::<3>().map(|(pin, _)| (*item, pin, bodies.gap)).chain(bodies.apart.iter().copied());
    let mut with_pins = touching.filter(|&(i, j, _)| i == *item || j == *item);
    with_pins.find_map(|(i, j, distance)| {
        let pin = i + j - item;
        let furthest = flat(place - Vector(bodies.pins[pin]?)).length() + leeway;
        let is_blocked = !fits(bodies.bare_radii[i] + bodies.bare_radii[j] + distance, furthest);
        is_blocked.then(|| Bound::BalanceBlocked { item: bodies.ids[*item], pin: bodies.ids[pin] })
    })
}
