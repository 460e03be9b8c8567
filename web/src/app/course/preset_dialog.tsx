import "./course.css";
import { LESSONS, PRESETS, type Preset } from "../../link/presets";
import { Button, Dialog } from "../../ui/controls";
import type { Course } from "./use_course";

const GROUPS = [...new Set(PRESETS.map(({ group }) => group))];

export function PresetDialog(props: { current?: string; course: Course; onClose(): void }) {
  const { course } = props;
  const entry = (preset: Preset) => (
    <li key={preset.id}>
      <Button
        class="with-button"
        aria-current={preset.id === props.current}
        onClick={(event) => {
          event.currentTarget.closest("dialog")?.close();
          course.open(preset);
        }}
      >
        {LESSONS.includes(preset) && `${LESSONS.indexOf(preset) + 1}. `}
        {preset.title}
        {course.isFinished(preset) && <b class="accepted"> ✓ Done</b>}
      </Button>
    </li>
  );
  return (
    <Dialog title="Lessons and presets" wide onClose={props.onClose}>
      <p class="help">
        The lessons are a course: take them in order, in a few minutes each. The others set up a
        full study, explain it and ask a question.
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
  );
}
