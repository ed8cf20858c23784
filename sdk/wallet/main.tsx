import { render } from "preact";
import { Server } from "../src/core/server.js";
import { SignedIn } from "./auth/sign-in.js";
import { Home } from "./home/home.js";
import { Await, Shell } from "./parts/common.js";
import { useLoaded } from "./parts/hooks.js";
import { AppRequest } from "./requests/app-request.js";

const projectId = new URLSearchParams(location.search).get("project") ?? undefined;
const isRequest = location.hash === "#request";

function App() {
  const loaded = useLoaded("server", () => Server.at(new URL("..", location.href).href.replace(/\/$/, ""), projectId));
  const server = loaded.value;
  if (!server) {
    return (
      <Shell name="Wallet">
        <Await loaded={loaded}>{() => null}</Await>
      </Shell>
    );
  }
  return isRequest ? (
    <AppRequest server={server} />
  ) : (
    <SignedIn server={server} lead="New here? Signing in makes your wallet. There is no seed phrase to keep.">
      {(device) => <Home device={device} />}
    </SignedIn>
  );
}

render(<App />, document.body);
