//! The certified layout nearest to a given one: a local least sum of squared moves, found by the method of
//! multipliers. Only the items in a mask may move, so the others keep their bits.

use wide::f64x4;

use super::check::{certificate, reach, spare, spare_beyond, true_centroid};
use super::{Certified, make_valid, shift_into_balance};
use crate::physics::lanes::{numbers, numbers_mut};
use crate::physics::{Lbfgs, Random, close_pairs, pair_in_heap};
use crate::problem::{Bodies, Layout, Point, Problem, Shape, Vector};

/// The room that a moved item is given, as a part of the worst fault. The descent's error stays within it.
const CLEARANCE: f64 = 1e-8;
/// How often the mask takes in the items that it presses on, before it takes in all.
const WIDENINGS: usize = 3;
const ROUNDS: usize = 40;
const MOVES_IN_A_ROUND: usize = 500;
/// The items and contacts that one descent may visit.
const WORK: usize = 100_000_000;
const FIRST_STIFFNESS: f64 = 16.0;
const LAST_STIFFNESS: f64 = 1e8;

/// Stays within `wall` if it finds a way to, and otherwise ignores it. None for a heap that is past mending.
pub fn mend(problem: &Problem, centres: &[Point], wall: Option<f64>) -> Option<Certified> {
    let in_dim = if problem.dim() == 2 { mend_in::<2> } else { mend_in::<3> };
    in_dim(&Bodies::new(problem), centres, wall)
}

fn mend_in<const D: usize>(bodies: &Bodies, centres: &[Point], wall: Option<f64>) -> Option<Certified> {
    let mut start = bodies.solver_layout::<D>(centres);
    if pair_in_heap(&start, &bodies.radii).is_some() {
        return None;
    }
    bodies.put_on_pins(&mut start);
    // A layout that is out of balance moves as a whole, which keeps its arrangement.
    shift_into_balance(bodies, &mut start, 0.0);
    wall.and_then(|_| Faulty::new(bodies, &start, wall).nearest())
        .or_else(|| Faulty::new(bodies, &start, None).nearest())
        .or_else(|| make_valid(bodies, &start))
}

/// A layout to mend.
struct Faulty<'a, const D: usize> {
    bodies: &'a Bodies,
    start: &'a [Vector<D>],
    /// In the user's units.
    wall: Option<f64>,
    at_fault: Vec<bool>,
    /// The depth of the worst fault. It is the descent's unit, so that a hair is mended as well as a gash.
    scale: f64,
    clearance: f64,
}

impl<'a, const D: usize> Faulty<'a, D> {
    fn new(bodies: &'a Bodies, start: &'a [Vector<D>], wall: Option<f64>) -> Self {
        let rounding = 16.0 * f64::EPSILON * bodies.enclosing_radius(start);
        let (mut at_fault, mut scale) = (vec![false; start.len()], rounding);
        let mut note = |item: usize, depth: f64| {
            at_fault[item] |= depth > 0.0;
            scale = scale.max(depth);
        };
        close_pairs(start, &bodies.radii, rounding, |i, j| {
            let depth = -spare(bodies, start, i, j);
            note(i, depth);
            note(j, depth);
        });
        for &(i, j, distance) in &bodies.apart {
            let depth = -spare_beyond(distance, bodies, start, i, j);
            note(i, depth);
            note(j, depth);
        }
        for (item, &centre) in start.iter().enumerate() {
            note(item, wall.map_or(0.0, |wall| reach(bodies, item, centre) - wall / bodies.unit));
        }
        Self { bodies, start, wall, at_fault, scale, clearance: CLEARANCE * scale + rounding }
    }

    fn nearest(&self) -> Option<Certified> {
        if let Some(layout) = self.certified(self.start) {
            return Some(layout);
        }
        let mut mask = self.must_move()?;
        for _ in 0..=WIDENINGS {
            let mut descent = Descent::new(self, &mask, true);
            if let Some(layout) = descent.certified() {
                return Some(layout);
            }
            let wider = self.unpinned(descent.with_pressed());
            if wider == mask {
                break;
            }
            mask = wider;
        }
        Descent::new(self, &self.unpinned(vec![true; mask.len()]), true).certified()
    }

