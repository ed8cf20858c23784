import { render } from "preact";
import { useState } from "preact/hooks";
import { Card, Details, Heading, ErrorNotice, Shell } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { CLOSED, outcome, ownerOf, timing, wordsFor, type Answer, type Question } from "./words.js";

// The token is read once, so that the buttons always answer the request that is displayed. Another link reloads the page.
const token = location.hash.slice(1);
addEventListener("hashchange", () => location.reload());

/** Gives the server's sentence in place of the request if the link is used, expired or not whole. */
async function send(action: Answer | "view"): Promise<Question | string> {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ token }) };
  const response = await fetch(`../../v1/approvals/${action}`, request).catch(() => undefined);
  const body = (await response?.json().catch(() => undefined)) as (Question & { message?: string }) | undefined;
  if (response?.ok && body) return body;
  if (response?.status === 404 && body?.message) return body.message;
  throw new Error(body?.message ?? "The server did not answer. Check your connection and try again.");
}

function Request({ question }: { question: Question }) {
  const { summary, reason, details } = question.description;
  return (
    <section class="card stack">
      <p>
        This is {question.owner ? "a" : "the"} wallet of <strong>{ownerOf(question)}</strong>. {wordsFor(question).asks}
      </p>
      <Heading>{summary}</Heading>
      <p class="notice warning">{reason}</p>
      {details.some(({ technical }) => !technical) && <Details items={details.filter(({ technical }) => !technical)} />}
      <details>
        <summary>Technical details</summary>
        <Details items={[{ label: "Wallet's address", value: question.wallet }, ...details.filter(({ technical }) => technical)]} />
      </details>
    </section>
  );
}

function Answers({ question, reload }: { question: Question; reload: () => void }) {
  const [answered, setAnswered] = useState<string>();
  const action = useAction();
  const words = wordsFor(question);
  const status = answered ?? CLOSED[question.state];
  const answer = (choice: Answer) =>
    action.run(async () => {
      // The request may have closed since it was shown.
      const reply = await send(choice).catch((failure: unknown) => {
        reload();
        throw failure;
      });
      setAnswered(typeof reply === "string" ? reply : outcome(choice, reply));
    });
  const button = (choice: Answer, label: string, look?: string) => (
    <button class={look} disabled={action.busy} onClick={() => answer(choice)}>
      {label}
    </button>
  );
  return (
    <>
      <div role="status">{status && <p class="notice">{status}</p>}</div>
      <ErrorNotice error={action.error} />
      {!status && (
        <>
          <p class="quiet">
            {question.needsPasskey ? "You approve with your passkey, in your wallet. This link can only reject or lock." : words.advice} {timing(question)}
          </p>
          <div class="pair">
            {button("reject", "Reject")}
            {!question.needsPasskey && button("approve", "Approve", "primary")}
          </div>
        </>
      )}
      {!answered && (
        <Card title={words.doubt}>
          <p class="quiet">
            {words.locking} {!status && "This link works once, so choose this instead of Reject."}
          </p>
          {button("lock", "Lock the wallet", "danger")}
        </Card>
      )}
    </>
  );
}

function Page() {
  const { value, error, reload } = useLoaded("question", () => send("view"));
  if (typeof value === "object") {
    return (
      <Shell name={value.app}>
        <Request question={value} />
        <Answers question={value} reload={reload} />
      </Shell>
    );
  }
  return (
    <Shell name="Wallet">
      <h1>Review a wallet request</h1>
      {value !== undefined ? (
        <p class="notice" role="status">
          {value} If you have answered it, there is nothing more to do. Otherwise the wallet's owner can ask again.
        </p>
      ) : error === undefined ? (
        <p class="empty loading">Loading…</p>
      ) : (
        <>
          <ErrorNotice error={error} />
          <button onClick={reload}>Try again</button>
        </>
      )}
    </Shell>
  );
}

render(<Page />, document.body);
