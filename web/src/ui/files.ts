/** A file's bytes. One over `limit` is refused unread. */
export async function readBytes(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) {
    const megabytes = (bytes: number) => `${Number((bytes / 2 ** 20).toFixed(1))} MB`;
    throw new Error(`It has ${megabytes(file.size)}, and the limit is ${megabytes(limit)}.`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

/** A name of the user's, as the start of a file's. It may be empty. */
export function fileStem(name: string): string {
  return [...name.replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 60).join("").replace(/^-|-$/g, "");
}
