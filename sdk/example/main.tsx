import { render } from "preact";
import { useRef, useState } from "preact/hooks";
import { KeysteadError, type Call, type SessionAccount } from "../src/index.js";
import { Await, ErrorNotice } from "../wallet/parts/common.js";
import { messageOf, useAction, useLoaded } from "../wallet/parts/hooks.js";
import { boardOf, LIGHTS, newGame, press, takeTokens, wallet } from "./game.js";

const explain = (failure: unknown) =>
  failure instanceof KeysteadError && failure.reason === "CALL_NOT_ALLOWED" ? "The wallet refused: you allowed this game only to play." : messageOf(failure);

function Game({ account, onLeave }: { account: SessionAccount; onLeave: () => void }) {
  const board = useLoaded("board", () => boardOf(account.address));
  const [news, setNews] = useState<{ text?: string; error?: string }>({ text: "Each move is a transaction, and none of them asks you again." });
  const [waiting, setWaiting] = useState(0);
  const action = useAction();
  // Moves are sent in the order of the presses, each once the one before has ended.
  const moves = useRef(Promise.resolve());
  const play = (call: Call) => {
    setWaiting((count) => count + 1);
    moves.current = moves.current.then(async () => {
      setNews({ text: "Sending…" });
      const onState = (state: string) => setNews({ text: state === "held" ? "This move waits for your guardians' approval." : "Sending…" });
      await account.execute(call, { onState }).then(
        ({ transaction_hash }) => setNews({ text: `Landed in ${transaction_hash}` }),
        (failure: unknown) => setNews({ error: explain(failure) }),
      );
      setWaiting((count) => count - 1);
      board.reload();
    });
  };

  if (account.getSessionStatus() !== "VALID") {
    return (
      <section class="card stack">
        <ErrorNotice error={`The session has ended (${account.getSessionStatus()}), so the game can make no more moves.`} />
        <button onClick={onLeave}>Back to the start</button>
      </section>
    );
  }
  return (
    <section class="card stack">
      <Await loaded={board}>
        {({ lights, moves }) => (
          <>
            <h2>{lights !== 0 ? `Moves: ${moves}` : moves > 0 ? `Solved in ${moves} moves!` : "Start a new game"}</h2>
            <div class="board">
              {Array.from({ length: LIGHTS }, (_, light) => (
                <button aria-label={`Light ${light + 1}`} aria-pressed={((lights >> light) & 1) === 1} disabled={lights === 0} onClick={() => play(press(light))} />
              ))}
            </div>
          </>
        )}
      </Await>
      <p class="quiet" role="status">
        {news.text} {waiting > 1 && `${waiting - 1} more to follow.`}
      </p>
      <ErrorNotice error={news.error ?? action.error} />
      <button class="primary" onClick={() => play(newGame)}>
        New game
      </button>
      <div class="pair">
        <button onClick={() => play(takeTokens)}>Try to take tokens</button>
        <button onClick={() => action.run(() => wallet.clearSession().then(onLeave))}>Disconnect</button>
      </div>
    </section>
  );
}

function App() {
  const session = useLoaded("session", async () => (await wallet.connect()) ?? false);
  const action = useAction();
  const connect = () => {
    const asking = wallet.requestConnection();
    action.run(() => asking.then(session.reload));
  };
  return (
    <main class="shell">
      <h1>Lights Out</h1>
      <p>Pressing a light flips it and its neighbours. Turn them all off.</p>
      <Await loaded={session}>
        {(found) =>
          found ? (
            <Game account={found.account} onLeave={session.reload} />
          ) : (
            <>
              <ErrorNotice error={action.error} />
              <button class="primary" disabled={action.busy} onClick={connect}>
                Connect wallet
              </button>
            </>
          )
        }
      </Await>
    </main>
  );
}

render(<App />, document.body);
