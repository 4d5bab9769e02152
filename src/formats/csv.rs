//! Writes `label,radius,mass[,x,y[,z]][,pinned]`, with numbers that read back to the same bits. `table` reads it.

use csv::Writer;

use super::table::{PINNED, guarded, titled};
use crate::problem::{Item, Point, Problem, Units};

/// With bare titles, which other programs rely on.
pub fn write(problem: &Problem, centres: Option<&[Point]>) -> String {
    Sheet { units: &Units::default(), ..Sheet::of(problem, centres) }.to_csv()
}

/// With the problem's units in the titles.
pub fn write_with_units(problem: &Problem, centres: Option<&[Point]>) -> String {
    Sheet::of(problem, centres).to_csv()
}

/// For a setup, which also keeps the colours, and diameters where those were given.
pub fn write_whole(problem: &Problem, centres: Option<&[Point]>) -> String {
    let colours = problem.items().iter().any(|item| !item.colour.is_empty());
    Sheet { diameters: problem.units().diameters, colours, ..Sheet::of(problem, centres) }.to_csv()
}

/// The items as a table. A row is a label, numbers, and then words.
pub struct Sheet<'a> {
    problem: &'a Problem,
    centres: Option<&'a [Point]>,
    units: &'a Units,
    diameters: bool,
    pins: bool,
    colours: bool,
}

impl<'a> Sheet<'a> {
    pub fn of(problem: &'a Problem, centres: Option<&'a [Point]>) -> Self {
        Self {
            problem,
            centres,
            units: problem.units(),
            diameters: false,
            pins: problem.has_pins(),
            colours: false,
        }
    }

    fn axes(&self) -> usize {
        if self.centres.is_some() || self.pins { self.problem.dim() } else { 0 }
    }

    pub fn titles(&self) -> Vec<String> {
        let Units { length, mass, .. } = self.units;
        let size = if self.diameters { "diameter" } else { "radius" };
        let columns =
            [("label", ""), (size, length), ("mass", mass), ("x", length), ("y", length), ("z", length)];
        let words = self.pins.then_some(PINNED).into_iter().chain(self.colours.then_some("colour"));
        columns[..3 + self.axes()]
            .iter()
            .map(|(name, unit)| titled(name, unit))
            .chain(words.map(String::from))
            .collect()
    }

    pub fn numbers(&self, index: usize) -> impl Iterator<Item = Option<f64>> {
        let item = &self.problem.items()[index];
        let centre = self.centres.map(|centres| centres[index]).or(item.pin);
        let size = if self.diameters { 2.0 * item.radius } else { item.radius };
        [Some(size), item.mass].into_iter().chain((0..self.axes()).map(move |axis| Some(centre?[axis])))
    }

    pub fn words(&self, item: &'a Item) -> impl Iterator<Item = &'a str> {
        let pinned = self.pins.then_some(if item.pin.is_some() { "yes" } else { "no" });
        pinned.into_iter().chain(self.colours.then_some(&*item.colour))
    }

    fn to_csv(&self) -> String {
        let cell = |number: Option<f64>| number.map(|number| format!("{number:?}")).unwrap_or_default();
        let rows = self.problem.items().iter().enumerate().map(|(index, item)| {
            let cells = self.numbers(index).map(cell).chain(self.words(item).map(String::from));
            [guarded(&item.name())].into_iter().chain(cells).collect()
        });

        let mut writer = Writer::from_writer(Vec::new());
        for row in [self.titles()].into_iter().chain(rows) {
            writer.write_record(row).expect("memory takes every write");
        }
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
    }
}
