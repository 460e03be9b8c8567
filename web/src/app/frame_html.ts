const SANDBOX = "allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox";

/** Text for HTML or XML, in an element or between double quotes. XML has no control characters. */
export function markup(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, " ")
    .replaceAll("&", "&amp;")
    .replaceAll('"', "&quot;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** The HTML that embeds the lab at `address`. */
export function frameHtml(address: string, title: string, height: string): string {
  return `<iframe src="${markup(address)}"
  title="${markup(title)}" width="100%" height="${height}" style="border: 0"
  loading="lazy" allow="clipboard-write; fullscreen"
  sandbox="${SANDBOX}"></iframe>`;
}
