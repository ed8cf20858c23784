import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { readFileSync } from "node:fs";
import typescript from "typescript-eslint";

// A folder with dependencies of its own is excluded there, since the root's install cannot resolve its imports.
const { exclude } = JSON.parse(readFileSync(new URL("tsconfig.json", import.meta.url), "utf8"));

export default defineConfig(
  { ignores: [...exclude, ".keystead", ".venv", ".tools"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  {
    files: ["**/*.ts", "**/*.tsx", "**/*.mts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["describe", "it", "test"] }] },
      ],
    },
  },
);
