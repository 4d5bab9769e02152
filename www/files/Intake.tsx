import { useComputed } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { TAKES_TEXT } from "../controls/keyboard";
import type { SetupEditor } from "../controls/types";
import { useStrings } from "../i18n";
import { dialogOnDemand } from "../ui/onDemand";
import { DropZone } from "./DropZone";
import type { Desk } from "./desk";
import { FileNotice } from "./FileNotice";

const TableDialog = dialogOnDemand(async () => (await import("./TableDialog")).TableDialog);

/** Takes what is dropped or pasted anywhere on the page, and shows what comes of it. */
export function Intake({ desk, editor }: { desk: Desk; editor: SetupEditor }) {
  const { pasted } = useStrings().files;
  const shown = useComputed(() => desk.draft.value !== undefined).value;
  useEffect(() => listenForPaste(desk.open, pasted), [desk, pasted]);
  return (
    <>
      <DropZone onFile={desk.open} />
      {shown ? <TableDialog desk={desk} onClose={desk.close} /> : <FileNotice desk={desk} editor={editor} />}
    </>
  );
}

function listenForPaste(onFile: (file: File) => void, name: string): () => void {
  function onPaste(event: ClipboardEvent) {
    const { target, clipboardData } = event;
    if (target instanceof Element && target.matches(TAKES_TEXT) && !target.matches("select")) return;
    const text = clipboardData?.getData("text/plain") ?? "";
    const [file] = clipboardData?.files ?? [];
    // Copied cells come with a picture of themselves, and a copied file may come with its name.
    const wanted = text.trim() && (!file || file.type.startsWith("image/")) ? new File([text], name) : file;
    if (!wanted) return;
    event.preventDefault();
    onFile(wanted);
  }
  addEventListener("paste", onPaste);
  return () => removeEventListener("paste", onPaste);
}
