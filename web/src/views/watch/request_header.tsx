import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, SelectField, TextField } from "../../ui/controls";
import { count } from "../../ui/format";
import { nodeName, requestName } from "./names";
import type { PartProps } from "./part";
import { NO_POSE } from "./watch_keys";

interface Props extends PartProps {
  tools: ComponentChildren;
  onPose(source: number, target: number, gbps?: string): void;
}

/** The request that is being decided, and the form that poses another in its place. */
export function RequestHeader({ frame, link, change, access, anchor, tools, onPose }: Props) {
  const { run, moment, question, refused } = frame;
  const { source, target, gbps } = refused?.pose ?? moment.request;
  const [opened, setOpened] = useState(false);
  const posed = question.pose !== undefined;
  const open = access("pose") !== "hidden" && (opened || posed || refused !== undefined);
  const disabled = access("pose") === "locked";
  const nodes = open
    ? run.topology.nodes.map(({ name }, i) => ({ value: `${i}`, label: name }))
    : [];
  const warming = moment.number <= run.warmup ? " · warm-up" : "";

  // On a phone the form may open below the window's edge.
  const form = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const below = (form.current?.getBoundingClientRect().bottom ?? 0) - innerHeight;
    if (opened && below > 0) scrollBy(0, below + 70);
  }, [opened]);

  function toggle() {
    setOpened(!open);
    if (open) change(NO_POSE);
  }
  return (
    <div class="stack">
      <div class="with-button request-title">
        <h2>
          <span class="help">
            {posed ? "Your request" : `Request ${count(moment.number)}${warming}`}
          </span>{" "}
          {requestName(run, moment.request)}
        </h2>
        {access("pose") !== "hidden" && (
          <Button
            class="small unpictured"
            aria-expanded={open}
            disabled={disabled}
            onClick={toggle}
          >
            {open ? "Back to the run" : "Pose a request"}
          </Button>
        )}
        {tools}
      </div>
      {open && (
        <div ref={form} class="pose">
          <SelectField
            label="From"
            value={`${source}`}
            choices={nodes}
            disabled={disabled}
            onChange={(node) => onPose(+node, +node === target ? source : target)}
          />
          <SelectField
            label="To"
            value={`${target}`}
            choices={nodes}
            disabled={disabled}
            onChange={(node) => onPose(+node === source ? target : source, +node)}
          />
          <TextField
            label="Gb/s"
            value={link["watch.gbps"] || `${gbps}`}
            disabled={disabled}
            onChange={(text) => onPose(source, target, text.trim())}
          />
          <p class={refused ? "field-error" : "help"} role={refused ? "alert" : undefined}>
            {refused?.message ??
              `Or choose two nodes on the map. It is tried in place of request ${count(moment.number)}, and changes nothing.`}
          </p>
        </div>
      )}
      {anchor !== null && (
        <p class="notice" role="status">
          From {nodeName(run, anchor)} to where? Choose a second node on the map.
        </p>
      )}
    </div>
  );
}
