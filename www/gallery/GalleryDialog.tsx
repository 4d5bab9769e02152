import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { Dialog } from "../ui/Dialog";
import { ExhibitCard } from "./ExhibitCard";
import { EXHIBITS } from "./exhibits";
import "./gallery.css";

interface Props {
  onReplay: (setup: Setup) => void;
  onClose: () => void;
}

export function GalleryDialog({ onReplay, onClose }: Props) {
  const t = useStrings().gallery;

  function replay(setup: Setup) {
    onClose();
    onReplay(setup);
  }

  return (
    <Dialog title={t.title} class="gallery" onClose={onClose}>
      <p class="note">{t.intro}</p>
      <ul>
        {EXHIBITS.map((exhibit) => (
          <ExhibitCard key={exhibit.instance} exhibit={exhibit} onReplay={replay} />
        ))}
      </ul>
    </Dialog>
  );
}
