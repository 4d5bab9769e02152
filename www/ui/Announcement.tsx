import { useEffect, useRef, useState } from "preact/hooks";
import { useLanguage } from "../i18n";
import { paceSpeech } from "./announce";

interface Props {
  /** Reads the signals that bring news, and says whether they are changing by themselves. Keep it stable. */
  isMoving: () => boolean;
  /** Called only when there is time to say it. */
  word: () => string;
}

/** Tells a screen reader of a run, no faster than it can be listened to. */
export function Announcement({ isMoving, word }: Props) {
  const [text, setText] = useState<string | undefined>(undefined);
  const latest = useRef(word);
  latest.current = word;
  const language = useLanguage();
  useEffect(() => {
    setText(undefined);
    return paceSpeech(isMoving, () => setText(latest.current()));
  }, [isMoving, language]);
  return (
    <p class="visually-hidden" aria-live="polite" aria-atomic="true">
      {text}
    </p>
  );
}
