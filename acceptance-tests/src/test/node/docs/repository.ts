import { readdirSync } from "node:fs";
import { join } from "node:path";

const NOT_SOURCE = new Set([".git", ".keystead", ".tools", ".venv", "__pycache__", "dist", "node_modules", "target"]);

let files: string[] | undefined;

/** The checkout's own files, relative to its root. Git is not asked, since a source archive has no repository. */
export const repositoryFiles = () => (files ??= filesIn("."));

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.has(entry.name) && !entry.isSymbolicLink())
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}
