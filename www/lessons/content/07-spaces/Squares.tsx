import { effect } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ActionSpaces } from "#wasm/quasipack.js";
import type { View } from "../../../player/types";
import { FITTED, project } from "../../../stage/camera";
import { draw } from "../../../stage/draw";
import { positionOf } from "../../../stage/gestures";
import { drawSelection } from "../../../stage/layers/selection";
import { ranksAt } from "../../../stage/layers/spaces";
import { type Context, strokeDashed, traceCircle } from "../../../stage/pen";
import { type Look, type Picture, pictureOf } from "../../../stage/picture";
import { poseOf } from "../../../stage/pose";
import { shotOf } from "../../../stage/shot";
import { sharpContext, watchSurface } from "../../../stage/surface";
import { only } from "../../parts/layers";
import "./squares.css";

/** Squares carry no labels, since the spaces' ranks are numbers too. */
const LAYERS = only("spaces", "jump");

interface Props {
  view: View;
  /** How many discs have become squares, and the spaces that those leave. */
  count: number;
  spaces: ActionSpaces;
  /** The rank of the space to outline. */
  chosen: number | undefined;
  onChoose(rank: number): void;
  label: string;
}

/** The stage's drawing of a layout that is only partly squared. */
export function Squares(props: Props) {
  const { view, count, spaces, chosen, onChoose, label } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const picture = useRef<Picture>(undefined);
  const [surface, setSurface] = useState<ReturnType<typeof watchSurface>>();

  useEffect(() => {
    const mounted = new AbortController();
    if (canvas.current) setSurface(watchSurface(canvas.current, mounted.signal));
    return () => mounted.abort();
  }, []);

  useEffect(
    () =>
      effect(() => {
        if (!surface || !canvas.current) return;
        const look = {
          size: surface.size.value,
          palette: surface.palette.value,
          camera: FITTED,
          layers: LAYERS,
        };
        const context = sharpContext(canvas.current, look.size, surface.density.value);
        if (context) picture.current = paint(context, props, look);
      }),
    [surface, view, count, spaces, chosen],
  );

  // Spaces overlap, so each further tap on one spot takes the next one there.
  function choose(event: MouseEvent) {
    if (!picture.current || !canvas.current) return;
    const ranks = ranksAt(positionOf(event, canvas.current), picture.current);
    const next = ranks[(ranks.indexOf(chosen ?? 0) + 1) % ranks.length];
    if (next) onChoose(next);
  }

  return <canvas ref={canvas} class="squares" role="img" aria-label={label} onClick={choose} />;
}

function paint(context: Context, { view, count, spaces, chosen }: Props, look: Look): Picture {
  const shot = shotOf(view, false);
  const isWhole = count === shot.discs.length;
  const squared = {
    ...shot,
    spaces,
    discs: shot.discs.slice(0, count),
    chosen: isWhole ? shot.chosen : undefined,
  };
  const picture = pictureOf({ pose: poseOf(squared, 1), extent: shot.container, trail: undefined }, look);
  const { projection, palette, weight } = picture;
  draw(context, picture);
  for (const [index, disc] of shot.discs.entries()) {
    traceCircle(context, { ...project(projection, disc), r: disc.r * projection.scale });
    strokeDashed(context, palette.muted, weight, index < count ? 0.35 : 0.9);
  }
  if (chosen) drawSelection(context, picture, { kind: "space", rank: chosen });
  return picture;
}
