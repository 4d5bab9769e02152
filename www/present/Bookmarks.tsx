import { useSignal } from "@preact/signals";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import { count } from "../i18n/numbers";
import { addressToShare } from "../offline/site";
import { Action } from "../ui/Action";
import { copyText } from "../ui/copy";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { singleClick } from "../ui/singleClick";
import { leaveCaption } from "./clicker";
import { type Mark, withMark, withoutMark } from "./talkLink";
import { useShowWords } from "./words";

interface Props {
  /** The whole talk's. */
  link: URLSearchParams;
  marks: Mark[];
  /** The one on show. */
  current: Mark | undefined;
  onAdd(): void;
  onChange(marks: Mark[]): void;
  onGo(step: number): void;
}

export function Bookmarks(props: Props) {
  const { link, marks, current, onAdd } = props;
  const [t, { share }, id] = [useShowWords().bookmarks, useStrings(), useId()];
  const copy = async () =>
    (await copyText(addressToShare(`#${link}`), share.link.copyByHand))
      ? share.link.copied
      : share.link.shown;
  return (
    <>
      <button type="button" class="button" popovertarget={id}>
        <Icon name="bookmark" />
        {t.button(marks.length)}
      </button>
      <Popover id={id} label={t.title}>
        <div class="bookmarks">
          <p class="note">{t.about}</p>
          {marks.length > 0 && (
            <ol>
              {marks.map((mark) => (
                <Row key={mark.step} {...props} mark={mark} />
              ))}
            </ol>
          )}
          <button
            type="button"
            class="button"
            aria-disabled={current !== undefined}
            onClick={singleClick(onAdd)}
          >
            <Icon name={current ? "check" : "plus"} />
            {current ? t.added : t.add}
          </button>
          <Action
            icon="link"
            name={t.copy}
            note={t.copyNote}
            caveat={link.has("omitted") ? t.omitted : undefined}
            onAct={copy}
          />
        </div>
      </Popover>
    </>
  );
}

function Row({ mark, marks, current, onChange, onGo }: Props & { mark: Mark }) {
  const t = useShowWords().bookmarks;
  const { step } = mark;
  // A browser allows only so many changes of address, so typing is kept here until it is done.
  const draft = useSignal(mark.caption);
  useLayoutEffect(() => {
    draft.value = mark.caption;
  }, [mark.caption]);
  const field = useRef<HTMLInputElement>(null);

  function finish(event: Event) {
    event.preventDefault();
    if (field.current) leaveCaption(field.current);
  }

  return (
    <li>
      <button
        type="button"
        class="button"
        aria-label={t.goTo(step)}
        aria-current={mark === current}
        onClick={() => onGo(step)}
      >
        {count(step)}
      </button>
      <form onSubmit={finish}>
        <input
          ref={field}
          type="text"
          class="field"
          aria-label={t.captionOf(step)}
          placeholder={t.caption}
          enterKeyHint="done"
          value={draft.value}
          onInput={({ currentTarget }) => (draft.value = currentTarget.value)}
          onChange={() => onChange(withMark(marks, { ...mark, caption: draft.value.trim() }))}
        />
      </form>
      <button
        type="button"
        class="button quiet"
        aria-label={t.remove(step)}
        onClick={singleClick(() => onChange(withoutMark(marks, mark)))}
      >
        <Icon name="cross" />
      </button>
    </li>
  );
}
