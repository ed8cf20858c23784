package io.keystead.platform.events;

/**
 * Something that happened. Everyone who can read the topic sees {@code data}, so it holds no code, key or token.
 *
 * @param topic such as {@code keystead.wallets}
 * @param type such as {@code wallet.created}
 * @param key the wallet or user that it happened to; events with one key keep their order
 */
public record Event(String topic, String type, String key, Record data) {}
