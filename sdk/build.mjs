// @ts-check
// Usage: node sdk/build.mjs SOURCE OUTPUT. Copies a folder's pages, and bundles each main.ts, main.tsx and style.css in it.
import "../contracts/scripts/install-tools.mjs";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [source, outdir] = process.argv.slice(2);
if (!source || !outdir) throw new Error("Usage: node sdk/build.mjs SOURCE OUTPUT");

// Imported only now, as the line above may have installed it.
const { build } = await import("esbuild");
const { metafile } = await build({
  entryPoints: readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((file) => /(^|[\\/])(index\.html|main\.tsx?|style\.css)$/.test(file))
    .map((file) => join(source, file)),
  outbase: source,
  outdir,
  loader: { ".html": "copy" },
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
  metafile: true,
  logLevel: "warning",
});

// The release's bill of materials reads this list from the jar that holds the pages.
const folders = Object.values(metafile.outputs)
  .flatMap((output) => Object.entries(output.inputs))
  .flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? (/^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []) : []));
const packages = [...new Set(folders)].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return { name, version, license };
});
writeFileSync(join(outdir, "npm-packages.json"), JSON.stringify(packages));
