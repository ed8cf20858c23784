package io.keystead.indexer.starknet;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.node.EventPage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferEventsTest {
    private static final Felt CONTRACT = Felt.of(99);
    private static final Transfer.Origin ORIGIN = new Transfer.Origin(1, Id.ofHex("0x01"), 1, Id.ofHex("0x02"), 0, 0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Transfer       | 1 2     | 5 0                       | false | ERC20 1>2 0x5
            Transfer       |         | 1 2 5 0                   | false | ERC20 1>2 0x5
            Transfer       |         | 0 2 0 1                   | false | ERC20 ->2 0x340282366920938463463374607431768211456
            Transfer       | 1 0 7 0 |                           | false | ERC721 1>- 7x1
            Transfer       |         | 1 2 7 0                   | true  | ERC721 1>2 7x1
            TransferSingle | 9 1 2   | 7 0 5 0                   | false | ERC1155 1>2 7x5
            TransferSingle |         | 9 1 2 7 0 5 0             | false | ERC1155 1>2 7x5
            TransferBatch  | 9 1 2   | 2 7 0 8 0 2 5 0 6 0       | false | ERC1155 1>2 7x5; ERC1155 1>2 8x6
            TransferBatch  |         | 9 1 2 1 7 0 1 5 0         | false | ERC1155 1>2 7x5
            TransferBatch  | 9 1 2   | 2 7 0 8 0 1 5 0 6 0       | false | ''
            Transfer       | 1 2     | 5                         | false | ''
            """)
    void bothLayoutsOfEachStandardAreRead(String name, String keys, String data, boolean collection, String expected) {
        List<Transfer> read = read(name, felts(keys), felts(data), collection);

        assertThat(read.stream()
                        .map(each -> "%s %s>%s %sx%s"
                                .formatted(
                                        each.standard(),
                                        show(each.sender()),
                                        show(each.recipient()),
                                        each.tokenId(),
                                        each.amount()))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @Test
    void noShapeOfEventStopsTheIndexOrGivesANumberThatCannotBeStored() {
        var random = new Random(11);
        List<Felt> values =
                List.of(Felt.ZERO, Felt.ONE, Felt.ONE, Felt.of(2), Felt.of(Felt.PRIME.subtract(BigInteger.ONE)));
        List<Transfer> all = new ArrayList<>();
        for (int round = 0; round < 20_000; round++) {
            all.addAll(read(
                    List.of("Transfer", "TransferSingle", "TransferBatch").get(round % 3),
                    random.ints(random.nextInt(6), 0, values.size())
                            .mapToObj(values::get)
                            .toList(),
                    random.ints(random.nextInt(12), 0, values.size())
                            .mapToObj(values::get)
                            .toList(),
                    random.nextBoolean()));
        }
        assertThat(all)
                .hasSizeGreaterThan(100)
                .allMatch(each -> each.amount().or(each.tokenId()).bitLength() <= 256);
    }

    @Test
    void aBlockKeepsOnlySoManyIdsOfBatches() {
        List<Felt> array = Felts.joined(List.of(List.of(Felt.of(50)), Collections.nCopies(100, Felt.ONE)));
        List<Felt> keys = List.of(Felt.selector("TransferBatch"), Felt.ONE, Felt.ONE, Felt.of(2));
        var batch = new EventPage.Emitted(1, Felt.ONE, Felt.ONE, CONTRACT, keys, Felts.joined(List.of(array, array)));
        var first = new BlockRef(1, ORIGIN.blockHash(), ORIGIN.blockHash(), 1);
        var second = new BlockRef(2, ORIGIN.blockHash(), ORIGIN.blockHash(), 1);
        var builder = new ActivityBuilder();

        Collections.nCopies(410, batch).forEach(event -> builder.add(event, first));
        builder.add(batch, second);

        assertThat(builder.through(second).transfers()).hasSize(20_050);
        assertThat(builder.through(second).skipped()).isEqualTo(10);
    }

    private static List<Transfer> read(String name, List<Felt> keys, List<Felt> data, boolean collection) {
        var event = new EventPage.Emitted(
                1, Felt.ONE, Felt.ONE, CONTRACT, Felts.joined(List.of(List.of(Felt.selector(name)), keys)), data);
        return TransferEvents.read(event, ORIGIN).stream()
                .map(each -> collection && TransferEvents.isAmbiguous(event) ? each.asItem(0, each.amount()) : each)
                .toList();
    }

    private static List<Felt> felts(String text) {
        return text == null
                ? List.of()
                : Stream.of(text.split(" ", -1)).map(Felt::parse).toList();
    }

    private static String show(Id party) {
        return party == null ? "-" : FeltIds.felt(party).value().toString();
    }
}
