import { type Aim, flatAim } from "../aim";
import type { SolidPicture } from "./picture";
import { turned, unturned } from "./space";

export function solidAim(picture: SolidPicture): Aim {
  const { pixelOf, moveOf } = flatAim(picture);
  return {
    picture,
    figureAt: picture.sight.ballAt,
    pixelOf: (point) => pixelOf(turned(point, picture.orbit)),
    moveOf: (shift) => unturned(moveOf(shift), picture.orbit),
  };
}
