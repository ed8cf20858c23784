// The API reference. Swagger UI shows the description that the page's `api` parameter names.
import { eventsAsOpenApi, forThisStack, type AsyncApi, type OpenApi } from "./documents.js";

/** The global that swagger-ui-bundle.js defines. */
declare function SwaggerUIBundle(options: object): unknown;

const ACCESS_KEY = "To try a request, press **Authorize** and give the access key `dev-access-key`.";
const SERVER = {
  name: "server",
  file: "auth/server-openapi.yaml",
  hint: "To try a request, press **Authorize** and give the user name `dev` and the password `dev-server-key`.",
};
const APIS = [
  SERVER,
  {
    name: "wallet",
    file: "auth/openapi.yaml",
    hint: "Most of these requests must be signed with a device's key, which this page cannot do. Send those with the TypeScript or Java client.",
  },
  { name: "indexer", file: "indexer/openapi.yaml", hint: ACCESS_KEY },
  { name: "trustlist", file: "trustlist/openapi.yaml", hint: `${ACCESS_KEY} To edit list 0, also give the token \`dev-admin-token\`.` },
  { name: "events", file: "asyncapi.yaml", hint: "Every event goes to Kafka. One that names a project also goes to that project's webhooks." },
];

const { name, file, hint } = APIS.find((api) => api.name === new URLSearchParams(location.search).get("api")) ?? SERVER;
document.querySelector(`nav a[href="?api=${name}"]`)?.setAttribute("aria-current", "page");

const updateJsonSpec = (update: (prepared: object) => unknown) => (parsed: OpenApi | AsyncApi) =>
  update("asyncapi" in parsed ? eventsAsOpenApi(parsed, hint) : forThisStack(parsed, hint));

// The events have no operations, which Swagger UI would report as a fault.
const components = name === "events" ? { operations: () => null } : {};

SwaggerUIBundle({
  domNode: document.querySelector("main"),
  url: file,
  plugins: [{ components, statePlugins: { spec: { wrapActions: { updateJsonSpec } } } }],
  deepLinking: true,
  defaultModelsExpandDepth: -1,
  // By default it would send the description's URL to validator.swagger.io.
  validatorUrl: null,
});
