import { useState } from "preact/hooks";
import { addressWith, localWarning } from "../../link/address";
import type { Link } from "../../link/codec";
import { exerciseOf, exerciseProblems, linesOf, responsesOf } from "../../link/exercise";
import { findPreset } from "../../link/presets";
import { fragmentOf } from "../../link/resolve";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, Dialog, LinesField, Notice, SelectField, TextField } from "../../ui/controls";
import { NumberField } from "../../ui/number_field";
import { CopyButton, saveFile } from "../../ui/transfer";
import { scormZip } from "./scorm";

const KINDS = [
  { value: "open", label: "In their own words (not checked)" },
  { value: "choice", label: "By a choice" },
  { value: "number", label: "By a number" },
];

/** Writes a lecturer's words straight into the link, so that closing it loses nothing. */
export function ExerciseDialog(
  props: ViewProps & { shared: Link; onEmbed(): void; onClose(): void },
) {
  const { link, engine, shared } = props;
  const preset = findPreset(link.preset);
  const [kind, setKind] = useState(link.choices ? "choice" : link.answer ? "number" : "open");
  const [shelved, setShelved] = useState<Record<string, Link>>({});
  const { attempt, refusal } = useAttempt(link);
  const choices = linesOf(link.choices);

  function set(keys: Record<string, string>) {
    const forgotten = Object.keys(responsesOf(link)).map((key) => [key, null]);
    props.change({ ...Object.fromEntries(forgotten), ...keys }, "replace");
  }
  const field = (key: string) => ({
    value: link[key] ?? "",
    onChange: (text: string) => set({ [key]: text.trim() }),
  });
  function chooseKind(next: string) {
    const { choices = "", answer = "", tolerance = "" } = link;
    setShelved({ ...shelved, [kind]: { choices, answer, tolerance } });
    setKind(next);
    set({ choices: "", answer: "", tolerance: "", ...shelved[next] });
  }
  function setChoices(text: string) {
    // The right one stays right, wherever it has moved to.
    const lines = linesOf(text);
    const place = lines.indexOf(choices[Number(link.answer) - 1]) + 1;
    set({ choices: lines.join("\n"), answer: place > 0 ? `${place}` : "" });
  }

  let lack = exerciseProblems(link)[0]?.message ?? props.problem?.message;
  if (!exerciseOf(link)) lack = "Write a title, a text or a question first.";
  else if (kind !== "open" && !link.question) lack = "Write the question.";
  else if (kind === "choice" && choices.length < 2) lack = "Write at least two choices.";
  else if (kind !== "open" && !link.answer) lack = "Give the right answer.";
  const asPreset = (part: string) =>
    preset ? `Leave it blank to keep the preset's ${part}.` : undefined;
  const save = async () => saveFile("eonlab-exercise.zip", scormZip(shared));

  return (
    <Dialog title="Set an exercise" onClose={props.onClose}>
      <p class="help">
        Students get the lab as it stands now, under your own words. These travel in the link as
        plain text, the answer too, so it suits practice and not an exam.
      </p>
      <TextField label="Title" placeholder={preset?.title} {...field("title")} />
      <LinesField label="Text" rows={3} help={asPreset("text")} {...field("text")} />
      <LinesField label="Question" rows={2} help={asPreset("questions")} {...field("question")} />
      <SelectField label="Students answer" value={kind} choices={KINDS} onChange={chooseKind} />
      {kind === "choice" && (
        <>
          <LinesField
            label="Choices"
            rows={3}
            help="One on each line."
            value={link.choices ?? ""}
            onChange={setChoices}
          />
          <SelectField
            label="Right answer"
            choices={[
              { value: "", label: "Choose…" },
              ...choices.map((label, i) => ({ value: `${i + 1}`, label })),
            ]}
            {...field("answer")}
          />
        </>
      )}
      {kind === "number" && (
        <div class="field-pair">
          <NumberField engine={engine} label="Right answer" {...field("answer")} />
          <NumberField engine={engine} label="Give or take" {...field("tolerance")} />
        </div>
      )}
      <div class="field-pair">
        <LinesField
          label="Hint"
          rows={2}
          help="Shown on request, and after a wrong answer."
          {...field("hint")}
        />
        <LinesField
          label="Explanation"
          rows={2}
          help="Shown after the answer."
          {...field("explanation")}
        />
      </div>
      <fieldset class="row" disabled={lack !== undefined}>
        <CopyButton
          class="primary"
          warning={localWarning()}
          text={() => addressWith(fragmentOf(props.shared))}
        >
          Copy its link
        </CopyButton>
        <Button onClick={props.onEmbed}>Embed it</Button>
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
