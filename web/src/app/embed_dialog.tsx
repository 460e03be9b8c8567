import { useState } from "preact/hooks";
import { addressWith, localWarning } from "../link/address";
import type { Link } from "../link/codec";
import { exerciseOf } from "../link/exercise";
import { type Access, accessOf, CONTROLS, type ControlName, listOf, viewOf } from "../link/keys";
import { fragmentOf } from "../link/resolve";
import { Checkbox, Dialog, Notice, SelectField } from "../ui/controls";
import { CopyButton, SelectableText } from "../ui/transfer";
import { frameHtml } from "./frame_html";

const ACCESS_LABELS = { open: "Shown", locked: "Locked", hidden: "Hidden" };
const THEMES = [
  { value: "", label: "Automatic" },
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
];
const HEIGHTS = ["500", "650", "800", "1000"].map((value) => ({ value, label: `${value} px` }));

export function EmbedDialog(props: { link: Link; onClose(): void }) {
  // Code is run and watched in the other views, and a lesson may send its reader to Watch.
  const view = viewOf(props.link);
  const sent = view !== "watch" && exerciseOf(props.link)?.paragraphs.join().includes("Watch");
  const hide = view === "code" || sent ? "presets" : "presets,views";
  const [link, setLink] = useState<Link>({ hide, ...props.link, embed: "1" });
  const [height, setHeight] = useState("800");
  const set = (keys: Link) => setLink({ ...link, ...keys });

  function setAccess(control: ControlName, access: string) {
    const having = (wanted: Access, list?: string) =>
      CONTROLS.map(({ name }) => name)
        .filter((name) => (name === control ? access === wanted : listOf(list).includes(name)))
        .join();
    set({ hide: having("hidden", link.hide), lock: having("locked", link.lock) });
  }

  const fragment = fragmentOf(link);
  const title = `eonlab: ${exerciseOf(link)?.title ?? "path protection laboratory"}`;
  const snippet = frameHtml(addressWith(fragment), title, height);
  const onDisk = location.protocol === "file:"; // Where a sandboxed frame may load no script.
  return (
    <Dialog title="Embed in a course page" wide onClose={props.onClose}>
      <div class="row embed">
        <div class="embed-options">
          <Checkbox checked={link.run === "1"} onChange={(on) => set({ run: on ? "1" : "" })}>
            Start when first seen
          </Checkbox>
          <SelectField label="Height" value={height} choices={HEIGHTS} onChange={setHeight} />
          <SelectField
            label="Colours"
            value={link.theme ?? ""}
            choices={THEMES}
            onChange={(theme) => set({ theme })}
          />
          <h3>Controls</h3>
          {CONTROLS.map(({ name, label, lockable }) => (
            <SelectField
              key={name}
              label={label}
              value={accessOf(link, name)}
              choices={Object.entries(ACCESS_LABELS)
                .filter(([value]) => lockable || value !== "locked")
                .map(([value, text]) => ({ value, label: text }))}
              onChange={(access) => setAccess(name, access)}
            />
          ))}
        </div>
        <div class="stack">
          <SelectableText label="HTML to paste" text={snippet} rows={5} />
          <div class="row">
            <CopyButton class="primary" text={() => snippet}>
              Copy HTML
            </CopyButton>
            <span class="help">Paste it into your page's HTML editor. A preview follows.</span>
          </div>
          {localWarning() && (
            <Notice kind="warning">
              This address works only on this computer. Put the site on a web host, and embed it
              from there.
            </Notice>
          )}
          {/* A browser may refuse to frame a page in itself unless the address differs. */}
          <iframe
            key={fragment}
            title="Preview"
            sandbox={onDisk ? undefined : "allow-scripts"}
            height={height}
            src={`${location.pathname}?preview#${fragment}`}
          />
        </div>
      </div>
    </Dialog>
  );
}
