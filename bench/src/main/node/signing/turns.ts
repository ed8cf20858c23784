// Loads two servers by turns, and prints each pair's rounds, the first server's first: turns.ts URL URL REQUESTS CONNECTIONS PAIRS
// Every second pair runs in the other order, so that a machine that speeds up or slows down favours neither.
import { signUp } from "./device.ts";
import { Rounds } from "./rounds.ts";

const [firstUrl = "", secondUrl = "", requests, connections, pairs] = process.argv.slice(2);
const width = Number(connections);
const first = new Rounds(firstUrl, await signUp(firstUrl, width, width), width);
const second = new Rounds(secondUrl, await signUp(secondUrl, width, width), width);

for (let pair = 0; pair < Number(pairs); pair++) {
  const [earlier, later] = pair % 2 === 0 ? [first, second] : [second, first];
  const rounds = [await earlier.next(Number(requests)), await later.next(Number(requests))];
  for (const round of earlier === first ? rounds : rounds.reverse()) console.log(JSON.stringify(round));
}
first.close();
second.close();
