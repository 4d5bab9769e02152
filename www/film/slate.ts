/** The words beside a film's stage. */

import { summariseProblem } from "../controls/problemSummary";
import type { Strings } from "../i18n";
import { count, withUnit } from "../i18n/numbers";
import type { Concept, Part, Rich } from "../i18n/rich";
import { certifiedSize, liveRadius } from "../panels/facts";
import type { View } from "../player/types";
import type { Palette } from "../stage/palette";
import { type Context, fill, write } from "../stage/pen";
import { wrap } from "./wrap";

/** A film is laid out at this size, whatever its pixels. */
export const FRAME = { width: 1280, height: 720 };
export const STAGE = { width: 740, height: 720 };

const COLUMN = { left: 764, width: 464 };
const ROWS = { title: 76, problem: 114, figures: 168, caption: 352, step: 660, progress: 678 };
const FIGURE = { drop: 38, leading: 78 };
const CAPTION = { size: 28, leading: 38 };

export interface Slate {
  view: View;
  caption: Rich;
  /** How much of the film has passed, from 0 to 1. */
  passed: number;
}

export function drawSlate(context: Context, slate: Slate, t: Strings, palette: Palette): void {
  const { setup, info, frame } = slate.view;
  const line = (text: string, y: number, size: number, weight: number, colour: string) => {
    context.font = `${weight} ${size}px ${palette.fontFamily}`;
    context.globalAlpha = 1;
    context.fillStyle = colour;
    context.fillText(text, COLUMN.left, y, COLUMN.width);
  };
  const step = t.panels.position.step(frame.step);
  context.textAlign = "left";
  line(info.trace ? t.shell.title : t.methods[info.method].name, ROWS.title, 44, 700, palette.ink);
  line(summariseProblem(t.controls.problem, setup.problem, info), ROWS.problem, 26, 400, palette.muted);
  line(
    step.replace(/^./, (initial) => initial.toUpperCase()),
    ROWS.step,
    26,
    500,
    palette.muted,
  );
  drawFigures(context, slate.view, t, palette);
  drawCaption(context, slate.caption, palette);
  drawProgress(context, slate.passed, palette);
}

/** The container on show, and the best certified radius. */
function drawFigures(context: Context, view: View, t: Strings, palette: Palette): void {
  const { frame, info } = view;
  const say = t.panels.readout;
  const live = liveRadius(view, say);
  const best =
    frame.best && `${withUnit(certifiedSize(frame.best.radius, frame, info), info.units.length)} ✓`;
  const found = frame.count && `${count(frame.count.found)} ✓`;
  const figures = [
    live && { name: live.name, text: withUnit(live.radius ?? "–", info.units.length), colour: palette.ink },
    best && { name: found ? say.found : say.best(info), text: found ?? best, colour: palette.certified },
  ].filter((figure) => !!figure);
  for (const [row, { name, text, colour }] of figures.entries()) {
    const y = ROWS.figures + row * FIGURE.leading;
    context.font = `400 22px ${palette.fontFamily}`;
    write(context, name, { x: COLUMN.left, y }, palette.muted);
    context.font = `650 34px ${palette.fontFamily}`;
    context.fillStyle = colour;
    context.fillText(text, COLUMN.left, y + FIGURE.drop, COLUMN.width);
  }
}

function drawCaption(context: Context, caption: Rich, palette: Palette): void {
  const colours: Partial<Record<Concept, string>> = {
    pain: palette["pain-text"],
    overlap: palette.overlap,
    space: palette.space,
    vacantPoint: palette.space,
    jump: palette.jump,
    certified: palette.certified,
  };
  const colourOf = ({ concept }: Part) => concept && colours[concept];
  const setFont = (part: Part) => {
    context.font = `${part.strong || colourOf(part) ? 650 : 400} ${CAPTION.size}px ${palette.fontFamily}`;
  };
  const measure = (part: Part) => {
    setFont(part);
    return context.measureText(part.text).width;
  };
  for (const piece of wrap(caption, COLUMN.width, measure)) {
    setFont(piece);
    const at = { x: COLUMN.left + piece.x, y: ROWS.caption + piece.line * CAPTION.leading };
    write(context, piece.text, at, colourOf(piece) ?? palette.ink);
  }
}

function drawProgress(context: Context, passed: number, palette: Palette): void {
  const bar = (share: number, colour: string) => {
    context.beginPath();
    context.rect(COLUMN.left, ROWS.progress, Math.round(share * COLUMN.width), 5);
    fill(context, colour);
  };
  bar(1, palette.disc);
  bar(passed, palette.muted);
}
