import { render } from "preact";
import { useState } from "preact/hooks";
import type { Call, SessionAccount } from "../src/index.js";
import { Await, ErrorNotice } from "../wallet/parts/common.js";
import { useAction, useLoaded } from "../wallet/parts/hooks.js";
import { boardOf, LIGHTS, newGame, press, takeTokens, wallet } from "./game.js";

function Game({ account, onLeave }: { account: SessionAccount; onLeave: () => void }) {
  const board = useLoaded("board", () => boardOf(account.address));
  const [news, setNews] = useState("Each move is a transaction, and none of them asks you again.");
  const action = useAction();
  const play = (call: Call) =>
    action.run(async () => {
      const onState = (state: string) => state === "held" && setNews("This move waits for your guardians' approval.");
      const { transaction_hash } = await account.execute(call, { onState });
      setNews(`Landed in ${transaction_hash}`);
      board.reload();
    });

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
        {action.busy && !news.includes("guardians") ? "Sending…" : news}
      </p>
      <ErrorNotice error={action.error} />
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
