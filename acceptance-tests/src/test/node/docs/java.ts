// Compiles the Java of all pages, and loads their YAML, in one JVM.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { inPlace } from "./blocks.ts";
import { clientClassPath, JAVA, onTestStack, settingsClassPath } from "./environment.ts";
import type { Unit } from "./units.ts";

const CHECKER = fileURLToPath(new URL("BlockChecker.java", import.meta.url));
const IMPORT = /^\s*import\s+[\w.*\s]+;/;

/** Leaves the classes in the folder. Each of `settings` is one YAML block. */
export async function compileJava(folder: string, sources: Unit[], settings: Unit[]): Promise<void> {
  const files = new Map<string, Unit>();
  const write = (unit: Unit, extension: string, text: string) => {
    files.set(`${folder}/${unit.name}.${extension}`, unit);
    writeFileSync(`${folder}/${unit.name}.${extension}`, text);
  };
  for (const unit of sources) write(unit, "java", classOf(unit));
  for (const unit of settings) write(unit, "yaml", withSampleValues(inPlace(unit.blocks).join("\n")));
  if (files.size === 0) return;

  const [java = "java", ...flags] = JAVA;
  const words = [...flags, "-cp", settingsClassPath(), CHECKER, clientClassPath(), ...files.keys()];
  const { stdout } = await promisify(execFile)(java, words, { env: { ...process.env, ...stackVariables() } });
  for (const report of stdout.split("\0").filter(Boolean)) {
    const [, file = "", line, message = ""] = /^(.*?)\t(\d+)\t(.*)$/s.exec(report) ?? [];
    const unit = files.get(file);
    if (!unit) throw new Error(`BlockChecker printed: ${report}`);
    unit.errors.push({ line: Number(line) || (unit.blocks[0]?.line ?? 1), message });
  }
}

/** The imports and the class's head go on the first line, which no block can occupy. */
function classOf({ name, blocks }: Unit): string {
  const lines = inPlace(blocks);
  const imports = lines.flatMap((line) => IMPORT.exec(line) ?? []).join(" ");
  const head = `${imports} public class ${name} { public static void main(String[] args) throws Exception {`;
  return onTestStack([head, ...lines.slice(1).map((line) => line.replace(IMPORT, "")), "}}"].join("\n"));
}

/** What the local stack sets for its own settings. Loading them contacts nothing. */
function stackVariables(): Record<string, string> {
  const urls = ["URL", "RPC_URL", "STARKNET_URL", "OIDC_ISSUER"].map((name) => [name, "http://127.0.0.1:8080"]);
  const addresses = ["TOKEN", "USDC", "DELEGATE", "FEE_RECIPIENT"].map((name, i) => [name, `0x${`${i + 1}`.repeat(40)}`]);
  return Object.fromEntries([...urls, ...addresses].map(([name, value = ""]) => [`LOCAL_${name}`, value]));
}

/** A variable that the reader would set gets a value of the kind that its name suggests. */
function withSampleValues(yaml: string): string {
  return yaml.replace(/\$\{(?!LOCAL_)(\w+)}/g, (_, name: string) => {
    if (/URL|ISSUER/.test(name)) return `https://example.com/${name}`;
    if (/LOGO/.test(name)) return `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
    if (/ADDRESS/.test(name)) return `0x${"5".repeat(40)}`;
    return `sample-value-0123456789-of-${name}`;
  });
}
