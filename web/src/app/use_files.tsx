// Files that are opened, or dropped on the page. The core says what each is, unless it is code.

import { useState } from "preact/hooks";
import type { FileKind } from "../engine/study";
import type { Link } from "../link/codec";
import { linkOfFile } from "../link/saved_page";
import { attachFile } from "../setup/fields";
import { addScriptFile } from "../setup/script_file";
import { textOf } from "../setup/values";
import { shelve } from "../state/shelf";
import { useEvent } from "../state/use_event";
import type { ViewProps } from "../state/view";
import { useAttempt } from "../ui/attempt";
import { Button, Dialog, Notice } from "../ui/controls";
import { readBytes } from "../ui/files";

/** Results hold every run's values, so they may be larger than any other input. */
const MAX_FILE_BYTES = 128 * 2 ** 20;

interface Destinations {
  onStudy(link: Link): void;
  onNetwork(file: File): void;
}

/** `openFiles` is absent where the link locks any setting. `news` is what came of the last file. */
export function useFiles(props: ViewProps, { onStudy, onNetwork }: Destinations) {
  const { engine, catalogue, settings } = props;
  const { attempt, refusal } = useAttempt(props.link);
  const [unclear, setUnclear] = useState<File>();
  const [attached, setAttached] = useState<{ key: string; text: string; lines: string[] }>();
  /** The last file, where it could also be read as demands with no times. */
  const [demands, setDemands] = useState<File>();
  const [passedOver, setPassedOver] = useState<{ visit: number; text: string }>();

  async function open(file: File, chosen?: FileKind) {
    if (/\.js$/i.test(file.name) && props.access("code") === "open")
      return addScriptFile(props, file);
    const bytes = await readBytes(file, MAX_FILE_BYTES);
    const kind = chosen ?? (await engine.call("file_kind", {}, bytes));
    if (kind.endsWith("traffic_matrix") && !chosen) {
      const args = { key: "request_list", topology: textOf(props, "topology") };
      const read = await engine.call("attach_file", args, bytes).catch(() => undefined);
      setDemands(read && file);
    }
    switch (kind) {
      case "study": {
        const { settings, page, results } = await engine.call("read_study_file", {}, bytes);
        if (results) shelve(settings, { results, file: file.name });
        const { link, unused } = linkOfFile(settings, page);
        if (unused.length > 0) {
          const keys = unused.slice(0, 8).map((key) => `"${key.slice(0, 40)}"`);
          const text = `${file.name} is open, but this part of its "page" cannot be used: ${keys.join(", ")}.`;
          setPassedOver({ visit: props.visit + 1, text });
        }
        return onStudy(link);
      }
      case "results_table":
        throw new Error("It is a table of results, which lacks their experiment. Open the JSON.");
      case "network_or_traffic_matrix":
        return setUnclear(file);
      case "traffic_matrix":
      case "request_list": {
        const { text, notes } = await attachFile(props, kind, file);
        const label = catalogue.fields.find(({ key }) => key === kind)?.label.toLowerCase();
        return setAttached({
          key: kind,
          text,
          lines: [`${file.name} is now the ${label}.`, ...notes],
        });
      }
      default:
        return onNetwork(file);
    }
  }

  function openFiles([file, ...others]: File[], chosen?: FileKind) {
    setUnclear(undefined);
    setAttached(undefined);
    setDemands(undefined);
    attempt(async () => {
      if (others.length === 0) return open(file, chosen);
      throw new Error("Open one file at a time. Shards must first be joined by eonlab merge.");
    }, `${file.name} was not opened. `);
  }

  const unlocked = (["network", "algorithms", "loads", "settings"] as const).every(
    (control) => props.access(control) === "open",
  );
  function accept(event: DragEvent) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (event.type === "drop" && unlocked && files.length > 0) openFiles(files);
  }
  useEvent("dragover", accept);
  useEvent("drop", accept);

  const asDemands = (label: string) =>
    demands && <Button onClick={() => openFiles([demands], "request_list")}>{label}</Button>;
  const news = (
    <>
      {refusal}
      {passedOver?.visit === props.visit && <Notice kind="warning">{passedOver.text}</Notice>}
      {attached && attached.text === settings[attached.key] && (
        <Notice>
          {attached.lines.join(" ")} {asDemands("Serve its rows in order instead")}
        </Notice>
      )}
      {unclear && (
        <Dialog title="What is this file?" onClose={() => setUnclear(undefined)}>
          <p>
            The numbers in {unclear.name} could be the lengths of links, or the traffic between
            nodes of the present network.
          </p>
          <div class="row">
            <Button onClick={() => openFiles([unclear], "network")}>A network</Button>
            <Button onClick={() => openFiles([unclear], "traffic_matrix")}>A traffic matrix</Button>
            {asDemands("Demands to serve in order")}
          </div>
        </Dialog>
      )}
    </>
  );
  return { openFiles: unlocked ? (files: File[]) => openFiles(files) : undefined, news };
}
