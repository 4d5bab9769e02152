import { project } from "../camera";
import { mix, ramp, type Vec } from "../geometry";
import { type Context, fill, stroke, traceCircle, traceLine } from "../pen";
import { labelClearance, type Picture } from "../picture";

/** The points appear in the order that they were drawn, the taken one last. */
export function drawVacantPoints(context: Context, picture: Picture): void {
  const { pose, projection } = picture;
  if (!pose.draws) return;
  const { rejected, taken } = pose.draws;
  const opacityOf = (turn: number) => ramp(pose.listed * (rejected.length + 1), turn, turn + 0.5);
  for (const [turn, point] of rejected.entries()) {
    drawCross(context, project(projection, point), opacityOf(turn), picture);
  }
  drawDot(context, project(projection, taken), opacityOf(rejected.length), picture);
}

function drawCross(context: Context, { x, y }: Vec, opacity: number, { palette, weight }: Picture): void {
  const arm = 4 * weight;
  traceLine(context, { x: x - arm, y: y - arm }, { x: x + arm, y: y + arm });
  context.moveTo(x - arm, y + arm);
  context.lineTo(x + arm, y - arm);
  stroke(context, palette.panel, 4 * weight, 0.6 * opacity);
  stroke(context, palette.space, 1.75 * weight, opacity);
}

/** As the disc lands, the dot opens into a ring around its label. */
function drawDot(context: Context, at: Vec, opacity: number, picture: Picture): void {
  const { pose, figures, palette, weight } = picture;
  const jumper = figures[pose.leaps[0]?.disc ?? 0];
  const opened = jumper?.labelSize ? ramp(pose.flown, 0.8, 1) : 0;
  traceCircle(context, { ...at, r: mix(4 * weight, jumper ? labelClearance(jumper) + weight : 0, opened) });
  fill(context, palette.panel, opacity * opened);
  fill(context, palette.space, opacity * mix(1, 0.24, opened));
  stroke(context, palette.space, 2 * weight, opacity);
}