    /// The items at fault, and those that they push aside when all may move. None if even that is no help.
    fn must_move(&self) -> Option<Vec<bool>> {
        let all = self.unpinned(vec![true; self.start.len()]);
        let moved = Descent::new(self, &all, false).settle()?;
        let is_pushed = |item: usize| (moved[item] - self.start[item]).length() > 16.0 * self.clearance;
        Some(self.unpinned((0..all.len()).map(|item| self.at_fault[item] || is_pushed(item)).collect()))
    }

    fn unpinned(&self, mut mask: Vec<bool>) -> Vec<bool> {
        self.bodies.pinned::<D>().for_each(|(item, _)| mask[item] = false);
        mask
    }

    /// The item's contact with a round wall, or with each face of a box, however far off.
    fn against_wall(&self, item: usize, clearance: f64) -> Vec<Contact<D>> {
        let Self { bodies, start, wall: Some(wall), scale, .. } = *self else { return Vec::new() };
        let (shape, size, centre) = (bodies.shape::<D>(), bodies.solver_radius(wall), start[item]);
        let contact = |apart, is_flat, room: f64| {
            let depth = (clearance - (room - bodies.radii[item])) / scale;
            Contact { item, other: None, apart, is_flat, depth, force: 0.0 }
        };
        if let Shape::Round = shape {
            return vec![contact(centre * scale.recip(), false, size - centre.length())];
        }
        let face = |(axis, side): (usize, f64)| {
            let normal = Vector::from_fn(|other| if other == axis { side } else { 0.0 });
            contact(normal, true, shape.half_sides(size).0[axis] - side * centre.0[axis])
        };
        (0..D).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]).map(face).collect()
    }

    fn certified(&self, centres: &[Vector<D>]) -> Option<Certified> {
        certificate(self.bodies, centres).filter(|layout| self.wall.is_none_or(|wall| layout.radius <= wall))
    }
}

/// An item against another, or else against the wall.
struct Contact<const D: usize> {
    item: usize,
    other: Option<usize>,
    /// From the other's centre, or the container's, at the start.
    apart: Vector<D>,
    /// Against a box's face, `apart` is that face's normal instead.
    is_flat: bool,
    /// At the start; negative where there is room.
    depth: f64,
    force: f64,
}

impl<const D: usize> Contact<D> {
    /// The depth after the moves, and its gradient in the item's move. Small moves lose no digits.
    fn after(&self, moves: &[f64x4]) -> (f64, Vector<D>) {
        let moved =
            move_of(moves, self.item) - self.other.map_or(Vector::ZERO, |other| move_of(moves, other));
        if self.is_flat {
            return (self.depth + moved.dot(self.apart), self.apart);
        }
        let (apart, sign) = (self.apart + moved, if self.other.is_some() { -1.0 } else { 1.0 });
        let length = apart.length().max(f64::EPSILON);
        let growth = moved.dot(apart + self.apart) / (length + self.apart.length());
        (self.depth + sign * growth, apart * (sign / length))
    }
}

fn move_of<const D: usize>(moves: &[f64x4], item: usize) -> Vector<D> {
    Vector::from_fn(|axis| numbers(moves)[item * D + axis])
}

/// The balance rule, in terms of the shift of the masked items that would restore it.
struct Centroid<const D: usize> {
    /// The masked items' weights add up to 1, and the others have none.
    weights: Vec<f64>,
    start: Vector<D>,
    limit: f64,
    force: Vector<D>,
}

impl<const D: usize> Centroid<D> {
    /// How far it lies beyond the limit, after the moves and a further `shift`.
    fn excess(&self, moves: &[f64x4], shift: Vector<D>) -> Vector<D> {
        let moments = self.weights.iter().enumerate().map(|(item, &weight)| move_of(moves, item) * weight);
        let at = moments.fold(self.start + shift, |sum, moment| sum + moment);
        if at.length() > self.limit { at * (1.0 - self.limit / at.length()) } else { Vector::ZERO }
    }
}

