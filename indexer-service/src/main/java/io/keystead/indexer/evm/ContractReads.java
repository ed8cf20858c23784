package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Text;
import io.keystead.evm.Words;
import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Id;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the names, symbols and decimals of many contracts in one call. */
final class ContractReads {
    private static final int MAX_NAME = 128;
    private static final int MAX_SYMBOL = 32;
    private static final int CALLS_PER_CONTRACT = CallBatch.MIN_ANSWERED;

    /** Holds the longest name that is kept, at four bytes for each character. */
    private static final int MAX_OUTPUT = 2 * Words.LENGTH + 4 * MAX_NAME;

    static final int MAX_CONTRACTS = CallBatch.MAX_CALLS / CALLS_PER_CONTRACT;

    private ContractReads() {}

    /** The details of the first contracts, and always of one at least. */
    static Uni<List<ContractDetails>> describe(CallBatch batch, List<Id> contracts, Object block) {
        List<CallBatch.Call> calls = contracts.stream()
                .limit(MAX_CONTRACTS)
                .flatMap(contract -> Stream.of(
                        new CallBatch.Call(contract, TokenCalls.NAME),
                        new CallBatch.Call(contract, TokenCalls.SYMBOL),
                        new CallBatch.Call(contract, TokenCalls.DECIMALS),
                        CallBatch.Call.codeHash(contract)))
                .toList();
        return batch.run(calls, MAX_OUTPUT, block)
                .map(outputs -> IntStream.range(0, outputs.size() / CALLS_PER_CONTRACT)
                        .mapToObj(i -> details(
                                contracts.get(i),
                                outputs.subList(i * CALLS_PER_CONTRACT, (i + 1) * CALLS_PER_CONTRACT)))
                        .toList());
    }

    private static ContractDetails details(Id contract, List<byte[]> outputs) {
        byte[] codeHash = outputs.get(3);
        return new ContractDetails(
                contract,
                Text.printable(text(outputs.get(0)), MAX_NAME),
                Text.printable(text(outputs.get(1)), MAX_SYMBOL),
                TokenCalls.decimals(outputs.get(2)),
                codeHash.length == 0 ? null : Id.wrap(codeHash));
    }

    /** A string that was cut claims more bytes than it has, and is read as far as it goes. */
    private static String text(byte[] output) {
        String whole = TokenCalls.text(output);
        boolean cut =
                whole.isEmpty() && output.length == MAX_OUTPUT && TokenEvents.smallWord(output, 0) == Words.LENGTH;
        return cut ? new String(output, 2 * Words.LENGTH, MAX_OUTPUT - 2 * Words.LENGTH, UTF_8) : whole;
    }
}
