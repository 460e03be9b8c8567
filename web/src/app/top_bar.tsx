import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { addressWith, fullPageAddress, localWarning } from "../link/address";
import type { Link } from "../link/codec";
import { type ViewName, viewOf, viewsOf } from "../link/keys";
import { fragmentOf } from "../link/resolve";
import { unanswered } from "../link/start";
import type { ViewProps } from "../state/view";
import { Button, FileButton } from "../ui/controls";
import { Icon } from "../ui/icon";
import { useWindowSize } from "../ui/media";
import { Menu } from "../ui/menu";
import { CopyButton } from "../ui/transfer";
import { ExerciseDialog } from "./course/exercise_dialog";
import { PresetDialog } from "./course/preset_dialog";
import type { Course } from "./course/use_course";
import { EmbedDialog } from "./embed_dialog";
import { HelpDialog } from "./help_dialog";

const TABS = {
  compare: { label: "Compare", hint: "Which algorithm blocks least, and at what cost?" },
  watch: { label: "Watch", hint: "Why? One run, request by request" },
  network: { label: "Network", hint: "On what? Choose, import or edit a network" },
  code: { label: "Code", hint: "Can you do better? Write your own algorithm" },
};

interface TopBarProps extends ViewProps {
  /** The link in the form that is shared. */
  shared: Link;
  course: Course;
  /** Whether the welcome stands in for the views. */
  welcome: boolean;
  onView(view: ViewName): void;
  onReset(): void;
  onRebase(): void;
  /** Absent where a file would get round a lock. */
  onFiles?(files: File[]): void;
}

/** A control, and the window's width from which it stands in the bar and not in the menu. */
type Action = [control: ComponentChildren, fromPx: number];

export function TopBar(props: TopBarProps) {
  const { link, change, access, theme, shared, course, welcome, onFiles } = props;
  const [dialog, setDialog] = useState<"presets" | "exercise" | "embed" | "help">();
  const { width } = useWindowSize();
  const embedded = link.embed === "1";
  const sharing = access("export") === "open" && !welcome;
  const helping = access("help") === "open";

  const tabs = access("views") !== "hidden" && (
    <nav class="tabs" aria-label="Views">
      {viewsOf(link).map((view) => (
        <Button
          key={view}
          title={TABS[view].hint}
          aria-current={view === viewOf(link) && !welcome ? "page" : undefined}
          disabled={access("views") === "locked"}
          onClick={() => props.onView(view)}
        >
          {TABS[view].label}
        </Button>
      ))}
    </nav>
  );
  const quiet = (label: string, onClick: () => void) => (
    <Button key={label} class="quiet" onClick={onClick}>
      {label}
    </Button>
  );
  const presets = access("presets") !== "hidden" && (
    <Button
      key="presets"
      disabled={access("presets") === "locked"}
      onClick={() => setDialog("presets")}
    >
      Lessons and presets
    </Button>
  );
  const copyLink = sharing && (
    <CopyButton
      key="copy"
      class="quiet"
      warning={localWarning()}
      text={() => addressWith(fragmentOf({ ...shared, embed: "" }))}
    >
      Copy link
    </CopyButton>
  );
  const reset = helping && !welcome && quiet("Reset", props.onReset);
  const help = helping && quiet("Help", () => setDialog("help"));
  // An embedded lab that was stripped of its bar stays without one.
  if (embedded && !tabs && !presets && !sharing && !(helping && course.exercise)) return null;

  const otherTheme = `Use ${theme === "dark" ? "light" : "dark"} colours`;
  const themeButton = (
    <Button
      key="theme"
      class="quiet theme"
      aria-label={otherTheme}
      title={otherTheme}
      onClick={() => change({ theme: theme === "dark" ? "light" : "dark" }, "replace")}
    >
      <Icon name="theme" /> <span>{otherTheme}</span>
    </Button>
  );
  const fullPage = sharing && (
    <a key="full" href={fullPageAddress()} target="_blank" rel="noopener">
      Open the full page
    </a>
  );
  const spared = (tabs ? 0 : 310) + (presets ? 0 : 150);
  const actions: Action[] = embedded
    ? [
        [presets, 960 - spared],
        [copyLink, 680 - Math.min(310, spared)],
        [fullPage, 960 - spared],
        [reset, tabs ? 580 : 0],
        [help, tabs ? 580 : 0],
      ]
    : [
        [presets, 780],
        [
          onFiles && (
            <FileButton key="open" class="quiet" onFiles={onFiles}>
              Open…
            </FileButton>
          ),
          1240,
        ],
        [copyLink, 960],
        [sharing && quiet("Embed", () => setDialog("embed")), 1240],
        [
          sharing &&
            access("lesson") === "open" &&
            quiet("Set an exercise", () => setDialog("exercise")),
          1240,
        ],
        [reset, 600],
        [help, 600],
        [themeButton, 1240],
      ];
  const having = (room: boolean) =>
    actions.flatMap(([control, from]) => (control && width >= from === room ? [control] : []));

  const Bar = embedded ? "div" : "header";
  const onClose = () => setDialog((now) => (now === dialog ? undefined : now));
  return (
    <Bar class={embedded ? "top-bar embedded" : "top-bar"}>
      {!embedded && (
        <div class="brand">
          <h1>eonlab</h1>
          <p class="help">Path protection in elastic optical networks</p>
        </div>
      )}
      {tabs}
      <div class="actions">
        {having(true)}
        {having(false).length > 0 && <Menu label="Menu">{having(false)}</Menu>}
      </div>
      {dialog === "presets" && (
        <PresetDialog current={link.preset} course={course} onClose={onClose} />
      )}
      {dialog === "exercise" && (
        <ExerciseDialog
          {...props}
          shared={unanswered(shared)}
          onWritten={props.onRebase}
          onEmbed={() => setDialog("embed")}
          onClose={onClose}
        />
      )}
      {dialog === "embed" && <EmbedDialog link={unanswered(shared)} onClose={onClose} />}
      {dialog === "help" && <HelpDialog catalogue={props.catalogue} onClose={onClose} />}
    </Bar>
  );
}
