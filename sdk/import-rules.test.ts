// dependency-cruiser skips TypeScript files, and reports success, if it does not support the installed compiler. This notices.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { cruise } from "dependency-cruiser";
import config from "./import-rules.mjs";

/** The names of the rules that these files break. Each file is given with the one path that it imports a type from. */
async function brokenRules(imports: Record<string, string | null>) {
  const baseDir = mkdtempSync(join(tmpdir(), "import-rules-"));
  try {
    for (const [name, target] of Object.entries(imports)) {
      const file = join(baseDir, "sdk", name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, target === null ? "export {};" : `import type { Thing } from "${target}";`);
    }
    const { output } = await cruise(["sdk"], { ...config.options, baseDir, validate: true, ruleSet: { forbidden: config.forbidden } });
    assert(typeof output !== "string");
    return [...new Set(output.summary.violations.map(({ rule }) => rule.name))];
  } finally {
    rmSync(baseDir, { recursive: true });
  }
}

test("imports that go down or sideways pass", async () => {
  assert.deepEqual(await brokenRules({ "app/main.tsx": "./a/one.js", "app/a/one.ts": "../b/two.js", "app/b/two.ts": null }), []);
});

test("a cycle between files fails, even if only types are imported", async () => {
  assert.deepEqual(await brokenRules({ "a/one.tsx": "./two.js", "a/two.ts": "./one.js" }), ["no-file-cycle"]);
});

test("a cycle between folders fails, even if no file is in a cycle", async () => {
  const files = { "app/a/one.ts": "../b/leaf.js", "app/b/two.ts": "../a/leaf.js", "app/a/leaf.ts": null, "app/b/leaf.ts": null };
  assert.deepEqual(await brokenRules(files), ["no-folder-cycle"]);
});

test("a cycle between a folder and one inside it fails", async () => {
  const files = { "app/main.ts": "./a/b/one.js", "app/a/b/one.ts": "../../shared.js", "app/shared.ts": null };
  assert.deepEqual(await brokenRules(files), ["no-import-from-enclosing-folder"]);
});

test("an import that leads nowhere fails", async () => {
  assert.deepEqual(await brokenRules({ "a/one.ts": "./missing.js" }), ["no-unresolved-import"]);
});
