import { type ReadonlySignal, signal } from "@preact/signals";
import { type BodyPainter, paintSortedBodies } from "./bodies";

export interface Renderer {
  name: "canvas" | "webgl";
  paintBodies: BodyPainter;
}

const CANVAS: Renderer = { name: "canvas", paintBodies: paintSortedBodies };

/** The best renderer of the moment. The canvas serves until three.js has loaded, and whenever WebGL cannot. */
export function watchRenderer(until: AbortSignal): ReadonlySignal<Renderer> {
  const renderer = signal(CANVAS);
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", { antialias: false });
  if (!gl) return renderer;

  const fallBack = () => {
    renderer.value = CANVAS;
  };
  canvas.addEventListener("webglcontextlost", fallBack, { signal: until });
  // A page may hold only a few contexts, so this one does not wait to be collected.
  until.addEventListener("abort", () => gl.getExtension("WEBGL_lose_context")?.loseContext());
  import("./webgl")
    .then(({ webglBodyPainter }) => {
      if (!gl.isContextLost()) renderer.value = { name: "webgl", paintBodies: webglBodyPainter(gl, until) };
    })
    .catch(fallBack);
  return renderer;
}
