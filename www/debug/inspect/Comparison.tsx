import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame, Scene } from "#wasm/quasipack.js";
import type { EngineAssets } from "../../engine/protocol";
import { useStrings } from "../../i18n";
import { brief, count } from "../../i18n/numbers";
import { certifiedSize } from "../../panels/facts";
import { drawThumbnail, THUMBNAIL_PIXELS } from "../../panels/thumbnail";
import { usePalette } from "../../panels/usePalette";
import { RHYTHMS, useSteadyView } from "../../player/steady";
import type { Player } from "../../player/types";
import { useOriginal } from "./useOriginal";

/** The run as it stood before its first edit, beside the frame on show. */
export function Comparison({ player, assets }: { player: Player; assets: EngineAssets }) {
  const say = useStrings().fork;
  const { frame: fork, info } = useSteadyView(player, RHYTHMS.list) ?? player.view.peek() ?? {};
  const found = useOriginal(player, assets);
  if (found === "failed" || !fork || !info) return <p class="note">{say.failed}</p>;
  // The table stands from the first, so that the menu keeps its size and its place.
  const original = found === "replaying" ? undefined : found;

  const row = (name: string, word: (frame: Frame) => string) => (
    <tr>
      <th scope="row">{name}</th>
      <td>{original ? word(original) : "…"}</td>
      <td>{word(fork)}</td>
    </tr>
  );
  return (
    <table aria-busy={!original}>
      <thead>
        <tr>
          <td />
          <Portrait name={original ? say.original : say.replaying} scene={original?.scene} />
          <Portrait name={say.fork} scene={fork.scene} />
        </tr>
      </thead>
      <tbody>
        {row(say.step, ({ step }) => count(step))}
        {row(say.energy, ({ scene }) => brief(scene.energy))}
        {row(say.best(info), (frame) =>
          frame.best ? certifiedSize(frame.best.radius, frame, info) : say.noBest,
        )}
      </tbody>
    </table>
  );
}

function Portrait({ name, scene }: { name: string; scene: Scene | undefined }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colour = usePalette(canvas)?.muted;
  useLayoutEffect(() => {
    if (canvas.current && colour && scene) drawThumbnail(canvas.current, scene, colour);
  }, [scene, colour]);
  return (
    <th scope="col">
      <canvas
        ref={canvas}
        data-box={Boolean(scene?.sides.length)}
        width={2 * THUMBNAIL_PIXELS}
        height={2 * THUMBNAIL_PIXELS}
      />
      {name}
    </th>
  );
}
