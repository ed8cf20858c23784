package io.keystead.trustlist.typeddata;

import static io.keystead.trustlist.typeddata.SignedFields.address;
import static io.keystead.trustlist.typeddata.SignedFields.number;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.calls.Effect.Kind;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Signatures that grant or move tokens: EIP-2612, DAI, ERC-4494, EIP-3009 and Permit2. */
public final class Permits {
    private static final String EIP_2612 =
            "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)";
    private static final String DAI =
            "Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)";
    private static final String ERC_4494 = "Permit(address spender,uint256 tokenId,uint256 nonce,uint256 deadline)";
    private static final String EIP_3009 =
            "(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)";
    private static final String CANCELLATION = "CancelAuthorization(address authorizer,bytes32 nonce)";

    private static final String DETAILS = "PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)";
    private static final String SINGLE = "PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)";
    private static final String BATCH = "PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)";
    private static final String PERMISSIONS = "TokenPermissions(address token,uint256 amount)";
    private static final Pattern TRANSFER =
            Pattern.compile("Permit(?:Batch)?(Witness)?TransferFrom\\(TokenPermissions(?:\\[])? permitted,"
                    + "address spender,uint256 nonce,uint256 deadline(?:,.+)?\\)");

    private Permits() {}

    /** Empty for any other typed data. */
    public static List<Effect> read(SignedFields data, Address contract) {
        JsonNode message = data.message();
        String type = data.declaration(data.primaryType());
        return switch (type) {
            case EIP_2612 -> List.of(Effect.allowance(contract, address(message, "spender"), number(message, "value")));
            case DAI ->
                List.of(Effect.allowance(
                        contract,
                        address(message, "spender"),
                        message.path("allowed").asBoolean() ? Amounts.MAX : BigInteger.ZERO));
            case ERC_4494 ->
                List.of(Effect.of(Kind.ALLOW_ITEM, contract, address(message, "spender"), number(message, "tokenId")));
            case "TransferWithAuthorization" + EIP_3009, "ReceiveWithAuthorization" + EIP_3009 ->
                List.of(Effect.of(Kind.SEND, contract, address(message, "to"), number(message, "value")));
            case CANCELLATION -> List.of(Effect.revocation(contract, Address.ZERO));
            case SINGLE, BATCH -> data.declares(DETAILS) ? allowances(message) : List.of();
            default -> {
                Matcher transfer = TRANSFER.matcher(type);
                yield transfer.matches() && data.declares(PERMISSIONS)
                        ? transfers(message, transfer.group(1) != null)
                        : List.of();
            }
        };
    }

    /** Whether it is in one of Permit2's formats. In the others, the contract that verifies it is the token. */
    public static boolean namesTokens(SignedFields data) {
        String type = data.declaration(data.primaryType());
        return type.equals(SINGLE)
                || type.equals(BATCH)
                || TRANSFER.matcher(type).matches();
    }

    private static List<Effect> allowances(JsonNode message) {
        Address spender = address(message, "spender");
        return oneOrMany(message.path("details"))
                .map(details -> Effect.allowance(address(details, "token"), spender, number(details, "amount")))
                .toList();
    }

    /** A witness is an order for the spender, and may send the proceeds anywhere. */
    private static List<Effect> transfers(JsonNode message, boolean witness) {
        Address spender = address(message, "spender");
        return oneOrMany(message.path("permitted"))
                .map(each -> new Effect(Kind.ALLOW, address(each, "token"), spender, number(each, "amount"), witness))
                .toList();
    }

    private static Stream<JsonNode> oneOrMany(JsonNode value) {
        return value.isArray() ? value.valueStream() : Stream.of(value);
    }
}
