// Signs up users for load.ts, each with a wallet: sign-up.ts URL COUNT CONNECTIONS FILE
import { writeFileSync } from "node:fs";
import { signUp } from "./device.ts";

const [origin = "", count, connections, file = ""] = process.argv.slice(2);
writeFileSync(file, JSON.stringify(await signUp(origin, Number(count), Number(connections))));
