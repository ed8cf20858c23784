import type { Rpc } from "../../src/api/methods.js";
import type { Project } from "../../src/api/project.js";
import { KeysteadClient } from "../../src/client/client.js";
import { SignInEnd } from "./sign-in-end.js";

/** The SDK's client, with the project that the page is for. */
export class PageClient extends KeysteadClient {
  readonly signInEnd: SignInEnd;

  override readonly call: Rpc = (method, request) =>
    this.auth.call(method, request).catch((failure: unknown) => {
      this.signInEnd.note(failure);
      throw failure;
    });

  constructor(
    url: string,
    readonly project: Project,
  ) {
    super({ url, projectId: project.projectId, accessKey: project.accessKey });
    this.signInEnd = new SignInEnd(project.projectId);
    this.auth.subscribe((state) => this.signInEnd.follow(state));
  }
}
