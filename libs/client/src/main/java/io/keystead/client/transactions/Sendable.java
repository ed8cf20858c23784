package io.keystead.client.transactions;

import io.keystead.client.Network;

/** What one transaction on an EVM network can be asked to do. */
public sealed interface Sendable permits Transaction, ContractCall, CallBatch, Deployment {
    Network network();
}
