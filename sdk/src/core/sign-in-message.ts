// Sign-in messages (EIP-4361). A site that gets one signed for another site's domain can sign in there as the user.

/** Looser than the grammar, since a verifier may be too. */
const OPENING = /wants\s+you\s+to\s+sign\s+in\s+with\s+your\s+\w+\s+account/gi;
const FIRST_LINE = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^\s/?#@\\]+) wants you to sign in with your Ethereum account:\r?\n/i;
const GRAMMAR = new RegExp(
  [
    "^(?<address>0x[\\da-fA-F]{40})\\n\\n(?:(?<statement>[^\\n]+)\\n)?\\n?",
    "URI: (?<uri>\\S+)\\nVersion: 1\\nChain ID: (?<chainId>\\d+)\\nNonce: (?<nonce>[\\da-zA-Z]{8,})\\nIssued At: (?<issuedAt>\\S+)",
    "(?:\\nExpiration Time: (?<expirationTime>\\S+))?(?:\\nNot Before: (?<notBefore>\\S+))?(?:\\nRequest ID: (?<requestId>\\S*))?",
    "(?:\\nResources:(?<resources>(?:\\n- \\S+)*))?$",
  ].join(""),
);

export interface SignInFields {
  address: string;
  statement?: string;
  uri: string;
  chainId: string;
  nonce: string;
  issuedAt: string;
  expirationTime?: string;
  notBefore?: string;
  requestId?: string;
  resources: string[];
}

export type MessageKind =
  | { kind: "other" }
  /** It must not be signed. `domain` is absent if the message does not say clearly which site it is for. */
  | { kind: "foreign"; domain?: string }
  /** It is for the asker's own domain. `fields` is absent if the rest breaks the grammar. */
  | { kind: "signIn"; domain: string; fields?: SignInFields };

/** Says whether a text is a sign-in message, and whether the site at `origin` may ask for it. */
export function readSignInMessage(text: string, origin: string): MessageKind {
  const openings = text.normalize("NFKC").replace(/\p{Cf}/gu, "").match(OPENING)?.length ?? 0;
  if (openings === 0) return { kind: "other" };
  const [line = "", scheme, domain] = FIRST_LINE.exec(text) ?? [];
  if (domain === undefined || openings > 1) return { kind: "foreign" };

  const { protocol, host, port } = new URL(origin);
  const hosts = port === "" ? [host, `${host}:${protocol === "https:" ? 443 : 80}`] : [host];
  if (!hosts.includes(domain.toLowerCase())) return { kind: "foreign", domain };
  if (scheme !== undefined && `${scheme.toLowerCase()}:` !== protocol) return { kind: "foreign", domain: `${scheme}://${domain}` };

  const groups = GRAMMAR.exec(text.slice(line.length))?.groups as (Omit<SignInFields, "resources"> & { resources?: string }) | undefined;
  const hasTimes = [groups?.issuedAt, groups?.expirationTime, groups?.notBefore].every((time) => time === undefined || !Number.isNaN(Date.parse(time)));
  return { kind: "signIn", domain, fields: groups && hasTimes ? { ...groups, resources: groups.resources?.split("\n- ").slice(1) ?? [] } : undefined };
}
