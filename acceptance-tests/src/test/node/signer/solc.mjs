#!/usr/bin/env node
// Gives the solc package the two commands of the native compiler that forge uses, so that forge downloads nothing.
import { readFileSync } from "node:fs";
import solc from "solc";

process.stdout.write(
  process.argv.includes("--version")
    ? `Version: ${solc.version().replace(".Emscripten.clang", "")}\n`
    : solc.compile(readFileSync(0, "utf8")),
);
