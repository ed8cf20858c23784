// Serves the paid API on the local stack's network. Its settings come from the environment.
import { paidApi } from "./api.ts";

function setting(name: string) {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name}`);
  return value;
}

const port = Number(process.env.PORT ?? 4021);
paidApi({
  keysteadUrl: setting("KEYSTEAD_URL"),
  project: setting("PROJECT"),
  serverKey: setting("SERVER_KEY"),
  network: "eip155:31337",
  usdc: setting("USDC"),
  payTo: setting("PAY_TO"),
  price: "10000",
  maxTimeoutSeconds: 120,
}).listen(port, "127.0.0.1", (failure) => {
  if (failure) throw failure;
  console.log(`Selling http://127.0.0.1:${port}/report`);
});
