package io.keystead.evm.account;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BatchTest {
    @Property(tries = 60, seed = "1")
    void aBatchIsEncodedAsViemEncodesItAndIsReadBack(@ForAll Random random) {
        var batch = new Batch(AccountVersion.V2, calls(random));
        Object tuples = batch.calls().stream()
                .map(call -> List.of(call.to(), call.value().toString(), call.data()))
                .toList();

        assertThat(batch.data()).isEqualTo(Viem.callData("runBatch((address,uint256,bytes)[])", tuples));
        assertThat(Batch.read(batch.data())).contains(batch);
    }

    @Property(tries = 500, seed = "2")
    void damagedDataIsNeverReadAsTheCallsThatItCameFrom(@ForAll Random random) {
        var batch = new Batch(random.nextBoolean() ? AccountVersion.V1 : AccountVersion.V2, calls(random));
        byte[] data = batch.data().toArray();
        int bit = random.nextInt(data.length * 8);
        data[bit / 8] = (byte) (data[bit / 8] ^ (1 << (bit % 8)));
        int length = Math.max(0, data.length + (random.nextBoolean() ? -1 : 1) * (1 + random.nextInt(64)));

        assertThat(Batch.read(Bytes.of(data))).isNotEqualTo(Optional.of(batch));
        assertThat(Batch.read(Bytes.of(Arrays.copyOf(batch.data().toArray(), length))))
                .isEmpty();
    }

    private static List<Call> calls(Random random) {
        return Stream.generate(new Samples(random)::call)
                .limit(1 + random.nextInt(4))
                .toList();
    }
}
