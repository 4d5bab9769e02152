//! A run that can go back. Going back is replay from the nearest keyframe, which is a clone.

use super::{Edit, Frame, Run, Timeline};
use crate::events::Moment;
use crate::problem::{Cause, InputError, ItemId, Place, Point, sorted_by};

/// What the keyframes may take, which leaves room under 128 MB for the rest.
const KEYFRAME_BYTES: usize = 90 << 20;
/// A few milliseconds of replay, in steps times items.
const FIRST_INTERVAL: u64 = 1 << 17;

#[derive(Clone)]
pub struct Recording {
    run: Run,
    /// In order of step.
    edits: Vec<Edit>,
    /// Keyframe k is at step k × `interval`.
    keyframes: Vec<Run>,
    interval: u64,
    /// The furthest that the run has been, kept while it is somewhere before that.
    frontier: Option<Run>,
}

impl Recording {
    /// Begins at step 0.
    pub fn new(run: Run) -> Self {
        let interval = (FIRST_INTERVAL / run.problem().items().len() as u64).next_power_of_two();
        Self { keyframes: vec![run.clone()], run, edits: Vec::new(), interval, frontier: None }
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// Whether there is no further step. An edit can follow what was the last.
    pub fn is_over(&self) -> bool {
        self.run.end().is_some()
            && next_edit(&self.edits, &self.run).is_none_or(|edit| edit.step > self.run.steps())
    }

    pub fn frame(&self) -> Frame {
        let frame = self.run.frame();
        Frame { end: frame.end.filter(|_| self.is_over()), ..frame }
    }

    /// The whole run, as far as it has been.
    pub fn timeline(&self) -> Timeline {
        self.frontier
            .as_ref()
            .filter(|frontier| frontier.steps() > self.run.steps())
            .unwrap_or(&self.run)
            .timeline()
    }

    /// Takes up to `steps` steps. Stops at the first of `until` to happen, and returns its index.
    pub fn advance(&mut self, steps: u64, until: &[Moment]) -> Option<usize> {
        let last = self.run.steps().saturating_add(steps);
        while self.run.steps() < last && !self.is_over() {
            let to_keyframe = self.interval - self.run.steps() % self.interval;
            let stride = to_keyframe.min(last - self.run.steps());
            let reached = replay(&mut self.run, &self.edits, stride, until);
            self.keep_keyframe();
            if reached.is_some() {
                return reached;
            }
        }
        None
    }

    /// Goes to the latest known state at or before `step`. Advancing does the rest.
    pub fn approach(&mut self, step: u64) {
        let frontier = self.frontier.as_ref().filter(|frontier| frontier.steps() <= step);
        let keyframe = self.keyframe_before(step);
        let nearest = frontier.filter(|frontier| frontier.steps() > keyframe.steps()).unwrap_or(keyframe);
        if (nearest.steps()..=step).contains(&self.run.steps()) {
            return;
        }
        let nearest = nearest.clone();
        let left = std::mem::replace(&mut self.run, nearest);
        if self.frontier.as_ref().is_none_or(|frontier| frontier.steps() < left.steps()) {
            self.frontier = Some(left);
        }
    }

    /// Like `approach`, for the first step by which this much work is done.
    pub fn approach_work(&mut self, evaluations: u64) {
        let known = self.keyframes.iter().chain(&self.frontier).chain([&self.run]);
        self.approach(known.filter(|run| run.evaluations() < evaluations).map(Run::steps).max().unwrap_or(0));
    }

    /// Takes up to `steps` steps toward that step, and returns whether it is as near as it will get.
    pub fn advance_to_work(&mut self, evaluations: u64, steps: u64) -> bool {
        (0..steps).any(|_| {
            let has_arrived = self.run.evaluations() >= evaluations || self.is_over();
            self.advance(u64::from(!has_arrived), &[]);
            has_arrived
        })
    }

    pub fn seek(&mut self, step: u64) {
        self.approach(step);
        self.advance(step - self.run.steps(), &[]);
    }

    /// Replaces the edits, and forgets all that came after the first difference. If the run is past that, it
    /// goes back to it. A new edit of the present step is refused if it cannot be made.
    pub fn set_edits(&mut self, edits: Vec<Edit>) -> Result<(), InputError> {
        if !edits.is_empty() && self.run.method().is_none() {
            return Err(Place::Items.refuse(Cause::ReadOnly));
        }
        let edits = sorted_by(edits, |edit| edit.step as f64);
        let same = self.edits.iter().zip(&edits).take_while(|(old, new)| old == new).count();
        let Some(fork) =
            [self.edits.get(same), edits.get(same)].into_iter().flatten().map(|edit| edit.step).min()
        else {
            return Ok(());
        };
        if let Some(edit) = edits.get(same).filter(|edit| edit.step == self.run.steps()) {
            self.run.clone().0.edit(&edit.changes, &[])?;
        }
        self.seek(fork.min(self.run.steps()));
        self.keyframes.retain(|keyframe| keyframe.steps() <= fork);
        self.frontier.take_if(|frontier| frontier.steps() > fork);
        self.edits = edits;
        Ok(())
    }

    /// A second reader of the same run, which leaves this one where it is.
    pub fn excerpt(&self, from: u64, to: u64) -> Excerpt {
        Excerpt { run: self.keyframe_before(from).clone(), edits: self.edits.clone(), from, to, begun: false }
    }

    fn keyframe_before(&self, step: u64) -> &Run {
        &self.keyframes[(step / self.interval).min(self.keyframes.len() as u64 - 1) as usize]
    }

    fn keep_keyframe(&mut self) {
        if self.run.steps() != self.keyframes.len() as u64 * self.interval {
            return;
        }
        self.keyframes.push(self.run.clone());
        if self.keyframes.len() > (KEYFRAME_BYTES / self.run.0.bytes()).max(2) {
            self.interval *= 2;
            self.keyframes.retain(|keyframe| keyframe.steps().is_multiple_of(self.interval));
        }
    }
}

/// A range of a run, replayed to be seen in more detail.
pub struct Excerpt {
    run: Run,
    edits: Vec<Edit>,
    from: u64,
    to: u64,
    begun: bool,
}

impl Excerpt {
    /// Takes up to `steps` steps, and returns whether it moved.
    pub fn advance(&mut self, steps: u64) -> bool {
        let now = self.run.steps();
        if now >= self.from && !std::mem::replace(&mut self.begun, true) {
            self.run.0.restart_series();
        }
        let goal = if self.begun { self.to } else { self.from };
        replay(&mut self.run, &self.edits, steps.min(goal.saturating_sub(now)), &[]);
        self.run.steps() > now
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// Where an item is at every `stride`-th step of the range, since the layout was last started afresh.
    pub fn trail(mut self, item: ItemId, stride: u64) -> Vec<Point> {
        while self.run.steps() < self.from && self.advance(u64::MAX) {}
        let mut trail = Vec::new();
        loop {
            let layout = self.run.arrangement();
            let index = layout.problem.items().iter().position(|other| other.id == item);
            trail.extend(index.map(|index| layout.centres[index]));
            let (now, afresh) = (self.run.steps(), [Moment::Start, Moment::Selection, Moment::ProbeStart]);
            if replay(&mut self.run, &self.edits, stride.min(self.to - now), &afresh).is_some() {
                trail.clear();
            } else if self.run.steps() == now {
                return trail;
            }
        }
    }
}

fn next_edit<'a>(edits: &'a [Edit], run: &Run) -> Option<&'a Edit> {
    edits.iter().find(|edit| edit.step >= run.steps())
}

/// Makes the edit that is due, or takes up to `steps` steps toward the next.
fn replay(run: &mut Run, edits: &[Edit], steps: u64, until: &[Moment]) -> Option<usize> {
    match next_edit(edits, run) {
        Some(edit) if edit.step == run.steps() && steps > 0 => {
            // An edit from a damaged link may not apply. It still takes its step.
            run.0.edit(&edit.changes, until).or_else(|_| run.0.edit(&[], until)).unwrap_or(None)
        }
        Some(edit) => run.0.advance(steps.min(edit.step - run.steps()), until),
        None => run.0.advance(steps, until),
    }
}
