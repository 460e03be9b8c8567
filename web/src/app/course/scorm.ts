// An exercise as a SCORM 1.2 package: the whole lab, and a page that reports to the course.

import { strToU8, zipSync } from "fflate";
import { type Link, lacksData } from "../../link/codec";
import { exerciseOf } from "../../link/exercise";
import { listOf } from "../../link/keys";
import { fragmentOf } from "../../link/resolve";
import { markup } from "../../ui/markup";
import { frameHtml } from "../frame_html";
import { launch } from "./scorm_launch";

// The loader. The script that is running now is one that it has unpacked.
const ownScript = document.querySelector("body > script");
const ownHead = [...document.head.querySelectorAll("meta, link, style")];

/** This page as it was built. It may not fetch itself, but all of it is in the document. */
function ownSource(): string {
  const notices = [...document.childNodes].filter((node) => node instanceof Comment);
  return `<!doctype html>
<html lang="en" data-status="idle"><head>${ownHead.map((element) => element.outerHTML).join("\n")}
<title>eonlab</title></head><body><div id="app"></div>${ownScript?.outerHTML}${document.getElementById("unstarted")?.outerHTML}</body></html>
${notices.map(({ data }) => `<!--${data}-->`).join("\n")}`;
}

function launchPage(title: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markup(title)}</title>
<style>
  body { display: flex; flex-direction: column; height: 100dvh; margin: 0; font: 14px system-ui, sans-serif }
  iframe { flex: 1; min-height: 0 }
  footer { display: flex; align-items: center; justify-content: space-between; gap: 1em; padding: 3px 12px }
</style>
${frameHtml("about:blank", title, "0")}
<footer><span role="status"></span><button type="button">Start again</button></footer>
<script src="launch.js"></script>
</html>
`;
}

function manifest(title: string, files: string[]): string {
  const name = `<title>${markup([...title].slice(0, 200).join(""))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="eonlab-exercise" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      ${name}
      <item identifier="exercise" identifierref="lab" isvisible="true">${name}</item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lab" type="webcontent" adlcp:scormtype="sco" href="index.html">
      ${files.map((file) => `<file href="${file}"/>`).join("")}
    </resource>
  </resources>
</manifest>
`;
}

export function scormZip(link: Link): Blob {
  const title = exerciseOf(link)?.title ?? "Exercise";
  // With a title of its own, any preset reports its progress. Another one must not stand in for it.
  const hide = [...new Set([...listOf(link.hide), "presets"])]
    .filter((name) => name !== "lesson")
    .join();
  const fragment = fragmentOf({ ...link, title, hide, embed: "1" });
  if (lacksData(fragment))
    throw new Error("Your data is too large for a link, which the package is built on.");
  const files = {
    "index.html": launchPage(title),
    "launch.js": `(${launch})(${JSON.stringify(fragment)});\n`,
    "eonlab.html": ownSource(),
  };
  const all = { "imsmanifest.xml": manifest(title, Object.keys(files)), ...files };
  const zip = zipSync(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [name, strToU8(text)])),
  );
  return new Blob([zip as Uint8Array<ArrayBuffer>], { type: "application/zip" });
}
