import { useLayoutEffect, useRef } from "preact/hooks";

/** Shares of the usual size. What overflows even the last is scrolled. */
const SIZES = [1, 0.9, 0.8, 0.7, 0.6, 0.5];

/** For a box whose text shrinks by `--fit` until it all shows. No count of characters serves every script and screen. */
export function useFittedText() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return undefined;
    const fit = () =>
      SIZES.some((size) => {
        box.style.setProperty("--fit", String(size));
        return box.scrollHeight <= box.clientHeight;
      });
    const [resizes, rewrites] = [new ResizeObserver(fit), new MutationObserver(fit)];
    resizes.observe(box);
    rewrites.observe(box, { subtree: true, childList: true, characterData: true });
    return () => {
      resizes.disconnect();
      rewrites.disconnect();
    };
  }, []);
  return ref;
}
