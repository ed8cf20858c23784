package io.keystead.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.keystead.client.errors.OmsRequestException;
import io.keystead.client.errors.OmsResponseException;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.Coverage;
import io.keystead.client.indexer.HistoryQuery;
import io.keystead.client.indexer.IndexerClient;
import io.keystead.client.indexer.Page;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.indexer.TokenBalances;
import io.keystead.client.indexer.TokenFilter;
import io.keystead.client.indexer.TransactionHistory;
import io.keystead.client.wallet.WalletClient;
import java.math.BigInteger;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    final WalletClient wallet = server.signedInWallet();
    final IndexerClient indexer = server.client().build().indexer();

    @Test
    void aLockSaysWhoseItIsIfTheServerDoes() {
        var protection = server.signedInWallet().protection();
        server.answer("GetProtection", 200, "{'policy':'enforce','locked':true,'lockedBy':['operator']}");
        server.answer("GetProtection", 200, "{'policy':'enforce','locked':false}");

        assertThat(protection.get(Network.LOCAL).lockedBy()).containsExactly("operator");
        assertThat(protection.get(Network.LOCAL).lockedBy()).isEmpty();
    }

    @Test
    void aRefusalKeepsWhatTheServerSaid() {
        server.refuse("SignMessage", 429, 7205, "RATE_LIMITED", true);
        var refusal = catchThrowableOfType(OmsRequestException.class, () -> wallet.signMessage(Network.LOCAL, "m"));

        assertThat(refusal).hasMessage("Because");
        assertThat(refusal.status()).isEqualTo(429);
        assertThat(refusal.reason()).contains("RATE_LIMITED");
        assertThat(refusal.retryable()).isTrue();
        assertThat(refusal.retryAfter()).contains(Duration.ofSeconds(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{}", "{'signature':null}", "<html>"})
    void aSuccessWithoutItsResultIsAnInvalidResponse(String body) {
        server.answer("SignMessage", 200, body);
        assertThatThrownBy(() -> wallet.signMessage(Network.LOCAL, "m")).isInstanceOf(OmsResponseException.class);
    }

    @Test
    void anHttpClientOfTheAppsOwnCarriesTheRequests() {
        try (var proxy = new ScriptedServer()) {
            HttpClient proxied = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(ProxySelector.of(proxy.address()))
                    .build();

            server.client().httpClient(proxied).build().wallet().startEmailAuth("other@example.com");

            assertThat(proxy.bodies("CommitVerifier"))
                    .singleElement()
                    .asString()
                    .contains("other@example.com");
        }
    }

    @Test
    void aServerThatIsDownIsARetryableFailure() {
        server.close();
        var failure = catchThrowableOfType(OmsRequestException.class, () -> wallet.signMessage(Network.LOCAL, "m"));
        assertThat(failure.retryable()).isTrue();
        assertThat(failure.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "127.0.0.1:8080",
                "ftp://127.0.0.1",
                "http://127.0.0.1?x",
                "http://127.0.0.1:port",
                "http://127.0.0.1/a|b"
            })
    void aBadUrlIsRefusedByName(String url) {
        assertThatThrownBy(() -> KeysteadClient.builder(url, "dev", "key"))
                .isInstanceOf(OmsValidationException.class)
                .hasMessageStartingWith("url");
    }

    @Test
    void balancesKeepAll256Bits() {
        BigInteger max = BigInteger.TWO.pow(256).subtract(BigInteger.ONE);
        server.answer("GetTokenBalances", 200, """
                {'page':{'page':0,'pageSize':1,'more':true},'addedLater':1,'balances':[{'contractAddress':'0x01','tokenID':'%1$s',
                 'balance':'%1$s','balanceUSD':'','priceUSD':'0.5','isSummary':true,'contractInfo':{'symbol':'TEST','decimals':6}}]}""".formatted(max));

        TokenBalances reply =
                indexer.getTokenBalances(Network.LOCAL, BalanceQuery.of("0x02").token("0x01", max));
        TokenBalance row = reply.balances().get(0);
        assertThat(List.of(row.balance(), row.tokenId())).containsOnly(max);
        assertThat(row.balanceUsd()).isNull();
        assertThat(row.priceUsd()).isEqualByComparingTo("0.5");
        assertThat(row.isSummary()).isTrue();
        assertThat(row.contractInfo().decimals()).isEqualTo(6);
        assertThat(reply.page().next()).contains(new Page(1, 1, false, null));
        assertThat(server.bodies("GetTokenBalances").get(0)).contains("'tokenID':'" + max + "'");
    }

    @Test
    void historyContinuesFromTheServersMark() {
        server.answer("GetTransactionHistory", 200, """
                {'page':{'page':0,'pageSize':1,'more':true,'after':'9:2'},'transactions':[{'txnHash':'0xaa',
                 'timestamp':'2026-01-01T00:00:00Z','transfers':[{'transferType':'SEND','amounts':['5']}]}]}""");
        server.answer("GetTransactionHistory", 200, "{'page':{'page':1,'pageSize':1,'more':false},'transactions':[]}");
        HistoryQuery query = HistoryQuery.of("0x02").from(3).to(9).at(Page.first(1));

        TransactionHistory first = indexer.getTransactionHistory(Network.LOCAL, query);
        TransactionHistory last = indexer.getTransactionHistory(
                Network.LOCAL, query.at(first.page().next().orElseThrow()));
        assertThat(first.transactions().get(0).transfers().get(0).amounts()).containsExactly(BigInteger.valueOf(5));
        assertThat(last.page().next()).isEmpty();
        assertThat(server.bodies("GetTransactionHistory").get(1))
                .contains("'filter':{'accountAddress':'0x02','fromBlock':3,'toBlock':9}", "'after':'9:2'");
    }

    @Test
    void nativeTransfersAndFiltersAreSentOnlyWhenTheyAreAskedFor() {
        for (int i = 0; i < 2; i++) {
            server.answer("GetTransactionHistory", 200, """
                    {'page':{'page':0,'pageSize':40,'more':false},'transactions':[{'txnHash':'0xaa','transfers':[
                      {'contractType':'NATIVE','amounts':['5'],'logIndex':-1},{'amounts':['1'],'isSpam':true}]}],
                     'coverage':{'backfilling':false,'historyFromBlock':3,'nativeTransfers':{'source':'traces','fromBlock':7}}}""");
        }

        indexer.getTransactionHistory(Network.LOCAL, HistoryQuery.of("0x02"));
        TransactionHistory history = indexer.getTransactionHistory(
                Network.LOCAL,
                HistoryQuery.of("0x02")
                        .withNative()
                        .showing(TokenFilter.WITHOUT_SPAM)
                        .from(1));

        assertThat(server.bodies("GetTransactionHistory").get(0)).doesNotContain("includeNative", "metadataOptions");
        assertThat(server.bodies("GetTransactionHistory").get(1))
                .contains("'includeNative':true", "'verifiedOnly':false", "'excludeSpam':true");
        assertThat(history.transactions().get(0).transfers())
                .extracting(each -> each.logIndex() + " " + each.isSpam())
                .containsExactly("-1 false", "0 true");
        assertThat(history.coverage())
                .isEqualTo(new Coverage(
                        null, null, null, false, 3L, null, new Coverage.NativeTransfers("traces", 7L, null)));
    }
}
