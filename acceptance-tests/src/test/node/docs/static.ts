// The checks of a block that need neither a compiler nor a stack.
import { existsSync, readFileSync } from "node:fs";
import type { Block } from "./blocks.ts";
import { repositoryFiles } from "./repository.ts";

const CHECKED_ELSEWHERE = ["sh", "ts", "java", "yaml"];
const NOT_CHECKED = ["text", "mermaid"];
const COMPILED = ["ts", "tsx", "java"];

/** Says what is wrong with the block, if anything. */
export function staticProblem({ language, lines, directive }: Block): string | undefined {
  const [, kind, argument = ""] = /^(\w*),?\s*(.*)$/.exec(directive) ?? [];
  if (directive === "") {
    if (language === "json") return jsonProblem(lines.join("\n"));
    if ([...CHECKED_ELSEWHERE, ...NOT_CHECKED].includes(language)) return undefined;
    return `A block in the language "${language}" needs a test comment.`;
  }
  if (directive === "compile") return COMPILED.includes(language) ? undefined : "Only ts, tsx and java are compiled.";
  if (kind === "from" && argument) return excerptProblem(lines, argument);
  if (kind === "by" && argument) return isTest(argument) ? undefined : `There is no test named ${argument}.`;
  if (kind === "skip" && argument) return undefined;
  return `The comment must be "compile", "from PATH", "by NAME" or "skip, REASON".`;
}

/** Outside a string, `…` stands for a value, or for further members of an object. */
function jsonProblem(text: string): string | undefined {
  const filled = text.replace(/"(?:[^"\\]|\\.)*"|([,{]\s*)…(?=\s*})|…/g, (match, beforeMembers?: string) => {
    if (match.startsWith('"')) return match;
    return beforeMembers ? `${beforeMembers}"…": null` : "null";
  });
  try {
    JSON.parse(filled);
    return undefined;
  } catch (error) {
    return `Not valid JSON: ${(error as Error).message}`;
  }
}

/** Indentation and blank lines do not count. A line that holds only `…`, bare or as a comment, stands for omitted lines. */
function excerptProblem(lines: string[], path: string): string | undefined {
  if (!existsSync(path)) return `There is no file ${path}.`;
  const bare = (text: string[]) => `\n${text.map((line) => line.trim()).filter(Boolean).join("\n")}\n`;
  const file = bare(readFileSync(path, "utf8").split("\n"));
  let from = 0;
  for (const part of bare(lines).split(/(?<=\n)(?:\/\/|#)? ?…(?=\n)/)) {
    const at = file.indexOf(part, from);
    if (at < 0) return `${path} does not hold the lines that start with: ${part.trim().split("\n")[0]}`;
    from = at + part.length - 1;
  }
  return undefined;
}

function isTest(name: string): boolean {
  return repositoryFiles().some(
    (file) => /\/test\/|\.test\./.test(file) && [name, `${name}.java`].some((end) => `/${file}`.endsWith(`/${end}`)),
  );
}
