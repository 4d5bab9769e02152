import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import type { Player } from "../player/types";
import { Icon } from "../ui/Icon";
import { useHint } from "../ui/useHint";
import { fitsInLink, writeLink } from "./link";

const CONFIRM_MS = 2000;

export function CopyLink({ setup, player }: { setup: ReadonlySignal<Setup>; player: Player }) {
  const t = useStrings().shell;
  const fits = fitsInLink(setup.value);
  const { trigger, bubble, show } = useHint(fits ? t.copyHint : t.tooLarge);
  const copied = useSignal(false);
  useEffect(() => {
    const timer = setTimeout(() => (copied.value = false), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [copied.value]);

  async function copy() {
    const pausedAt = player.playing.value ? 0 : player.view.value?.frame.step;
    const url = new URL(writeLink(setup.value, pausedAt || undefined), location.href).href;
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
      <button type="button" class="button copy-link" onClick={fits ? copy : show} {...trigger}>
        <Icon name={copied.value ? "check" : "link"} />
        <span class="roomy-only" aria-live="polite">
          {copied.value ? t.copied : t.copyLink}
        </span>
      </button>
      {bubble}
    </>
  );
}
