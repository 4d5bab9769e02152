//! Tries moves and swaps, relaxes each, and ranks them by what they really reach.

use super::relaxed::Relaxed;
use super::{Finding, Hole, WayOut};
use crate::physics::{Random, System};
use crate::problem::{InputError, ItemId, sorted_by};
use crate::run::{Arrangement, Change};

const KEPT: usize = 5;
/// A trial's work grows about as the square of the number of items, so there are this many over that square.
const EFFORT: usize = 1_000_000;
const FEWEST_TRIALS: usize = 4;
const MOST_TRIALS: usize = 200;
/// How many items of the nearest sizes each may swap with.
const PARTNERS: usize = 8;
const NUDGES: usize = 3;
/// In the item's own radii.
const NUDGE: f64 = 0.1;
/// Energies that differ by less than this part belong to the same layout.
const SAME: f64 = 1e-4;

pub fn best<const D: usize>(
    arrangement: &Arrangement,
    verdict: Finding,
    relaxed: &Relaxed<D>,
    holes: &[Hole],
) -> Result<Vec<WayOut>, InputError> {
    if matches!(verdict, Finding::Valid | Finding::Impossible { .. }) {
        return Ok(Vec::new());
    }
    let (bodies, container) = (&relaxed.system.bodies, relaxed.system.container());
    let way_to = |reached: Arrangement, changes| {
        let outcome = Relaxed::<D>::already(bodies, bodies.solver_layout(&reached.centres), container);
        WayOut {
            changes,
            centres: reached.centres,
            energy: bodies.user_energy(outcome.energy()),
            solves: outcome.solves,
        }
    };
    let start = arrangement.clone().changed(&[Change::Relax])?;
    let only_relaxing = way_to(start.clone(), vec![Change::Relax]);
    if only_relaxing.solves {
        return Ok(vec![only_relaxing]);
    }
    let mut ways = Vec::new();
    for change in trials(&relaxed.system, holes, verdict == Finding::Poised) {
        let way = way_to(
            start.clone().changed(&[change, Change::Relax])?,
            vec![Change::Relax, change, Change::Relax],
        );
        if way.energy < only_relaxing.energy * (1.0 - SAME) && !ways.iter().any(|known| repeats(&way, known))
        {
            ways.push(way);
        }
        if ways.iter().filter(|way| way.solves).count() == KEPT {
            break;
        }
    }
    let mut ways = sorted_by(ways, |way| if way.solves { 0.0 } else { way.energy });
    ways.truncate(KEPT);
    Ok(ways)
}

/// Ways that solve all have the same energy, so they differ by the items that they move.
fn repeats(way: &WayOut, known: &WayOut) -> bool {
    if way.solves {
        known.solves && movers(way) == movers(known)
    } else {
        (way.energy - known.energy).abs() <= SAME * known.energy
    }
}

fn movers(way: &WayOut) -> Option<(ItemId, ItemId)> {
    way.changes.iter().find_map(|&change| match change {
        Change::Move { item, .. } => Some((item, item)),
        Change::Swap { first, second } => Some((first, second)),
        _ => None,
    })
}

/// The most promising first: those of the items in most pain, with the largest holes and the nearest sizes.
fn trials<const D: usize>(system: &System<D>, holes: &[Hole], is_poised: bool) -> Vec<Change> {
    let (bodies, sufferers) = (&system.bodies, by_pain(system));
    let count = (EFFORT / bodies.count().pow(2)).clamp(FEWEST_TRIALS, MOST_TRIALS);
    let mut ranked = Vec::new();
    for (&item, pain_rank) in sufferers.iter().take(count).zip(2_usize..) {
        let moves = holes.iter().map(|hole| Change::Move { item: bodies.ids[item], to: hole.centre });
        let swaps = partners(system, item, &sufferers).into_iter().map(|other| Change::Swap {
            first: bodies.ids[item.min(other)],
            second: bodies.ids[item.max(other)],
        });
        ranked.extend(moves.zip(1..).chain(swaps.zip(1..)).map(|(change, rank)| (pain_rank * rank, change)));
    }
    let mut trials = if is_poised { nudges(system, &sufferers) } else { Vec::new() };
    for (_, change) in sorted_by(ranked, |&(rank, _)| rank as f64) {
        if trials.len() < count && !trials.contains(&change) {
            trials.push(change);
        }
    }
    trials
}

/// The free items, the one in most pain first, by QPAS's measure.
fn by_pain<const D: usize>(system: &System<D>) -> Vec<usize> {
    let (energies, radii) = (system.own_energies(), &system.bodies.radii);
    let pain = |item: usize| energies[item] / (radii[item] * radii[item]);
    sorted_by(system.bodies.free_items(), |&item| -pain(item))
}

/// The unlike items that are nearest in size and, among equals, in least pain.
fn partners<const D: usize>(system: &System<D>, item: usize, sufferers: &[usize]) -> Vec<usize> {
    let (radii, balance) = (&system.bodies.radii, system.bodies.balance.as_ref());
    // An item with a least distance is like no other.
    let mut named = vec![None; radii.len()];
    system.bodies.apart.iter().for_each(|&(i, j, _)| (named[i], named[j]) = (Some(i), Some(j)));
    let kind = |item: usize| (radii[item], balance.map(|spin| spin.masses[item]), named[item]);
    let unlikeness = |other: usize| (radii[other] - radii[item]).abs();
    let others = sufferers.iter().rev().copied().filter(|&other| kind(other) != kind(item));
    let mut others = sorted_by(others, |&other| unlikeness(other));
    others.truncate(PARTNERS);
    others
}

fn nudges<const D: usize>(system: &System<D>, sufferers: &[usize]) -> Vec<Change> {
    let (bodies, mut random) = (&system.bodies, Random::new(0));
    let nudge = |&item: &usize| {
        let to = system.centres()[item] + random.direction() * (NUDGE * bodies.radii[item]);
        Change::Move { item: bodies.ids[item], to: bodies.user_point(to) }
    };
    sufferers.iter().take(NUDGES).map(nudge).collect()
}
