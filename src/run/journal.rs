//! What a run remembers of its past, for viewers. It reads the events, and stays bounded.

use std::collections::VecDeque;

use super::frame::{Improvement, PastJump, Probe};
use super::series::{Sample, Series, Timeline};
use crate::events::{Event, Moment};
use crate::methods::Lab;

const RECENT_JUMPS: usize = 40;
const MAX_IMPROVEMENTS: usize = 128;

#[derive(Clone, Debug, Default)]
pub struct Journal {
    pub probes: Vec<Probe>,
    pub jumps: VecDeque<PastJump>,
    pub jump_count: u64,
    pub improvements: Vec<Improvement>,
    series: Series,
}

impl Journal {
    /// Call once for each step, step 0 too.
    pub fn record<const D: usize>(&mut self, lab: &Lab<D>) {
        lab.events.iter().for_each(|event| self.note(lab.step, lab.evaluations(), event));
        if let Some(probe) = self.probes.last_mut().filter(|probe| probe.verdict.is_none()) {
            probe.steps = lab.step - probe.began;
        }
        self.series.push(sample(lab));
    }

    /// Forgets the series before the lab's step, so that what follows is kept in full detail.
    pub fn restart_series<const D: usize>(&mut self, lab: &Lab<D>) {
        self.series = Series::from_step(lab.step);
        self.series.push(sample(lab));
    }

    pub fn timeline(&self) -> Timeline {
        self.series.timeline(&self.probes, &self.improvements)
    }

    fn note(&mut self, step: u64, evaluations: u64, event: &Event) {
        match *event {
            Event::Jumped { jump } => {
                if self.jumps.len() == RECENT_JUMPS {
                    self.jumps.pop_front();
                }
                self.jumps.push_back(PastJump { step, jump, outcome: None });
                self.jump_count += 1;
            }
            Event::DescentEnded { energy, moves, .. } => {
                // A probe's end may cut a descent off, so the latest jump need not be this one's.
                if let Some(jump) = self.jumps.back_mut().filter(|jump| jump.step + u64::from(moves) == step)
                {
                    jump.outcome = Some(energy);
                }
            }
            Event::ProbeEnded { verdict, .. } => {
                self.probes.last_mut().into_iter().for_each(|probe| probe.verdict = Some(verdict));
            }
            Event::NewBest { radius } => {
                if self.improvements.len() == MAX_IMPROVEMENTS {
                    self.improvements = self.improvements.iter().copied().step_by(2).collect();
                }
                self.improvements.push(Improvement { step, evaluations, radius });
            }
            _ => {}
        }
    }
}

fn sample<const D: usize>(lab: &Lab<D>) -> Sample {
    let count = |moment| lab.events.iter().filter(|event| event.is(moment)).count() as u32;
    Sample {
        energy_low: lab.shown_energy(),
        energy_high: lab.shown_energy(),
        offset: lab.system.centroid().length() * lab.system.bodies.unit,
        jumps: count(Moment::Jump),
        stuck: count(Moment::Stuck),
        tabu: count(Moment::Tabu),
    }
}
