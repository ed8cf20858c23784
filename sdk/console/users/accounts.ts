import type { Account, User, Wallet } from "../api/types.js";
import type { CsvFormat } from "../parts/list.js";
import { isoTime, sentenceCase } from "../parts/words.js";

const LABELS: Partial<Record<string, string>> = { custom_auth: "Your own id", oidc: "OIDC account" };

export const signInsOf = (user: User) => user.linked_accounts.filter(({ type }) => type !== "wallet");

export const walletsOf = (user: User): Wallet[] =>
  user.linked_accounts.flatMap(({ type, id, address, chain_type }) => (type === "wallet" && id && address && chain_type ? [{ id, address, chain_type }] : []));

export function emailOf(user: User) {
  const signIns = signInsOf(user);
  return signIns.find(({ type }) => type === "email")?.address ?? signIns.find(({ email }) => email)?.email;
}

const ownIdOf = (user: User) => user.linked_accounts.find(({ type }) => type === "custom_auth")?.custom_user_id;

export const nameOfUser = (user: User) => emailOf(user) ?? ownIdOf(user) ?? "A user with no email";

export const describeSignIn = ({ type, status, address, custom_user_id, subject, issuer, email }: Account) => ({
  label: (LABELS[type] ?? sentenceCase(type)) + (status === "reserved" ? " (not used to sign in yet)" : ""),
  value: address ?? custom_user_id ?? `${email ?? subject} at ${issuer}`,
});

export const USERS_CSV: CsvFormat<User> = {
  name: "users",
  header: ["id", "created_at", "email", "own_id", "wallets", "custom_metadata"],
  rows: (user) => {
    const addresses = walletsOf(user).map(({ address }) => address);
    return [[user.id, isoTime(user.created_at * 1000), emailOf(user), ownIdOf(user), addresses.join(" "), JSON.stringify(user.custom_metadata)]];
  },
};
