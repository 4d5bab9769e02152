//! The tabu list, which keeps one item from taking every jump.

use super::most_pained;

const PICKS_TO_ENTER: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TabuChange {
    Entered { item: usize, length: u32 },
    Left { item: usize },
}

#[derive(Clone, Debug)]
pub struct Tabu {
    length: u32,
    /// Items and their remaining lengths, oldest first.
    entries: Vec<(usize, u32)>,
    /// The latest pick, and how many times running it was picked.
    streak: (usize, u32),
}

impl Tabu {
    /// A length of 0 turns tabu off.
    pub fn new(length: u32) -> Self {
        Self { length, entries: Vec::new(), streak: (0, 0) }
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.length);
    }

    pub fn entries(&self) -> &[(usize, u32)] {
        &self.entries
    }

    pub fn allows(&self, item: usize) -> bool {
        self.entries.iter().all(|&(listed, _)| listed != item)
    }

    /// The rule of QPCFA and QPAS.
    ///
    /// Picks the allowed item in most pain. On its third pick running it still jumps, and becomes tabu.
    pub fn pick(&mut self, pain: &[f64], mut report: impl FnMut(TabuChange)) -> usize {
        let item = most_pained(pain, |item| self.allows(item)).unwrap_or_else(|| {
            let (oldest, _) = self.entries.remove(0);
            report(TabuChange::Left { item: oldest });
            oldest
        });
        self.streak = (item, if self.streak.0 == item { self.streak.1 + 1 } else { 1 });
        if self.streak.1 == PICKS_TO_ENTER && self.length > 0 {
            self.streak.1 = 0;
            self.age(&mut report);
            self.entries.push((item, self.length));
            report(TabuChange::Entered { item, length: self.length });
        }
        item
    }

    /// The rule of TSH: the list holds as many items as its length, first in, first out.
    pub fn enqueue(&mut self, item: usize, mut report: impl FnMut(TabuChange)) {
        if self.length == 0 {
            return;
        }
        self.entries.retain(|&(listed, _)| listed != item);
        if self.entries.len() == self.length as usize {
            self.free(self.entries[0].0, &mut report);
        }
        self.entries.push((item, self.length));
        report(TabuChange::Entered { item, length: self.length });
    }

    pub fn free(&mut self, item: usize, mut report: impl FnMut(TabuChange)) {
        self.entries.retain(|&(listed, _)| listed != item);
        report(TabuChange::Left { item });
    }

    pub fn age(&mut self, mut report: impl FnMut(TabuChange)) {
        self.entries.retain_mut(|(item, remaining)| {
            *remaining -= 1;
            if *remaining == 0 {
                report(TabuChange::Left { item: *item });
            }
            *remaining > 0
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picks(tabu: &mut Tabu, pain: &[f64], count: usize) -> Vec<usize> {
        (0..count).map(|_| tabu.pick(pain, |_| ())).collect()
    }

    #[test]
    fn three_picks_enter_and_three_entries_free() {
        let (mut tabu, pain) = (Tabu::new(3), [5.0, 4.0, 3.0, 2.0, 1.0]);
        assert_eq!(picks(&mut tabu, &pain, 9), [0, 0, 0, 1, 1, 1, 2, 2, 2]);
        assert_eq!(tabu.entries(), [(0, 1), (1, 2), (2, 3)]);
        assert_eq!(picks(&mut tabu, &pain, 4), [3, 3, 3, 0]);
    }

    #[test]
    fn another_pick_breaks_the_streak() {
        let mut tabu = Tabu::new(3);
        for pain in [[2.0, 1.0], [2.0, 1.0], [1.0, 2.0], [2.0, 1.0], [2.0, 1.0]] {
            tabu.pick(&pain, |_| ());
        }
        assert_eq!(tabu.entries(), []);
    }

    #[test]
    fn the_oldest_leaves_when_all_are_tabu() {
        assert_eq!(picks(&mut Tabu::new(3), &[2.0, 1.0], 7), [0, 0, 0, 1, 1, 1, 0]);
    }

    #[test]
    fn a_full_queue_frees_its_oldest() {
        let mut tabu = Tabu::new(3);
        (0..4).for_each(|item| tabu.enqueue(item, |_| ()));
        assert_eq!(tabu.entries(), [(1, 3), (2, 3), (3, 3)]);
    }

    #[test]
    fn a_length_of_zero_forbids_nothing() {
        assert_eq!(picks(&mut Tabu::new(0), &[2.0, 1.0], 5), [0; 5]);
    }
}
