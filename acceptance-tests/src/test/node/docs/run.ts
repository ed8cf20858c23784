// Runs a page: its sh blocks, then its TypeScript module, then its Java class.
// All three share one bash, so the programs see what the commands exported, and the servers that they started.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { inPlace, type Block, type Problem } from "./blocks.ts";
import { build, clientClassPath, dataFolder, devstackClassPath, JAVA, onTestStack, stackPort } from "./environment.ts";
import { toJavaScript } from "./typescript.ts";
import type { Unit } from "./units.ts";

const LIMIT_SECONDS = 90;

export interface Steps {
  name: string;
  shell: Block[];
  typescript: Unit | undefined;
  java: Unit | undefined;
}

const quoted = (...words: string[]) => words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(" ");

/**
 * Writes what stands in for `./keystead`, which is aimed at the test stack and never starts a build, and for `npx`, which
 * starts the checkout's own tool without the second that npm takes, and never downloads one.
 */
export function writeLaunchers(folder: string): void {
  writeFileSync(`${folder}/npx`, `#!/bin/sh\ntool=$1; shift; exec ${quoted(`${process.cwd()}/node_modules/.bin/`)}"$tool" "$@"\n`, { mode: 0o755 });
  const main = quoted(...JAVA, `-Dkeystead.root=${build}`, "-cp", devstackClassPath(), "io.keystead.devstack.cli.Main");
  const script = `#!/usr/bin/env bash
stack=(--port ${stackPort})
if [[ $1 == keys || $1 == demo ]]; then stack+=(--data ${quoted(dataFolder)}); fi
if [[ " $* " == *" --url"* || " $* " == *" --port"* ]]; then stack=(); fi
case $1 in
  keys | import | demo) exec ${main} "$@" "\${stack[@]}" ;;
  mcp) exec ${quoted(`${process.cwd()}/keystead`)} "$@" "\${stack[@]}" ;;
  help | --help | secrets) exec ${quoted(`${process.cwd()}/keystead`)} "$@" ;;
  *) echo "./keystead $1 cannot run in a page's test." >&2; exit 1 ;;
esac
`;
  writeFileSync(`${folder}/keystead`, script, { mode: 0o755 });
}

export async function runPage(folder: string, steps: Steps): Promise<{ output: string; problems: Problem[] }> {
  const base = `${folder}/${steps.name}`;
  writeFileSync(`${base}.sh`, await script(folder, steps));
  const log = openSync(`${base}.log`, "w");
  // A page must export these itself, as its reader would have to.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(KEYSTEAD_|NODE_TEST)/.test(name)));
  env.PATH = `${folder}:${env.PATH}`;
  // In a process group of its own, so that what the page left in the background can be ended.
  const bash = spawn("bash", [`${base}.sh`], { env, detached: true, stdio: ["ignore", log, log] });
  const endGroup = () => {
    try {
      if (bash.pid) process.kill(-bash.pid, "SIGKILL");
    } catch {
      // Nothing was left.
    }
  };
  const timer = setTimeout(endGroup, LIMIT_SECONDS * 1000);
  const [status] = (await once(bash, "exit")) as [number | null];
  clearTimeout(timer);
  endGroup();
  closeSync(log);

  const output = readFileSync(`${base}.log`, "utf8");
  if (status === 0 && existsSync(`${base}.done`)) return { output, problems: [] };
  const line = existsSync(`${base}.line`) ? Number(readFileSync(`${base}.line`, "utf8")) : 1;
  const ending = status === null ? `did not end within ${LIMIT_SECONDS} s` : `stopped here with status ${status}`;
  return { output, problems: [{ line, message: `The page ${ending}. Its output ends:\n${output.slice(-1500).trim()}` }] };
}

async function script(folder: string, { name, shell, typescript, java }: Steps): Promise<string> {
  const base = `${folder}/${name}`;
  const note = (line: number | string) => `echo ${line} > ${quoted(`${base}.line`)}`;
  const lines = inPlace(shell).map((line) =>
    /^\s*\.\/keystead up\b/.test(line) ? "" : onTestStack(line).replace(/(?<![\w./])\.\/keystead(?= )/g, quoted(`${folder}/keystead`)),
  );
  // The line of each opening fence is free, and notes the block in case it hangs.
  for (const block of shell) lines[block.line - 1] = note(block.line);
  lines[0] = `set -e; trap ${quoted(note("$LINENO"))} ERR; ${lines[0] ?? ""}`;
  lines.push("", `trap - ERR; set -e; cd ${quoted(process.cwd())}`);
  if (typescript) {
    lines.push(note(typescript.blocks[0]?.line ?? 1));
    lines.push(quoted("node", "--enable-source-maps", await toJavaScript(folder, typescript)));
  }
  if (java) lines.push(note(java.blocks[0]?.line ?? 1), quoted(...JAVA, "-ea", "-cp", `${folder}:${clientClassPath()}`, java.name));
  return [...lines, `: > ${quoted(`${base}.done`)}`, ""].join("\n");
}
