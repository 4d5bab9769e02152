import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Palette, readPalette } from "../stage/palette";

/** The theme's colours for a canvas, which cannot follow light and dark by itself. */
export function usePalette(element: RefObject<Element | null>): Palette | undefined {
  const [palette, setPalette] = useState<Palette | undefined>(undefined);
  useEffect(() => {
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    const read = () => setPalette(element.current ? readPalette(element.current) : undefined);
    read();
    scheme.addEventListener("change", read);
    return () => scheme.removeEventListener("change", read);
  }, [element]);
  return palette;
}
