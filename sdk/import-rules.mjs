// @ts-check
// The configuration of dependency-cruiser, which `npm run lint` runs. It forbids import cycles, type-only imports included.

const MAX_FOLDER_DEPTH = 6;

/**
 * dependency-cruiser counts a subfolder as part of its parent, so its folder rule misses a cycle between the two. Imports may
 * therefore go down or sideways, and never up to a file of an enclosing folder. Each depth of that folder needs its own rule.
 * @type {import("dependency-cruiser").IRegularForbiddenRuleType[]}
 */
const upwardImports = Array.from({ length: MAX_FOLDER_DEPTH }, (_, depth) => ({
  name: "no-import-from-enclosing-folder",
  severity: "error",
  from: { path: `^(sdk${"/[^/]+".repeat(depth)})/[^/]+/` },
  to: { path: "^$1/[^/]+$" },
}));

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    { name: "no-file-cycle", severity: "error", from: {}, to: { circular: true } },
    { name: "no-folder-cycle", severity: "error", scope: "folder", from: {}, to: { circular: true } },
    ...upwardImports,
    // An import that cannot be resolved could hide a cycle.
    { name: "no-unresolved-import", severity: "error", from: {}, to: { couldNotResolve: true, path: "^\\." } },
  ],
  options: { tsPreCompilationDeps: true, exclude: "node_modules|^sdk/dist/" },
};
