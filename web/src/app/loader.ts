// The page's one script. It unpacks the app, and the rest when the app asks, so that there is one
// decoder to download and to warm up.

import { app, editor, wasm } from "eonlab:packed";
import { runPacked, unpack } from "../engine/packed";

runPacked(app, {
  runEditor: (parcel: unknown) => runPacked(editor, parcel),
  unpackWasm: () => unpack(wasm),
});
