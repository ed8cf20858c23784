package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CallBatchTest {
    @Property(tries = 1000, seed = "1")
    void anAnswerIsReadWholeAndOneThatWasCutIsNeverBelieved(@ForAll Random dice) {
        List<byte[]> outputs = Stream.generate(() -> new byte[dice.nextInt(3) * 32])
                .limit(1 + dice.nextInt(8))
                .toList();
        outputs.forEach(dice::nextBytes);
        ByteBuffer bytes = ByteBuffer.allocate(1000).put("KSCB".getBytes(UTF_8)).putChar((char) outputs.size());
        outputs.forEach(output -> bytes.putChar((char) output.length).put(output));

        assertThat(CallBatch.decode(Arrays.copyOf(bytes.array(), bytes.position()), outputs.size())
                        .orElseThrow())
                .containsExactlyElementsOf(outputs);
        assertThat(CallBatch.decode(Arrays.copyOf(bytes.array(), dice.nextInt(bytes.position())), outputs.size()))
                .isEmpty();
    }
}
