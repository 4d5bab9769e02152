import type { Setup } from "#wasm/quasipack.js";
import { Icon } from "../ui/Icon";
import { writeLink } from "./link";

interface Props {
  setup: Setup;
  /** A plain click goes here, as the address may hold this very run already, and would then do nothing. */
  onFollow: (setup: Setup) => void;
  label?: string;
  children: string;
}

/** A link to a run, which can also be copied or opened in another tab. */
export function RunLink({ setup, onFollow, label, children }: Props) {
  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onFollow(setup);
  }
  return (
    <a class="button" href={writeLink(setup)} aria-label={label} onClick={follow}>
      <Icon name="play" />
      {children}
    </a>
  );
}
