import { useStrings } from "../i18n";
import type { Player } from "../player/types";
import { Icon, type IconName } from "../ui/Icon";
import { useHint } from "../ui/useHint";
import { NARROWEST, span, wholeSteps } from "./range";
import type { Zoom } from "./useZoom";

const ZOOM_FACTOR = 4;

/** Zoom, pan and loop, for those without a wheel or a Shift key. */
export function Tools({ player, zoom, end }: { player: Player; zoom: Zoom; end: number }) {
  const say = useStrings().time.tools;
  const loop = player.loop.value;
  const inSight = wholeSteps(zoom.range, end);
  const toggleLoop = () => (player.loop.value = loop ? undefined : inSight);
  return (
    <>
      {zoom.zoomed && (
        <>
          <Tool icon="earlier" name={say.earlier} onUse={() => zoom.pan(-0.5)} />
          <Tool icon="later" name={say.later} onUse={() => zoom.pan(0.5)} />
          <Tool icon="wholeRun" name={say.fit} onUse={zoom.fit} />
        </>
      )}
      <Tool icon="wider" name={say.zoomOut} idle={!zoom.zoomed} onUse={() => zoom.magnify(1 / ZOOM_FACTOR)} />
      <Tool
        icon="closer"
        name={say.zoomIn}
        idle={span(zoom.range) <= NARROWEST}
        onUse={() => zoom.magnify(ZOOM_FACTOR)}
      />
      <Tool
        icon="loop"
        name={say.loop}
        hint={loop ? say.looping(loop.from, loop.to) : say.loopHint}
        pressed={loop !== undefined}
        idle={!loop && span(inSight) === 0}
        onUse={toggleLoop}
      />
    </>
  );
}

interface ToolProps {
  icon: IconName;
  name: string;
  hint?: string;
  pressed?: boolean;
  /** Not `disabled`, which would drop the focus in the middle of a series of presses. */
  idle?: boolean;
  onUse(): void;
}

function Tool({ icon, name, hint, pressed, idle, onUse }: ToolProps) {
  const { trigger, bubble } = useHint(hint ?? name);
  return (
    <>
      <button
        type="button"
        class="button quiet timeline-tool"
        aria-label={name}
        aria-pressed={pressed}
        aria-disabled={idle}
        onClick={idle ? undefined : onUse}
        {...trigger}
      >
        <Icon name={icon} />
      </button>
      {bubble}
    </>
  );
}
