import { useState } from "preact/hooks";
import type { Catalogue } from "../engine/setup";
import { Dialog } from "../ui/controls";
import { GLOSSARY } from "./glossary";

const HOW_TO = [
  [
    "Compare",
    "Which algorithm blocks least? Choose a network, loads and algorithms, and press Run.",
  ],
  [
    "Watch",
    "Why? Step through one run. Under its tabs you can ask every algorithm, route a request by hand, and cut a link.",
  ],
  ["Network", "On what? Choose, draw or import a network."],
  [
    "Code",
    "Can you do better? Write your own algorithm in JavaScript, and run it beside the others.",
  ],
  [
    "Copy link",
    "The address holds all that you see, so a link gives others the same numbers. Back undoes a change.",
  ],
  [
    "Reset",
    "Goes back to where the lesson or exercise began, and keeps your answers. Elsewhere it restores the first settings.",
  ],
  [
    "Set an exercise",
    "Puts your own title, text and question into a link, an embedded lab or a SCORM zip.",
  ],
  [
    "Projector, picture",
    "The two small buttons in a panel's corner save it as a picture, and fill the screen with it. Escape goes back.",
  ],
];

export function HelpDialog({ catalogue, onClose }: { catalogue: Catalogue; onClose(): void }) {
  const [sought, setSought] = useState("");
  const words = sought.toLowerCase().split(/\s+/);
  const sections = Object.entries({
    "Finding your way": HOW_TO,
    Glossary: GLOSSARY,
    Algorithms: catalogue.algorithms.map(({ label, summary }) => [label, summary]),
    Results: catalogue.metrics.map(({ label, help }) => [label, help]),
  }).flatMap(([title, all]) => {
    const entries = all.filter((entry) =>
      words.every((word) => entry.join(" ").toLowerCase().includes(word)),
    );
    return entries.length > 0 ? { title, entries } : [];
  });
  return (
    <Dialog title="Help" onClose={onClose}>
      <input
        type="search"
        aria-label="Find a word"
        placeholder="Find a word"
        value={sought}
        onInput={(event) => setSought(event.currentTarget.value)}
      />
      {sections.map(({ title, entries }) => (
        <section key={title} class="help-section" aria-label={title}>
          <h3>{title}</h3>
          <dl>
            {entries.map(([term, meaning]) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      {sections.length === 0 && <p role="status">Nothing here has that word.</p>}
    </Dialog>
  );
}
