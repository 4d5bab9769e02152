import type { ComponentChildren } from "preact";
import { useHint } from "./useHint";

/** A word with a plain explanation on hover, focus or tap. */
export function Term({ hint, children }: { hint: string; children: ComponentChildren }) {
  const { trigger, bubble, show } = useHint(hint);
  return (
    <>
      <button type="button" class="term" {...trigger} onClick={show}>
        {children}
      </button>
      {bubble}
    </>
  );
}
