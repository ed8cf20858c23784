// Signs in to the local stack whose URL it is given, and sends a transaction.
import { createClient } from "@keystead/sdk/client";

const url = process.argv[2];
const email = `${crypto.randomUUID()}@example.com`;
const client = createClient({ url, projectId: "dev", accessKey: "dev-access-key", network: "local" });

await client.startEmailAuth({ email });
const [mail] = await (await fetch(`${url}/dev/mail?to=${email}`)).json();
const { walletAddress } = await client.completeEmailAuth({ code: mail.subject.slice(0, 6) });

const { txnHash } = await client.sendTransaction({ to: walletAddress, value: 0n });
console.log(`Mined ${txnHash}`);
