import type { ComponentChildren } from "preact";
import { Term } from "../../ui/Term";
import { Unbroken } from "../../ui/Unbroken";

/** One line of a `dl.facts`. */
export function Fact({ name, hint, children }: { name: string; hint?: string; children: ComponentChildren }) {
  return (
    <>
      <dt>{hint ? <Term hint={hint}>{name}</Term> : name}</dt>
      <dd>{typeof children === "string" ? <Unbroken text={children} /> : children}</dd>
    </>
  );
}
