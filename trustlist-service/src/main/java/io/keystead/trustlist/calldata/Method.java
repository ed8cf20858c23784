package io.keystead.trustlist.calldata;

import com.esaulpaugh.headlong.abi.Function;
import io.keystead.evm.Bytes;
import io.keystead.evm.abi.Signatures;

/** A function signature, and the strict reading of its arguments. Readers throw {@link MalformedCalldataException}. */
public final class Method {
    private final String signature;
    private final Bytes selectorBytes;
    private final long selector;
    private final AbiType inputs;

    private Method(Function function) {
        signature = function.getCanonicalSignature();
        selectorBytes = Bytes.of(function.selector());
        selector = selectorBytes.toUnsigned().longValueExact();
        inputs = AbiType.of(function.getInputs());
    }

    public static Method of(String signature) {
        return new Method(Signatures.function(signature));
    }

    public String signature() {
        return signature;
    }

    public long selector() {
        return selector;
    }

    public AbiType inputs() {
        return inputs;
    }

    /** All of one argument, and no word of any other. */
    public Value argument(Calldata data, int index) {
        int head = Calldata.SELECTOR_LENGTH;
        for (int i = 0; i < index; i++) {
            head += inputs.member(i).headLength();
        }
        return new Decoder(data.array).member(inputs.member(index), Calldata.SELECTOR_LENGTH, head);
    }

    public Value arguments(Calldata data) {
        return new Decoder(data.array).value(inputs, Calldata.SELECTOR_LENGTH);
    }

    /** Arguments that were encoded with no selector before them. */
    public Value decode(Bytes encoded) {
        return new Decoder(encoded.toArray()).value(inputs, 0);
    }

    /** A call of this method with arguments that are already encoded. */
    public Calldata call(byte[]... encoded) {
        return new Calldata(
                Bytes.concat(selectorBytes.toArray(), Bytes.concat(encoded).toArray()));
    }
}
