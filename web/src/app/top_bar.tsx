import { useState } from "preact/hooks";
import { addressWith, fullPageAddress } from "../link/address";
import type { Link } from "../link/codec";
import { VIEWS, viewOf } from "../link/keys";
import { findPreset, type Preset } from "../link/presets";
import { fragmentOf } from "../link/resolve";
import type { ViewProps } from "../state/view";
import { Button, FileButton } from "../ui/controls";
import { CopyButton } from "../ui/transfer";
import { EmbedDialog } from "./embed_dialog";
import { PresetPicker } from "./preset_picker";

const TABS = {
  compare: { label: "Compare", hint: "Which algorithm blocks least, and at what cost?" },
  watch: { label: "Watch", hint: "Why? One run, request by request" },
  network: { label: "Network", hint: "On what? Choose, import or edit a network" },
};

interface TopBarProps extends ViewProps {
  /** The link in the form that is shared. */
  shared: Link;
  onPreset(preset: Preset): void;
  /** Absent where a file would get round a lock. */
  onFiles?(files: File[]): void;
}

export function TopBar(props: TopBarProps) {
  const { link, change, access, theme, shared, onFiles } = props;
  const [embedding, setEmbedding] = useState(false);

  const tabs = access("views") !== "hidden" && (
    <nav class="tabs" aria-label="Views">
      {VIEWS.map((view) => (
        <Button
          key={view}
          title={TABS[view].hint}
          aria-current={view === viewOf(link) ? "page" : undefined}
          disabled={access("views") === "locked"}
          onClick={() => change({ view: view === "compare" ? null : view })}
        >
          {TABS[view].label}
        </Button>
      ))}
    </nav>
  );
  const presets = access("presets") !== "hidden" && (
    <PresetPicker
      current={findPreset(link.preset)}
      disabled={access("presets") === "locked"}
      onPick={props.onPreset}
    />
  );
  const sharing = access("export") === "open";
  const copyLink = (copied: Link) => (
    <CopyButton class="quiet" text={() => addressWith(fragmentOf(copied))}>
      Copy link
    </CopyButton>
  );

  if (link.embed === "1") {
    if (!tabs && !presets && !sharing) return null;
    return (
      <div class="row top-bar embedded">
        {tabs}
        <div class="row actions">
          {presets}
          {sharing && copyLink({ ...shared, embed: "" })}
          {sharing && (
            <a href={fullPageAddress()} target="_blank" rel="noopener">
              Open the full page
            </a>
          )}
        </div>
      </div>
    );
  }

  const otherTheme = theme === "dark" ? "light" : "dark";
  return (
    <header class="row top-bar">
      <div class="brand">
        <h1>eonlab</h1>
        <p class="help">Path protection in elastic optical networks</p>
      </div>
      {tabs}
      <div class="row actions">
        {presets}
        {onFiles && (
          <FileButton class="quiet" onFiles={onFiles}>
            Open…
          </FileButton>
        )}
        {sharing && copyLink(shared)}
        {sharing && (
          <Button class="quiet" onClick={() => setEmbedding(true)}>
            Embed
          </Button>
        )}
      </div>
      <Button
        class="quiet theme"
        aria-label={`Use ${otherTheme} colours`}
        title={`Use ${otherTheme} colours`}
        onClick={() => change({ theme: otherTheme }, "replace")}
      >
        <svg viewBox="-10 -10 20 20" aria-hidden="true">
          <circle r="8" fill="none" stroke="currentColor" stroke-width="1.6" />
          <path d="M0-8A8 8 0 0 1 0 8Z" fill="currentColor" />
        </svg>
      </Button>
      {embedding && <EmbedDialog link={shared} onClose={() => setEmbedding(false)} />}
    </header>
  );
}
