//! The ways to run a round. No one way suits every problem: a high pressure softens the items and blurs the landscape, which finds
//! good layouts soon but hides those that win by a hair. So rounds take turns.
//!
//! The figures come from a stochastic search over generated problems: sizes within 1.5 and within 10 times,
//! a few classes, and equal, with and without masses. Lengths are in mean radii.

#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// How deep the pressure sinks an item into the wall, give or take a factor of `DEPTH_SPREAD`.
    pub depth: f64,
    /// The fruitless jumps to bear, for each jump that the problem offers.
    pub patience: f64,
    /// A descent is given up if falling this many times as far as it just did would not win.
    pub grace: f64,
    /// How many pairs are looked at to choose a swap.
    pub swap_choices: usize,
    /// The odds of a swap, a jump to a hole, a shake and a twist.
    pub odds: [f64; 4],
    /// The share of shakes that move only the items around one.
    pub local_shakes: f64,
    /// Whether it starts from the best layout so far.
    pub from_best: bool,
}

pub const DEPTH_SPREAD: f64 = 1.7;

const SOFT_UNEQUAL: Style = Style {
    depth: 0.11,
    patience: 0.7,
    grace: 4.0,
    swap_choices: 8,
    odds: [0.8, 0.18, 0.01, 0.01],
    local_shakes: 0.5,
    from_best: false,
};
const FIRM_UNEQUAL: Style =
    Style { depth: 0.025, patience: 2.0, grace: 6.0, swap_choices: 3, ..SOFT_UNEQUAL };

const SOFT_EQUAL: Style = Style {
    depth: 0.07,
    patience: 0.35,
    grace: 14.0,
    swap_choices: 0,
    odds: [0.0, 0.33, 0.35, 0.32],
    local_shakes: 0.1,
    from_best: false,
};
const FIRM_EQUAL: Style =
    Style { depth: 0.028, patience: 0.8, grace: 27.0, odds: [0.0, 0.46, 0.35, 0.19], ..SOFT_EQUAL };
const HARD_EQUAL: Style =
    Style { depth: 0.005, patience: 4.0, grace: 30.0, odds: [0.0, 0.47, 0.47, 0.06], ..FIRM_EQUAL };
/// Layouts of equal items come in families that differ by a hair, and one visit seldom finds the best of them.
const REVISIT: Style = Style { depth: 0.0012, patience: 0.6, grace: 40.0, from_best: true, ..FIRM_EQUAL };
/// A large lattice is right as it is, except at its rim.
const HUGE_EQUAL: Style = Style {
    depth: 0.02,
    patience: 1.2,
    grace: 9.0,
    odds: [0.0, 0.62, 0.2, 0.18],
    local_shakes: 0.7,
    ..SOFT_EQUAL
};

/// Shares the work among the styles, with twice as much for the one that found the best layout.
#[derive(Clone, Debug)]
pub struct Rota {
    styles: &'static [Style],
    /// For each style, its rounds and its charged work.
    spent: Vec<(u32, u64)>,
    current: usize,
    champion: usize,
    began: u64,
}

impl Rota {
    pub fn new(items: usize, can_swap: bool) -> Self {
        let styles: &[Style] = match items {
            _ if can_swap => &[SOFT_UNEQUAL, FIRM_UNEQUAL],
            ..=150 => &[FIRM_EQUAL, SOFT_EQUAL, HARD_EQUAL, REVISIT],
            151..=400 => &[FIRM_EQUAL, FIRM_EQUAL, REVISIT],
            _ => &[HUGE_EQUAL],
        };
        Self { styles, spent: vec![(0, 0); styles.len()], current: 0, champion: 0, began: 0 }
    }

    pub fn style(&self) -> Style {
        self.styles[self.current]
    }

    pub fn credit_best(&mut self) {
        if !self.style().from_best {
            self.champion = self.current;
        }
    }

    /// Begins a round. Returns a factor for its patience: every second round gets more, every fourth more still.
    pub fn next_round(&mut self, evaluations: u64) -> f64 {
        let work = evaluations - std::mem::replace(&mut self.began, evaluations);
        self.spent[self.current].1 += if self.current == self.champion { work / 2 } else { work };
        self.current = (0..self.styles.len()).min_by_key(|&style| self.spent[style].1).unwrap_or(0);
        self.spent[self.current].0 += 1;
        f64::from(1 + self.spent[self.current].0.trailing_zeros())
    }
}
