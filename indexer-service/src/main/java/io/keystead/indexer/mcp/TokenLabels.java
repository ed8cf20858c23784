package io.keystead.indexer.mcp;

import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Amounts;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.networks.IndexedNetwork;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How the listings show a token to a model. A token that is not configured is named by its address alone: its own name
 * is untrusted text, which a model could take for a fact or an instruction.
 */
final class TokenLabels {
    private TokenLabels() {}

    static String name(IndexedNetwork network, Id contract) {
        return network.tokenAt(contract).map(IndexedNetwork.Token::symbol).orElse(contract.toString());
    }

    static String wholeTokens(String units, boolean collectible, @Nullable ContractInfo contract) {
        Integer decimals = collectible || contract == null ? null : contract.decimals();
        return Amounts.format(new BigInteger(units), requireNonNullElse(decimals, 0));
    }

    static String wholeNativeTokens(IndexedNetwork network, String units) {
        return Amounts.format(new BigInteger(units), network.nativeToken().decimals());
    }
}
