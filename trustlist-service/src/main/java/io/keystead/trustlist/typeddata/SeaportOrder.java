package io.keystead.trustlist.typeddata;

import static io.keystead.trustlist.typeddata.SignedFields.address;
import static io.keystead.trustlist.typeddata.SignedFields.number;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.filters.SaleRule;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Seaport order at its worst for the wallet, since amounts move between their start and their end.
 *
 * @param offer the most that whoever fills the order takes
 * @param income the least that reaches the wallet. What goes to anyone else does not count.
 */
public record SeaportOrder(List<Item> offer, List<Item> income) {
    private static final String AMOUNTS =
            "(uint8 itemType,address token,uint256 identifierOrCriteria,uint256 startAmount,uint256 endAmount";
    private static final String[] TYPES = {
        "OrderComponents(address offerer,address zone,OfferItem[] offer,ConsiderationItem[] consideration,"
                + "uint8 orderType,uint256 startTime,uint256 endTime,bytes32 zoneHash,uint256 salt,bytes32 conduitKey,"
                + "uint256 counter)",
        "OfferItem" + AMOUNTS + ")",
        "ConsiderationItem" + AMOUNTS + ",address recipient)"
    };
    private static final Pattern BULK = Pattern.compile("BulkOrder\\(OrderComponents(\\[2]){1,24} tree\\)");

    /** In the order of Seaport's item types, all of whose later ones are NFTs. */
    public enum Asset {
        NATIVE,
        TOKEN,
        NFT
    }

    public record Item(Asset asset, Address token, BigInteger amount) {}

    /** The one order, or every leaf of a bulk order's tree. Empty for any other typed data. */
    public static List<SeaportOrder> read(SignedFields data, Address wallet) {
        if (!data.declares(TYPES)) {
            return List.of();
        }
        if (data.primaryType().equals("OrderComponents")) {
            return List.of(of(data.message(), wallet));
        }
        return BULK.matcher(data.declaration(data.primaryType())).matches()
                ? leaves(data.message().path("tree"))
                        .map(leaf -> of(leaf, wallet))
                        .toList()
                : List.of();
    }

    /** From the {@code OrderParameters} of a call. Items past the original count are tips, which a buyer can omit. */
    public static SeaportOrder ofParameters(Value order, Address offerer) {
        List<Value> consideration = order.get(3).items();
        long original = order.get(10)
                .number()
                .min(BigInteger.valueOf(consideration.size()))
                .longValue();
        return new SeaportOrder(
                order.get(2).items().stream()
                        .map(item -> item(item, BigInteger::max))
                        .toList(),
                consideration.stream()
                        .limit(original)
                        .filter(item -> item.get(5).address().equals(offerer))
                        .map(item -> item(item, BigInteger::min))
                        .toList());
    }

    /** Present when all that is offered is items of one collection. */
    public Optional<SaleRule.Sale> asSale() {
        if (offer.stream().anyMatch(item -> item.asset() != Asset.NFT)
                || offer.stream().map(Item::token).distinct().count() != 1) {
            return Optional.empty();
        }
        Map<Address, BigInteger> proceeds = new HashMap<>();
        for (Item item : income) {
            if (item.asset() == Asset.NATIVE) {
                proceeds.merge(Address.ZERO, item.amount(), BigInteger::add);
            } else if (item.asset() == Asset.TOKEN && !item.token().equals(Address.ZERO)) {
                proceeds.merge(item.token(), item.amount(), BigInteger::add);
            }
        }
        // An item counts as at least one, so that an amount of zero cannot bring the floor down to nothing.
        BigInteger items =
                offer.stream().map(item -> item.amount().max(BigInteger.ONE)).reduce(BigInteger.ZERO, BigInteger::add);
        return Optional.of(new SaleRule.Sale(offer.get(0).token(), items, proceeds));
    }

    private static SeaportOrder of(JsonNode order, Address wallet) {
        return new SeaportOrder(
                order.path("offer")
                        .valueStream()
                        .map(item -> item(item, BigInteger::max))
                        .toList(),
                order.path("consideration")
                        .valueStream()
                        .filter(item -> address(item, "recipient").equals(wallet))
                        .map(item -> item(item, BigInteger::min))
                        .toList());
    }

    private static Item item(JsonNode item, BinaryOperator<BigInteger> worst) {
        return new Item(
                asset(number(item, "itemType")),
                address(item, "token"),
                worst.apply(number(item, "startAmount"), number(item, "endAmount")));
    }

    private static Item item(Value item, BinaryOperator<BigInteger> worst) {
        return new Item(
                asset(item.get(0).number()),
                item.get(1).address(),
                worst.apply(item.get(3).number(), item.get(4).number()));
    }

    private static Asset asset(BigInteger itemType) {
        return switch (itemType.intValueExact()) {
            case 0 -> Asset.NATIVE;
            case 1 -> Asset.TOKEN;
            default -> Asset.NFT;
        };
    }

    private static Stream<JsonNode> leaves(JsonNode tree) {
        return tree.isArray() ? tree.valueStream().flatMap(SeaportOrder::leaves) : Stream.of(tree);
    }
}
