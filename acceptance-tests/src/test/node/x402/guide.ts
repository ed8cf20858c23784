import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";

it("the guide shows the code of the API that these tests buy from", () => {
  const [, shown = "no code"] = /```ts\n(.*?)```/s.exec(readFileSync("docs/guides/paid-api.md", "utf8")) ?? [];
  assert.ok(readFileSync("examples/paid-api/api.ts", "utf8").includes(shown));
});
