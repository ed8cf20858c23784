/** @jsxImportSource react */
import { useAuth } from "@keystead/sdk/react";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { useConnection, WagmiProvider } from "wagmi";
import { Account } from "./account.js";
import { Products } from "./products.js";
import { SignIn } from "./sign-in.js";
import { client, config } from "./wallet.js";

function Shop() {
  const auth = useAuth(client);
  const { address } = useConnection();
  if (auth.status === "signedOut") return <SignIn />;
  if (!address) return <p role="status">Loading…</p>;
  return (
    <>
      <Account address={address} email={auth.user?.email} />
      <Products address={address} />
    </>
  );
}

createRoot(document.getElementById("shop") as HTMLElement).render(
  <WagmiProvider config={config}>
    <QueryClientProvider client={new QueryClient()}>
      <h1>Tea shop</h1>
      <Shop />
    </QueryClientProvider>
  </WagmiProvider>,
);
