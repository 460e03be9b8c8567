import { addressWith, localWarning } from "../../link/address";
import type { Link } from "../../link/codec";
import { exerciseOf } from "../../link/exercise";
import { findPreset } from "../../link/presets";
import { fragmentOf } from "../../link/resolve";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, Dialog, LiveField, Notice, SelectField } from "../../ui/controls";
import { fileStem } from "../../ui/files";
import { CopyButton, saveFile } from "../../ui/transfer";
import { ChallengeFields, useChallengeLack } from "./challenge_fields";
import { scormZip } from "./scorm";
import { NUMBER_LABELS, useExerciseDraft } from "./use_exercise_draft";

const KINDS = [
  { value: "open", label: "In their own words (not checked)" },
  { value: "choice", label: "By a choice" },
  { value: "number", label: "By a number" },
];

interface Props extends ViewProps {
  shared: Link;
  /** Makes the lab as it stands the place that Reset leads to. */
  onWritten(): void;
  onEmbed(): void;
  onClose(): void;
}

export function ExerciseDialog(props: Props) {
  const { draft, keys, choices, right, numbers, set, finish, ...written } = useExerciseDraft(
    props,
    props.onWritten,
  );
  const challengeLack = useChallengeLack(props);
  const lack = written.lack ?? challengeLack;
  const { attempt, refusal } = useAttempt(draft);
  const preset = findPreset(props.link.preset);
  const link = { ...props.shared, ...keys };

  const field = (key: string) => ({
    value: draft[key],
    onChange: (text: string) => set(key, text),
  });
  const asPreset = (part: string) => preset && `Leave it blank to keep the preset's ${part}.`;
  const leaving = (next: () => void) => () => {
    finish();
    next();
  };
  const save = async () =>
    saveFile(`${fileStem(exerciseOf(link)?.title ?? "") || "exercise"}.zip`, scormZip(link));

  return (
    <Dialog title="Set an exercise" onClose={leaving(props.onClose)}>
      <p class="help">
        Students get the lab as it stands now, under your own words. These travel in the link as
        plain text, the answer too, so it suits practice and not an exam.
      </p>
      <LiveField label="Title" placeholder={preset?.title} {...field("title")} />
      <LiveField label="Text" rows={3} help={asPreset("text")} {...field("text")} />
      <LiveField label="Question" rows={2} help={asPreset("questions")} {...field("question")} />
      <SelectField label="Students answer" choices={KINDS} {...field("kind")} />
      {draft.kind === "choice" && (
        <>
          <LiveField label="Choices" rows={3} help="One on each line." {...field("choices")} />
          <SelectField
            label="Right answer"
            choices={["", ...new Set(choices)].map((value) => ({
              value,
              label: value || "Choose…",
            }))}
            {...field("right")}
            value={right}
          />
        </>
      )}
      {draft.kind === "number" && (
        <div class="field-pair">
          {(["answer", "tolerance"] as const).map((key) => (
            <LiveField
              key={key}
              label={NUMBER_LABELS[key]}
              error={numbers[key]?.error}
              {...field(key)}
            />
          ))}
        </div>
      )}
      <div class="field-pair">
        <LiveField
          label="Hint"
          rows={2}
          help="Shown on request, and after a wrong answer."
          {...field("hint")}
        />
        <LiveField
          label="Explanation"
          rows={2}
          help="Shown after the answer."
          {...field("explanation")}
        />
      </div>
      <ChallengeFields {...props} />
      <fieldset class="row" disabled={lack !== undefined}>
        <CopyButton
          class="primary"
          warning={localWarning()}
          text={() => addressWith(fragmentOf(link))}
        >
          Copy its link
        </CopyButton>
        <Button onClick={leaving(props.onEmbed)}>Embed it</Button>
        <Button onClick={() => attempt(save, "Nothing was saved. ")}>Save as SCORM 1.2</Button>
      </fieldset>
      {lack ? (
        <Notice>{lack}</Notice>
      ) : (
        <p class="help">
          The SCORM zip holds the whole lab. Moodle and its like then record who has finished, and
          each student's link. Close this to try the exercise.
        </p>
      )}
      {refusal}
    </Dialog>
  );
}
