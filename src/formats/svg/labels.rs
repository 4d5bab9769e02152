//! What is written on each item: its name where that fits, and otherwise a number from the key.

use std::collections::BTreeSet;

use super::{CENTROID_RADIUS, Circle, pin_tick};
use crate::formats::lettering::{one_line, size_within, width};
use crate::problem::{Item, ItemId, Vector, sorted_by};

const LARGEST_TEXT: f64 = 15.0;
const SMALLEST_NAME: f64 = 8.0;
const SMALLEST_NUMBER: f64 = 6.0;
const LONGEST_KEY: usize = 200;
/// Where a label may be centred along each axis, in radii from its item's centre.
const SPOTS: [f64; 5] = [-0.7, -0.4, 0.0, 0.4, 0.7];

pub struct Label {
    pub item: ItemId,
    pub centre: Vector<2>,
    pub size: f64,
    pub lines: Vec<String>,
}

#[derive(Default)]
pub struct Labels {
    pub placed: Vec<Label>,
    /// Numbers and the names that they stand for. Items of one name share a number.
    pub key: Vec<(usize, String)>,
    pub omitted: usize,
}

impl Labels {
    /// The items come back to front. Only if they are `solid` do they hide each other.
    pub fn place(items: &[(&Item, Circle)], centroid: Option<Vector<2>>, solid: bool) -> Self {
        let names: Vec<String> = items.iter().map(|(item, _)| one_line(&item.name())).collect();
        let taken: BTreeSet<usize> = names.iter().filter_map(|name| name.parse().ok()).collect();
        let order = sorted_by(0..items.len(), |&index| items[index].0.id.into());

        let mut labels = Self::default();
        for index in order {
            let nearer = if solid { &items[index + 1..] } else { &[] };
            let (item, whole) = items[index];
            let rim = if item.pin.is_some() { pin_tick(whole.radius) } else { 0.0 };
            let label =
                uncovered(Circle { radius: whole.radius - rim, ..whole }, nearer).and_then(|circle| {
                    let room = Room { item: item.id, circle, centroid };
                    room.name(&names[index]).or_else(|| labels.number(&names[index], &room, &taken))
                });
            labels.placed.extend(label);
        }
        Self { omitted: items.len() - labels.placed.len(), ..labels }
    }

    /// A number that is `taken`, as some item's own name, is never used in the key.
    fn number(&mut self, name: &str, room: &Room, taken: &BTreeSet<usize>) -> Option<Label> {
        let write = |number: usize| room.fit(&[&number.to_string()], SMALLEST_NUMBER);
        if name.parse::<u16>().is_ok() {
            return room.fit(&[name], SMALLEST_NUMBER);
        }
        if let Some(&(number, _)) = self.key.iter().find(|(_, known)| known == name) {
            return write(number);
        }
        let last = self.key.last().map_or(0, |&(number, _)| number);
        let number = (last + 1..).find(|number| !taken.contains(number))?;
        let label = write(number).filter(|_| self.key.len() < LONGEST_KEY)?;
        self.key.push((number, name.into()));
        Some(label)
    }
}

/// The roomiest of a few spots on the item that nothing nearer hides, if a digit could fit there.
fn uncovered(item: Circle, nearer: &[(&Item, Circle)]) -> Option<Circle> {
    let room_around = |offset: Vector<2>| {
        let centre = item.centre + offset * item.radius;
        let clearances = nearer.iter().map(|(_, other)| (other.centre - centre).length() - other.radius);
        let narrow =
            |radius: f64, clearance| Some(radius.min(clearance)).filter(|r| 2.0 * r > SMALLEST_NUMBER);
        let to_rim = item.radius * (1.0 - offset.length());
        let radius = [to_rim].into_iter().chain(clearances).try_fold(f64::INFINITY, narrow)?;
        Some(Circle { centre, radius })
    };
    let offsets = SPOTS.into_iter().flat_map(|x| SPOTS.map(|y| Vector([x, y])));
    offsets.filter_map(room_around).max_by(|a, b| a.radius.total_cmp(&b.radius))
}

/// Where a label may go.
struct Room {
    item: ItemId,
    circle: Circle,
    centroid: Option<Vector<2>>,
}

impl Room {
    /// On one line, or broken where that lets it be largest: at a space, or before a Chinese character.
    fn name(&self, name: &str) -> Option<Label> {
        if width(name) * SMALLEST_NAME > 4.0 * self.circle.radius {
            return None;
        }
        let whole = self.fit(&[name], SMALLEST_NAME);
        let breaks = name.match_indices(|c| matches!(c, ' ' | '（' | '\u{4e00}'..='\u{9fff}'));
        let halves = breaks
            .map(|(at, _)| [name[..at].trim_end(), name[at..].trim_start()])
            .filter(|[first, _]| !first.is_empty() && !first.ends_with(['(', '（']));
        let broken = halves.filter_map(|lines| self.fit(&lines, SMALLEST_NAME));
        broken.chain(whole).max_by(|a, b| a.size.total_cmp(&b.size))
    }

    fn fit(&self, lines: &[&str], smallest: f64) -> Option<Label> {
        let size = |circle: Circle| size_within(lines, circle.radius).min(LARGEST_TEXT);
        let half_diagonal = size(self.circle) / size_within(lines, 1.0);
        let covered =
            |mark: &Vector<2>| (*mark - self.circle.centre).length() < half_diagonal + CENTROID_RADIUS;
        let circle = self.centroid.filter(covered).map_or(self.circle, |mark| self.beside(mark));
        (size(circle) >= smallest).then(|| Label {
            item: self.item,
            centre: circle.centre,
            size: size(circle),
            lines: lines.iter().map(|&line| line.into()).collect(),
        })
    }

    /// The largest circle in the room that leaves the centroid's mark clear.
    fn beside(&self, mark: Vector<2>) -> Circle {
        let away = self.circle.centre - mark;
        let direction = if away.length() < 0.5 { Vector([0.0, -1.0]) } else { away * away.length().recip() };
        let radius = ((self.circle.radius + away.length() - CENTROID_RADIUS) / 2.0).min(self.circle.radius);
        Circle { centre: self.circle.centre + direction * (self.circle.radius - radius), radius }
    }
}
