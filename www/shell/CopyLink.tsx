import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { useHint } from "../ui/useHint";
import { writeLink } from "./link";

const CONFIRM_MS = 2000;

export function CopyLink({ setup }: { setup: ReadonlySignal<Setup> }) {
  const t = useStrings().shell;
  const { trigger, bubble } = useHint(t.copyHint);
  const copied = useSignal(false);
  useEffect(() => {
    const timer = setTimeout(() => (copied.value = false), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [copied.value]);

  async function copy() {
    const url = new URL(writeLink(setup.value), location.href).href;
    try {
      await navigator.clipboard.writeText(url);
      copied.value = true;
    } catch {
      // There is no clipboard over plain HTTP, or where the user has denied it.
      prompt(t.copyByHand, url);
    }
  }

  return (
    <>
      <button type="button" class="button copy-link" onClick={copy} {...trigger}>
        <Icon name={copied.value ? "check" : "link"} />
        <span class="roomy-only" aria-live="polite">
          {copied.value ? t.copied : t.copyLink}
        </span>
      </button>
      {bubble}
    </>
  );
}
