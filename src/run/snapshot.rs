//! Builds the frame of the step that an engine stands at.

use std::borrow::Cow;

use super::AnyEngine;
use super::digest::digest;
use super::engine::Engine;
use super::frame::{Best, Centroid, Frame, Scene};
use crate::escape::Pain;
use crate::events::Floats;
use crate::methods::Lab;

pub fn frame<const D: usize>(engine: &Engine<D>) -> Frame {
    let (mut lab, journal) = (Cow::Borrowed(&engine.lab), &engine.journal);
    if let (Some(search), Some(_)) = (&engine.search, lab.aside) {
        search.show(&mut lab.to_mut().system);
    }
    let (lab, evaluations) = (&*lab, engine.lab.evaluations());
    let system = &lab.system;
    let numbers = system.centres().iter().flat_map(|centre| centre.0).chain([system.container()]);
    Frame {
        step: engine.step,
        evaluations,
        step_limit: (engine.step_limit < u64::MAX).then_some(engine.step_limit),
        digest: digest(numbers.map(f64::to_bits).chain([engine.step, evaluations])),
        phase: lab.phase,
        line: lab.line,
        events: lab.events.clone(),
        scene: scene(lab, engine.method.profile().pain),
        search: engine.search.as_ref().map(|search| search.state(lab)).unwrap_or_default(),
        probes: journal.probes.clone(),
        bracket: engine.driver.bracket(),
        jumps: journal.jumps.iter().copied().collect(),
        improvements: journal.improvements.clone(),
        jump_count: journal.jump_count,
        best: engine.best.as_ref().map(|(layout, step)| Best {
            radius: layout.radius,
            gap: layout.gap,
            offset: layout.offset,
            centres: Floats(layout.centres.concat()),
            step: *step,
        }),
        end: engine.end(),
    }
}

fn scene<const D: usize>(lab: &Lab<D>, pain: Pain) -> Scene {
    let system = &lab.system;
    let (bodies, unit) = (&system.bodies, system.bodies.unit);
    let contacts = system.contacts().flat_map(|contact| {
        let other = contact.other.map_or(-1.0, |other| other as f64);
        [contact.item as f64, other, contact.depth * unit, contact.share * unit]
    });
    Scene {
        dim: D,
        container: system.container() * unit,
        ids: bodies.ids.iter().map(|&id| f64::from(id)).collect(),
        radii: bodies.radii.iter().map(|radius| radius * unit).collect(),
        centres: bodies.user_points(system.centres()),
        forces: bodies.user_points(system.forces()),
        pain: Floats(pain.of(system)),
        contacts: contacts.collect(),
        energy: lab.shown_energy(),
        centroid: bodies.balance.as_ref().map(|balance| Centroid {
            at: bodies.user_point(system.centroid()),
            offset: system.centroid().length() * unit,
            limit: balance.limit * unit,
        }),
    }
}