struct Descent<'a, const D: usize> {
    faulty: &'a Faulty<'a, D>,
    mask: &'a [bool],
    clearance: f64,
    contacts: Vec<Contact<D>>,
    /// For each item, the later ones that it has a contact with.
    partners: Vec<Vec<usize>>,
    centroid: Option<Centroid<D>>,
    stiffness: f64,
}

impl<'a, const D: usize> Descent<'a, D> {
    /// Unless it is `strict`, it leaves no clearance and ignores the balance rule.
    fn new(faulty: &'a Faulty<D>, mask: &'a [bool], strict: bool) -> Self {
        let Faulty { bodies, start, scale, .. } = *faulty;
        let clearance = if strict { faulty.clearance } else { 0.0 };
        let masked = || (0..start.len()).filter(|&item| mask[item]);
        let centroid = bodies.balance.as_ref().filter(|_| strict && mask.contains(&true)).map(|rule| {
            let share: f64 = masked().map(|item| rule.weights[item]).sum();
            Centroid {
                weights: rule
                    .weights
                    .iter()
                    .zip(mask)
                    .map(|(w, &moves)| f64::from(moves) * w / share)
                    .collect(),
                start: true_centroid(&rule.masses, start) * (share * scale).recip(),
                limit: (rule.limit / share - clearance).max(0.0) / scale,
                force: Vector::ZERO,
            }
        });
        let kept_apart =
            bodies.apart.iter().filter(|&&(i, j, _)| mask[i] || mask[j]).map(|&(i, j, distance)| {
                let depth = (clearance - spare_beyond(distance, bodies, start, i, j)) / scale;
                let apart = (start[i] - start[j]) * scale.recip();
                Contact { item: i, other: Some(j), apart, is_flat: false, depth, force: 0.0 }
            });
        let contacts =
            masked().flat_map(|item| faulty.against_wall(item, clearance)).chain(kept_apart).collect();
        let partners = vec![vec![]; start.len()];
        Self { faulty, mask, clearance, contacts, partners, centroid, stiffness: FIRST_STIFFNESS }
    }

    fn certified(&mut self) -> Option<Certified> {
        self.faulty.certified(&self.settle()?)
    }

    /// None if the faults do not shrink to well within the clearance.
    fn settle(&mut self) -> Option<Layout<D>> {
        let tolerance = self.faulty.clearance / self.faulty.scale / 8.0;
        let mut optimiser = Lbfgs::new(self.mask.len() * D);
        let (mut random, mut before, mut work) = (Random::new(1), f64::INFINITY, 0);
        self.find_contacts(&optimiser.at);
        for _ in 0..ROUNDS {
            optimiser.restart(|moves, gradient| self.evaluate(moves, gradient));
            let flat = 1e-4 * before.min(1.0);
            for _ in 0..MOVES_IN_A_ROUND {
                work += self.contacts.len() + self.mask.len();
                let is_done = work > WORK || optimiser.squared_gradient() <= flat * flat;
                if is_done || !optimiser.iterate(|moves, gradient| self.evaluate(moves, gradient)) {
                    break;
                }
            }
            self.find_contacts(&optimiser.at);
            let fault = self.update_forces(&optimiser.at);
            if fault <= tolerance {
                return Some(self.balanced_layout(&optimiser.at));
            }
            if fault > 0.25 * before {
                self.stiffness = (4.0 * self.stiffness).min(LAST_STIFFNESS);
            }
            if fault > 0.9 * before {
                self.shake(&mut optimiser.at, 1e-3 * fault, &mut random);
            }
            before = fault;
        }
        None
    }

