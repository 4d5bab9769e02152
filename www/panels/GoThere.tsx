import type { ComponentChildren } from "preact";
import "./go-there.css";

interface Props {
  label: string;
  /** Without it there is nowhere to go, as in a race, and only the children show. */
  onGo: (() => void) | undefined;
  children: ComponentChildren;
}

/** Makes the nearest positioned ancestor, a row or a tile, a way to its moment in the run. */
export function GoThere({ label, onGo, children }: Props) {
  if (!onGo) return <>{children}</>;
  return (
    <button type="button" class="go-there" aria-label={label} title={label} onClick={onGo}>
      {children}
    </button>
  );
}
