import { useState } from "preact/hooks";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button } from "../../ui/controls";
import { count } from "../../ui/format";
import { Icon } from "../../ui/icon";
import { readWhole } from "../../ui/number_field";
import type { Frame } from "./player";
import type { Watch } from "./use_watch";
import { NO_POSE } from "./watch_keys";

const SPEEDS = [0.5, 2, 10, 100, 1000];

export function Transport(
  props: Pick<ViewProps, "change" | "engine"> & { watch: Watch; frame: Frame; locked: boolean },
) {
  const { player, playing, speed } = props.watch;
  const { run, moment } = props.frame;
  const { number } = moment;
  const [typed, setTyped] = useState<string | null>(null);
  const [slid, setSlid] = useState<{ from: Frame; to: number } | null>(null);
  const [unfolded, setUnfolded] = useState(false);
  const { attempt, message } = useAttempt(number);

  // Moving through the run shows the run's own requests again.
  const act = (action: () => void) => {
    props.change(NO_POSE, "replace");
    action();
  };
  // `aria-disabled` rather than `disabled`, which would drop the focus at either end of the run.
  const button = (enabled: boolean, action: () => void) => ({
    "aria-disabled": !enabled,
    onClick: () => enabled && act(action),
  });
  function findBlocked() {
    props.change({ "watch.shown": null }, "replace");
    player.find("blocked");
  }
  async function goToTyped(text: string) {
    setTyped(null);
    if (text.trim() === "") return;
    const to = await readWhole(props.engine, text, "The request number", [1, run.requests]);
    act(() => player.go(to, true));
  }

  const more = number < run.requests;
  return (
    <fieldset
      class={unfolded ? "row transport unfolded" : "row transport"}
      aria-label="Move through the run"
      disabled={props.locked}
    >
      <div class="row transport-group">
        <Button class="primary play" onClick={() => act(() => player.play(!playing))}>
          <Icon name={playing ? "pause" : "play"} />
          {playing ? "Pause" : "Play"}
        </Button>
        <Button {...button(number > 1, () => player.step(-1))}>
          <Icon name="back" />
          Step back
        </Button>
        <Button {...button(more, () => player.step(1))}>
          Step
          <Icon name="step" />
        </Button>
      </div>
      <div class="row transport-group jumps">
        <Button {...button(more, findBlocked)}>Next blocked</Button>
        {run.algorithms[1]?.chosen && (
          <Button
            title="The next request that some algorithms accept and others block"
            {...button(more, () => {
              props.change({ "watch.panel": "sides" }, "replace");
              player.find("disagreement");
            })}
          >
            Next disagreement
          </Button>
        )}
      </div>
      <Button class="quiet unfold" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
        {unfolded ? "Less" : "More"}
      </Button>
      <div class="row transport-group position">
        <Button
          aria-label="First request"
          title="First request"
          {...button(number > 1, () => player.go(1, true))}
        >
          <Icon name="start" />
        </Button>
        {run.warmup > 0 && (
          <Button
            title="The first requests only fill the network, and are not counted"
            {...button(number <= run.warmup, () => player.go(run.warmup + 1, true))}
          >
            Skip warm-up
          </Button>
        )}
        <input
          type="range"
          aria-label="Position in the run"
          min={1}
          max={run.requests}
          value={slid?.from === props.frame ? slid.to : number}
          onInput={({ currentTarget }) => setSlid({ from: props.frame, to: +currentTarget.value })}
          onChange={({ currentTarget }) => act(() => player.go(+currentTarget.value))}
        />
        <input
          type="text"
          inputMode="numeric"
          aria-label="Request number"
          size={count(run.requests).length}
          value={typed ?? count(number)}
          onFocus={() => playing && player.play(false)}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onChange={({ currentTarget }) => attempt(() => goToTyped(currentTarget.value))}
        />
        <span>of {count(run.requests)}</span>
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ currentTarget }) => player.setSpeed(+currentTarget.value)}
        >
          {SPEEDS.map((rate) => (
            <option key={rate} value={rate}>
              {rate < 1 ? "½" : count(rate)} / s
            </option>
          ))}
        </select>
      </div>
      {message && (
        <p class="field-error" role="alert">
          {message}
        </p>
      )}
    </fieldset>
  );
}
