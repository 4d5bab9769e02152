//! A method's settings: what each may be, and the values that a run uses.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::problem::{Cause, InputError, Place, in_range, parse_number};

/// The name of a setting. Methods share a key where they share its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[tsify(rename = "SettingKey")]
pub enum Key {
    /// Whether the paper's values, where it has any, replace our defaults.
    AsPrinted,
    /// The steps that a probe of the bisection may take.
    ProbeSteps,
    /// How often a midpoint is probed before it counts as not found.
    Tries,
    /// Whether a probe's first layout is the best so far.
    WarmStart,
    /// m, the layouts in a round.
    Population,
    /// A descent's first step size: h_e, α or h.
    StepSize,
    /// What the step size is multiplied by when the energy rises.
    StepShrink,
    /// What the step size is multiplied by when the energy falls.
    StepGrow,
    /// Whether hopeless descents stop early.
    EarlyStop,
    /// Whether "hopeless" is judged against the best of the whole search, not of the round.
    AgainstSearch,
    /// How many new entries a tabu entry outlasts; 0 turns tabu off.
    TabuLength,
    /// Whether jumps go to action spaces, not to random vacant points.
    ActionSpaces,
    /// k, the layouts of a round that the next jumps from.
    Keep,
    /// The most rounds of pushing and pulling in a coarse descent.
    CoarseRounds,
    /// Whether h_e returns to its first value in each of those rounds.
    ResetStep,
    /// The first size of a pull, h_c; at 1 it centres the centroid.
    PullSize,
    /// Whether each step size comes from the last move's change in force, instead of only shrinking.
    SecantStep,
    /// K, the weight of the unbalance in the energy.
    Penalty,
    /// k*, the move at which early termination looks at the energy.
    GateMoves,
    /// u*, the energy above which it restarts.
    GateEnergy,
    /// ε, the energy below which a layout counts as fitting.
    Epsilon,
    /// How many rejected jumps make an item tabu.
    Attempts,
    /// How many accepted moves, or items given up on, end a search.
    Turns,
    /// Whether a search that has used its turns starts again, while the probe has steps left.
    Restart,
    /// The pressure on the container, against the usual.
    Pressure,
    /// The share of jumps that is accepted though the layout got worse.
    Heat,
    /// Whether rounds may start from a lattice.
    Lattice,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[tsify(rename = "SettingRange")]
pub enum Range {
    Number {
        min: f64,
        max: f64,
    },
    Whole {
        min: f64,
        max: f64,
    },
    /// Written `true` or `false`, and held as 1 or 0.
    Switch,
}

/// One setting of one method.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Setting {
    #[tsify(type = "SettingKey")]
    pub key: Key,
    #[tsify(type = "SettingRange")]
    pub range: Range,
    pub default: f64,
    /// None where the paper gives no value.
    pub paper: Option<f64>,
}

impl Setting {
    pub const fn number(key: Key, default: f64, min: f64, max: f64) -> Self {
        Self { key, range: Range::Number { min, max }, default, paper: None }
    }

    pub const fn whole(key: Key, default: f64, min: f64, max: f64) -> Self {
        Self { key, range: Range::Whole { min, max }, default, paper: None }
    }

    pub const fn switch(key: Key, default: bool) -> Self {
        Self { key, range: Range::Switch, default: default as u8 as f64, paper: None }
    }

    /// The paper has this value instead of our default.
    pub const fn paper_has(self, value: f64) -> Self {
        Self { paper: Some(value), ..self }
    }

    /// Our default is the paper's value.
    pub const fn as_in_paper(self) -> Self {
        self.paper_has(self.default)
    }

    fn parse(&self, text: &str) -> Result<f64, Cause> {
        match self.range {
            Range::Switch => text.trim().parse::<bool>().map(f64::from).map_err(|_| Cause::NotASwitch),
            Range::Number { min, max } => in_range(parse_number(text)?, min, max),
            Range::Whole { min, max } => match in_range(parse_number(text)?, min, max)? {
                value if value.fract() == 0.0 => Ok(value),
                value => Err(Cause::NotWhole { value }),
            },
        }
    }
}

/// A checked value for each of a method's settings.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Settings(BTreeMap<Key, f64>);

impl Settings {
    /// The defaults of `known`, with the user's `changes` (names and values as typed) over them.
    pub fn new(known: &[Setting], changes: &BTreeMap<String, String>) -> Result<Self, InputError> {
        let mut values = BTreeMap::new();
        for (name, text) in changes {
            let refuse = |cause| Place::Setting { key: name.clone() }.refuse(cause);
            let key = serde_json::from_value(name.as_str().into()).ok();
            let setting = known.iter().find(|setting| Some(setting.key) == key);
            let setting = setting.ok_or_else(|| refuse(Cause::Unknown { text: name.clone() }))?;
            values.insert(setting.key, setting.parse(text).map_err(refuse)?);
        }
        let as_printed = values.get(&Key::AsPrinted) == Some(&1.0);
        for setting in known {
            values
                .entry(setting.key)
                .or_insert(setting.paper.filter(|_| as_printed).unwrap_or(setting.default));
        }
        Ok(Self(values))
    }

    /// None where the method has no such setting.
    pub fn get(&self, key: Key) -> Option<f64> {
        self.0.get(&key).copied()
    }

    pub fn number(&self, key: Key) -> f64 {
        self.0[&key]
    }

    pub fn whole(&self, key: Key) -> u32 {
        self.number(key) as u32
    }

    pub fn is_on(&self, key: Key) -> bool {
        self.number(key) != 0.0
    }
}

pub const AS_PRINTED: Setting = Setting::switch(Key::AsPrinted, false);

/// The bisection's settings, which every method that it drives lists among its own.
pub const fn probe_steps(default: f64) -> Setting {
    Setting::whole(Key::ProbeSteps, default, 1.0, 1e9)
}
pub const TRIES: Setting = Setting::whole(Key::Tries, 1.0, 1.0, 20.0);
pub const WARM_START: Setting = Setting::switch(Key::WarmStart, true).paper_has(0.0);
