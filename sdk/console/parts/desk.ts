import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import type { Api } from "../api/client.js";
import type { Action, Staff } from "../api/types.js";

export const caip2Of = ({ family, id }: Network) => `${family === "starknet" ? "starknet" : "eip155"}:${id}`;

export const DeskContext = createContext<{ api: Api; staff: Staff } | undefined>(undefined);

/** What every screen of someone who is signed in needs. */
export function useDesk() {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("Nobody is signed in.");
  const { api, staff } = desk;
  return {
    api,
    networks: staff.networks,
    can: (action: Action) => staff.actions.includes(action),
    networkOf: (caip2: string) => staff.networks.find((network) => caip2Of(network) === caip2),
    /** Records name a member of staff or a server key by its id, and anyone else by a word. */
    nameOf: (actor: string) => staff.colleagues.find(({ id }) => id === actor)?.email ?? (actor.length === 36 ? `a server key or former staff (${actor})` : actor),
  };
}
