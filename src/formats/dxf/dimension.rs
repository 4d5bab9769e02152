//! The container's DIMENSION entities. CAD measures them itself; other readers show the picture in their block.

use std::f64::consts::FRAC_1_SQRT_2;

use super::{Dxf, text_height};
use crate::formats::drawing::Plan;
use crate::formats::lettering::{one_line, width};
use crate::problem::Vector;

const LAYER: &str = "DIMENSIONS";
/// Flags of the type: the block serves this dimension alone, and the text stays where it was put.
const OWN_BLOCK: u8 = 32;
const PLACED_TEXT: u8 = 128;

#[derive(Clone, Copy)]
enum Kind {
    /// Of a box's side, along this axis.
    Side(usize),
    Diameter,
    Radius,
}

pub struct Dimension {
    pub block: &'static str,
    kind: Kind,
    /// What is measured.
    points: [Vector<3>; 2],
    /// The dimension line, or the leader from the wall outwards.
    line: [Vector<3>; 2],
    text: String,
    text_at: Vector<3>,
    height: f64,
    /// Without what CAD would read as a code.
    unit: String,
}

impl Dimension {
    pub fn all(plan: Plan) -> Vec<Self> {
        if plan.wall().is_box {
            vec![Self::side(plan, 0), Self::side(plan, 1)]
        } else {
            vec![Self::round(plan)]
        }
    }

    fn side(plan: Plan, axis: usize) -> Self {
        let ([x, y, _], [right, top, _], height) = (plan.wall().reach, plan.extent(), text_height(plan));
        let (block, from, to, out, beyond) = match axis {
            0 => ("*D1", [-x, -y, 0.0], [x, -y, 0.0], [0.0, -1.0, 0.0], top - y),
            _ => ("*D2", [x, -y, 0.0], [x, y, 0.0], [1.0, 0.0, 0.0], right - x),
        };
        let points = [from, to].map(Vector);
        let line = points.map(|point| point + Vector(out) * (beyond + 3.0 * height));
        let text_at = (line[0] + line[1]) * 0.5 - Vector(out) * height;
        Self {
            block,
            kind: Kind::Side(axis),
            points,
            line,
            text: plan.side(axis),
            text_at,
            height,
            unit: unit(plan),
        }
    }

    /// Outside the wall, where no item is.
    fn round(plan: Plan) -> Self {
        let (way, height, text) =
            (Vector([FRAC_1_SQRT_2, FRAC_1_SQRT_2, 0.0]), text_height(plan), plan.across());
        let rim = way * plan.export.wall();
        let (kind, from) =
            if plan.in_diameters() { (Kind::Diameter, rim * -1.0) } else { (Kind::Radius, Vector::ZERO) };
        let line = [rim, way * (plan.extent()[0] + 4.0 * height)];
        let text_at = line[1] + Vector([0.7 * height * (width(&text) + 0.5), 0.0, 0.0]);
        Self { block: "*D1", kind, points: [from, rim], line, text, text_at, height, unit: unit(plan) }
    }

    pub fn write(&self, dxf: &mut Dxf) {
        let [from, to] = self.points;
        let (code, defining) = match self.kind {
            Kind::Side(_) => (0, self.line[1]),
            Kind::Diameter => (3 | PLACED_TEXT, from),
            Kind::Radius => (4 | PLACED_TEXT, from),
        };
        dxf.entity("DIMENSION", "Dimension", LAYER).tag(2, self.block).tag(3, "Standard");
        dxf.point(10, &defining.0).point(11, &self.text_at.0).tag(70, code | OWN_BLOCK).tag(71, 5);
        // CAD puts its measurement, with any sign, in place of the brackets.
        dxf.real(42, (to - from).length()).tag(1, format!("<> {}", self.unit).trim_end());
        match self.kind {
            Kind::Side(axis) => {
                dxf.tag(100, "AcDbAlignedDimension").point(13, &from.0).point(14, &to.0);
                dxf.real(50, 90.0 * axis as f64).tag(100, "AcDbRotatedDimension")
            }
            Kind::Diameter => dxf.tag(100, "AcDbDiametricDimension").point(15, &to.0).real(40, 0.0),
            Kind::Radius => dxf.tag(100, "AcDbRadialDimension").point(15, &to.0).real(40, 0.0),
        };
    }

    /// The content of its block.
    pub fn draw(&self, dxf: &mut Dxf) {
        let [start, end] = self.line;
        dxf.line(LAYER, start.0, end.0);
        self.arrow(dxf, start, end);
        let Kind::Side(axis) = self.kind else {
            return dxf.text(LAYER, self.text_at.0, self.height, &self.text);
        };
        self.arrow(dxf, end, start);
        for (point, end) in self.points.into_iter().zip(self.line) {
            let step = (end - point) * (0.5 * self.height / (end - point).length());
            dxf.line(LAYER, (point + step).0, (end + step).0);
        }
        dxf.turned_text(LAYER, self.text_at.0, self.height, 90.0 * axis as f64, &self.text);
    }

    fn arrow(&self, dxf: &mut Dxf, tip: Vector<3>, tail: Vector<3>) {
        let back = (tail - tip) * (self.height / (tail - tip).length()).min(0.4);
        let aside = Vector([-back.0[1], back.0[0], 0.0]) * 0.17;
        let (left, right) = (tip + back + aside, tip + back - aside);
        dxf.entity("SOLID", "Trace", LAYER)
            .point(10, &tip.0)
            .point(11, &left.0)
            .point(12, &right.0)
            .point(13, &right.0);
    }
}

fn unit(plan: Plan) -> String {
    one_line(&plan.export.problem.units().length).replace(['\\', '{', '}', '<', '>', '%', '^'], "")
}
