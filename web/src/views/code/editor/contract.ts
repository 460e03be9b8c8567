// This folder is a script of its own, unpacked when the view first opens. The page imports only
// these types from it.

import type { Topic } from "eonlab:reference";

export interface Mark {
  from: number;
  to: number;
  message: string;
  severity: "error" | "warning";
}

export interface EditorOptions {
  reference: Topic[];
  onEdit(source: string): void;
  onBlur(): void;
  /** Ctrl or ⌘ with Enter. */
  onSubmit(): void;
}

export interface Editor {
  /** Starts afresh, with nothing to undo, unless it shows just this already. */
  show(source: string, readOnly: boolean): void;
  mark(marks: Mark[]): void;
  /** Selects a line, counted from 1, and brings it into sight. */
  reveal(line: number): void;
  destroy(): void;
}

export type CreateEditor = (host: HTMLElement, options: EditorOptions) => Editor;
