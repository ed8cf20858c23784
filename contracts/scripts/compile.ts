// Writes every contract under contracts/src to the classpath resource /contracts/NAME.json.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, sourceFolder } from "./solidity.js";

const outputFolder = join(sourceFolder, "../target/classes/contracts");
const sources = readdirSync(sourceFolder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".sol"))
  .map((file) => file.replaceAll("\\", "/"));

const resources = new Map<string, string>();
for (const file of sources) {
  for (const [name, artifact] of Object.entries(compile(file))) {
    if (resources.has(`${name}.json`)) throw new Error(`${file}: another file also has a contract named ${name}`);
    resources.set(`${name}.json`, JSON.stringify(artifact));
  }
}

mkdirSync(outputFolder, { recursive: true });
for (const name of readdirSync(outputFolder)) {
  if (!resources.has(name)) rmSync(join(outputFolder, name));
}
for (const [name, json] of resources) {
  const path = join(outputFolder, name);
  // An untouched file spares Maven from rebuilding the modules that depend on this one.
  if (!existsSync(path) || readFileSync(path, "utf8") !== json) writeFileSync(path, json);
}
