import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { InputError, ItemId, RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../../i18n";
import { rounded } from "../../i18n/numbers";
import { wordCause, wordRefusal } from "../../i18n/refusal";
import { nameOf } from "../../player/names";
import type { Player, View } from "../../player/types";
import { numberField, Reading } from "../../ui/numberField";
import { Select } from "../../ui/Select";
import { singleClick } from "../../ui/singleClick";
import {
  type Action,
  actionsFor,
  changesOf,
  type FieldName,
  fieldAtFault,
  fieldsOf,
  presentValues,
  scaleRadii,
  type Typed,
  typedValues,
  unreadable,
  withTyped,
} from "./actions";
import type { Row } from "./rows";
import { useInspectWords } from "./words";

interface Props {
  player: Player;
  view: View;
  item: Row | undefined;
}

interface Refusal {
  field: FieldName | undefined;
  text: string;
}

export function EditForm({ player, view, item }: Props) {
  const say = useInspectWords(view.info).edit;
  const messageId = useId();
  const [wanted, setWanted] = useState<Action>("move");
  const actions = actionsFor(view.frame.scene, item);
  const action = actions.includes(wanted) ? wanted : (actions[0] ?? "relax");
  const { fields, textOf, type, refusal, submit } = useEdit(action, { player, view, item });
  const message = useRef<HTMLParagraphElement>(null);
  // The form is low in a panel that scrolls.
  useLayoutEffect(() => {
    message.current?.scrollIntoView({ block: "nearest" });
  }, [refusal]);

  const control = (field: FieldName) => ({
    class: "field",
    "aria-invalid": refusal?.field === field,
    "aria-describedby": refusal?.field === field ? messageId : undefined,
    // A field shows the frame's value, which must hold still while it is typed over.
    onFocus: () => player.pause(),
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => type(field, currentTarget.value),
    value: textOf(field),
  });

  return (
    <form class="edit-form" aria-label={say.title} onSubmit={submit}>
      <Select
        label={say.choose}
        options={actions}
        names={say.actions(item?.name ?? "", item?.pinned ?? false)}
        value={action}
        onChoose={setWanted}
      />
      {fields.map((field) => (
        <label key={field} class="edit-field" for={`${messageId}-${field}`}>
          {say.fields[field]}
          {field === "other" ? (
            <select id={`${messageId}-${field}`} {...control(field)}>
              <Others info={view.info} but={item?.id} />
            </select>
          ) : (
            <input id={`${messageId}-${field}`} {...numberField()} {...control(field)} />
          )}
        </label>
      ))}
      <button type="submit" class="button" onClick={singleClick()}>
        {say.apply}
      </button>
      {fields.map((field) => (
        <Reading key={field} typed={textOf(field)} />
      ))}
      {action === "pin" && <p class="note">{item?.mass === undefined ? say.noMass : say.zeroMass}</p>}
      {refusal && (
        <p ref={message} id={messageId} class="refusal" role="alert">
          {refusal.text}
        </p>
      )}
    </form>
  );
}

function Others({ info: { items }, but }: { info: RunInfo; but: ItemId | undefined }) {
  const options = useMemo(
    () =>
      items
        .filter(({ id, pin }) => id !== but && !pin)
        .map(({ id }) => (
          <option key={id} value={id}>
            {nameOf(items, id)}
          </option>
        )),
    [items, but],
  );
  return <>{options}</>;
}

/** What is typed for one action, and what became of it. A field that is left alone keeps every bit. */
function useEdit(action: Action, { player, view, item }: Props) {
  const t = useStrings();
  const names = useInspectWords(view.info).edit.fields;
  const [typed, setTyped] = useState<Typed>({});
  const [refusal, setRefusal] = useState<Refusal>();
  const fields = fieldsOf(action, view.frame.scene, item);
  const factor = view.info.units.diameters ? 2 : 1;
  const values = typedValues(
    scaleRadii(presentValues(action, view.frame.scene, item), factor),
    typed,
    fields,
  );
  useLayoutEffect(clear, [action, item?.id, view.runId]);

  function clear() {
    setTyped({});
    setRefusal(undefined);
  }

  function refuse(error: InputError) {
    const field = fields.find((name) => name === fieldAtFault(error, values, typed));
    setRefusal({ field, text: field ? wordCause(t, names[field], error.cause) : wordRefusal(t, error) });
  }

  async function submit(event: Event) {
    event.preventDefault();
    for (const field of fields) {
      const cause = unreadable(textOf(field));
      if (cause) return setRefusal({ field, text: wordCause(t, names[field], cause) });
    }
    const error = await player.edit(changesOf(action, scaleRadii(values, 1 / factor), item));
    return error ? refuse(error) : clear();
  }

  const textOf = (field: FieldName) => typed[field] ?? rounded(values[field]);
  const type = (field: FieldName, text: string) => setTyped((before) => withTyped(before, field, text));
  return { fields, textOf, type, refusal, submit };
}
