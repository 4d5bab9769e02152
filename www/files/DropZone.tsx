import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useStrings } from "../i18n";
import "./drop.css";

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

/** Takes a file that is dropped anywhere on the page. It shows only while one is held over it. */
export function DropZone({ onFile }: { onFile: (file: File) => void }) {
  const t = useStrings().files;
  // A drag enters each element before it leaves the last, so it is over the page while it has entered more.
  const entered = useSignal(0);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", act?: (event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!carriesFiles(event)) return;
        // The browser would otherwise leave the page for the file.
        event.preventDefault();
        act?.(event);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragenter", () => entered.value++);
    on("dragleave", () => (entered.value = Math.max(0, entered.value - 1)));
    on("dragover");
    on("drop", ({ dataTransfer }) => {
      entered.value = 0;
      const file = dataTransfer?.files[0];
      if (file) onFile(file);
    });
    return () => listening.abort();
  }, [entered, onFile]);

  if (entered.value === 0) return null;
  return (
    // As a popover, it shows above an open dialog.
    <div class="drop-zone" popover="manual" ref={(zone) => void zone?.togglePopover(true)}>
      <b>{t.drop}</b>
      <p class="muted">{t.dropNote}</p>
    </div>
  );
}
