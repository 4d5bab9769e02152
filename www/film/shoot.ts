import type { Setup } from "#wasm/quasipack.js";
import { nextTask } from "../../lib/next-task";
import type { EngineAssets } from "../engine/protocol";
import { filmName } from "../export/names";
import type { Strings } from "../i18n";
import { narrate } from "../panels/narrate";
import { wordsFor } from "../panels/words";
import { RHYTHMS } from "../player/steady";
import type { StepRange, View } from "../player/types";
import { type Palette, readPalette } from "../stage/palette";
import type { Layers } from "../stage/types";
import { lensFor } from "./lens";
import type { OpenRecorder, Recorder } from "./recorder";
import { openReel, type Reel } from "./reel";
import { drawSlate, FRAME, STAGE } from "./slate";
import { fitTakes, lengthOf, planTakes, schedule, type Take } from "./storyboard";

const loadVideo = async () => (await import("./video")).openVideo;
const loadGif = async () => (await import("./gif")).openGif;

/** In radians a millisecond. Nobody can turn the spheres in a film; but in a GIF, turning would change every pixel. */
const TURNING = 0.00015;

const FORMATS = {
  video: { height: 720, turning: TURNING, load: loadVideo },
  largeVideo: { height: 1080, turning: TURNING, load: loadVideo },
  gif: { height: 432, turning: 0, load: loadGif },
} satisfies Record<string, { height: number; turning: number; load(): Promise<OpenRecorder> }>;
export type Format = keyof typeof FORMATS;

export interface Order {
  setup: Setup;
  range: StepRange;
  format: Format;
  /** In milliseconds. */
  longest: number;
  layers: Layers;
  strings: Strings;
}

export interface Studio {
  assets: EngineAssets;
  /** The film's canvas is put in here, and takes its colours from it. */
  monitor: HTMLElement;
  onProgress(task: "planning" | "drawing", share: number): void;
}

export interface Film {
  name: string;
  file: Blob;
  /** In milliseconds. */
  length: number;
}

/** Why a film was not made, other than by a failure. */
export type Obstacle = { kind: "noEncoder" } | { kind: "endsBefore"; step: number };

/** The engine and the encoder last until `until` aborts, which cancels a film that is under way. */
export async function shoot(order: Order, studio: Studio, until: AbortSignal): Promise<Film | Obstacle> {
  const { setup, range } = order;
  const open = await FORMATS[order.format].load();
  const context = mountCanvas(order.format, studio.monitor);
  const recorder = await open(context, until);
  if (!recorder) return { kind: "noEncoder" };

  const reel = await openReel(studio.assets, setup, until);
  const onStep = (step: number) =>
    studio.onProgress("planning", (step - range.from) / (range.to - range.from));
  const takes = fitTakes(await planTakes(reel, range, onStep), order.longest);
  const to = takes.at(-1)?.step ?? 0;
  if (to <= range.from) return { kind: "endsBefore", step: to };

  await record(takes, { reel, context, recorder }, order, studio, until);
  const name = `${filmName(setup, { ...range, to })}.${recorder.extension}`;
  return { name, file: await recorder.finish(), length: lengthOf(takes) };
}

interface Gear {
  reel: Reel;
  context: CanvasRenderingContext2D;
  recorder: Recorder;
}

async function record(takes: Take[], gear: Gear, order: Order, studio: Studio, until: AbortSignal) {
  const { reel, context, recorder } = gear;
  const { strings, layers } = order;
  const palette = readPalette(studio.monitor);
  let view = await reel.seek(order.range.from);
  const lens = lensFor(view.info.dim, { size: STAGE, palette, layers }, FORMATS[order.format].turning);
  const captionAt = captioner(strings);
  const length = lengthOf(takes);
  let shown: Take | undefined;
  for (const { time, take, began } of schedule(takes, recorder.interval)) {
    if (take !== shown) {
      view = { ...(await reel.seek(take.step)), dwell: take.dwell };
      lens.cue(view, began);
      shown = take;
    }
    until.throwIfAborted();
    context.clearRect(0, 0, FRAME.width, FRAME.height);
    lens.paint(context, time);
    drawSlate(
      context,
      { view, caption: captionAt(view, take, time), passed: time / length },
      strings,
      palette,
    );
    layGround(context, palette);
    await recorder.capture(time);
    studio.onProgress("drawing", time / length);
    // Lets the page paint, and hear Cancel.
    await nextTask();
  }
}

/** As on the page, a sentence stays long enough to be read, unless a held take has one of its own. */
function captioner(strings: Strings) {
  let last: { take: Take; time: number; sentence: ReturnType<typeof narrate> } | undefined;
  return (view: View, take: Take, time: number) => {
    if (!last || (take !== last.take && (take.kind === "held" || time - last.time >= RHYTHMS.prose.every))) {
      const sentence = narrate(wordsFor(strings, view.info).narration, {
        ...view,
        racing: take.kind === "hurried",
      });
      last = { take, time, sentence };
    }
    return last.sentence;
  };
}

function mountCanvas(format: Format, monitor: HTMLElement): CanvasRenderingContext2D {
  const scale = FORMATS[format].height / FRAME.height;
  const size = { width: Math.round(scale * FRAME.width), height: FORMATS[format].height };
  const canvas = Object.assign(document.createElement("canvas"), size);
  const context = canvas.getContext("2d", { willReadFrequently: format === "gif" });
  if (!context) throw new Error("The film's canvas gave no context");
  context.scale(scale, scale);
  monitor.replaceChildren(canvas);
  return context;
}

/** The stage clears to nothing, so the ground goes in last, from behind. */
function layGround(context: CanvasRenderingContext2D, { panel }: Palette): void {
  context.save();
  Object.assign(context, { globalCompositeOperation: "destination-over", globalAlpha: 1, fillStyle: panel });
  context.fillRect(0, 0, FRAME.width, FRAME.height);
  context.restore();
}
