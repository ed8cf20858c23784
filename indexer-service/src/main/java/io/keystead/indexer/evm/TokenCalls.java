package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Words;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls to token contracts, and the reading of whatever they answer. */
final class TokenCalls {
    static final String NAME = "0x06fdde03";
    static final String SYMBOL = "0x95d89b41";
    static final String DECIMALS = "0x313ce567";
    private static final String BALANCE_OF = "0x70a08231";
    private static final String BALANCE_OF_ID = "0x00fdd58e";
    private static final String OWNER_OF = "0x6352211e";

    /** The gas limit of a call. It stops a contract that loops, and bounds the size of its output. */
    static final long GAS = 1_000_000;

    private static final int WORD = Words.LENGTH;
    private static final int MAX_DECIMALS = 255;

    private TokenCalls() {}

    static RpcRequest call(Id contract, String data, long gas, Object block) {
        return RpcRequest.of(
                "eth_call", Map.of("to", contract, "data", data, "gas", "0x" + Long.toHexString(gas)), block);
    }

    static String balanceOf(Holding holding) {
        String account =
                "0".repeat(24) + HexFormat.of().formatHex(holding.account().bytes());
        return switch (holding.standard()) {
            case ERC20 -> BALANCE_OF + account;
            case ERC721 -> OWNER_OF + word(holding.tokenId());
            case ERC1155 -> BALANCE_OF_ID + account + word(holding.tokenId());
        };
    }

    static String word(BigInteger number) {
        return HexFormat.of().formatHex(Words.of(number));
    }

    /** The call's output, which is empty if the contract failed. A failure of the node is thrown. */
    static byte[] output(RpcResult result) {
        return result.error().filter(NodeException::isContractsFault).isPresent()
                ? new byte[0]
                : Quantity.bytes(result.value()).toArray();
    }

    static Optional<BigInteger> balance(Holding holding, byte[] output) {
        if (holding.standard() != TokenStandard.ERC721) {
            return number(output, 0);
        }
        // ownerOf reverts for a token that was burnt.
        boolean owns = number(output, 0)
                .equals(Optional.of(new BigInteger(1, holding.account().bytes())));
        return Optional.of(owns ? BigInteger.ONE : BigInteger.ZERO);
    }

    /** The word at a position. Old Vyper contracts return padding after their answer. */
    static Optional<BigInteger> number(byte[] output, int position) {
        return output.length < (position + 1) * WORD
                ? Optional.empty()
                : Optional.of(new BigInteger(1, output, position * WORD, WORD));
    }

    static @Nullable Integer decimals(byte[] output) {
        return number(output, 0)
                .filter(decimals -> decimals.compareTo(BigInteger.valueOf(MAX_DECIMALS)) <= 0)
                .map(BigInteger::intValue)
                .orElse(null);
    }

    /** Decodes an ABI string, or a bytes32 as MKR returns for its name. Bytes that are not UTF-8 become U+FFFD. */
    static String text(byte[] output) {
        if (output.length == WORD) {
            return new String(output, UTF_8);
        }
        int offset = TokenEvents.smallWord(output, 0);
        int length = TokenEvents.smallWord(output, offset);
        return length < 0 || offset + WORD + length > output.length
                ? ""
                : new String(output, offset + WORD, length, UTF_8);
    }
}
