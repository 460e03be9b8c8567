interface Platform {
  LMSInitialize(none: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(none: ""): string;
  LMSFinish(none: ""): string;
}

/**
 * The script of a SCORM package's first page, which frames the lab at the link `exercise`. It is
 * written into the package as text, so it may use nothing from outside itself.
 */
export function launch(exercise: string): void {
  const MAX_STORED = 4096;
  const frame = document.querySelector("iframe") as HTMLIFrameElement;
  const [here, changes] = location.href.split("#");
  const lab = new URL("eonlab.html", here).href;
  const say = (text: string) => {
    (document.querySelector("span") as Element).textContent = text;
  };
  const show = (fragment: string) => frame.contentWindow?.location.replace(`${lab}#${fragment}`);

  function platformAbove(from: Window | null): Platform | undefined {
    for (let at = from; at; at = at === at.parent ? null : at.parent) {
      try {
        const { API } = at as { API?: Platform };
        if (API) return API;
      } catch {
        // A window of another origin may not be read, but one above it may be ours again.
      }
    }
  }

  /** For a link too long to store: this page's address, with just what the student changed. */
  function shortened(link: string): string {
    const [theirs, ours] = [link.split("#")[1].split("&"), exercise.split("&")];
    const keyOf = (part: string) => part.split("=")[0];
    const removed = ours
      .map(keyOf)
      .filter((key) => key !== "embed" && !theirs.map(keyOf).includes(key));
    const parts = [
      ...theirs.filter((part) => !ours.includes(part)),
      ...removed.map((key) => `${key}=`),
    ];
    return `${here}#${["changed", ...parts].join("&")}`;
  }
  function fragmentOf(link: string): string {
    const fragment = link.split("#")[1] ?? "";
    return fragment.startsWith("v=")
      ? `${fragment}&embed=1`
      : exercise + fragment.replace(/^changed/, "");
  }

  const again = document.querySelector("button") as HTMLButtonElement;
  const [ask, confirm] = [again.textContent, "Press again to clear your work"];
  again.onclick = () => {
    const confirmed = again.textContent === confirm;
    again.textContent = confirmed ? ask : confirm;
    if (confirmed) show(exercise);
  };
  again.onblur = () => {
    again.textContent = ask;
  };
  // Someone's stored link is only looked at, and reports nothing.
  const platform = changes?.startsWith("changed")
    ? undefined
    : (platformAbove(window) ?? platformAbove(window.top?.opener));
  if (`${platform?.LMSInitialize("")}` !== "true" || !platform) {
    say("No course is connected, so nothing is recorded.");
    show(changes?.startsWith("changed") ? fragmentOf(location.href) : exercise);
    return;
  }

  const set = (name: string, value: string) =>
    `${platform.LMSSetValue(`cmi.${name}`, value)}` === "true";
  let finished = ["completed", "passed"].includes(platform.LMSGetValue("cmi.core.lesson_status"));
  if (!finished) set("core.lesson_status", "incomplete");
  set("core.exit", "suspend");
  show(fragmentOf(platform.LMSGetValue("cmi.suspend_data")));

  let timer = 0;
  addEventListener("message", ({ source, data }) => {
    if (source !== frame.contentWindow || data?.type !== "eonlab:progress") return;
    const link = [data.link, shortened(data.link)].find((text) => text.length <= MAX_STORED);
    const stored = link !== undefined && set("suspend_data", link);
    if (data.complete && !finished) {
      finished = set("core.lesson_status", "completed");
      // Lecturers' reports show the comments. Platforms append to them, so they are set once.
      if (link) set("comments", link);
      platform.LMSCommit("");
    }
    const state = finished ? "Recorded as complete." : "Not complete yet.";
    say(
      stored
        ? `${state} The course keeps your place.`
        : `${state} The course cannot keep this work: hand it in with Copy link.`,
    );
    clearTimeout(timer);
    timer = setTimeout(() => platform.LMSCommit(""), 2000);
  });
  addEventListener("pagehide", () => platform.LMSFinish(""), { once: true });
}
