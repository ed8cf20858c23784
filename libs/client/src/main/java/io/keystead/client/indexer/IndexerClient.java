package io.keystead.client.indexer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.Network;
import io.keystead.client.internal.Json;
import io.keystead.client.internal.Transport;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Balances and history of any address. It needs no sign-in. */
public final class IndexerClient {
    private record BalancesRequest(
            Page page,
            String accountAddress,
            boolean includeMetadata,
            @Nullable String contractAddress,
            @JsonProperty("tokenID") @Nullable BigInteger tokenId,
            @Nullable MetadataOptions metadataOptions) {}

    private record MetadataOptions(boolean verifiedOnly, boolean excludeSpam) {}

    private record NativeRequest(String accountAddress) {}

    private record NativeReply(
            @JsonProperty(required = true) NativeTokenBalance balance) {}

    private record HistoryFilter(
            String accountAddress,
            @Nullable String contractAddress,
            @Nullable Long fromBlock,
            @Nullable Long toBlock) {}

    private record HistoryRequest(
            HistoryFilter filter,
            Page page,
            boolean includeMetadata,
            @Nullable Boolean includeNative,
            @Nullable MetadataOptions metadataOptions) {}

    private final Transport transport;

    /** Use {@code KeysteadClient.indexer()}. */
    public IndexerClient(Transport transport) {
        this.transport = transport;
    }

    public TokenBalances getTokenBalances(Network network, BalanceQuery query) {
        var request = new BalancesRequest(
                query.page(),
                query.walletAddress(),
                query.includeMetadata(),
                query.contractAddress(),
                query.tokenId(),
                options(query.tokens()));
        return call(network, "GetTokenBalances", request, TokenBalances.class);
    }

    public NativeTokenBalance getNativeTokenBalance(Network network, String walletAddress) {
        return call(network, "GetNativeTokenBalance", new NativeRequest(walletAddress), NativeReply.class)
                .balance();
    }

    /** Transactions that moved the address's tokens, newest first. */
    public TransactionHistory getTransactionHistory(Network network, HistoryQuery query) {
        var filter =
                new HistoryFilter(query.walletAddress(), query.contractAddress(), query.fromBlock(), query.toBlock());
        var request = new HistoryRequest(
                filter,
                query.page(),
                query.includeMetadata(),
                query.includeNative() ? Boolean.TRUE : null,
                options(query.tokens()));
        return call(network, "GetTransactionHistory", request, TransactionHistory.class);
    }

    /** Options that are not used are not sent, since an older server with strict requests would refuse them. */
    private static @Nullable MetadataOptions options(TokenFilter tokens) {
        return tokens == TokenFilter.ALL
                ? null
                : new MetadataOptions(tokens == TokenFilter.VERIFIED_ONLY, tokens == TokenFilter.WITHOUT_SPAM);
    }

    private <T> T call(Network network, String method, Object request, Class<T> replyType) {
        String path = "/indexer/" + URLEncoder.encode(network.name().strip(), UTF_8) + "/rpc/Indexer/" + method;
        return transport.post(path, Json.write(request), Map.of(), replyType);
    }
}
