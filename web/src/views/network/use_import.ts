import { useEffect, useRef, useState } from "preact/hooks";
import { Engine } from "../../engine/client";
import { messageOf } from "../../engine/messages";
import type { ImportOptions, Topology, TopologyLink } from "../../engine/topology";
import type { ViewProps } from "../../state/view";
import { readBytes } from "../../ui/files";
import type { Editor } from "./use_editor";

export interface Importer {
  options: ImportOptions;
  /** The name of the file being read, or "". */
  reading: string;
  /** Why the last file was not read, or "". */
  refusal: string;
  open(file: File): Promise<boolean>;
  /** Rejects bad text, as `what`. Reads the present file again, unless the network has been edited. */
  setOption(name: keyof ImportOptions, text: string, what: string): Promise<void>;
  /** A new link, of the length that an import would give it. */
  linkBetween(topology: Topology, from: string, to: string): Promise<TopologyLink>;
}

export function pastedFile(text: string): File {
  return new File([text], "Pasted text");
}

export function useImport(props: ViewProps, editor: Editor): Importer {
  const { engine, topologies, dropped } = props;
  const [options, setOptions] = useState(topologies.import_defaults);
  const [reading, setReading] = useState("");
  const [refusal, setRefusal] = useState("");
  const newest = useRef<File | null>(null);

  /** In a worker of its own, so that a large file holds nothing up and its memory is let go. */
  async function read(file: File, chosen: ImportOptions, frame?: object) {
    const worker = new Engine();
    newest.current = file;
    setReading(file.name);
    try {
      const bytes = await readBytes(file, topologies.max_file_bytes);
      const name = file.name.replace(/\.[^.]*$/, "");
      const result = await worker.call("import_topology", { ...chosen, name }, bytes);
      if (newest.current !== file) return;
      await editor.load(result.topology, { frame, report: { file, result } });
    } finally {
      worker.terminate();
      if (newest.current === file) setReading("");
    }
  }

  async function open(file: File) {
    setRefusal("");
    try {
      await read(file, options);
      return true;
    } catch (error) {
      setRefusal(`${file.name} was not read, so the network is as it was. ${messageOf(error)}`);
      return false;
    }
  }

  useEffect(() => void (dropped && open(dropped)), [dropped]);
  useEffect(() => setRefusal(""), [editor.version?.builtin]);

  return {
    options,
    reading,
    refusal,
    open,
    async setOption(name, text, what) {
      const chosen = { ...options, [name]: await engine.call("read_number", { text, what }) };
      await engine.call("suggest_length", { ...chosen, from: { name: "A" }, to: { name: "B" } });
      const { report, topology, frame } = editor.version ?? {};
      if (report && report.result.topology === topology) await read(report.file, chosen, frame);
      setOptions(chosen);
    },
    async linkBetween({ nodes }, from, to) {
      const node = (name: string) => nodes.find((one) => one.name === name.trim()) ?? { name: "?" };
      const { km } = await engine.call("suggest_length", {
        ...options,
        from: node(from),
        to: node(to),
      });
      return { from, to, km };
    },
  };
}
