package io.keystead.evm.node;

/** Observes an {@link RpcClient}'s traffic. It is called on an event loop, so it must not block. */
public interface RpcListener {
    RpcListener NONE = new RpcListener() {};

    /** One call left for a node. Each call of a batch counts, and so does each repeat, as providers bill them. */
    default void sent(String method) {}

    /** A provider turned away this many calls because of its rate limit. */
    default void rateLimited(int calls) {}

    /** A caller was given {@code RATE_LIMITED}. */
    default void rejected() {}
}
