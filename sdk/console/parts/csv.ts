export type Cell = string | number | boolean | undefined;

/**
 * Where a spreadsheet could begin a cell, and would find a formula there. In many countries it splits a line at semicolons, and then
 * ignores our quotes, so the middle of a text counts too. Some take the full-width signs for the plain ones.
 */
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?=[\s\p{C}"]{0,100}[=+\-@＝＋－＠]|[\s\p{C}"]{101})/gu;

function field(cell: Cell) {
  if (typeof cell !== "string") return String(cell ?? "");
  return `"${cell.replace(BEFORE_FORMULA, "'").replaceAll('"', '""')}"`;
}

/** RFC 4180, with the byte order mark that Excel needs to read UTF-8. An apostrophe goes before any text that could run as a formula. */
export const toCsv = (rows: Cell[][]) => `\uFEFF${rows.map((row) => `${row.map(field).join(",")}\r\n`).join("")}`;

export function downloadCsv(name: string, rows: Cell[][]) {
  const href = URL.createObjectURL(new Blob([toCsv(rows)], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: `${name}-${new Date().toISOString().slice(0, 10)}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
