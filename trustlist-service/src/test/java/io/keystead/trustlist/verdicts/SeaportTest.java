package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeaportTest {
    private static final String TYPES =
            "OrderComponents(address offerer,address zone,OfferItem[] offer,ConsiderationItem[] consideration,"
                    + "uint8 orderType,uint256 startTime,uint256 endTime,bytes32 zoneHash,uint256 salt,bytes32 conduitKey,uint256 counter)"
                    + "ConsiderationItem(uint8 itemType,address token,uint256 identifierOrCriteria,uint256 startAmount,uint256 endAmount,address recipient)"
                    + "OfferItem(uint8 itemType,address token,uint256 identifierOrCriteria,uint256 startAmount,uint256 endAmount)";
    private static final String WORD = "0x" + "00".repeat(32);
    private static final List<Object> NFT = List.of(2, OTHER, 7, 1, 1);

    private final World world = new World().list(DAPP, "{sale: {collection: %s, atLeast: 100}}".formatted(OTHER));

    private static List<Object> ether(int start, int end, Address recipient) {
        return List.of(0, Address.ZERO, 0, start, end, recipient);
    }

    private static List<Object> order(List<?> offer, List<?> consideration) {
        return List.of(WALLET, Address.ZERO, offer, consideration, 0, 0, 9, WORD, 0, WORD, 0);
    }

    private static JsonNode listing(List<?> offer, List<?> consideration) {
        return Typed.of(DAPP, TYPES, order(offer, consideration).toArray());
    }

    private static JsonNode bulk(List<?> last) {
        List<Object> fair = order(List.of(NFT), List.of(ether(100, 100, WALLET)));
        List<Object> padding = order(List.of(), List.of());
        return Typed.of(
                DAPP,
                "BulkOrder(OrderComponents[2][2] tree)" + TYPES,
                List.of(List.of(fair, padding), List.of(fair, last)));
    }

    @Test
    void aSaleAtTheFloorIsSafeWhateverElseTheBuyerPays() {
        JsonNode listing =
                listing(List.of(NFT), List.of(ether(60, 60, WALLET), ether(50, 40, WALLET), ether(5, 5, THIEF)));

        assertThat(world.rule(listing)).isEqualTo(Rule.FILTER);
        assertThat(new World().list(DAPP, "none").rule(listing)).isEqualTo(Rule.NO_FLOOR);
    }

    @Test
    void onlyTheLeastThatReachesTheWalletCounts() {
        List<Object> floor = ether(100, 100, WALLET);

        assertThat(List.of(
                        listing(List.of(NFT), List.of()),
                        listing(List.of(NFT), List.of(ether(1000, 1000, THIEF), ether(1, 1, WALLET))),
                        listing(List.of(NFT), List.of(ether(1000, 99, WALLET))),
                        listing(List.of(NFT), List.of(List.of(1, THIEF, 0, 1000, 1000, WALLET))),
                        listing(List.of(NFT, NFT), List.of(floor)),
                        listing(List.of(List.of(3, OTHER, 7, 1, 2)), List.of(floor)),
                        listing(List.of(NFT, List.of(1, USDC, 0, 1, 1)), List.of(ether(1000, 1000, WALLET)))))
                .extracting(world::rule)
                .containsOnly(Rule.NO_FLOOR);
    }

    @Test
    void everyLeafOfABulkOrderCounts() {
        Verdict gift = world.judge(bulk(order(List.of(NFT), List.of(ether(500, 500, THIEF)))));

        assertThat(world.judge(bulk(order(List.of(), List.of()))).authorised()).isTrue();
        assertThat(gift.authorised()).isFalse();
        assertThat(gift.summary()).endsWith("then offer 1 item of 0x6666…6666 to anyone for nothing on Base");
    }
}
