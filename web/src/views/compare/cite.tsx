import { useState } from "preact/hooks";
import { fullPageAddress, localWarning } from "../../link/address";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, Dialog, Notice } from "../../ui/controls";
import { CopyButton, SelectableText } from "../../ui/transfer";
import { citationsOf, methodsOf } from "./methods";
import type { Scenario } from "./scenarios";

/** For a finished study of the present settings, since the text holds the present link. */
export function Cite(props: ViewProps & { scenarios: Scenario[]; release: string }) {
  const { catalogue, engine, scenarios, release } = props;
  const [text, setText] = useState("");
  const { attempt, refusal } = useAttempt();
  async function open() {
    const readings = await Promise.all(
      scenarios.map(({ settings }) => engine.call("read_settings", { settings })),
    );
    const methods = methodsOf(catalogue, scenarios, readings, release, fullPageAddress());
    setText([methods, ...citationsOf(release, scenarios)].join("\n\n"));
  }
  const warning = localWarning();
  return (
    <>
      <Button class="quiet small" onClick={() => attempt(open)}>
        Cite this
      </Button>
      {refusal}
      {text && (
        <Dialog title="Cite this" onClose={() => setText("")}>
          <SelectableText label="Methods and references" text={text} rows={18} />
          {warning && <Notice kind="warning">{warning}</Notice>}
          <div class="row">
            <CopyButton text={() => text}>Copy</CopyButton>
          </div>
        </Dialog>
      )}
    </>
  );
}
