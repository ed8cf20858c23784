import type { OnNetwork } from "./common.js";
import type { Summary } from "./scopes.js";

export interface TypedDataPreview {
  signed: { primaryType: string; domain: object; message: object };
  session?: { summary: Summary; expiresAt: string };
}

export interface PreviewMethods {
  PreviewTypedData(request: OnNetwork & { typedData: unknown }): TypedDataPreview;
}
