import type { Ref } from "preact";
import type { Script } from "../engine/setup";
import { allowScript } from "../state/consent";
import { Button } from "../ui/controls";

/** A script's source, or what it logged. Lines wrap, so that none hides off to the side. */
export function ScriptText({ label, text }: { label: string; text: string }) {
  return (
    <figure class="script-text">
      <figcaption class="label">{label}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it. */}
      <pre tabIndex={0}>{text}</pre>
    </figure>
  );
}

interface ConsentProps {
  scripts: Script[];
  onAllow?(): void;
  cardRef?: Ref<HTMLElement>;
}

/** Shows code that has not been run here yet, and asks before it is. */
export function ScriptConsent({ scripts, onAllow, cardRef }: ConsentProps) {
  function allow() {
    for (const { source } of scripts) allowScript(source);
    onAllow?.();
  }
  return (
    <section ref={cardRef} class="card stack" aria-label="Code to run">
      <h2>This experiment has code of its own</h2>
      {scripts.map(({ name, source }) => (
        <ScriptText key={name + source} label={name} text={source} />
      ))}
      <div class="row">
        <Button class="primary" onClick={allow}>
          Run this code
        </Button>
        <p class="help">It runs apart from the page, with no network and no storage.</p>
      </div>
    </section>
  );
}
