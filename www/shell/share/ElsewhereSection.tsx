import { useEffect, useState } from "preact/hooks";
import type { Player } from "../../player/types";

/** Loads with the menu, to stay off the first screen. Should that fail, the menu does without. */
export function ElsewhereSection({ player }: { player: Player }) {
  const [loaded, setLoaded] = useState<typeof import("./Elsewhere")>();
  useEffect(() => void import("./Elsewhere").then(setLoaded, () => {}), []);
  return loaded ? <loaded.Elsewhere player={player} /> : null;
}
