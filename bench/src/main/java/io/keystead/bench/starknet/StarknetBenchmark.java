package io.keystead.bench.starknet;

import com.swmansion.starknet.crypto.StarknetCurve;
import com.swmansion.starknet.crypto.StarknetCurveSignature;
import io.keystead.evm.Words;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.Pedersen;
import io.keystead.starknet.crypto.Poseidon;
import io.keystead.starknet.crypto.StarkCurve;
import io.keystead.starknet.crypto.StarkKeys;
import io.keystead.starknet.crypto.StarkSignature;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Keystead's Starknet primitives beside starknet-jvm's, on one thread and the same 64 inputs in turn. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class StarknetBenchmark {
    private final List<Input> inputs =
            IntStream.range(0, 64).mapToObj(StarknetBenchmark::input).toList();
    private int turn;

    private record Input(Felt key, Felt publicKey, Felt hash, StarkSignature signature) {}

    @Benchmark
    public Object pedersen() {
        Input in = next();
        return Pedersen.hash(in.publicKey, in.hash);
    }

    @Benchmark
    public Object pedersenPeer() {
        Input in = next();
        return StarknetCurve.pedersen(peers(in.publicKey), peers(in.hash));
    }

    @Benchmark
    public Object poseidon() {
        Input in = next();
        return Poseidon.hash(in.publicKey, in.hash);
    }

    @Benchmark
    public Object poseidonPeer() {
        Input in = next();
        return com.swmansion.starknet.crypto.Poseidon.poseidonHash(peers(in.publicKey), peers(in.hash));
    }

    @Benchmark
    public StarkSignature sign() {
        Input in = next();
        return StarkKeys.sign(in.hash, Words.of(in.key.value()));
    }

    @Benchmark
    public StarknetCurveSignature signPeer() {
        Input in = next();
        return StarknetCurve.sign(peers(in.key), peers(in.hash));
    }

    @Benchmark
    public boolean verify() {
        Input in = next();
        return StarkCurve.verify(in.publicKey, in.hash, in.signature);
    }

    @Benchmark
    public boolean verifyPeer() {
        Input in = next();
        return StarknetCurve.verify(
                peers(in.publicKey), peers(in.hash), peers(in.signature.r()), peers(in.signature.s()));
    }

    private Input next() {
        turn = (turn + 1) % inputs.size();
        return inputs.get(turn);
    }

    private static Input input(int seed) {
        Felt key = Felt.selector("key " + seed);
        Felt hash = Felt.selector("hash " + seed);
        byte[] secret = Words.of(key.value());
        return new Input(key, StarkKeys.publicKey(secret), hash, StarkKeys.sign(hash, secret));
    }

    private static com.swmansion.starknet.data.types.Felt peers(Felt felt) {
        return new com.swmansion.starknet.data.types.Felt(felt.value());
    }
}
