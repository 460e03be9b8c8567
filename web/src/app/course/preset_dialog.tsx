import "./presets.css";
import { useState } from "preact/hooks";
import { PRESETS, type Preset } from "../link/presets";
import { Button, Dialog } from "../ui/controls";

const GROUPS = [...new Set(PRESETS.map(({ group }) => group))];

export function PresetPicker(props: {
  current?: Preset;
  disabled: boolean;
  onPick(preset: Preset): void;
}) {
  const [open, setOpen] = useState(false);
  const entry = (preset: Preset) => (
    <li key={preset.id}>
      <Button
        aria-current={preset === props.current}
        onClick={(event) => {
          event.currentTarget.closest("dialog")?.close();
          props.onPick(preset);
        }}
      >
        {preset.title}
      </Button>
    </li>
  );
  return (
    <>
      <Button disabled={props.disabled} onClick={() => setOpen(true)}>
        Lessons and presets
      </Button>
      {open && (
        <Dialog title="Lessons and presets" wide onClose={() => setOpen(false)}>
          <p class="help">
            Each one sets up an experiment, explains it and asks a question. New to the subject?
            Start with the first lesson.
          </p>
          <div class="presets">
            {GROUPS.map((group) => (
              <section key={group}>
                <h3>{group}</h3>
                <ul>{PRESETS.filter((preset) => preset.group === group).map(entry)}</ul>
              </section>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}

/** A preset's text and question. Without `moves`, the reader stays with it. */
export function Lesson(props: {
  preset: Preset;
  moves?: { onPick(preset: Preset): void; onLeave(): void };
}) {
  const { preset, moves } = props;
  const next = PRESETS[PRESETS.indexOf(preset) + 1];
  return (
    <details class="card lesson" open key={preset.id}>
      <summary>
        <h2>{preset.title}</h2>
      </summary>
      <div class="lesson-body">
        <div class="lesson-text">
          {preset.lesson.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
        </div>
        <div class="lesson-question">
          <p>
            <strong>Try it.</strong> {preset.question}
          </p>
          {moves && (
            <div class="lesson-moves">
              {next?.group === preset.group && (
                <Button class="quiet small" title={next.title} onClick={() => moves.onPick(next)}>
                  Next preset
                </Button>
              )}
              <Button class="quiet small" onClick={moves.onLeave}>
                Leave the preset
              </Button>
            </div>
          )}
        </div>
      </div>
    </details>
  );
}
