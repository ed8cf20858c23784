package io.keystead.evm.seeds;

import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The child numbers that lead from a BIP-32 master key to an account. A hardened one has its highest bit set. */
public record DerivationPath(List<Long> steps) {

    private static final long HARDENED = 1L << 31;
    private static final int MAX_DEPTH = 16;

    /** Spreadsheets turn an apostrophe into a closing quote. */
    private static final Pattern STEP = Pattern.compile("([0-9]{1,10})(['’hH]?)");

    /** An account on Ethereum's usual path, {@code m/44'/60'/0'/0/INDEX}. */
    public static DerivationPath ethereum(long index) {
        if (index < 0 || index >= HARDENED) {
            throw new InvalidValueException("must be from 0 to " + (HARDENED - 1));
        }
        return new DerivationPath(List.of(HARDENED + 44, HARDENED + 60, HARDENED, 0L, index));
    }

    /** Reads a path, with or without its {@code m/}, or else a bare index on Ethereum's usual path. */
    public static DerivationPath parse(String written) {
        String text = Text.trim(written);
        if (text.matches("[0-9]{1,10}")) {
            return ethereum(Long.parseLong(text));
        }
        List<Long> steps = new ArrayList<>();
        for (String part : text.replaceFirst("^[mM]\\s*/", "").split("/", -1)) {
            Matcher step = STEP.matcher(Text.trim(part));
            if (!step.matches() || Long.parseLong(step.group(1)) >= HARDENED || steps.size() == MAX_DEPTH) {
                throw new InvalidValueException(
                        "is not a path such as m/44'/60'/0'/0/0, of at most " + MAX_DEPTH + " steps below 2^31");
            }
            steps.add(Long.parseLong(step.group(1)) + (step.group(2).isEmpty() ? 0 : HARDENED));
        }
        return new DerivationPath(List.copyOf(steps));
    }
}
