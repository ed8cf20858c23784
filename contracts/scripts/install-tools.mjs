// @ts-check
// Runs `npm ci` unless node_modules already matches the lock file. Plain JavaScript, because it installs tsx.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("../../", import.meta.url);
const stamp = new URL("node_modules/.installed-from", root);
const wanted = createHash("sha256")
  .update(readFileSync(new URL("package-lock.json", root)))
  .update(`${process.platform} ${process.arch}`)
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  console.log("Installing the Node tools (anvil, solc) with npm ci");
  execSync("npm ci --include=dev --ignore-scripts --prefer-offline", { cwd: root, stdio: "inherit" });
  writeFileSync(stamp, wanted);
}
