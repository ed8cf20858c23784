package io.keystead.trustlist.contracts;

import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import java.math.BigInteger;
import java.util.List;

/** The Universal Router's commands, or V4's actions: a byte for each, and an input for each. */
record CommandList(Bytes codes, List<Value> inputs) {
    private static final Method ENCODED = Method.of("commands(bytes,bytes[])");

    CommandList {
        if (codes.length() != inputs.size()) {
            throw new MalformedCalldataException("has lists of different lengths");
        }
    }

    /** From arguments that start with the codes and the inputs. */
    static CommandList of(Value args) {
        return new CommandList(args.get(0).bytes(), args.get(1).items());
    }

    /**
     * From the input of a command. Older routers give the same command bytes another meaning, under which the two
     * offsets are read as a recipient and an amount. Only their canonical values are harmless there.
     */
    static CommandList nested(Bytes input) {
        CommandList list = of(ENCODED.decode(input));
        int codeWords = (list.size() + Words.LENGTH - 1) / Words.LENGTH;
        if (!isOffset(input, 0, 2) || !isOffset(input, 1, 3 + codeWords)) {
            throw new MalformedCalldataException("has nested commands at unusual offsets");
        }
        return list;
    }

    /** Whether the word at this index points to the word at {@code target}. */
    static boolean isOffset(Bytes data, int index, int target) {
        int end = (index + 1) * Words.LENGTH;
        return data.length() >= end
                && data.slice(end - Words.LENGTH, end).toUnsigned().equals(BigInteger.valueOf(32L * target));
    }

    int size() {
        return inputs.size();
    }

    int code(int index) {
        return codes.slice(index, index + 1).toUnsigned().intValue();
    }

    Bytes input(int index) {
        return inputs.get(index).bytes();
    }
}
