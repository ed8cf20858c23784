package io.keystead.trustlist.verdicts;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Text;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.config.Network;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.typeddata.SeaportOrder;
import io.keystead.trustlist.typeddata.SignedFields;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says in plain words what a call or a signature would do on one network. */
public final class Wording {
    private static final int MAX_NAME_LENGTH = 40;
    private static final BigInteger UNLIMITED = BigInteger.TWO.pow(160).subtract(BigInteger.ONE);

    /** What a token says of itself. */
    public record TokenName(String symbol, int decimals) {}

    private final @Nullable Network network;
    private final String place;
    private final Function<Address, Optional<TokenName>> otherTokens;

    public Wording(Network network, Function<Address, Optional<TokenName>> otherTokens) {
        this(network, title(network.name()), otherTokens);
    }

    private Wording(@Nullable Network network, String place, Function<Address, Optional<TokenName>> otherTokens) {
        this.network = network;
        this.place = place;
        this.otherTokens = otherTokens;
    }

    /** Null on a chain that is not configured. */
    @Nullable
    Network network() {
        return network;
    }

    boolean isChain(BigInteger chainId) {
        return network != null && chainId.equals(BigInteger.valueOf(network.chainId()));
    }

    /** On another chain, this network's token names would mislead. */
    Wording onChain(BigInteger chainId) {
        return isChain(chainId) ? this : new Wording(null, "chain " + chainId, token -> Optional.empty());
    }

    boolean isConfiguredToken(Address token) {
        return configured(token) != null;
    }

    static String brief(AccountAddress address) {
        String full = address.toString();
        return full.substring(0, 6) + "…" + full.substring(full.length() - 4);
    }

    String sentence(String actions) {
        return sentence(actions, place);
    }

    static String sentence(String actions, String place) {
        return Character.toUpperCase(actions.charAt(0)) + actions.substring(1) + " on " + place;
    }

    String call(Call call) {
        if (call.data().isEmpty()) {
            return "send " + coins(call.value()) + " to " + brief(call.to());
        }
        Bytes selector = call.data()
                .slice(0, Math.min(Calldata.SELECTOR_LENGTH, call.data().length()));
        return "call method " + selector + " of " + brief(call.to()) + paying(call);
    }

    String deployment(Deployment deployment) {
        return "deploy a contract"
                + (deployment.value().signum() == 0 ? "" : ", paying it " + coins(deployment.value()));
    }

    String callWith(Call call, String consequences) {
        return call(call) + " (to " + consequences + ")";
    }

    String malformed(Call call) {
        return "make a malformed call to " + brief(call.to()) + ", which may move tokens" + paying(call);
    }

    String tokenCall(Call call, Effect effect) {
        // Any contract can be called with Permit2's methods, so the one that is called is named too.
        return effect(effect) + (effect.token().equals(call.to()) ? "" : " through " + brief(call.to())) + paying(call);
    }

    String bundle(Call call, String actions) {
        return "have " + brief(call.to()) + " run (" + actions + ")" + paying(call);
    }

    String effect(Effect effect) {
        String party = brief(effect.party());
        Address token = effect.token();
        BigInteger quantity = effect.quantity();
        return switch (effect.kind()) {
            case SEND -> "send " + tokens(token, quantity) + " to " + party;
            case SEND_ITEM -> "send item " + quantity + " of " + brief(token) + " to " + party;
            case SEND_ITEMS -> "send " + items(token, quantity) + " to " + party;
            case ALLOW ->
                "let " + party + " spend "
                        + (quantity.compareTo(UNLIMITED) >= 0 ? "all your " + name(token) : tokens(token, quantity));
            case ALLOW_ITEM -> "let " + party + " take item " + quantity + " of " + brief(token);
            case ALLOW_ALL -> "let " + party + " take everything you hold of " + brief(token);
            case REVOKE ->
                effect.party().equals(Address.ZERO)
                        ? "withdraw a permission given at " + brief(token)
                        : "cut back what " + party + " may spend of your " + name(token);
        };
    }

    String order(SeaportOrder order) {
        return "offer " + assets(order.offer()) + " to anyone for "
                + (order.income().isEmpty() ? "nothing" : assets(order.income()));
    }

    String typedData(SignedFields data) {
        String name = data.domain().name();
        return "sign a message of the type " + quoted(data.primaryType())
                + (name == null ? "" : " for " + quoted(name))
                + data.contract().map(contract -> " at " + brief(contract)).orElse("");
    }

    private String assets(List<SeaportOrder.Item> assets) {
        return assets.stream()
                .map(item -> switch (item.asset()) {
                    case NATIVE -> coins(item.amount());
                    case TOKEN -> tokens(item.token(), item.amount());
                    case NFT -> items(item.token(), item.amount());
                })
                .collect(Collectors.joining(" and "));
    }

    private String paying(Call call) {
        return call.value().signum() == 0 ? "" : ", paying " + coins(call.value()) + " to " + brief(call.to());
    }

    private String coins(BigInteger wei) {
        return Amounts.format(wei, Network.NATIVE_DECIMALS) + " "
                + (network == null ? "of the native token" : network.symbol());
    }

    private String tokens(Address token, BigInteger amount) {
        Network.Token known = configured(token);
        if (known != null) {
            return Amounts.format(amount, known.decimals()) + " " + known.symbol();
        }
        String units = amount.toString();
        // ERC-20 and ERC-721 share transferFrom and approve, so without decimals the number may be either.
        return otherTokens
                .apply(token)
                .map(own -> Amounts.format(amount, own.decimals()) + " " + name(token))
                .orElseGet(() -> units + " base units (or item " + units + ") of token " + brief(token));
    }

    /** Any token can call itself USDC, so only a configured one goes by its symbol alone. */
    private String name(Address token) {
        Network.Token known = configured(token);
        return known != null
                ? known.symbol()
                : otherTokens.apply(token).map(own -> quoted(own.symbol())).orElse("tokens") + " (at " + brief(token)
                        + ")";
    }

    private Network.@Nullable Token configured(Address address) {
        for (Network.Token token : network == null ? List.<Network.Token>of() : network.tokens()) {
            if (token.address().equals(address)) {
                return token;
            }
        }
        return null;
    }

    private static String items(Address collection, BigInteger count) {
        return count + (count.equals(BigInteger.ONE) ? " item of " : " items of ") + brief(collection);
    }

    /** A stranger's text, which cannot close its own quotation marks. */
    static String quoted(String text) {
        return "“" + Text.printable(text.replaceAll("[\"\\p{Pi}\\p{Pf}]", "'"), MAX_NAME_LENGTH) + "”";
    }

    static String title(String networkName) {
        char[] letters = networkName.replace('-', ' ').toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (i == 0 || letters[i - 1] == ' ') {
                letters[i] = Character.toUpperCase(letters[i]);
            }
        }
        return new String(letters);
    }
}
