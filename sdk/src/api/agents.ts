import type { CredentialInfo } from "./access.js";
import type { OnNetwork } from "./common.js";
import type { Approval } from "./protection.js";
import type { AllowedMethod, SpendLimit, Summary } from "./scopes.js";

export interface AgentTerms extends OnNetwork {
  expiresAt: string;
  /** The agent can move only the tokens that have a limit. */
  spendLimits: readonly SpendLimit[];
  /** The only addresses that it may pay. Without it, any. */
  recipients?: readonly string[];
  /** Contract calls that it may make, beside payments. */
  allowedMethods?: readonly AllowedMethod[];
  askGuardians?: boolean;
}

export interface AgentGrant extends AgentTerms {
  name: string;
  /** Where the agent runs, which the user and the guardians are shown beside its name. */
  origin?: string;
}

/** What `/agent/oauth/request` says of a connector's authorization request. */
export interface ConnectorRequest {
  /** What the client calls itself, which proves nothing. */
  clientName: string;
  /** Who gets the access: a website's host, a program that listens on this device, or the app that opens a URI scheme. */
  destination: { kind: "website" | "loopback" | "app"; name: string };
  /** Where the browser goes if the user refuses. */
  refusalUrl: string;
}

export interface AgentMethods {
  /** `token` is given only here. */
  CreateAgent(request: AgentGrant): { token: string; credential: CredentialInfo; approval?: Approval };
  PreviewAgent(request: AgentGrant): { summary: Summary; expiresAt: string };
  /** Agrees to a connector's authorization request, whose query string is `request`. The browser then goes to `redirectUrl`. */
  AuthorizeAgent(request: AgentTerms & { request: string }): { redirectUrl: string };
}
