package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.WALLET;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeaportCallsTest {
    private static final String WORD = "0x" + "00".repeat(32);
    private static final List<Object> NONE = List.of();
    private static final String PARAMETERS = "(address,address,(uint8,address,uint256,uint256,uint256)[],"
            + "(uint8,address,uint256,uint256,uint256,address)[],uint8,uint256,uint256,bytes32,uint256,bytes32,uint256)";
    private static final String ORDER = "(" + PARAMETERS + ",bytes)";
    private static final String ADVANCED = "(" + PARAMETERS + ",uint120,uint120,bytes,bytes)";
    private static final String RESOLVERS = ",(uint256,uint8,uint256,uint256,bytes32[])[]";
    private static final String COMPONENTS = ",(uint256,uint256)[][],(uint256,uint256)[][],bytes32";
    private static final String MATCHES = ",((uint256,uint256)[],(uint256,uint256)[])[]";
    private static final String BASIC =
            "((address,uint256,uint256,address,address,address,uint256,uint256,uint8,uint256,"
                    + "uint256,bytes32,uint256,bytes32,bytes32,uint256,(uint256,address)[],bytes))";

    private final World world = new World().list(DAPP, "none");

    private static List<Object> parameters(Address offerer, Address paid, int price, int originalItems) {
        return List.of(
                offerer,
                Address.ZERO,
                List.of(List.of(2, OTHER, 7, 1, 1)),
                List.of(List.of(0, Address.ZERO, 0, price, price, paid)),
                0,
                0,
                9,
                WORD,
                0,
                WORD,
                originalItems);
    }

    private static List<Call> withRecipient(Address paid, Address recipient) {
        return advanced(List.of(parameters(FRIEND, paid, 1, 1), 1, 1, "0x", "0x"), recipient);
    }

    private static List<Call> advanced(List<Object> order, Address recipient) {
        return List.of(
                Viem.call(
                        DAPP,
                        "fulfillAdvancedOrder(" + ADVANCED + RESOLVERS + ",bytes32,address)",
                        order,
                        NONE,
                        WORD,
                        recipient),
                Viem.call(
                        DAPP,
                        "fulfillAvailableAdvancedOrders(" + ADVANCED + "[]" + RESOLVERS + COMPONENTS
                                + ",address,uint256)",
                        List.of(order),
                        NONE,
                        NONE,
                        NONE,
                        WORD,
                        recipient,
                        1),
                Viem.call(
                        DAPP,
                        "matchAdvancedOrders(" + ADVANCED + "[]" + RESOLVERS + MATCHES + ",address)",
                        List.of(order),
                        NONE,
                        NONE,
                        recipient));
    }

    private static List<Call> withoutRecipient(Address paid) {
        List<Object> order = List.of(parameters(WALLET, paid, 1, 1), "0x");
        return List.of(
                Viem.call(DAPP, "fulfillOrder(" + ORDER + ",bytes32)", order, WORD),
                Viem.call(
                        DAPP,
                        "fulfillAvailableOrders(" + ORDER + "[]" + COMPONENTS + ",uint256)",
                        List.of(order),
                        NONE,
                        NONE,
                        WORD,
                        1),
                Viem.call(DAPP, "matchOrders(" + ORDER + "[]" + MATCHES + ")", List.of(order), NONE),
                Viem.call(DAPP, "fulfillBasicOrder" + BASIC, basic(paid, FRIEND)),
                Viem.call(DAPP, "fulfillBasicOrder_efficient_6GL6yc" + BASIC, basic(FRIEND, paid)));
    }

    private static List<Object> basic(Address offerer, Address extra) {
        return List.of(
                Address.ZERO,
                0,
                1,
                offerer,
                Address.ZERO,
                OTHER,
                7,
                1,
                0,
                0,
                9,
                WORD,
                0,
                WORD,
                WORD,
                1,
                List.of(List.of(1, extra)),
                "0x");
    }

    private static Call validate(List<Object> parameters) {
        return Viem.call(DAPP, "validate(" + ORDER + "[])", List.of(List.of(parameters, "0x")));
    }

    @Test
    void fillingAnOrderPaysEveryoneWhomItNames() {
        for (List<Call> calls :
                List.of(withRecipient(THIEF, WALLET), withRecipient(FRIEND, THIEF), withoutRecipient(THIEF))) {
            assertThat(calls).extracting(world::rule).containsOnly(Rule.UNLISTED);
        }
        for (List<Call> calls : List.of(withRecipient(FRIEND, Address.ZERO), withoutRecipient(FRIEND))) {
            assertThat(calls).extracting(world::rule).containsOnly(Rule.ENTRY);
        }
    }

    @Test
    void fillingAPartOfOnesOwnOrderOffersTheRestToAnyone() {
        for (int partialType : List.of(1, 3)) {
            List<Object> giveaway = List.of(
                    WALLET,
                    Address.ZERO,
                    List.of(List.of(1, OTHER, 0, 1000, 1000)),
                    NONE,
                    partialType,
                    0,
                    9,
                    WORD,
                    0,
                    WORD,
                    0);

            assertThat(advanced(List.of(giveaway, 1, 1000, "0x", "0x"), WALLET))
                    .extracting(world::rule)
                    .containsOnly(Rule.NO_FLOOR);
        }
    }

    @Test
    void validatingOnesOwnOrderNeedsItsFloorPrice() {
        assertThat(world.rule(validate(parameters(WALLET, WALLET, 100, 1)))).isEqualTo(Rule.NO_FLOOR);

        world.list(
                DAPP, "[{method: 'validate(%s[])'}, {sale: {collection: %s, atLeast: 100}}]".formatted(ORDER, OTHER));

        assertThat(world.rule(validate(parameters(WALLET, WALLET, 100, 1)))).isEqualTo(Rule.FILTER);
        assertThat(List.of(
                        parameters(WALLET, WALLET, 99, 1),
                        parameters(WALLET, THIEF, 100, 1),
                        parameters(WALLET, WALLET, 100, 0)))
                .extracting(order -> world.rule(validate(order)))
                .containsOnly(Rule.NO_FLOOR);
    }
}
