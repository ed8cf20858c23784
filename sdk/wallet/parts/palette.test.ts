import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";
import { contrast, palette } from "./palette.js";

const css = readFileSync(new URL("../style.css", import.meta.url), "utf8");

it("measures contrast as WCAG does", () => {
  assert.deepEqual([contrast("#000000", "#ffffff").toFixed(2), contrast("#ffffff", "#767676").toFixed(2)], ["21.00", "4.54"]);
});

for (const [index, scheme] of (["light", "dark"] as const).entries()) {
  it(`keeps text readable with any colour, in the ${scheme}`, () => {
    const variable = (name: string) => [...css.matchAll(new RegExp(`--${name}: (#\\w{6});`, "g"))][index]?.[1] ?? assert.fail(name);
    const [page, card, quiet] = [variable("page"), variable("card"), variable("quiet")];
    const levels = ["00", "33", "66", "77", "99", "cc", "ff"];
    for (const color of levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => `#${red}${green}${blue}`)))) {
      const { brand, tint, fill, "on-fill": onFill } = palette(color, scheme);
      const ratios = [contrast(brand, page), contrast(brand, card), contrast(brand, tint), contrast(quiet, tint), contrast(onFill, fill)];
      assert.ok(Math.min(...ratios) >= 4.5, `${color}: ${ratios.join()}`);
    }
  });
}