    /// Adds the pairs that have come close.
    fn find_contacts(&mut self, moves: &[f64x4]) {
        let Faulty { bodies, start, scale, .. } = *self.faulty;
        close_pairs(&self.layout(moves), &bodies.radii, (4.0 * scale).min(bodies.mean_radius), |i, j| {
            let (item, other) = (i.min(j), i.max(j));
            if !self.mask[item] && !self.mask[other] {
                return;
            }
            if let Err(place) = self.partners[item].binary_search(&other) {
                self.partners[item].insert(place, other);
                let apart = (start[item] - start[other]) * scale.recip();
                let depth = (self.clearance - spare(bodies, start, item, other)) / scale;
                self.contacts.push(Contact {
                    item,
                    other: Some(other),
                    apart,
                    is_flat: false,
                    depth,
                    force: 0.0,
                });
            }
        });
    }

    /// The augmented Lagrangian.
    fn evaluate(&self, moves: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        gradient.copy_from_slice(moves);
        let mut push = |item: usize, force: Vector<D>| {
            if self.mask[item] {
                (0..D).for_each(|axis| numbers_mut(gradient)[item * D + axis] += force.0[axis]);
            }
        };
        let mut squared_forces = 0.0;
        for contact in &self.contacts {
            let (depth, deeper) = contact.after(moves);
            let force = contact.force + self.stiffness * depth;
            if force > 0.0 {
                squared_forces += force * force;
                push(contact.item, deeper * force);
                contact.other.into_iter().for_each(|other| push(other, deeper * -force));
            }
        }
        if let Some(centroid) = &self.centroid {
            let force = centroid.excess(moves, centroid.force * self.stiffness.recip()) * self.stiffness;
            squared_forces += force.squared();
            centroid.weights.iter().enumerate().for_each(|(item, &weight)| push(item, force * weight));
        }
        (numbers(moves).iter().map(|x| x * x).sum::<f64>() + squared_forces / self.stiffness) / 2.0
    }

    /// Returns the worst fault: an overlap, or room at a contact that still pushes.
    fn update_forces(&mut self, moves: &[f64x4]) -> f64 {
        let mut change = 0.0_f64;
        for contact in &mut self.contacts {
            let force = (contact.force + self.stiffness * contact.after(moves).0).max(0.0);
            change = change.max((force - std::mem::replace(&mut contact.force, force)).abs());
        }
        if let Some(centroid) = &mut self.centroid {
            let force = centroid.excess(moves, centroid.force * self.stiffness.recip()) * self.stiffness;
            change = change.max((force - std::mem::replace(&mut centroid.force, force)).length());
        }
        change / self.stiffness
    }

    /// Items on one spot, or jammed in one line, have no way to go until their symmetry is broken.
    fn shake(&self, moves: &mut [f64x4], size: f64, random: &mut Random) {
        for contact in self.contacts.iter().filter(|contact| contact.force > 0.0 && self.mask[contact.item]) {
            let coordinates = &mut numbers_mut(moves)[contact.item * D..][..D];
            coordinates.iter_mut().for_each(|x| *x += size * (random.unit() - 0.5));
        }
    }

    /// The mask, with the items that it presses on.
    fn with_pressed(&self) -> Vec<bool> {
        let mut mask = self.mask.to_vec();
        for contact in self.contacts.iter().filter(|contact| contact.force > 0.0) {
            contact.other.into_iter().chain([contact.item]).for_each(|item| mask[item] = true);
        }
        mask
    }

    fn layout(&self, moves: &[f64x4]) -> Layout<D> {
        self.shifted_layout(moves, Vector::ZERO)
    }

    /// The balance rule is finer than the descent, so a last shift takes up what is left.
    fn balanced_layout(&self, moves: &[f64x4]) -> Layout<D> {
        let excess = self.centroid.as_ref().map_or(Vector::ZERO, |rule| rule.excess(moves, Vector::ZERO));
        self.shifted_layout(moves, excess * -1.0)
    }

    fn shifted_layout(&self, moves: &[f64x4], shift: Vector<D>) -> Layout<D> {
        let Faulty { start, scale, .. } = *self.faulty;
        let place = |item: usize| match self.mask[item] {
            true => start[item] + (move_of(moves, item) + shift) * scale,
            false => start[item],
        };
        (0..start.len()).map(place).collect()
    }
}
