import type { ComponentChildren } from "preact";
import { Term } from "../../ui/Term";

/** One line of a `dl.facts`. */
export function Fact({ name, hint, children }: { name: string; hint?: string; children: ComponentChildren }) {
  return (
    <>
      <dt>{hint ? <Term hint={hint}>{name}</Term> : name}</dt>
      <dd>{children}</dd>
    </>
  );
}
