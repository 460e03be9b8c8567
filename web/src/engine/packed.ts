// Scripts that travel compressed. The page's policy knows each by its hash, so none needs `eval`.

import { fromBase64 } from "./base64";
import { unpackLzma } from "./lzma";

type Carrier<Parcel> = HTMLScriptElement & { parcel: Parcel };

/** What web/tools/build.mjs packed. */
export const unpack = (packed: string) => unpackLzma(fromBase64(packed));

/** Runs such a script. It gets `parcel` from `ownParcel`. */
export function runPacked<Parcel>(packed: string, parcel: Parcel): void {
  const text = new TextDecoder().decode(unpack(packed));
  const script = Object.assign(document.createElement("script"), { text, parcel });
  document.head.appendChild(script).remove();
}

/** Only while the script's top level runs. */
export const ownParcel = <Parcel>() => (document.currentScript as Carrier<Parcel>).parcel;
