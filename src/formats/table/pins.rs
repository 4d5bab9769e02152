//! The column that holds items where they are.

use super::labels::unguarded;
use super::numbers::half_width;
use super::{Meaning, Table};
use crate::problem::{Cause, excerpt};

/// The title that we write.
pub const PINNED: &str = "pinned";

const YES: &str = "yes y true t 1 1.0 1,0 1.00 1,00 x × * + on ✓ ✔ ☑ ☒ ✅ √ pin pinned fix fixed lock locked \
    ja j wahr oui vrai sí si sim verdadero 是 真 对 有 固定 已固定 锁定 已锁定";
const NO: &str = "no n false f 0 0.0 0,0 0.00 0,00 - – — / off ☐ ✗ ✘ ❌ n/a na none null nan free loose movable \
    unpinned unlocked nein falsch non faux não falso 否 假 不 无 不是 不固定 未固定 未锁定 自由 活动 可动";

/// A blank cell says no.
pub fn is_yes(cell: &str) -> Result<bool, Cause> {
    let plain: String = unguarded(cell).chars().filter(|&mark| mark != '\u{fe0f}').map(half_width).collect();
    let word = plain.trim().to_lowercase();
    let is_among = |words: &str| words.split(' ').any(|known| known == word);
    match word.is_empty() || is_among(NO) {
        true => Ok(false),
        false if is_among(YES) => Ok(true),
        false => Err(Cause::NotYesOrNo { text: excerpt(cell) }),
    }
}

impl Table {
    /// In such a table, only a pinned row needs a centre.
    pub(super) fn has_pinned_column(&self) -> bool {
        self.columns.iter().any(|column| column.meaning == Meaning::Pinned)
    }

    /// Setups were stored while a column such as "fixed" meant nothing, and must replay as they did.
    pub(super) fn ignore_others_pins(&mut self) {
        let others = self.columns.iter_mut().filter(|it| it.meaning == Meaning::Pinned && it.title != PINNED);
        others.for_each(|column| column.meaning = Meaning::Ignored);
    }
}
