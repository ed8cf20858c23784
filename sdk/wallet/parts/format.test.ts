import assert from "node:assert/strict";
import { it } from "node:test";
import { formatUnits } from "viem";
import { formatAmount, formatEstimate, formatPeriod, parseAmount, plainAmount } from "./format.js";

function seeded(seed: number) {
  let state = seed;
  return (below: number) => (state = (state * 48_271) % 2_147_483_647) % below;
}

it("rounds an estimate up to three digits", () => {
  const shown = [0n, 7n, 308_035_255_477_716n, 308_000_000_000_000n, 999_100_000_000_000_000n].map((units) => formatEstimate(units, 18));
  assert.deepEqual(shown, ["0", "0.000000000000000007", "0.000309", "0.000308", "1"]);
});

it("reads back every amount exactly, in each notation", () => {
  const random = seeded(20);
  for (let run = 0; run < 3000; run++) {
    const units = BigInt(Array.from({ length: 1 + random(40) }, () => (random(3) === 0 ? 0 : random(10))).join(""));
    const decimals = [0, 2, 3, 6, 18][random(5)] ?? 0;
    const shown = formatAmount(units, decimals);
    assert.equal(plainAmount(units, decimals), formatUnits(units, decimals));

    const withFraction = shown.includes(".") ? `${shown}0000` : `${shown}.0000`;
    const continental = withFraction.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
    for (const text of [plainAmount(units, decimals), ` ${withFraction} `, continental, shown.replaceAll(",", "\u202f")]) {
      assert.equal(parseAmount(text, decimals), units, text);
    }
  }
});

it("never shows more than there is, and never shows something as nothing", () => {
  const random = seeded(21);
  for (let run = 0; run < 3000; run++) {
    const units = BigInt(1 + random(1_000_000)) * 10n ** BigInt(random(20));
    const shown = formatAmount(units, 18, 6);
    if (units < 10n ** 12n) assert.equal(shown, "<0.000001");
    else assert.equal(parseAmount(shown.replaceAll(",", ""), 18), units - (units % 10n ** 12n));
  }
});

it("keeps every digit of what it accepts, and refuses the rest in a sentence", () => {
  const random = seeded(22);
  const significant = (text: string) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  for (let run = 0; run < 20_000; run++) {
    const text = Array.from({ length: random(9) }, () => "0011259.,, -e"[random(13)]).join("");
    let units: bigint;
    try {
      units = parseAmount(text, 18);
    } catch (failure) {
      assert.match(String(failure), /^Error: .*Write/, text);
      continue;
    }
    assert.doesNotMatch(text, /[-e]/);
    assert.equal(significant(units.toString()), significant(text), text);
  }
});

it("takes a comma only where it has one meaning", () => {
  const read = ["1,234.5", "1.234,5", "1,234,567", "1,5", "0,125", "1234,567", "1.234", ".5", "1.", "１２"].map((text) => parseAmount(text, 3));
  assert.deepEqual(read, [1_234_500n, 1_234_500n, 1_234_567_000n, 1500n, 125n, 1_234_567n, 1234n, 500n, 1000n, 12_000n]);
  assert.throws(() => parseAmount("1,234", 6), /two ways. Write 1234 or 1.234/);
  assert.throws(() => parseAmount("0.01", 1), /only 1 decimal/);
  for (const text of ["", ".", ",", "-1", "1e3", "0x10", "1,23.5", "1.2.3", "1.234.567", "12 34"]) assert.throws(() => parseAmount(text, 6), /as a number/, text);
});

it("puts periods in words", () => {
  assert.deepEqual(["1d", "7d", "1h", "90m"].map(formatPeriod), ["24 hours", "7 days", "hour", "90 minutes"]);
});
