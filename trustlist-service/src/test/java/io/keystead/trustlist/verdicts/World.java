package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.YamlFile;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.Fixtures;
import io.keystead.trustlist.filters.Chain;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Trustlist;
import io.keystead.trustlist.wallets.WalletRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A wallet on Base with one contact, and a default list that a test fills. */
final class World {
    static final long NOW = 1000;
    private static final String USDC_TOKEN = "{symbol: USDC, decimals: 6, address: '%s'}".formatted(USDC);
    private static final Network BASE = base(USDC_TOKEN);

    private Network network = BASE;
    private final Map<AccountAddress, Entry> entries = new HashMap<>();
    private final List<WalletRules.Contact> contacts =
            new ArrayList<>(List.of(new WalletRules.Contact(FRIEND, "Private name")));

    World list(Address dapp, String filter) {
        entries.put(dapp, new Entry(dapp, null, Fixtures.filter("filter: " + filter), 0, null));
        return this;
    }

    World configure(String symbol, Address token) {
        network = base(USDC_TOKEN + ", {symbol: %s, decimals: 18, address: '%s'}".formatted(symbol, token));
        return this;
    }

    private static Network base(String tokens) {
        return YamlFile.parse("{name: base, chainId: 8453, tokens: [%s]}".formatted(tokens), Network.class);
    }

    Verdict judge(Call... calls) {
        return judge(SigningRequest.of(Family.ETHEREUM, WALLET.toString(), Json.MAPPER.valueToTree(calls), null));
    }

    Verdict judgeJson(Object... calls) {
        return judge(SigningRequest.of(Family.ETHEREUM, WALLET.toString(), Json.MAPPER.valueToTree(calls), null));
    }

    Verdict judge(JsonNode typedData) {
        return judge(SigningRequest.of(Family.ETHEREUM, WALLET.toString(), null, typedData));
    }

    Rule rule(Call call) {
        return judge(call).calls().get(0).rule();
    }

    Rule rule(JsonNode typedData) {
        return CallVerdict.worst(judge(typedData).calls()).rule();
    }

    private Verdict judge(SigningRequest signingRequest) {
        Registry registry = new Registry(
                1,
                new Registry.Timelock(null, null, null),
                List.of(new Trustlist(0, "Default", "Owner", null, null, entries)));
        Trust trust = new Trust(WALLET, new WalletRules(contacts, Set.of(0)), registry, NOW, Chain.NONE);
        return ((SigningRequest.Evm) signingRequest)
                .judge()
                .apply(trust, new Wording(network, token -> Optional.empty()));
    }
}
