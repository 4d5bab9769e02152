import type { View } from "../player/types";
import { FITTED, type Size } from "../stage/camera";
import { draw } from "../stage/draw";
import { FIRST_ORBIT } from "../stage/focus";
import { instantOf, type Motion, motionInto } from "../stage/motion";
import type { Palette } from "../stage/palette";
import type { Context } from "../stage/pen";
import { type Look, pictureOf } from "../stage/picture";
import { paintSortedBodies } from "../stage/solid/bodies";
import { drawSolid } from "../stage/solid/draw";
import { type SolidMotion, solidInstantOf, solidMotionInto } from "../stage/solid/motion";
import { solidPictureOf } from "../stage/solid/picture";
import { orbited } from "../stage/solid/space";
import type { Layers } from "../stage/types";

/** The stage on the film's clock instead of the screen's. Times are in milliseconds. */
export interface Lens {
  cue(view: View, time: number): void;
  paint(context: Context, time: number): void;
}

/** Spheres are turned by `turning` radians a millisecond. */
export function lensFor(
  dim: number,
  stage: { size: Size; palette: Palette; layers: Layers },
  turning: number,
): Lens {
  const look = { ...stage, camera: FITTED, bold: true };
  return dim === 3 ? solidLens(look, turning) : flatLens(look);
}

const cueOf = (view: View) => ({ view, showBest: false, reducedMotion: false });

function flatLens(look: Look): Lens {
  let motion: Motion | undefined;
  return {
    cue(view, time) {
      motion = motionInto(cueOf(view), time, motion);
    },
    paint(context, time) {
      if (motion) draw(context, pictureOf(instantOf(motion, time), look));
    },
  };
}

function solidLens(look: Look, turning: number): Lens {
  let motion: SolidMotion | undefined;
  return {
    cue(view, time) {
      motion = solidMotionInto(cueOf(view), time, motion);
    },
    paint(context, time) {
      if (!motion) return;
      const orbit = orbited(FIRST_ORBIT, { x: turning * time, y: 0 });
      const picture = solidPictureOf(solidInstantOf(motion, time), {
        ...look,
        orbit,
        cut: 0,
        picked: undefined,
      });
      drawSolid(context, picture, paintSortedBodies);
    },
  };
}
