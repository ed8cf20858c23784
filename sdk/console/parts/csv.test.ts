import assert from "node:assert/strict";
import { test } from "node:test";
import { toCsv } from "./csv.js";

const cell = (text: string) => toCsv([[text]]).slice(2, -3).replaceAll('""', '"');

test("a file has a byte order mark, quoted text and bare numbers", () => {
  assert.equal(toCsv([["a", 'say "hi", Zoë'], [-1, true, undefined]]), '\uFEFF"a","say ""hi"", Zoë"\r\n-1,true,\r\n');
});

test("ordinary text is unchanged", () => {
  for (const text of ["ann+shop@example.com", "0xAbC", "1.5", "2027-01-02T00:00:00Z", "two\nlines", "[1,-2]", ""]) assert.equal(cell(text), text);
});

test("text that could run as a formula gets an apostrophe", () => {
  for (const text of ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\u200B=1", "＝1", `${" ".repeat(500)}=1`]) assert.equal(cell(text), `'${text}`);
  assert.equal(cell("a;=1;b"), "a;'=1;b");
});

test("no piece of a file starts a formula, wherever a spreadsheet splits it", () => {
  const alphabet = ['"', "'", ",", ";", "\t", "\r", "\n", " ", "=", "+", "-", "@", "a"];
  let seed = 1;
  const next = () => alphabet[(seed = (seed * 48271) % 2147483647) % alphabet.length];
  for (let run = 0; run < 5000; run++) {
    const text = Array.from({ length: 8 }, next).join("");
    for (const piece of toCsv([[text]]).slice(1).split(/[;\t\r\n]/)) assert.doesNotMatch(piece, /^[ "]*[=+\-@]/, JSON.stringify(text));
  }
});
