import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";

/** `\Overlap{D}` gives D the stage's colour for overlap, and so on. */
const MACROS = Object.fromEntries(
  ["Overlap", "Pain", "Space", "Jump", "Certified"].map((tone) => [
    `\\${tone}`,
    `\\class{tone-${tone.toLowerCase()}}{#1}`,
  ]),
);

/** TeX as MathML. Temml builds the nodes, because the page's policy refuses styles in markup. */
export function Formula({ tex, block = false }: { tex: string; block?: boolean }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const options = { displayMode: block, macros: { ...MACROS }, trust: true, throwOnError: true };
    if (host.current) temml.render(tex, host.current, options);
  }, [tex, block]);
  return <span ref={host} class={block ? "formula formula-block" : "formula"} />;
}
