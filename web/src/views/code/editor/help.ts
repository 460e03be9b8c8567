// Completion and hover help. Scripts have no types, so a member is known by the word before its dot.

import type { Member, Topic } from "eonlab:reference";
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  completeAnyWord,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { type EditorView, hoverTooltip } from "@codemirror/view";

const OWNERS = new Map([
  ["net", ["Net"]],
  ["request", ["Request"]],
  ["Math", []],
  ["console", []],
]);
const VALUES = ["Path", "Fibre", "Gap", "Layer", "Node", "Answer", "Placed"];
const KEYS = ["Answer", "Placed", "ShortestOptions", "PathsOptions", "RoomOptions"];

/** The word or bracket before the dot that precedes `at`, or null with no dot. */
function ownerAt(state: EditorState, at: number): string | null {
  const before = state.sliceDoc(Math.max(0, at - 80), at);
  return /(\b[A-Za-z_]\w*|[)\]])\s*\??\.$/.exec(before)?.[1] ?? null;
}

const isProse = (state: EditorState, at: number) =>
  /comment|string/i.test(syntaxTree(state).resolveInner(at, -1).name);

function card({ use, type, help }: Member): HTMLElement {
  const element = document.createElement("div");
  element.className = "cm-help";
  element.appendChild(document.createElement("code")).append(`${use}: ${type}`);
  element.append(help);
  return element;
}

export function help(reference: Topic[]) {
  function membersAfter(owner: string | null): Member[] {
    const topics = owner === null ? KEYS : (OWNERS.get(owner) ?? VALUES);
    return topics
      .flatMap((topic) => reference.find(({ name }) => name === topic)?.members ?? [])
      .filter((member, i, all) => all.findIndex(({ name }) => name === member.name) === i);
  }

  function complete(context: CompletionContext) {
    const { state, pos } = context;
    if (isProse(state, pos)) return null;
    const from = context.matchBefore(/[\w$]+/)?.from ?? pos;
    const owner = ownerAt(state, from);
    if (owner === null) return completeAnyWord(context);
    const options = membersAfter(owner).map(
      (member): Completion => ({
        label: member.name,
        detail: member.use.slice(member.name.length),
        info: () => card(member),
      }),
    );
    return { from, options, validFor: /^[\w$]*$/ };
  }

  function hover({ state }: EditorView, at: number) {
    const word = state.wordAt(at);
    if (!word || isProse(state, word.to)) return null;
    const owner = ownerAt(state, word.from);
    if (owner === null && state.sliceDoc(word.to, word.to + 1) !== ":") return null;
    const name = state.sliceDoc(word.from, word.to);
    const member = membersAfter(owner).find((one) => one.name === name);
    return member ? { pos: word.from, end: word.to, create: () => ({ dom: card(member) }) } : null;
  }

  return [autocompletion({ override: [complete], icons: false }), hoverTooltip(hover)];
}
