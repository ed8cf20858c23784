// Times authenticated SignMessage calls, after as many to warm up: load.ts URL [REQUESTS] [CONNECTIONS] [ROUNDS] [USERS]
// Each connection has one new user, or takes its share of those in the file USERS in turn.
import { readFileSync } from "node:fs";
import { signUp, type User } from "./device.ts";
import { Rounds } from "./rounds.ts";

const [origin = "", requests = "30000", connections = "64", count = "1", usersFile] = process.argv.slice(2);
const width = Number(connections);
const users = usersFile ? (JSON.parse(readFileSync(usersFile, "utf8")) as User[]) : await signUp(origin, width, width);
const rounds = new Rounds(origin, users, width);

await rounds.next(Number(requests));
for (let round = 1; round <= Number(count); round++) console.log(JSON.stringify(await rounds.next(Number(requests))));
rounds.close();
