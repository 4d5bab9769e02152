import type { Letter } from "./comparison";

/** A lane's letter, which stands wherever its colour does. */
export function Badge({ letter }: { letter: Letter }) {
  return (
    <span class="lane-badge" data-lane={letter}>
      {letter}
    </span>
  );
}
