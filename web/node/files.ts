// The files of core/cli/platform.h, which says what each of these must do.

import * as fs from "node:fs";

/** Undefined where the system refuses. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

// The numbers of files on a cluster's file system can be too large for a double.
const status = (path: string) => attempt(() => fs.statSync(path, { bigint: true }));

export const exists = (path: string) => status(path) !== undefined;

export const isPlainFile = (path: string) => status(path)?.isFile() ?? false;

export const isLink = (path: string) => attempt(() => fs.lstatSync(path).isSymbolicLink()) ?? false;

export const fileSize = (path: string) => (isPlainFile(path) ? Number(status(path)?.size) : 0);

export const mayWrite = (path: string) =>
  attempt(() => fs.accessSync(path, fs.constants.W_OK) ?? true) ?? false;

export function sameFile(first: string, second: string): boolean {
  const [a, b] = [status(first), status(second)];
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

export const remove = (path: string) => attempt(() => fs.unlinkSync(path));

// The other realpath takes ".." away before it follows links.
export const realPath = (path: string) => fs.realpathSync.native(path);

export const rename = fs.renameSync;

export const open = (path: string) => (path === "-" ? 0 : fs.openSync(path, "r"));

export function close(descriptor: number): void {
  if (descriptor !== 0) attempt(() => fs.closeSync(descriptor));
}

export function create(path: string, model: string, bytes: Uint8Array): void {
  const descriptor = fs.openSync(path, "wx");
  try {
    attempt(() => fs.fchmodSync(descriptor, fs.statSync(model).mode));
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
  } catch (error) {
    remove(path);
    throw error;
  } finally {
    close(descriptor);
  }
}
