import assert from "node:assert/strict";
import { test } from "node:test";
import { createSiweMessage, parseSiweMessage, type SiweMessage } from "viem/siwe";
import { readSignInMessage } from "../src/core/sign-in-message.ts";
import { seeded } from "./seeded.ts";

const ORIGIN = "https://shop.example";
const base: SiweMessage = { address: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8", chainId: 1, domain: "shop.example", nonce: "abcdefgh", uri: ORIGIN, version: "1" };
const kindOf = (text: string, origin = ORIGIN) => readSignInMessage(text, origin).kind;

test("reads every form that viem writes", () => {
  const time = new Date("2027-01-01T00:00:00Z");
  const extras = Object.entries({ scheme: "https", statement: "I agree.", expirationTime: time, notBefore: time, requestId: "7", resources: ["ipfs://a", "https://b.example"] });
  for (let chosen = 0; chosen < 2 ** extras.length; chosen++) {
    const message: SiweMessage = { ...base, ...Object.fromEntries(extras.filter((_, index) => (chosen >> index) & 1)) };
    const read = readSignInMessage(createSiweMessage(message), ORIGIN);
    assert.ok(read.kind === "signIn" && read.fields);
    const { address, statement, resources, expirationTime } = read.fields;
    assert.deepEqual([address, statement, resources, expirationTime], [message.address, message.statement, message.resources ?? [], message.expirationTime?.toISOString()]);
  }
});

test("the host, the port and the scheme must all be the asker's", () => {
  const forDomain = (domain: string) => createSiweMessage(base).replace("shop.example", domain);
  for (const domain of ["SHOP.example", "shop.example:443", "https://shop.example"]) assert.equal(kindOf(forDomain(domain)), "signIn", domain);
  for (const domain of ["bank.example", "shop.example:8443", "http://shop.example", "a.shop.example", "shop.example@bank.example", "shop.example.bank.example", "", " shop.example"]) {
    assert.equal(kindOf(forDomain(domain)), "foreign", domain);
  }
  assert.equal(kindOf(forDomain("localhost"), "http://localhost:3000"), "foreign");
  assert.equal(kindOf(`${forDomain("shop.example")}\n${forDomain("bank.example")}`), "foreign");
  assert.equal(kindOf("Sign in to the shop"), "other");
});

test("no edit lets through a message that viem would accept for another domain", () => {
  const random = seeded(2);
  const insertions = ["\n", "\r", " ", "\u200b", "\ufeff", "x", "shop.example ", "https://", ":", ""];
  let forBank = 0;
  for (let run = 0; run < 5000; run++) {
    let text = createSiweMessage({ ...base, domain: "bank.example" });
    for (let edits = random(3); edits >= 0; edits--) {
      const at = random(text.length);
      text = text.slice(0, at) + (insertions[random(insertions.length)] ?? "") + text.slice(at + random(2));
    }
    if (parseSiweMessage(text).domain !== "bank.example") continue;
    forBank++;
    assert.equal(kindOf(text), "foreign", text);
  }
  assert.ok(forBank > 100, `only ${forBank} of the messages were still for the bank`);
});
