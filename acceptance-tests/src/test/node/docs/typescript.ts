// Type-checks the TypeScript of all pages as one program, and turns what runs into JavaScript.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { inPlace } from "./blocks.ts";
import { onTestStack } from "./environment.ts";
import type { Unit } from "./units.ts";

const compilerOptions = {
  target: "ES2023",
  lib: ["ES2023", "DOM", "DOM.Iterable"],
  module: "ESNext",
  moduleResolution: "Bundler",
  moduleDetection: "force",
  types: ["node"],
  jsx: "react-jsx",
  strict: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  paths: { "@keystead/sdk": [resolve("sdk/src/index.ts")], "@keystead/sdk/*": [resolve("sdk/src/*.ts")] },
};

const moduleOf = (folder: string, unit: Unit) =>
  `${folder}/${unit.name}.${unit.blocks.some((block) => block.language === "tsx") ? "tsx" : "ts"}`;

/** Leaves each unit's module in the folder. */
export async function compileTypeScript(folder: string, units: Unit[]): Promise<void> {
  if (units.length === 0) return;
  for (const unit of units) {
    // A page may leave a server listening, or a client polling.
    writeFileSync(moduleOf(folder, unit), onTestStack([...inPlace(unit.blocks), ";process.exit();"].join("\n")));
  }
  const { default: ts } = await import("typescript");
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
  const compiled = ts.createProgram(units.map((unit) => moduleOf(folder, unit)), options);
  for (const unit of units) {
    const file = compiled.getSourceFile(moduleOf(folder, unit));
    if (!file) throw new Error(`TypeScript did not read ${unit.name}.`);
    unit.errors = [...compiled.getSyntacticDiagnostics(file), ...compiled.getSemanticDiagnostics(file)].map((error) => ({
      line: file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1,
      message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
    }));
  }
}

/** Gives the path of a module that plain Node runs. Under tsx, importing viem alone would take seconds on each page. */
export async function toJavaScript(folder: string, unit: Unit): Promise<string> {
  const [outfile, tsconfig] = [`${folder}/${unit.name}.mjs`, `${folder}/${unit.name}.tsconfig.json`];
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions }));
  await build({
    entryPoints: [moduleOf(folder, unit)],
    outfile,
    tsconfig,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    sourcemap: true,
  });
  return outfile;
}
