package io.keystead.indexer.evm;

import io.keystead.evm.Words;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** CryptoPunks and its copies have no ownerOf, and give an item's owner as punkIndexToAddress. */
final class PunkOwners {
    private static final String PUNK_INDEX_TO_ADDRESS = "0x58178168";

    private PunkOwners() {}

    static CallBatch.Call call(Id contract, BigInteger index) {
        return new CallBatch.Call(contract, PUNK_INDEX_TO_ADDRESS + TokenCalls.word(index));
    }

    /**
     * Asks again, in one blocking call, for the items whose ownerOf gave nothing. The result ends before the first of
     * them that the call did not reach.
     */
    static List<byte[]> fillIn(CallBatch calls, List<Holding> holdings, List<byte[]> outputs, Object block) {
        List<Integer> unanswered = IntStream.range(0, outputs.size())
                .filter(i -> holdings.get(i).standard() == TokenStandard.ERC721 && outputs.get(i).length == 0)
                .boxed()
                .toList();
        if (unanswered.isEmpty()) {
            return outputs;
        }
        List<CallBatch.Call> questions = unanswered.stream()
                .map(holdings::get)
                .map(item -> call(item.contract(), item.tokenId()))
                .toList();
        List<byte[]> owners = calls.run(questions, Words.LENGTH, block).await().indefinitely();
        List<byte[]> filled = new ArrayList<>(outputs);
        for (int i = 0; i < owners.size(); i++) {
            filled.set(unanswered.get(i), owners.get(i));
        }
        return owners.size() < unanswered.size() ? filled.subList(0, unanswered.get(owners.size())) : filled;
    }
}
