import { render } from "preact";
import { useMemo, useState } from "preact/hooks";
import { applyBranding } from "../wallet/parts/branding.js";
import { Await, ErrorNotice, Heading, Shell } from "../wallet/parts/common.js";
import { messageOf, useAction, useLoaded } from "../wallet/parts/hooks.js";
import { Api, unlessMissing } from "./api/client.js";
import type { ConsoleView } from "./api/types.js";
import { returnFromProvider } from "./auth/provider.js";
import { SignIn } from "./auth/sign-in.js";
import { DeskContext } from "./parts/desk.js";
import { Screens } from "./screens.js";

function ChooseProject({ problem }: { problem?: string }) {
  const action = useAction();
  const open = action.submit((field) => Promise.resolve(location.assign(`?project=${encodeURIComponent(field("project"))}`)));
  return (
    <Shell name="Console">
      <form class="card stack" onSubmit={open}>
        <Heading>Open a project's console</Heading>
        <label>
          Project id
          <input name="project" required autocapitalize="none" spellcheck={false} />
        </label>
        <button class="primary">Open</button>
        <ErrorNotice error={problem} />
      </form>
    </Shell>
  );
}

function Console({ projectId, firstProblem }: { projectId: string; firstProblem?: string }) {
  const [problem, setProblem] = useState(firstProblem);
  const signOut = useAction();
  const api: Api = useMemo(
    () =>
      new Api(projectId, () => {
        setProblem("You are no longer signed in.");
        loaded.reload();
      }),
    [],
  );
  const loaded = useLoaded("session", async () => {
    const view = /^[\w-]{1,64}$/.test(projectId) ? await api.console<ConsoleView>("session").catch(unlessMissing) : undefined;
    if (view) applyBranding(view);
    return view ?? null;
  });
  const view = loaded.value;
  const startAfresh = () => {
    setProblem(undefined);
    loaded.reload();
  };
  if (view === null) return <ChooseProject problem="No project with that id has a console." />;
  if (!view?.staff) {
    return (
      <Shell name={view?.name ?? "Console"}>
        <Await loaded={loaded}>{(found) => found && <SignIn api={api} view={found} problem={problem} onSignedIn={startAfresh} />}</Await>
      </Shell>
    );
  }
  const { staff } = view;
  const account = (
    <div class="account">
      <span class="quiet">
        {staff.email} · {staff.role}
      </span>
      <button type="button" class="small plain" onClick={() => signOut.run(() => api.console("sign-out").then(startAfresh))}>
        Sign out
      </button>
    </div>
  );
  return (
    <Shell name={view.name} wide aside={account}>
      <ErrorNotice error={signOut.error} />
      <DeskContext.Provider value={{ api, staff }}>
        <Screens />
      </DeskContext.Provider>
    </Shell>
  );
}

const problem = await returnFromProvider().then(() => undefined, messageOf);
const projectId = new URLSearchParams(location.search).get("project")?.trim();
render(projectId ? <Console projectId={projectId} firstProblem={problem} /> : <ChooseProject problem={problem} />, document.body);
