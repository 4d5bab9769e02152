import { useEffect, useId, useRef } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { ExhibitCard } from "./ExhibitCard";
import type { Exhibit } from "./exhibits";
import "./gallery.css";

interface Props {
  exhibits: Exhibit[];
  onReplay: (setup: Setup) => void;
  onClose: () => void;
}

export function GalleryDialog({ exhibits, onReplay, onClose }: Props) {
  const t = useStrings().gallery;
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);

  function replay(setup: Setup) {
    dialog.current?.close();
    onReplay(setup);
  }

  return (
    <dialog ref={dialog} class="gallery" aria-labelledby={id} onClose={onClose}>
      <div class="gallery-heading">
        <h2 id={id}>{t.title}</h2>
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          {t.close}
        </button>
      </div>
      <p class="note">{t.intro}</p>
      <ul>
        {exhibits.map((exhibit) => (
          <ExhibitCard key={exhibit.instance} exhibit={exhibit} onReplay={replay} />
        ))}
      </ul>
    </dialog>
  );
}
