package io.keystead.indexer.evm;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.support.Tokens;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LogParserTest {
    private static final String WORD = "00".repeat(32);
    private static final String REPLY = """
            {"jsonrpc":"2.0","result":[{"address":"0x%s","topics":["%s","0xW","0xW","0xW"],"data":"0x%s","blockNumber":"0x1f",\
            "blockHash":"0xW","transactionHash":"0xW","transactionIndex":"0x2","logIndex":"0xA","removed":false}],"id":1}""".formatted(
                    "Ab".repeat(20),
                    TokenEvents.TRANSFER_BATCH,
                    Tokens.data("f(uint256[],uint256[])", List.of(7, 8), List.of(1, 2))
                            .substring(10))
            .replace("W", WORD);

    @Test
    void aBatchIsReadAsHeadlongEncodedIt() {
        assertThat(decode(REPLY).transfers())
                .extracting(each -> each.contract() + " " + each.origin().blockNumber() + " "
                        + each.origin().logIndex() + " " + each.tokenId() + " " + each.amount())
                .containsExactly("0x" + "ab".repeat(20) + " 31 10 7 1", "0x" + "ab".repeat(20) + " 31 10 8 2");
    }

    @Property(tries = 3000, seed = "1")
    void aDamagedReplyIsReadOrBlamedOnTheNode(@ForAll Random dice) {
        var damaged = new StringBuilder(REPLY);
        int at = dice.nextInt(REPLY.length());
        damaged.replace(
                at,
                at + dice.nextInt(3),
                List.of("", "f", "ff", "\"", "]", "null", "é").get(dice.nextInt(7)));
        try {
            assertThat(decode(damaged.toString()).transfers()).hasSizeLessThanOrEqualTo(2);
        } catch (InconsistentNodeException refusal) {
            assertThat(refusal).hasMessageContaining("node");
        }
    }

    private static Activity decode(String reply) {
        Id hash = Id.ofHex("0x" + WORD);
        return TokenEvents.decode(
                LogParser.parseReply(Buffer.buffer(reply)), log -> 0, new BlockRef(31, hash, hash, 0));
    }
}
