//! What stands below the drawing: its scale and marks, the caption, and the keys.

use super::kinds::Kind;
use super::{Circle, Figure, LEADING, REACH, SMALL_PRINT, colours};
use crate::formats::caption::{Mark, round_length};
use crate::formats::lettering::{shortened, width};
use crate::problem::Vector;

const SWATCH_RADIUS: f64 = 6.0;
/// From a swatch's left edge to its text.
const INDENT: f64 = 2.0 * SWATCH_RADIUS + 6.0;
/// The figure's width in ems of small print.
const EMS: f64 = 2.0 * REACH / SMALL_PRINT;
const PARAGRAPH: f64 = 8.0;
const WIDEST_NAME: f64 = 16.0;

impl Figure<'_> {
    /// The scale bar at the left, and the marks' meanings at the right.
    pub(super) fn legend(&mut self, marks: &[Mark]) {
        self.baseline += 30.0;
        let (y, length) = (self.baseline, round_length(REACH / 3.0 / self.scale));
        let pixels = length * self.scale;
        self.add(format!(
            r##"<path id="scale" d="M-{REACH} {}v4h{pixels:.2}v-4" fill="none" stroke="#000"/>"##,
            y - 6.0
        ));
        let text = self.plan.length(length);
        self.text([pixels + 6.0 - REACH, y], SMALL_PRINT, &text);

        let room = |text: &str| INDENT + SMALL_PRINT * (width(text) + 0.8);
        let texts = Vec::from_iter(marks.iter().map(|&mark| self.plan.mark(mark)));
        let mut x = REACH - texts.iter().map(|text| room(text)).sum::<f64>() + SMALL_PRINT;
        if x < pixels + room(&text) - REACH {
            (x, self.baseline) = (-REACH, y + LEADING + 3.0);
        }
        for (&mark, text) in marks.iter().zip(&texts) {
            self.sample(mark, swatch([x, self.baseline]));
            self.text([x + INDENT, self.baseline], SMALL_PRINT, text);
            x += room(text);
        }
    }

    fn sample(&mut self, mark: Mark, circle: Circle) {
        let Vector([x, y]) = circle.centre;
        match mark {
            Mark::Centroid => self.centroid(circle.centre),
            Mark::Pin => self.pin(circle, colours::BLACK),
            Mark::KeepOut => self.circle(circle, r##" fill="url(#hatch)" stroke="#444" stroke-width="0.8""##),
            Mark::WallGap => self.add(format!(r#"<path d="M{:.1} {y:.1}h15" {}/>"#, x - 8.0, super::DASHED)),
        }
    }

    pub(super) fn caption(&mut self, headline: &str, remarks: &[String]) {
        self.baseline += 30.0;
        self.text([-REACH, self.baseline], (2.0 * REACH / width(headline)).min(14.0), headline);
        for remark in remarks {
            self.baseline += LEADING;
            self.text([-REACH, self.baseline], (2.0 * REACH / width(remark)).min(SMALL_PRINT), remark);
        }
    }

    pub(super) fn kinds(&mut self, kinds: &[Kind]) {
        let describe = |kind: &Kind| {
            let (name, details) = (shortened(&kind.name, WIDEST_NAME), kind.details(self.plan));
            (
                format!("{} ×", kind.items.len()),
                if name.is_empty() { details } else { format!("{name} · {details}") },
            )
        };
        let lines = Vec::from_iter(kinds.iter().map(describe));
        self.baseline += PARAGRAPH;
        for (corner, kind) in self.list("kinds", INDENT, &lines).into_iter().zip(kinds) {
            if let Some(fill) = kind.colour {
                self.circle(swatch(corner), &format!(r##" fill="{fill}" stroke="#444" stroke-width="0.6""##));
            }
        }
    }

    /// The numbers that stand for names too long for their items.
    pub(super) fn numbers(&mut self, key: &[(usize, String)]) {
        if key.is_empty() {
            return;
        }
        self.baseline += LEADING + PARAGRAPH;
        self.text([-REACH, self.baseline], SMALL_PRINT, &self.plan.numbers_title());
        self.list(
            "key",
            0.0,
            &Vec::from_iter(key.iter().map(|(number, name)| (number.to_string(), name.clone()))),
        );
    }

    /// Numbers and texts, down as many columns as the longest allows. Gives where each line begins.
    fn list(&mut self, id: &str, indent: f64, lines: &[(String, String)]) -> Vec<[f64; 2]> {
        if lines.is_empty() {
            return Vec::new();
        }
        let digits = lines.iter().map(|(number, _)| width(number)).fold(0.0, f64::max);
        let widest = lines.iter().map(|(_, text)| width(text)).fold(0.0, f64::max);
        let lead = indent / SMALL_PRINT + digits + 0.4;
        let columns = (EMS / (lead + widest + 0.6)).floor().max(1.0);
        let (rows, top) = (lines.len().div_ceil(columns as usize), self.baseline + LEADING);
        let corner = |index: usize| {
            [(index / rows) as f64 * 2.0 * REACH / columns - REACH, top + (index % rows) as f64 * LEADING]
        };
        let corners = Vec::from_iter((0..lines.len()).map(corner));
        self.add(format!(r#"<g id="{id}">"#));
        for ((number, text), &[x, y]) in lines.iter().zip(&corners) {
            self.styled([x + indent + SMALL_PRINT * digits, y], SMALL_PRINT, number, r#" text-anchor="end""#);
            self.text([x + SMALL_PRINT * lead, y], SMALL_PRINT, &shortened(text, EMS - lead));
        }
        self.add("</g>");
        self.baseline = top + (rows - 1) as f64 * LEADING;
        corners
    }
}

/// At the start of the line with this left end and baseline.
fn swatch([x, y]: [f64; 2]) -> Circle {
    Circle { centre: Vector([x + SWATCH_RADIUS, y - 0.35 * SMALL_PRINT]), radius: SWATCH_RADIUS }
}
