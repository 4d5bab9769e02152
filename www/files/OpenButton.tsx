import { useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { useHint } from "../ui/useHint";

export function OpenButton({ onFile }: { onFile: (file: File) => void }) {
  const t = useStrings().files;
  const { trigger, bubble } = useHint(t.hint);
  const input = useRef<HTMLInputElement>(null);

  function choose({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);
    // Otherwise the same file, once mended, could not be chosen again.
    currentTarget.value = "";
  }

  return (
    <>
      <button type="button" class="button open-file" onClick={() => input.current?.click()} {...trigger}>
        <Icon name="folder" />
        <span class="roomy-only">{t.open}</span>
      </button>
      <input ref={input} type="file" hidden onChange={choose} />
      {bubble}
    </>
  );
}
