// Installs the SDK as an app would, from its tarball. The app's other packages resolve to the repository's.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

const target = resolve("acceptance-tests/target");
const modified = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Packing compiles the SDK, so a tarball that is newer than all of it is used again. */
function tarball() {
  const folder = `${target}/sdk-tarball`;
  const packed = () => readdirSync(folder).map((name) => `${folder}/${name}`)[0] ?? "";
  const sources = ["package.json", "tsconfig.build.json", ...readdirSync("sdk/src", { recursive: true, encoding: "utf8" }).map((name) => `src/${name}`)];
  mkdirSync(folder, { recursive: true });
  if (sources.some((name) => modified(`sdk/${name}`) >= modified(packed()))) {
    rmSync(packed(), { force: true });
    execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: "sdk", stdio: ["ignore", "inherit", "inherit"] });
  }
  return packed();
}

/** A new folder with the SDK installed, and a way to run the repository's Node tools in it. */
export function newApp(name: string) {
  const folder = `${target}/${name}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, '{"type": "module"}');
  execFileSync("npm", ["install", "--offline", "--ignore-scripts", tarball()], { cwd: folder });
  const run = (tool: string, words: string) => execFileSync("node", [resolve("node_modules", tool), ...words.split(" ")], { cwd: folder, encoding: "utf8" });
  return { folder, run };
}
