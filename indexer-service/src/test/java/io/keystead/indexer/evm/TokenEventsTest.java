package io.keystead.indexer.evm;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Words;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TokenEventsTest {
    private static final BigInteger LARGEST = BigInteger.TWO.pow(256).subtract(BigInteger.ONE);
    private static final Id CONTRACT = Id.ofHex("0x" + "c0".repeat(20));
    private static final BlockRef BLOCK = new BlockRef(1, word(BigInteger.ONE), word(BigInteger.ZERO), 1);

    @Test
    void noShapeOfLogStopsTheIndexOrGivesWhatCannotBeStored() {
        var random = new Random(9);
        List<BigInteger> values = List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.valueOf(64), LARGEST);
        List<RawLog> logs = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            List<Id> topics = new ArrayList<>(List.of(TokenEvents.ALL.get(random.nextInt(TokenEvents.ALL.size()))));
            random.ints(random.nextInt(4), 0, values.size()).forEach(pick -> topics.add(word(values.get(pick))));
            var data = new ByteArrayOutputStream();
            random.ints(random.nextInt(5), 0, values.size())
                    .forEach(pick -> data.writeBytes(Words.of(values.get(pick))));
            data.writeBytes(new byte[random.nextInt(8) == 0 ? 5 : 0]);
            logs.add(log(topics, data.toByteArray(), i));
        }

        Activity activity = TokenEvents.decode(logs, log -> 1, BLOCK);
        assertThat(activity.announcements().changes()).isNotEmpty();
        assertThat(activity.announcements().unconfirmed()).isNotEmpty();
        assertThat(confirm(activity))
                .allMatch(each -> each.tokenId().max(each.amount()).compareTo(LARGEST) <= 0);
    }

    @Test
    void endlessRangesShareALimitAndLeaveShortOnesWhole() {
        List<RawLog> logs = new ArrayList<>(
                IntStream.range(0, 100).mapToObj(i -> range(LARGEST, i)).toList());
        logs.add(range(BigInteger.valueOf(49), 100));

        List<Transfer> transfers = confirm(TokenEvents.decode(logs, log -> 1, BLOCK));
        Map<Integer, Long> byLog = transfers.stream()
                .collect(Collectors.groupingBy(each -> each.origin().logIndex(), Collectors.counting()));
        assertThat(transfers).hasSize(10_000);
        assertThat(byLog).hasSize(101).containsEntry(100, 50L);
        assertThat(confirm(TokenEvents.decode(logs.subList(0, 1), log -> 1, BLOCK)))
                .hasSize(5_000);
    }

    @Test
    void aBlockOverTheLimitOnBatchesLosesOnlyThoseOfItsLargestContract() {
        Id modest = Id.ofHex("0x" + "d0".repeat(20));
        List<RawLog> logs = new ArrayList<>(
                IntStream.range(0, 4).mapToObj(i -> batch(CONTRACT, 5_000, i)).toList());
        assertThat(TokenEvents.decode(logs, log -> 1, BLOCK).transfers()).hasSize(20_000);

        logs.add(batch(modest, 3, 4));
        Activity activity = TokenEvents.decode(logs, log -> 1, BLOCK);

        assertThat(activity.transfers()).extracting(Transfer::contract).containsExactly(modest, modest, modest);
        assertThat(activity.skipped()).isEqualTo(4);
    }

    private static RawLog batch(Id contract, int ids, int index) {
        var data = new ByteArrayOutputStream();
        IntStream.of(64, 64, ids).forEach(each -> data.writeBytes(Words.of(BigInteger.valueOf(each))));
        data.writeBytes(new byte[32 * ids]);
        Id zero = word(BigInteger.ZERO);
        List<Id> topics = List.of(TokenEvents.TRANSFER_BATCH, zero, zero, word(BigInteger.TEN));
        return new RawLog(contract, topics, data.toByteArray(), 1, BLOCK.hash(), 1, BLOCK.hash(), 0, index);
    }

    /** The contract counts as configured, so no node is asked. */
    private static List<Transfer> confirm(Activity activity) {
        return new TransferConfirmation(new CallBatch(null))
                .confirm(activity, List.of(CONTRACT), "latest")
                .transfers();
    }

    private static RawLog range(BigInteger last, int index) {
        Id zero = word(BigInteger.ZERO);
        return log(
                List.of(NonstandardEvents.CONSECUTIVE_TRANSFER, zero, zero, word(BigInteger.TEN)),
                Words.of(last),
                index);
    }

    private static RawLog log(List<Id> topics, byte[] data, int index) {
        return new RawLog(CONTRACT, topics, data, 1, BLOCK.hash(), 1, BLOCK.hash(), 0, index);
    }

    private static Id word(BigInteger value) {
        return Id.wrap(Words.of(value));
    }
}
