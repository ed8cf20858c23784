import type { Project } from "../../src/api/project.js";
import { KeysteadClient } from "../../src/client/client.js";

/** The SDK's client, with the project that the page is for. */
export class PageClient extends KeysteadClient {
  constructor(
    url: string,
    readonly project: Project,
  ) {
    super({ url, projectId: project.projectId, accessKey: project.accessKey });
  }
}
