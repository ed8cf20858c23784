package io.keystead.signing.chains.evm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** ABI data from a stranger, read word by word. An offset or a length that points outside it gives an empty value. */
record AbiWords(Bytes data) {
    int count() {
        return data.length() / Words.LENGTH;
    }

    BigInteger number(int index) {
        return data.slice(index * Words.LENGTH, (index + 1) * Words.LENGTH).toUnsigned();
    }

    /** Stray bits above the address are ignored, as older contracts ignore them. */
    Address address(int index) {
        int end = (index + 1) * Words.LENGTH;
        return Address.of(data.slice(end - Address.LENGTH, end).toArray());
    }

    AbiWords from(int index) {
        return new AbiWords(data.slice(Math.min(data.length(), index * Words.LENGTH), data.length()));
    }

    /** The {@code uint256[]} whose offset is at {@code index}. */
    List<BigInteger> array(int index) {
        var items = new AbiWords(dynamic(index, Words.LENGTH));
        return IntStream.range(0, items.count()).mapToObj(items::number).toList();
    }

    /** A string, or the {@code bytes32} that early tokens give in its place. */
    String text() {
        return new String((count() == 1 ? data : dynamic(0, 1)).toArray(), UTF_8);
    }

    private Bytes dynamic(int index, int itemLength) {
        if (index >= count() || number(index).compareTo(BigInteger.valueOf(data.length() - Words.LENGTH)) > 0) {
            return Bytes.EMPTY;
        }
        int start = number(index).intValue() + Words.LENGTH;
        BigInteger length =
                data.slice(start - Words.LENGTH, start).toUnsigned().multiply(BigInteger.valueOf(itemLength));
        return length.compareTo(BigInteger.valueOf(data.length() - start)) > 0
                ? Bytes.EMPTY
                : data.slice(start, start + length.intValue());
    }
}
