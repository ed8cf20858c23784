// The manual's code and links. The faulty pages join the same run, so that the compilers start only once.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { describe, it } from "node:test";
import { FAULTS } from "./faults.ts";
import { linkProblems } from "./links.ts";
import { checkPages, describeProblems, guides } from "./pages.ts";
import { repositoryFiles } from "./repository.ts";

const folder = mkdtempSync(`${tmpdir()}/faulty-pages-`);
const faultyPage = (index: number) => `${folder}/${index}.md`;
FAULTS.forEach(([, markdown], index) => writeFileSync(faultyPage(index), markdown));
const results = await checkPages([...guides(), ...FAULTS.map((_, index) => faultyPage(index))]).finally(() => rmSync(folder, { recursive: true }));

function resultOf(page: string) {
  const result = results.find((each) => each.page === page);
  assert.ok(result, `${page} was not checked`);
  return result;
}

describe("the code works in", () => {
  for (const page of guides()) {
    it(`${page} (${resultOf(page).seconds.toFixed(1)} s)`, (test) => {
      const problems = describeProblems(resultOf(page));
      assert.ok(problems.length === 0, problems.join("\n"));
      const { skipped } = resultOf(page);
      if (skipped) test.skip(skipped);
    });
  }
});

describe("a page fails for", () => {
  FAULTS.forEach(([name, , expected], index) => {
    it(name, { skip: resultOf(faultyPage(index)).skipped }, () => {
      const problems = describeProblems(resultOf(faultyPage(index)));
      assert.equal(problems.length, 1, problems.join("\n"));
      assert.match(problems.join(), expected);
    });
  });
});

describe("links", () => {
  it("all lead somewhere, and reach every page", () => {
    assert.deepEqual(linkProblems(repositoryFiles(), (file) => readFileSync(file, "utf8")), []);
  });

  it("fail for a missing file, heading or image, a malformed URL, and a page that nothing leads to", () => {
    // The folder's name is kept apart, or the check would take these for real pages.
    const docs = "docs";
    const files: Record<string, string> = {
      "README.md": [
        `[good](${docs}/a.md#the-keystead-command-1) [folder](${docs}/) <https://example.com/a> \`[code](none.md)\``,
        `[file](${docs}/none.md) [heading](${docs}/a.md#in-a-block)`,
        '<img src="none.png"> ![image](none.jpg)',
        "[URL](https:/example.com) [plain](http://example.com) [absolute](/README.md)",
      ].join("\n"),
      [`${docs}/a.md`]: "# The `./keystead` command\n## The `./keystead` command\n```sh\n# In a block\n```\n[own](#none)",
      [`${docs}/b.md`]: "[itself](b.md) [out](../README.md)",
      script: `See ${docs}/a.md.\nSee ${docs}/gone.md and ${docs}/a.md#gone.`,
    };
    assert.deepEqual(linkProblems(Object.keys(files), (file) => files[file] ?? ""), [
      `README.md:2: there is no ${docs}/none.md`,
      `README.md:2: ${docs}/a.md has no heading #in-a-block`,
      "README.md:3: there is no none.png",
      "README.md:3: there is no none.jpg",
      'README.md:4: "https:/example.com" is neither a relative path nor a well-formed URL',
      'README.md:4: "http://example.com" is neither a relative path nor a well-formed URL',
      'README.md:4: "/README.md" is neither a relative path nor a well-formed URL',
      `${docs}/a.md:6: ${docs}/a.md has no heading #none`,
      `script:2: there is no ${docs}/gone.md`,
      `script:2: ${docs}/a.md has no heading #gone`,
      `${docs}/b.md:1: no links lead here from README.md`,
    ]);
  });
});
