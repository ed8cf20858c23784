package io.keystead.bench.deposits;

import io.keystead.bench.deposits.DepositChain.Sent;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;

/**
 * What really happened, as the node itself and the run's own notes say. Nothing in it comes from the indexer.
 *
 * @param sent every transaction by its hash, also those that a reorg dropped
 */
record Truth(
        Map<Holding, BigInteger> balances,
        Map<String, String> walletIdByExternalId,
        Set<String> verifiedTokens,
        Map<String, Sent> sent,
        Map<String, String> blockHashByTransaction,
        Set<String> blocksUndoneWhenConfirmed) {}
