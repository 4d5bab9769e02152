//! Describes a lab for viewers, in the user's units.

use super::Arrangement;
use super::digest::digest;
use super::frame::{Centroid, Frame, Scene};
use crate::escape::Pain;
use crate::methods::{Lab, SearchState};
use crate::problem::{Problem, half_side};

/// The part of a frame that needs no run around the lab.
pub fn of_lab<const D: usize>(lab: &Lab<D>, evaluations: u64, pain: Pain) -> Frame {
    let system = &lab.system;
    let numbers = system.centres().iter().flat_map(|centre| centre.0).chain([system.container()]);
    Frame {
        step: lab.step,
        evaluations,
        step_limit: None,
        digest: digest(numbers.map(f64::to_bits).chain([lab.step, evaluations])),
        phase: lab.phase,
        line: lab.line,
        events: lab.events.clone(),
        scene: scene(lab, pain),
        search: SearchState::default(),
        probes: Vec::new(),
        bracket: None,
        jumps: Vec::new(),
        improvements: Vec::new(),
        jump_count: 0,
        best: None,
        count: None,
        end: None,
    }
}

pub fn arrangement<const D: usize>(problem: &Problem, lab: &Lab<D>) -> Arrangement {
    let (system, bodies) = (&lab.system, &lab.system.bodies);
    let centres = system.centres().iter().map(|&centre| bodies.user_point(centre)).collect();
    Arrangement { problem: problem.clone(), centres, container: bodies.user_radius(system.container()) }
}

fn scene<const D: usize>(lab: &Lab<D>, pain: Pain) -> Scene {
    let system = &lab.system;
    let (bodies, unit) = (&system.bodies, system.bodies.unit);
    let contacts = system.contacts().flat_map(|contact| {
        let other = contact.other.map_or(-1.0, |other| other as f64);
        [contact.item as f64, other, contact.depth * unit, contact.share * unit]
    });
    let container = bodies.user_radius(system.container());
    let sides =
        bodies.aspect.iter().flat_map(|aspect| (0..D).map(|axis| 2.0 * half_side(aspect, container, axis)));
    Scene {
        dim: D,
        container,
        sides: sides.collect(),
        wall_gap: bodies.wall_gap * unit,
        pinned: bodies.pins.iter().map(|pin| f64::from(pin.is_some())).collect(),
        ids: bodies.ids.iter().map(|&id| f64::from(id)).collect(),
        radii: bodies.bare_radii.iter().map(|radius| radius * unit).collect(),
        masses: bodies.balance.iter().flat_map(|spin| spin.masses.iter().copied()).collect(),
        centres: bodies.user_points(system.centres()),
        forces: bodies.user_points(system.forces()),
        pain: pain.of(system).into_iter().map(|pain| pain.max(0.0)).collect(),
        contacts: contacts.collect(),
        energy: lab.shown_energy(),
        centroid: bodies.balance.as_ref().map(|balance| Centroid {
            at: bodies.user_point(system.centroid()),
            offset: system.centroid().length() * unit,
            limit: balance.limit * unit,
        }),
    }
}
