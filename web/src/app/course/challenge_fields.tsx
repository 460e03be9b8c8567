// The part of "Set an exercise" that makes it a challenge.

import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../engine/messages";
import { challengeKeys, challengeOf, challengeProblems, USUAL_RIVAL } from "../../link/challenge";
import { viewOf } from "../../link/keys";
import { findPreset } from "../../link/presets";
import { PROTECTIONS } from "../../link/scripts";
import { checkRounds } from "../../state/bouts";
import type { ViewProps } from "../../state/view";
import { Checkbox, SelectField, TextField } from "../../ui/controls";

/** What keeps the link's challenge from being held, if it has one. */
export function useChallengeLack(props: ViewProps): string | undefined {
  const { link, settings } = props;
  const [lack, setLack] = useState<string>();
  useEffect(() => {
    const challenge = challengeOf(link);
    setLack(challengeProblems(link).at(0)?.message);
    if (!challenge) return;
    let current = true;
    checkRounds(props, challenge).catch((error) => current && setLack(messageOf(error)));
    return () => {
      current = false;
    };
  }, [JSON.stringify(challengeKeys(link)), settings]);
  return lack;
}

export function ChallengeFields(props: ViewProps & { onWritten(): void }) {
  const { link, catalogue } = props;
  const challenge = challengeOf(link);
  if (viewOf(link) !== "code") return null;
  function set(key: string, text: string) {
    props.change({ [key]: text.trim() }, "replace");
    props.onWritten();
  }
  const usual = findPreset("challenge")?.link["code.networks"] ?? "";
  return (
    <>
      <Checkbox
        checked={Boolean(challenge)}
        onChange={(on) => set("code.networks", on ? usual : "")}
      >
        Score the students' code against a rival. They start from the code in the editor
      </Checkbox>
      {challenge && (
        <>
          <TextField
            label="Networks and loads"
            help="As in euro28:91, us26:96. A load alone is for the present network. Runs and other settings are those of Compare."
            value={link["code.networks"]}
            onChange={(text) => set("code.networks", text)}
          />
          <div class="field-pair">
            <SelectField
              label="Rival"
              value={challenge.rival}
              choices={catalogue.algorithms.map(({ id, label }) => ({ value: id, label }))}
              onChange={(id) => set("code.rival", id === USUAL_RIVAL ? "" : id)}
            />
            <SelectField
              label="Each connection needs"
              value={challenge.protection}
              choices={PROTECTIONS}
              onChange={(protection) => set("code.protection", protection)}
            />
          </div>
        </>
      )}
    </>
  );
}
