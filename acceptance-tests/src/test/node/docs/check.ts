// Checks the fenced blocks of pages against a running stack, with no Maven. From the repository's root:
//
//   node --import tsx acceptance-tests/src/test/node/docs/check.ts [--links] [--verbose] [PAGE.md...]
//
// With no page it checks README.md and all of docs/guides. --verbose prints what each page printed.
// With --links it checks the links of the whole repository instead, which needs no stack and no build.
// KEYSTEAD_URL names the stack, and defaults to http://127.0.0.1:8080. KEYSTEAD_BUILD names a built checkout that
// supplies the Java class paths, and defaults to this one. KEYSTEAD_DATA is the stack's data folder, for `./keystead keys`.
// docs/reference/testing.md says how each kind of block is checked.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { linkProblems } from "./links.ts";
import { checkPages, describeProblems, guides } from "./pages.ts";
import { repositoryFiles } from "./repository.ts";

const { values, positionals } = parseArgs({ options: { links: { type: "boolean" }, verbose: { type: "boolean" } }, allowPositionals: true });

function report(problems: string[]) {
  for (const problem of problems) console.log(`  ${problem.replaceAll("\n", "\n    ")}`);
  if (problems.length > 0) process.exitCode = 1;
}

if (values.links) {
  report(linkProblems(repositoryFiles(), (file) => readFileSync(file, "utf8")));
} else {
  for (const result of await checkPages(positionals.length > 0 ? positionals : guides())) {
    console.log(`${result.problems.length > 0 ? "FAIL" : "ok  "} ${result.page} (${result.seconds.toFixed(1)} s)`);
    if (result.skipped) console.log(`  SKIPPED: the page was not run, as ${result.skipped}`);
    if (values.verbose) console.log(result.output);
    report(describeProblems(result));
  }
}
