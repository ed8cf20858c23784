// Decides which files a compiler gets for a page, and which of its errors count.
import { holds, type Block, type Problem } from "./blocks.ts";

/** Blocks that are compiled as one file. The compiler fills in `errors`. */
export interface Unit {
  /** Unique in the run, and usable as a file's and a Java class's name. */
  name: string;
  blocks: Block[];
  errors: Problem[];
}

export interface Program {
  /** The blocks that run, if there are any. */
  run: Unit | undefined;
  units: Unit[];
  problems: () => Problem[];
}

/** A block marked `compile` passes if it compiles by itself, or after the blocks that come before it on the page. */
export function program(name: string, page: Block[], languages: string[]): Program {
  const blocks = page.filter((block) => languages.includes(block.language) && ["", "compile"].includes(block.directive));
  const unit = (suffix: string, members: Block[]): Unit => ({ name: name + suffix, blocks: members, errors: [] });
  const running = blocks.filter((block) => block.directive === "");
  const run = running.length > 0 ? unit("", running) : undefined;
  const compiled = blocks.flatMap((block, index) => {
    if (block.directive === "") return [];
    const alone = unit(`_${block.line}`, [block]);
    return [{ block, alone, after: index > 0 ? unit(`_to${block.line}`, blocks.slice(0, index + 1)) : alone }];
  });
  return {
    run,
    units: [...new Set([...(run ? [run] : []), ...compiled.flatMap(({ alone, after }) => [alone, after])])],
    problems: () => [
      ...(run?.errors ?? []),
      ...compiled.flatMap(({ block, alone, after }) => {
        if (alone.errors.length === 0) return [];
        // An error outside every block is in the lines that the runner adds, such as Java's lifted imports.
        return after.errors.filter(({ line }) => holds(block, line) || !after.blocks.some((each) => holds(each, line)));
      }),
    ],
  };
}
