// Compiles one Solidity file at a time, so that no file's bytecode depends on which others exist.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { Abi, Hex } from "viem";

export interface Artifact {
  abi: Abi;
  bytecode: Hex;
  deployedBytecode: Hex;
}

type Artifacts = Record<string, Artifact>;

interface Solc {
  compile(input: string, callbacks: { import(path: string): { contents: string } | { error: string } }): string;
}

interface Compiled {
  abi: Abi;
  evm: Record<"bytecode" | "deployedBytecode", { object: string }>;
}

interface Output {
  errors?: { severity: string; formattedMessage: string; sourceLocation?: { file: string } }[];
  contracts?: Record<string, Record<string, Compiled>>;
}

const root = fileURLToPath(new URL("../../", import.meta.url));
const cacheFolder = join(root, "node_modules/.cache/contracts");
export const sourceFolder = join(root, "contracts/src");

// Without metadata, the bytecode changes only when the code does: not with comments, paths or line endings.
const settings = {
  evmVersion: "prague",
  optimizer: { enabled: true, runs: 10_000 },
  metadata: { appendCBOR: false, bytecodeHash: "none" },
};

/** The deployable contracts of a file under contracts/src, by name. */
export function compile(file: string): Artifacts {
  const cached = join(cacheFolder, `${fingerprint(file)}.json`);
  if (!existsSync(cached)) {
    const partial = `${cached}.${process.pid}`;
    mkdirSync(cacheFolder, { recursive: true });
    writeFileSync(partial, JSON.stringify(runSolc(file)));
    renameSync(partial, cached);
  }
  return JSON.parse(readFileSync(cached, "utf8")) as Artifacts;
}

function locate(unit: string): string {
  return unit.startsWith("@") ? join(root, "node_modules", unit) : join(sourceFolder, unit);
}

/** Covers the file, its local imports, this script's settings, and the lock that pins solc and the libraries. */
function fingerprint(file: string): string {
  const hash = createHash("sha256")
    .update(readFileSync(fileURLToPath(import.meta.url)))
    .update(readFileSync(join(root, "package-lock.json")));
  const units = new Set([file]);
  for (const unit of units) {
    const source = readFileSync(locate(unit), "utf8");
    hash.update(unit).update(source);
    for (const [, path = ""] of source.matchAll(/^\s*import\b[^"']*["']([^@"'][^"']*)["']/gm)) {
      units.add(path.startsWith(".") ? posix.join(posix.dirname(unit), path) : path);
    }
  }
  return hash.digest("hex");
}

function runSolc(file: string): Artifacts {
  console.error(`Compiling ${file}`);
  const solc = createRequire(import.meta.url)("solc") as Solc;
  const outputSelection = { [file]: { "*": ["abi", "evm.bytecode.object", "evm.deployedBytecode.object"] } };
  const input = {
    language: "Solidity",
    sources: { [file]: { content: readFileSync(locate(file), "utf8") } },
    settings: { ...settings, outputSelection },
  };
  const findImport = (unit: string) =>
    existsSync(locate(unit)) ? { contents: readFileSync(locate(unit), "utf8") } : { error: "No such file" };
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: findImport })) as Output;

  // Fixtures misbehave on purpose, so only the product's own warnings count.
  const faults = (output.errors ?? []).filter(
    ({ severity, sourceLocation }) =>
      severity === "error" || (severity === "warning" && sourceLocation?.file === file && !file.startsWith("test/")),
  );
  if (faults.length > 0) throw new Error(faults.map((fault) => fault.formattedMessage).join("\n"));

  const artifacts: Artifacts = {};
  for (const [name, { abi, evm }] of Object.entries(output.contracts?.[file] ?? {})) {
    if (evm.bytecode.object === "") continue;
    artifacts[name] = { abi, bytecode: `0x${evm.bytecode.object}`, deployedBytecode: `0x${evm.deployedBytecode.object}` };
  }
  return artifacts;
}
