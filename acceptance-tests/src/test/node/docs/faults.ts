// Pages with one fault each, which show that each kind of check can fail.

const block = (language: string, code: string, directive?: string) =>
  `${directive ? `<!-- test: ${directive} -->\n` : ""}\`\`\`${language}\n${code}\n\`\`\`\n`;

/** Each has its name, its Markdown, and its one problem. The Markdown starts on the page's first line. */
export const FAULTS: [string, string, RegExp][] = [
  ["a command that fails", block("sh", "true\nfalse\ntrue"), /:3: The page stopped here with status 1/],
  ["a page that exits early", block("sh", "exit 0") + block("sh", "false"), /stopped here with status 0/],
  ["a refused request", block("sh", "curl -sS -u dev:wrong http://127.0.0.1:8080/server/v1/wallets"), /printed a refusal/],
  ["a type error", block("ts", 'import { createClient } from "@keystead/sdk/client";\ncreateClient(1);'), /:3: Argument of type/],
  ["TypeScript that throws", block("ts", "const word = 'planted';") + block("ts", "throw new Error(word);"), /Error: planted/],
  ["a type error in a block that does not run", block("tsx", "const tag = <p>{missing}</p>;", "compile"), /:3: Cannot find name/],
  ["Java that does not compile", block("java", "import io.keystead.client.Network;\nNetwork.LOCAL.missing();"), /:3: cannot find symbol/],
  ["Java that throws", block("java", 'Integer.parseInt("planted");'), /NumberFormatException/],
  ["an error in Java that does not run", block("java", 'int number = "text";', "compile"), /:3: incompatible types/],
  ["a misspelt setting", block("yaml", "projects: [{id: dev, polcy: off}]"), /polcy is not a setting/],
  ["YAML that does not parse", block("yaml", "projects: [{id: dev"), /not valid YAML/],
  ["JSON that does not parse", block("json", '{"a": … "b": 1}'), /Not valid JSON/],
  ["an excerpt that differs", block("json", '"name": "keystead",\n…\n"private": false,', "from package.json"), /does not hold .*"private": false/],
  ["an excerpt of no file", block("ts", "1", "from missing.ts"), /There is no file/],
  ["a test that does not exist", block("sh", "true", "by MissingTest"), /no test named MissingTest/],
  ["a skip with no reason", block("sh", "true", "skip"), /The comment must be/],
  ["a comment that is apart from its block", `<!-- test: compile -->\n\n${block("text", "1")}`, /just before a fenced block/],
  ["a language with no check", block("sql", "select 1"), /needs a test comment/],
];
