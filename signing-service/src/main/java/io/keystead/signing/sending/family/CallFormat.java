package io.keystead.signing.sending.family;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.model.Call;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** How one network's calls and tokens are stored, named and shown. */
public interface CallFormat {
    /** Reads what {@link #write} wrote. */
    List<Call> read(String payload);

    /** Part of the stored format. */
    String write(List<Call> calls);

    /** Whether both would do the same on chain, however they were written. */
    default boolean areSame(List<Call> some, List<Call> others) {
        return write(some).equals(write(others));
    }

    /** The calls in full, for guardians to read. */
    List<ApprovalDescription.Detail> describe(List<Call> calls);

    /** The {@link Call#selector} of a method as a person wrote it. Throws {@link InvalidValueException} if it is none. */
    String selectorOf(String written);

    /** Empty unless the selector is that of a standard method that sends or approves tokens. */
    Optional<TokenMethod> tokenMethod(String selector);

    /** Whether a harmless name can be found for any selector, so that a name alone must not be shown. */
    boolean selectorsCanBeForged();

    /** What a token goes by in a {@link Call.Spend} and in a limit. */
    String tokenKey(AccountAddress token);

    /** The call that pays an amount of a token, which is named by its key. */
    Call transfer(String token, AccountAddress recipient, BigInteger amount);

    /** The method that {@link #transfer} calls on a token's contract, as a person would write it. */
    String transferMethod();

    /**
     * The call of a method that is named as in {@link #selectorOf}. Throws an {@link InvalidValueException} whose path starts
     * with {@code method}, {@code args} or {@code value}.
     */
    Call call(AccountAddress contract, String method, List<JsonNode> args, BigInteger value);

    /** Empty unless the network's settings list the token. */
    Optional<Token> listedToken(String key);

    /**
     * A standard method that sends or approves tokens.
     *
     * @param takesAnyToken whether the token is an argument, rather than the contract that is called
     */
    record TokenMethod(String name, boolean takesAnyToken) {}

    record Token(String symbol, int decimals) {}
}
