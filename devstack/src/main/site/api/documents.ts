// Prepares the API descriptions for Swagger UI.

export interface OpenApi {
  info: { description?: string };
  paths: Record<string, Record<string, object>>;
}

export interface AsyncApi {
  asyncapi: string;
  info: { description: string };
  channels: Record<string, { address: string; description: string; messages: Record<string, unknown> }>;
  components: { messages: Record<string, { summary: string; payload: Payload }>; schemas: object };
}

interface Payload {
  properties: { type: { enum: string[] } };
}

const METHODS = ["get", "post", "put", "patch", "delete"];

/** Groups the operations by the start of their paths, and sends "Try it out" to the stack that served the page. */
export function forThisStack(document: OpenApi, hint: string) {
  const paths = Object.entries(document.paths).map(([path, item]) => {
    const members = Object.entries(item).map(([name, value]) => [name, METHODS.includes(name) ? { tags: [groupOf(path)], ...value } : value] as const);
    return [path, Object.fromEntries(members)] as const;
  });
  return {
    ...document,
    info: { ...document.info, description: `${document.info.description ?? ""}\n\n${hint}` },
    servers: [{ url: location.origin, description: "This stack" }],
    paths: Object.fromEntries(paths),
  };
}

/** The first segment after the API's own prefix, such as `payouts` for /server/v1/payouts/{id}. */
const groupOf = (path: string) => path.replace(/^(\/server|\/trustlists)?(\/v1|\/rpc(?=\/[A-Z]))?/, "").split("/")[1];

/** Swagger UI does not read AsyncAPI, so each type of event is shown as one of OpenAPI's webhooks. */
export function eventsAsOpenApi({ info, channels, components }: AsyncApi, hint: string) {
  const webhooks = Object.values(channels).flatMap((channel) =>
    Object.entries(components.messages)
      .filter(([name]) => name in channel.messages)
      .flatMap(([, { summary, payload }]) =>
        payload.properties.type.enum.map((type) => {
          const schema = { ...payload, properties: { ...payload.properties, type: { enum: [type] } } };
          const description = `Published to the Kafka topic \`${channel.address}\`. ${channel.description}`;
          return [type, { post: { summary, description, requestBody: { content: { "application/json": { schema } } } } }] as const;
        }),
      ),
  );
  return {
    openapi: "3.1.0",
    info: { ...info, description: `${info.description}\n\n${hint}` },
    webhooks: Object.fromEntries(webhooks),
    components: { schemas: components.schemas },
  };
}
