import { render } from "preact";
import { loadProject } from "../src/core/server.js";
import { ConnectAgent } from "./agents/connect-agent.js";
import { PageClient } from "./auth/page-client.js";
import { SignedIn } from "./auth/sign-in.js";
import { Home } from "./home/home.js";
import { applyBranding } from "./parts/branding.js";
import { Await, Shell } from "./parts/common.js";
import { useLoaded } from "./parts/hooks.js";
import { AppRequest } from "./requests/app-request.js";

const projectId = new URLSearchParams(location.search).get("project") ?? undefined;
const isRequest = location.hash === "#request";
// Read once: the window that opened this one can change the fragment while the user reads.
const connectorRequest = /^#connect\?(.*)/.exec(location.hash)?.[1];

function App() {
  const url = new URL("..", location.href).href;
  const loaded = useLoaded("project", async () => {
    const project = await loadProject(url, projectId);
    applyBranding(project);
    return new PageClient(url, project);
  });
  const client = loaded.value;
  if (!client) {
    return (
      <Shell name="Wallet">
        <Await loaded={loaded}>{() => null}</Await>
      </Shell>
    );
  }
  if (connectorRequest !== undefined) return <ConnectAgent client={client} request={connectorRequest} />;
  return isRequest ? (
    <AppRequest client={client} />
  ) : (
    <SignedIn client={client} lead="New here? Signing in makes your wallet. There is no seed phrase to keep.">
      <Home client={client} />
    </SignedIn>
  );
}

render(<App />, document.body);
