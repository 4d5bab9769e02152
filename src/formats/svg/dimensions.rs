//! Dimension lines: the container's size, and the least distances.

use super::labels::Label;
use super::{Figure, SMALL_PRINT};
use crate::formats::drawing::Span;
use crate::formats::lettering::width;
use crate::problem::Vector;

/// From the drawing to a dimension line.
pub const STANDOFF: f64 = 26.0;
const ARROW: f64 = 8.0;
/// Where a distance's text may stand, as shares of its line. The first of equals is taken.
const SPOTS: [f64; 7] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

impl Figure<'_> {
    pub(super) fn dimensions(&mut self) {
        let wall = self.plan.wall();
        let [x, y, _] = wall.reach.map(|reach| reach * self.scale);
        let [right, bottom, _] = self.plan.extent().map(|reach| reach * self.scale + STANDOFF);
        self.add(r#"<g id="dimensions" text-anchor="middle">"#);
        if wall.is_box {
            self.dimension([[-x, y], [x, y]], bottom, &self.plan.side(0));
            self.add(r#"<g transform="rotate(-90)">"#);
            self.dimension([[-y, x], [y, x]], right, &self.plan.side(1));
            self.add("</g>");
        } else {
            let from = if self.plan.in_diameters() { [-x, 0.0] } else { [0.0, y] };
            self.dimension([from, [x, 0.0]], bottom, &self.plan.across());
        }
        self.add("</g>");
        self.baseline += STANDOFF;
    }

    /// Between two points, at a `level` below them.
    fn dimension(&mut self, points: [[f64; 2]; 2], level: f64, text: &str) {
        for [x, y] in points {
            let line = format!("M{x:.2} {:.2}V{:.2}", y + 4.0, level + 4.0);
            self.add(format!(r##"<path d="{line}" stroke="#777" stroke-width="0.6"/>"##));
        }
        let [left, right] = points.map(|[x, _]| x);
        self.arrows([Vector([left, level]), Vector([right, level])]);
        let fits = SMALL_PRINT * width(text) < right - left;
        self.text([(left + right) / 2.0, if fits { level - 5.0 } else { level + 16.0 }], SMALL_PRINT, text);
    }

    /// The lines go under the items' labels, and their texts as far from those as they can.
    pub(super) fn spans(&mut self, spans: &[Span], labels: &[Label]) {
        let mut taken = Vec::from_iter(labels.iter().map(|label| label.centre));
        self.add(r#"<g id="distances" text-anchor="middle">"#);
        for span in spans {
            let [from, to] = span.ends.map(|end| self.project(end));
            self.arrows([from, to]);
            let (text, size) = (self.plan.at_least(span.least), SMALL_PRINT - 1.0);
            let across = size * width(&text) + 4.0;
            // A short line would vanish under its text.
            let lift = Vector([0.0, if (to - from).length() < across + 2.0 * ARROW { -14.0 } else { 0.0 }]);
            let room = |spot: Vector<2>| taken.iter().map(|&at| (at - spot).length()).fold(across, f64::min);
            let spots = SPOTS.map(|share| from + (to - from) * share + lift);
            let spot = spots
                .into_iter()
                .fold(spots[0], |best, spot| if room(spot) > room(best) { spot } else { best });
            let Vector([x, y]) = spot;
            let plate =
                format!(r#"x="{:.1}" y="{:.1}" width="{across:.1}" height="16""#, x - across / 2.0, y - 8.0);
            self.add(format!(r##"<rect {plate} rx="3" fill="#fff" stroke="#000" stroke-width="0.5"/>"##));
            self.text([x, y + 0.35 * size], size, &text);
            taken.push(spot);
        }
        self.add("</g>");
    }

    /// A line with a head at each end.
    fn arrows(&mut self, [from, to]: [Vector<2>; 2]) {
        let at = |Vector([x, y]): Vector<2>| format!("{x:.2} {y:.2}");
        self.add(format!(r##"<path d="M{}L{}" stroke="#000" stroke-width="0.8"/>"##, at(from), at(to)));
        let share = (ARROW / (to - from).length()).min(0.4);
        for (tip, tail) in [(from, to), (to, from)] {
            let back = (tail - tip) * share;
            let aside = Vector([-back.0[1], back.0[0]]) * 0.3;
            self.add(format!(
                r#"<path d="M{}L{}L{}Z"/>"#,
                at(tip),
                at(tip + back + aside),
                at(tip + back - aside)
            ));
        }
    }
}
