import { HTTPFacilitatorClient } from "@x402/core/server";
import { ExactEvmScheme } from "@x402/evm/exact/server";
import { paymentMiddleware, x402ResourceServer } from "@x402/express";
import express from "express";

export interface Settings {
  keysteadUrl: string;
  project: string;
  serverKey: string;
  network: `eip155:${number}`;
  usdc: string;
  payTo: string;
  /** In USDC's smallest unit, so "10000" is one cent. */
  price: string;
  /** How long a buyer's signature stays valid. */
  maxTimeoutSeconds: number;
}

export function paidApi({ keysteadUrl, project, serverKey, network, usdc, payTo, price, maxTimeoutSeconds }: Settings) {
  const headers = { Authorization: `Basic ${btoa(`${project}:${serverKey}`)}` };
  const facilitator = new HTTPFacilitatorClient({
    url: `${keysteadUrl}/server/v1/x402`,
    createAuthHeaders: () => Promise.resolve({ verify: headers, settle: headers, supported: headers }),
  });
  const server = new x402ResourceServer(facilitator).register(network, new ExactEvmScheme());
  const inUsdc = { asset: usdc, amount: price, extra: { name: "USD Coin", version: "2" } };

  return express()
    .use(paymentMiddleware({ "GET /report": { accepts: { scheme: "exact", network, payTo, price: inUsdc, maxTimeoutSeconds } } }, server))
    .get("/report", (_request, response) => {
      response.json({ forecast: "sunny" });
    });
}
