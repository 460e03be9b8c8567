import { useState } from "preact/hooks";
import type { CheckedSettings, Settings } from "../../engine/setup";
import type { Link } from "../../link/codec";
import { filterLink } from "../../link/keys";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, Dialog, LiveField, TextField } from "../../ui/controls";
import { curveKey } from "./comparison";
import { HIDDEN_KEY, hiddenOf, LABEL_PREFIX } from "./looks";

interface KeptProps extends ViewProps {
  /** Whether the charts show a finished study of the present settings. */
  finished: boolean;
  onRun(): void;
}

interface Kept {
  name: string;
  settings: Settings;
}

/** The changes that give curves other keys, with their names and their hiding. Blank drops both. */
function rekeyed(link: Link, moved: (key: string) => string) {
  const names = Object.keys(link).filter((key) => key.startsWith(LABEL_PREFIX));
  const keys: Record<string, string> = Object.fromEntries(names.map((key) => [key, ""]));
  for (const key of names) if (moved(key)) keys[moved(key)] = link[key];
  keys[HIDDEN_KEY] = hiddenOf(link).map(moved).filter(Boolean).join();
  return keys;
}

const suffixOf = (name: string) => `/${curveKey(name)}`;

/** For a kept study that is renamed, or with no `to` removed, so that no later one inherits them. */
function movedKeys(link: Link, from: string, to = "") {
  const old = suffixOf(from);
  const keys = rekeyed(link, (key) =>
    key.endsWith(old) ? to && key.slice(0, -old.length) + suffixOf(to) : key,
  );
  if (link["compare.pair"] === `kept:${from}`) keys["compare.pair"] = to && `kept:${to}`;
  return keys;
}

/** The names given to the present curves go with them, and not to the next study's. */
function namesKept(link: Link, earlier: Kept[], name: string) {
  const isPresent = (key: string) =>
    key.startsWith(LABEL_PREFIX) && !earlier.some((one) => key.endsWith(suffixOf(one.name)));
  return rekeyed(link, (key) => (isPresent(key) ? key + suffixOf(name) : key));
}

/** The `kept` setting. */
export function keptText(list: Kept[]): string {
  const entries = list.map(({ name, settings }) => ({ name, experiment: settings }));
  return list.length > 0 ? JSON.stringify(entries) : "";
}

function unusedName({ kept }: CheckedSettings): string {
  const names = Array.from({ length: kept.length + 1 }, (_, i) => `Study ${i + 1}`);
  return names.find((name) => !kept.some((one) => one.name === name)) ?? "";
}

/** Pins the finished study beside the next one, and renames or removes those that are pinned. */
export function KeptCurves(props: KeptProps) {
  const { checked, finished, engine } = props;
  const [dialog, setDialog] = useState<"keep" | "list">();
  const [name, setName] = useState("");
  const { attempt, message, refusal } = useAttempt(dialog);
  if (!checked) return null;
  const own = filterLink(checked.settings, (key) => key !== "kept");

  /** The core sees the list first, so that a bad name changes nothing. */
  async function write(list: Kept[], keys = {}) {
    const kept = keptText(list);
    await engine.call("check_settings", { settings: { ...own, kept } });
    props.change({ ...keys, kept });
    if (finished) props.onRun();
  }
  async function keep(event: Event) {
    event.preventDefault();
    const earlier = checked?.kept ?? [];
    const list = [...earlier, { name: name.trim(), settings: own }];
    if (await attempt(() => write(list, namesKept(props.link, earlier, name.trim()))))
      setDialog(undefined);
  }
  const rename = (from: string, to: string) =>
    attempt(() =>
      write(
        checked.kept.map((one) => (one.name === from ? { ...one, name: to } : one)),
        movedKeys(props.link, from, to),
      ),
    );
  const remove = (name: string) =>
    attempt(() =>
      write(
        checked.kept.filter((one) => one.name !== name),
        movedKeys(props.link, name),
      ),
    );
  function begin(from: CheckedSettings) {
    setName(unusedName(from));
    setDialog("keep");
  }

  return (
    <>
      {finished && (
        <Button class="quiet small" onClick={() => begin(checked)}>
          Keep these curves
        </Button>
      )}
      {checked.kept.length > 0 && (
        <Button class="quiet small" onClick={() => setDialog("list")}>
          Kept curves ({checked.kept.length})
        </Button>
      )}
      {dialog === "keep" && (
        <Dialog title="Keep these curves" onClose={() => setDialog(undefined)}>
          <form class="stack" onSubmit={keep}>
            <LiveField
              label="Name"
              autofocus
              help="They stay in the charts under this name. Then change a setting, and press Run."
              error={message}
              value={name}
              onChange={setName}
            />
            <div class="row">
              <Button class="primary" onClick={keep}>
                Keep
              </Button>
            </div>
          </form>
        </Dialog>
      )}
      {dialog === "list" && (
        <Dialog title="Kept curves" onClose={() => setDialog(undefined)}>
          {checked.kept.map((one, i) => (
            <div key={i} class="with-button kept-row">
              <TextField
                label={`Name of study ${i + 1}`}
                value={one.name}
                onChange={(to) => rename(one.name, to.trim())}
              />
              <Button aria-label={`Remove ${one.name}`} onClick={() => remove(one.name)}>
                Remove
              </Button>
            </div>
          ))}
          {checked.kept.length === 0 && <p>Nothing is kept.</p>}
          {refusal}
        </Dialog>
      )}
    </>
  );
}
