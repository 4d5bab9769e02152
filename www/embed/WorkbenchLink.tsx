import { useMomentLink } from "../link/useMomentLink";
import type { Player } from "../player/types";
import { useEmbedWords } from "./words";

/** Opens the run in a new tab: at the step on show if it is paused, and otherwise from its start. */
export function WorkbenchLink({ player, site }: { player: Player; site: string }) {
  const words = useEmbedWords();
  const hash = useMomentLink(player);
  if (!hash) return null;
  return (
    <a class="embed-link" href={new URL(hash, site).href} target="_blank" rel="noopener">
      {words.open} <span aria-hidden="true">↗</span>
    </a>
  );
}
