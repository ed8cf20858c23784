// Checks the fenced blocks of pages against a running stack, with no Maven. From the repository's root:
//
//   node --import tsx acceptance-tests/src/test/node/docs/check.ts [--verbose] [PAGE.md...]
//
// With no page it checks README.md and all of docs/guides. --verbose prints what each page printed.
// KEYSTEAD_URL names the stack, and defaults to http://127.0.0.1:8080. KEYSTEAD_BUILD names a built checkout that
// supplies the Java class paths, and defaults to this one. KEYSTEAD_DATA is the stack's data folder, for `./keystead keys`.
// docs/reference/testing.md says how each kind of block is checked.
import { parseArgs } from "node:util";
import { checkPages, guides } from "./pages.ts";

const { values, positionals } = parseArgs({ options: { verbose: { type: "boolean" } }, allowPositionals: true });
const results = await checkPages(positionals.length > 0 ? positionals : guides());
for (const { page, problems, output, seconds } of results) {
  console.log(`${problems.length > 0 ? "FAIL" : "ok  "} ${page} (${seconds.toFixed(1)} s)`);
  if (values.verbose) console.log(output);
  for (const { line, message } of problems) console.log(`  ${page}:${line}: ${message.replaceAll("\n", "\n    ")}`);
}
process.exitCode = results.some(({ problems }) => problems.length > 0) ? 1 : 0;
