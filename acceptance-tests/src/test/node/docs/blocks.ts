// Reads a page's fenced blocks, each with the comment that says how it is checked.

export interface Problem {
  line: number;
  message: string;
}

export interface Block {
  /** The page's line that holds the opening fence, counted from 1. */
  line: number;
  language: string;
  lines: string[];
  /** What follows `test:` in the comment before the block, or "" if there is no comment. */
  directive: string;
}

const FENCE = /^(\s*)(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/;
const DIRECTIVE = /^\s*<!--\s*test:\s*(.*?)\s*-->\s*$/;

export function parseBlocks(markdown: string): { blocks: Block[]; problems: Problem[] } {
  const lines = markdown.split(/\r?\n/);
  const blocks: Block[] = [];
  const problems: Problem[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (DIRECTIVE.test(lines[at] ?? "") && !FENCE.test(lines[at + 1] ?? "")) {
      problems.push({ line: at + 1, message: "A test comment must be on the line just before a fenced block." });
    }
    const [, indent = "", fence, language = ""] = FENCE.exec(lines[at] ?? "") ?? [];
    if (!fence) continue;
    const closing = new RegExp(`^\\s*${fence}+\\s*$`);
    const end = lines.findIndex((line, index) => index > at && closing.test(line));
    if (end < 0) {
      problems.push({ line: at + 1, message: "The block is never closed." });
      break;
    }
    blocks.push({
      line: at + 1,
      language,
      lines: lines.slice(at + 1, end).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)),
      directive: DIRECTIVE.exec(lines[at - 1] ?? "")?.[1] ?? "",
    });
    at = end;
  }
  return { blocks, problems };
}

/** The blocks as one file in which each line keeps its number, so that a tool's error points into the page. */
export function inPlace(blocks: Block[]): string[] {
  const lines: string[] = [];
  for (const block of blocks) {
    while (lines.length < block.line) lines.push("");
    lines.push(...block.lines);
  }
  return lines;
}

export const holds = (block: Block, line: number) => line >= block.line && line <= block.line + block.lines.length + 1;

/** The blocks of one language that have no comment, and so get that language's ordinary check. */
export const plain = (blocks: Block[], language: string) =>
  blocks.filter((block) => block.language === language && block.directive === "");
