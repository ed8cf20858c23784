// Checks the fenced blocks of many pages, with one run of each compiler.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseBlocks, plain, type Problem } from "./blocks.ts";
import { missingProgram } from "./environment.ts";
import { compileJava } from "./java.ts";
import { runPage, writeLaunchers } from "./run.ts";
import { staticProblem } from "./static.ts";
import { compileTypeScript } from "./typescript.ts";
import { program, type Unit } from "./units.ts";

const PAGES_AT_ONCE = 4;

export interface Result {
  page: string;
  problems: Problem[];
  output: string;
  seconds: number;
  /** Why the page was compiled but not run. */
  skipped?: string;
}

export const describeProblems = ({ page, problems }: Result) => problems.map(({ line, message }) => `${page}:${line}: ${message}`);

export const guides = () => [
  "README.md",
  ...readdirSync("docs/guides")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/guides/${file}`),
];

export async function checkPages(paths: string[]): Promise<Result[]> {
  // Inside the checkout, so that the pages' imports find its node_modules.
  mkdirSync("target", { recursive: true });
  const folder = mkdtempSync(resolve("target/pages-"));
  try {
    const pages = paths.map(read);
    await Promise.all([
      compileJava(folder, pages.flatMap((page) => page.java.units), pages.flatMap((page) => page.settings)),
      compileTypeScript(folder, pages.flatMap((page) => page.typescript.units)),
    ]);
    writeLaunchers(folder);
    await eachInTurn(pages, (page) => finish(folder, page));
    return pages.map((page) => page.result);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

type Page = ReturnType<typeof read>;

function read(path: string, index: number) {
  const name = `Page${index}_${basename(path, ".md").replace(/\W/g, "_")}`;
  const { blocks, problems } = parseBlocks(readFileSync(path, "utf8"));
  for (const block of blocks) {
    const message = staticProblem(block);
    if (message) problems.push({ line: block.line, message });
  }
  const running = ["sh", "ts", "java"].flatMap((language) => plain(blocks, language)).flatMap((block) => block.lines).join("\n");
  const ports = running.match(/(?<=127\.0\.0\.1:|localhost:|PORT=)\d{4,5}/g) ?? [];
  const result: Result = { page: path, problems, output: "", seconds: 0 };
  return {
    name,
    running,
    shell: plain(blocks, "sh"),
    typescript: program(name, blocks, ["ts", "tsx"]),
    java: program(name, blocks, ["java"]),
    settings: plain(blocks, "yaml").map((block): Unit => ({ name: `${name}_${block.line}`, blocks: [block], errors: [] })),
    ports: ports.filter((port) => port !== "8080"),
    result,
  };
}

async function finish(folder: string, { name, running, shell, typescript, java, settings, result }: Page): Promise<void> {
  result.problems.push(...typescript.problems(), ...java.problems(), ...settings.flatMap((unit) => unit.errors));
  const sound = (unit: Unit | undefined) => (unit?.errors.length === 0 ? unit : undefined);
  const steps = { name, shell, typescript: sound(typescript.run), java: sound(java.run) };
  if (shell.length === 0 && !steps.typescript && !steps.java) return;
  const missing = await missingProgram(running);
  if (missing) {
    result.skipped = `it needs ${missing}, which is not installed`;
    return;
  }
  const start = performance.now();
  const { output, problems } = await runPage(folder, steps);
  result.problems.push(...problems, ...unmentionedRefusals(output, readFileSync(result.page, "utf8")));
  result.output = output;
  result.seconds = (performance.now() - start) / 1000;
}

/** curl succeeds when Keystead refuses a request. So an error body in the output fails a page that does not name its reason. */
function unmentionedRefusals(output: string, markdown: string): Problem[] {
  return [...output.matchAll(/\{[^{}]*"reason":\s*"([A-Z_]+)"[^{}]*/g)]
    .filter(([body, reason = ""]) => body.includes('"retryable"') && !markdown.includes(reason))
    .map(([body]) => ({ line: 1, message: `The page printed a refusal whose reason it does not name: ${body}` }));
}

/** Runs a few pages at a time, but never two that name the same port of their own. */
async function eachInTurn(pages: Page[], run: (page: Page) => Promise<void>): Promise<void> {
  // Those that may have to wait for each other start first, and then those with the most code.
  const waiting = new Set(pages.toSorted((a, b) => b.ports.length - a.ports.length || b.running.length - a.running.length));
  const running = new Map<Page, Promise<unknown>>();
  while (waiting.size > 0 || running.size > 0) {
    for (const page of waiting) {
      const taken = [...running.keys()].flatMap((other) => other.ports);
      if (running.size === PAGES_AT_ONCE || page.ports.some((port) => taken.includes(port))) continue;
      waiting.delete(page);
      running.set(page, run(page).finally(() => running.delete(page)));
    }
    await Promise.race(running.values());
  }
}
