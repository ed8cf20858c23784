package io.keystead.evm.abi;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Revert.Kind;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solidity's panics, and the custom errors of ERC-6093, OpenZeppelin, Uniswap's routers and our own account. */
final class CustomErrors {
    static final String PRICE_MOVED = "the price moved past the limit set for the trade";

    /** A custom error that can be explained. {@code meaning} is a format string over the error's arguments. */
    private record KnownError(Function error, Kind kind, String meaning) {}

    private static final Bytes PANIC = Bytes.parse("0x4e487b71");
    private static final Map<Integer, String> PANICS = Map.of(
            0x01, "an assertion in the contract failed",
            0x11, "a number overflowed or went below zero, as when an amount exceeds a balance",
            0x12, "the contract divided by zero",
            0x21, "a value is not one of the allowed choices",
            0x22, "the contract's storage is corrupt",
            0x31, "the contract took an item from an empty array",
            0x32, "an index is out of range",
            0x41, "the contract asked for too much memory",
            0x51, "the contract called a function that is not set");

    private static final Map<Bytes, KnownError> KNOWN = Stream.of(
                    known(
                            "ERC20InsufficientBalance(address,uint256,uint256)",
                            Kind.INSUFFICIENT_BALANCE,
                            "there are too few tokens: %s holds %s and needs %s, in the token's smallest unit"),
                    other(
                            "ERC20InsufficientAllowance(address,uint256,uint256)",
                            "the spender needs an approval first: %s may spend %s and needs %s"),
                    other("ERC20InvalidSender(address)", "%s cannot send this token"),
                    other("ERC20InvalidReceiver(address)", "%s cannot receive this token"),
                    other("ERC20InvalidApprover(address)", "%s cannot give an approval"),
                    other("ERC20InvalidSpender(address)", "%s cannot be approved"),
                    other("ERC721InvalidOwner(address)", "%s cannot own this token"),
                    other("ERC721NonexistentToken(uint256)", "token %s does not exist"),
                    other("ERC721IncorrectOwner(address,uint256,address)", "%s does not own token %s; %s does"),
                    other("ERC721InvalidSender(address)", "%s cannot send this token"),
                    other("ERC721InvalidReceiver(address)", "%s cannot receive this token"),
                    other(
                            "ERC721InsufficientApproval(address,uint256)",
                            "%s neither owns token %s nor has an approval for it"),
                    other("ERC721InvalidApprover(address)", "%s cannot give an approval"),
                    other("ERC721InvalidOperator(address)", "%s cannot be approved"),
                    known(
                            "ERC1155InsufficientBalance(address,uint256,uint256,uint256)",
                            Kind.INSUFFICIENT_BALANCE,
                            "there are too few tokens: %s holds %s and needs %s of token %s"),
                    other("ERC1155InvalidSender(address)", "%s cannot send this token"),
                    other("ERC1155InvalidReceiver(address)", "%s cannot receive this token"),
                    other("ERC1155MissingApprovalForAll(address,address)", "%s needs an approval from %s first"),
                    other("ERC1155InvalidApprover(address)", "%s cannot give an approval"),
                    other("ERC1155InvalidOperator(address)", "%s cannot be approved"),
                    other("ERC1155InvalidArrayLength(uint256,uint256)", "there are %s token ids but %s amounts"),
                    known(
                            "InsufficientBalance(uint256,uint256)",
                            Kind.INSUFFICIENT_BALANCE,
                            "the balance is %s, and %s is needed"),
                    known("InsufficientBalance()", Kind.INSUFFICIENT_BALANCE, "the balance is too low"),
                    other("OwnableUnauthorizedAccount(address)", "the caller %s may not do this"),
                    other("EnforcedPause()", "the contract is paused"),
                    other("FailedCall()", "a call failed and gave no reason"),
                    known("V2TooLittleReceived()", Kind.SLIPPAGE, PRICE_MOVED),
                    known("V2TooMuchRequested()", Kind.SLIPPAGE, PRICE_MOVED),
                    known("V3TooLittleReceived()", Kind.SLIPPAGE, PRICE_MOVED),
                    known("V3TooMuchRequested()", Kind.SLIPPAGE, PRICE_MOVED),
                    known("V4TooLittleReceived(uint256,uint256)", Kind.SLIPPAGE, PRICE_MOVED),
                    known("V4TooMuchRequested(uint256,uint256)", Kind.SLIPPAGE, PRICE_MOVED),
                    other("InvalidOrderSignature()", "the account refused the signature"),
                    other("NonceSpent(uint256)", "the order has already been relayed"),
                    other("OrderExpired(uint256)", "the order's deadline has passed"),
                    other("TooManyFees()", "the order has more than one fee"),
                    other("NotEnoughGas()", "the gas limit is below what the order was signed for"),
                    other("FeeRefused()", "the fee token did not make the transfer"),
                    other(
                            "TokenRefused(address)",
                            "the token %s returned false, as some do when a balance or an allowance is too low"),
                    other("RanOutOfGas()", "it runs out of gas or stops on an error"),
                    other("OnlySelf()", "only the account itself may do this"),
                    other("AccountUnauthorized(address)", "only the account itself may do this, not %s"))
            .collect(
                    Collectors.toUnmodifiableMap(known -> Bytes.of(known.error().selector()), known -> known));

    private CustomErrors() {}

    static Optional<Revert> explain(Bytes selector, Bytes arguments, String raw) {
        if (selector.equals(PANIC) && arguments.length() == Words.LENGTH) {
            BigInteger code = arguments.toUnsigned();
            String meaning = code.bitLength() <= 8 ? PANICS.get(code.intValue()) : null;
            return Optional.of(new Revert(
                    meaning != null ? meaning : "the contract panicked with code 0x" + code.toString(16),
                    Kind.OTHER,
                    raw));
        }
        KnownError known = KNOWN.get(selector);
        if (known == null || arguments.length() != known.error().getInputs().size() * Words.LENGTH) {
            return Optional.empty();
        }
        try {
            Tuple values = known.error().getInputs().decode(arguments.toArray());
            return Optional.of(new Revert(known.meaning().formatted(values.toArray()), known.kind(), raw));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static KnownError known(String signature, Kind kind, String meaning) {
        return new KnownError(Function.parse(signature), kind, meaning);
    }

    private static KnownError other(String signature, String meaning) {
        return known(signature, Kind.OTHER, meaning);
    }
}
