import type { ComponentChildren, Ref } from "preact";
import type { View } from "../../../player/types";
import { FITTED, project, projection } from "../../../stage/camera";
import { draw } from "../../../stage/draw";
import { ORIGIN } from "../../../stage/geometry";
import { isMotionReduced } from "../../parts/bench";
import type { Paint } from "../../parts/boardPainter";
import "./rotor.css";

interface Props {
  turning: Ref<HTMLDivElement>;
  /** Shows a ring that stays still, to see the wobble against. */
  housed: boolean;
  children: ComponentChildren;
}

export function Rotor({ turning, housed, children }: Props) {
  return (
    <div class="rotor" data-housed={housed}>
      <div ref={turning}>{children}</div>
    </div>
  );
}

/** A free body turns about its centroid, so its rim wobbles by just the offset. False if it was cut short. */
export async function spin(rotor: HTMLElement | null, { frame }: View, extent: number): Promise<boolean> {
  if (!rotor || isMotionReduced()) return true;
  const [x, y] = frame.scene.centroid?.at ?? [0, 0];
  const lens = projection(FITTED, { width: rotor.clientWidth, height: rotor.clientHeight }, extent);
  const axis = project(lens, { x, y });
  for (const earlier of rotor.getAnimations()) earlier.cancel();
  rotor.style.transformOrigin = `${axis.x}px ${axis.y}px`;
  const turning = rotor.animate({ rotate: ["0turn", "4turn"] }, { duration: 3600, easing: "ease-in-out" });
  return turning.finished.then(
    () => true,
    () => false,
  );
}

/** The stage leaves the centroid out of a certified layout. Here it is the point of the picture. */
export const paintBalanced: Paint = (context, picture) =>
  draw(context, { ...picture, pose: { ...picture.pose, centroid: picture.pose.centroid ?? ORIGIN } });
