import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import "./dialog.css";

interface Props {
  title: string;
  class?: string;
  /** It has its own way out among its children. */
  ownClose?: boolean;
  /** Must take the dialog off the page. */
  onClose(): void;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, class: name, ownClose, onClose, children }: Props) {
  const t = useStrings().shell;
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.addEventListener("close", onClose);
    return () => {
      element?.removeEventListener("close", onClose);
      // Closing gives the focus back, where only removing it would not.
      element?.close();
    };
  }, []);
  return (
    <dialog ref={dialog} class={name} aria-labelledby={id}>
      <div class="dialog-heading">
        <h2 id={id}>{title}</h2>
        {!ownClose && (
          <button type="button" class="button" onClick={onClose}>
            {t.close}
          </button>
        )}
      </div>
      {children}
    </dialog>
  );
}
