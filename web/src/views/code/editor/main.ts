import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  history,
  historyKeymap,
  indentLess,
  indentMore,
  standardKeymap,
  toggleComment,
} from "@codemirror/commands";
import { bracketMatching, indentOnInput, StreamLanguage } from "@codemirror/language";
import { javascript } from "@codemirror/legacy-modes/mode/javascript";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { ownParcel } from "../../../engine/packed";
import type { CreateEditor, EditorOptions } from "./contract";
import { help } from "./help";
import { look } from "./look";

function extensionsFor({ reference, onEdit, onBlur, onSubmit }: EditorOptions) {
  function submit() {
    onSubmit();
    return true;
  }
  return [
    look,
    lineNumbers(),
    highlightActiveLineGutter(),
    // With these two, a link's code can hide neither in odd characters nor far to the right.
    highlightSpecialChars(),
    EditorView.lineWrapping,
    history(),
    StreamLanguage.define(javascript),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    help(reference),
    keymap.of([
      { key: "Mod-Enter", run: submit },
      // With no completion on offer, Tab leaves the editor.
      { key: "Tab", run: acceptCompletion },
      { key: "Mod-]", run: indentMore },
      { key: "Mod-[", run: indentLess },
      { key: "Mod-/", run: toggleComment },
      ...closeBracketsKeymap,
      ...standardKeymap,
      ...historyKeymap,
    ]),
    EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }),
    // The page opens a file that is dropped anywhere.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
    EditorView.domEventObservers({ blur: onBlur }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(`${state.doc}`)),
  ];
}

const createEditor: CreateEditor = (host, options) => {
  // In a shadow root CodeMirror constructs its style sheets, which the page's policy allows.
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({ root, parent: root });
  const extensions = extensionsFor(options);
  let shown = false;
  return {
    show(doc, readOnly) {
      const { state } = view;
      if (shown && state.doc.eq(state.toText(doc)) && state.readOnly === readOnly) return;
      shown = true;
      view.setState(
        EditorState.create({ doc, extensions: [extensions, EditorState.readOnly.of(readOnly)] }),
      );
    },
    mark(marks) {
      const within = (at: number) => Math.min(at, view.state.doc.length);
      const placed = marks.map((one) => ({ ...one, from: within(one.from), to: within(one.to) }));
      view.dispatch(setDiagnostics(view.state, placed));
    },
    reveal(line) {
      const { doc } = view.state;
      const { from, to, text } = doc.line(Math.min(line, doc.lines));
      view.dispatch({
        selection: { anchor: to - text.trimStart().length, head: to },
        effects: EditorView.scrollIntoView(from, { yMargin: 80 }),
      });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
};

ownParcel<(create: CreateEditor) => void>()(createEditor);
