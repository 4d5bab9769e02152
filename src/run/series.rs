//! The plotted history of a run, in bounded memory.

use serde::Serialize;
use tsify::Tsify;

use super::frame::{Improvement, Probe};
use crate::events::Floats;

const MAX_BUCKETS: usize = 1024;

/// The steps from `start` to `end`, in buckets: bucket k begins at step `start + k * stride`.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Timeline {
    pub start: u64,
    pub end: u64,
    pub stride: u64,
    /// The least elastic energy in each bucket; it may be exactly 0.
    pub energy_low: Floats,
    pub energy_high: Floats,
    /// The least offset of the centroid in each bucket; all 0 without a balance rule.
    pub offset: Floats,
    /// How many jumps each bucket holds.
    pub jumps: Floats,
    /// How many descents got stuck in each, and how many items became tabu.
    pub stuck: Floats,
    pub tabu: Floats,
    /// All those up to `end`.
    pub probes: Vec<Probe>,
    pub improvements: Vec<Improvement>,
}

/// One step, or several merged.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub energy_low: f64,
    pub energy_high: f64,
    pub offset: f64,
    pub jumps: u32,
    pub stuck: u32,
    pub tabu: u32,
}

impl Sample {
    fn merge(self, other: Self) -> Self {
        Self {
            energy_low: self.energy_low.min(other.energy_low),
            energy_high: self.energy_high.max(other.energy_high),
            offset: self.offset.min(other.offset),
            jumps: self.jumps + other.jumps,
            stuck: self.stuck + other.stuck,
            tabu: self.tabu + other.tabu,
        }
    }
}

/// Takes one sample a step, and halves its resolution whenever it is full.
#[derive(Clone, Debug, Default)]
pub struct Series {
    start: u64,
    buckets: Vec<Sample>,
    /// A bucket holds 2^halvings samples.
    halvings: u32,
    samples: u64,
}

impl Series {
    pub fn from_step(start: u64) -> Self {
        Self { start, ..Self::default() }
    }

    pub fn push(&mut self, sample: Sample) {
        if (self.samples >> self.halvings) as usize == MAX_BUCKETS {
            self.buckets = self.buckets.chunks(2).map(|pair| pair[0].merge(pair[1])).collect();
            self.halvings += 1;
        }
        match self.buckets.get_mut((self.samples >> self.halvings) as usize) {
            Some(bucket) => *bucket = bucket.merge(sample),
            None => self.buckets.push(sample),
        }
        self.samples += 1;
    }

    pub fn timeline(&self, probes: &[Probe], improvements: &[Improvement]) -> Timeline {
        let column = |field: fn(&Sample) -> f64| self.buckets.iter().map(field).collect();
        Timeline {
            start: self.start,
            end: self.start + self.samples.saturating_sub(1),
            stride: 1 << self.halvings,
            energy_low: column(|sample| sample.energy_low),
            energy_high: column(|sample| sample.energy_high),
            offset: column(|sample| sample.offset),
            jumps: column(|sample| sample.jumps.into()),
            stuck: column(|sample| sample.stuck.into()),
            tabu: column(|sample| sample.tabu.into()),
            probes: probes.into(),
            improvements: improvements.into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_series_stays_bounded_and_keeps_its_extremes() {
        let mut series = Series::default();
        for step in 0..100_000 {
            let energy = f64::from(step);
            series.push(Sample {
                energy_low: energy,
                energy_high: energy,
                offset: 0.0,
                jumps: 1,
                stuck: 0,
                tabu: 0,
            });
        }
        let timeline = series.timeline(&[], &[]);
        assert_eq!(timeline.stride, 128);
        assert_eq!((timeline.energy_low.0[3], timeline.energy_high.0[3]), (384.0, 511.0));
        assert_eq!(timeline.jumps.0.iter().sum::<f64>(), 100_000.0);
    }
}
