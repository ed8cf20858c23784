// Checks the links of every Markdown file, and the pages that other files name. It contacts nothing.
import { posix } from "node:path";
import { holds, parseBlocks } from "./blocks.ts";

const LINK = /\]\(\s*<?([^\s)>]*)>?(?:\s+"[^"]*")?\s*\)|^\s*\[[^\]]+\]:\s+(\S+)|\b(?:src|href)="([^"]*)"|<([a-z]+:[^\s>]*)>/g;
const PAGE_IN_SOURCE = /\bdocs\/[\w/.-]+\.md(?:#[\w-]+)?/g;
const BINARY = /\.(png|jpg|gif|ico|gz|jar|zip)$/;

/** `files` are relative to the repository's root. Each problem starts with the file and the line that have it. */
export function linkProblems(files: string[], read: (file: string) => string): string[] {
  const pages = new Map(files.filter((file) => file.endsWith(".md")).map((file) => [file, prose(read(file))]));
  const anchors = new Map([...pages].map(([file, lines]) => [file, anchorsOf(lines)]));
  const problems: string[] = [];

  const check = (place: string, path: string, anchor: string | undefined) => {
    if (!files.some((file) => file === path || file.startsWith(`${path}/`))) problems.push(`${place}: there is no ${path}`);
    else if (anchor && anchors.get(path)?.has(anchor) === false) problems.push(`${place}: ${path} has no heading #${anchor}`);
  };

  const linked = new Map<string, string[]>();
  for (const [page, lines] of pages) {
    const paths: string[] = [];
    linked.set(page, paths);
    for (const [line, target] of matches(lines.map(withoutCode), LINK)) {
      if (/^([a-z]+:|\/|$)/i.test(target)) {
        if (!isWellFormed(target)) problems.push(`${page}:${line}: "${target}" is neither a relative path nor a well-formed URL`);
        continue;
      }
      const [file = "", anchor] = decodeURI(target).split("#");
      const path = file ? posix.join(posix.dirname(page), file).replace(/\/$/, "") : page;
      paths.push(path);
      check(`${page}:${line}`, path, anchor);
    }
  }

  // A pinned release names the pages that it had.
  for (const file of files.filter((each) => !pages.has(each) && !BINARY.test(each) && !each.startsWith("acceptance-tests/releases/"))) {
    for (const [line, target] of matches(read(file).split("\n"), PAGE_IN_SOURCE)) {
      const [path = "", anchor] = target.split("#");
      check(`${file}:${line}`, path, anchor);
    }
  }

  const reached = new Set(["README.md"]);
  for (const page of reached) linked.get(page)?.forEach((path) => reached.add(path));
  return [...problems, ...[...pages.keys()].filter((page) => !reached.has(page)).map((page) => `${page}:1: no links lead here from README.md`)];
}

/** The page's lines, with those of its fenced blocks left empty. */
function prose(markdown: string): string[] {
  const { blocks } = parseBlocks(markdown);
  return markdown.split(/\r?\n/).map((line, index) => (blocks.some((block) => holds(block, index + 1)) ? "" : line));
}

const withoutCode = (line: string) => line.replace(/(`+).*?\1/g, "code");

/** Each match with its line: the first group that took part, or else the whole match. */
function matches(lines: string[], pattern: RegExp): [number, string][] {
  return lines.flatMap((line, index) =>
    [...line.matchAll(pattern)].map((match): [number, string] => [index + 1, match.slice(1).find((group) => group !== undefined) ?? match[0]]),
  );
}

/** The anchors that GitHub gives the headings. A repeated heading gets -1, -2 and so on. */
function anchorsOf(lines: string[]): Set<string> {
  const anchors = new Set<string>();
  for (const [, heading] of matches(lines, /^#{1,6}\s+(.*?)\s*$/g)) {
    const slug = heading.replace(/\]\([^)]*\)/g, "").toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** Plain HTTP is only for this machine. */
const isWellFormed = (url: string) =>
  URL.canParse(url) && /^(https:\/\/[\w-]+(\.[\w-]+)+|http:\/\/(127\.0\.0\.1|localhost)(:\d+)?)([/?#]|$)|^mailto:.+@/.test(url);
