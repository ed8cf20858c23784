package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.signing.previews.SignedField;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers mean in ERC-2612, Dai's permit, ERC-3009 and Permit2. A type is known by its name and all of its
 * fields, since that is what a contract hashes.
 */
final class StandardTypes {
    private static final String PERMIT =
            "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)";
    private static final String DAI_PERMIT =
            "Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)";
    private static final String DETAILS = "PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)";
    private static final String PERMISSIONS = "TokenPermissions(address token,uint256 amount)";
    private static final String AUTHORIZATION = "WithAuthorization(address from,address to,uint256 value,"
            + "uint256 validAfter,uint256 validBefore,bytes32 nonce)";
    private static final String ALLOWANCE = " details,address spender,uint256 sigDeadline)";
    private static final String TRANSFER = " permitted,address spender,uint256 nonce,uint256 deadline";

    private static final Set<String> OF_TOKEN =
            Set.of(PERMIT, DAI_PERMIT, "Transfer" + AUTHORIZATION, "Receive" + AUTHORIZATION);
    private static final Set<String> OF_PERMIT2 = Set.of(
            "PermitSingle(PermitDetails" + ALLOWANCE,
            "PermitBatch(PermitDetails[]" + ALLOWANCE,
            "PermitTransferFrom(TokenPermissions" + TRANSFER + ")",
            "PermitBatchTransferFrom(TokenPermissions[]" + TRANSFER + ")");

    /** The app chooses the fields that follow. */
    private static final List<String> WITH_WITNESS = List.of(
            "PermitWitnessTransferFrom(TokenPermissions" + TRANSFER + ",",
            "PermitBatchWitnessTransferFrom(TokenPermissions[]" + TRANSFER + ",");

    private static final int FIELDS_BEFORE_WITNESS = 4;

    private StandardTypes() {}

    static boolean isPrimary(String signature) {
        return OF_TOKEN.contains(signature) || OF_PERMIT2.contains(signature) || hasWitness(signature);
    }

    /** @param verifier the token, for the types that a token itself checks */
    static List<SignedField> explain(String signature, List<SignedField> fields, @Nullable Address verifier) {
        boolean namesToken = signature.equals(DETAILS) || signature.equals(PERMISSIONS);
        if (!namesToken && !isPrimary(signature)) {
            return fields;
        }
        Address token =
                namesToken ? Address.parse(Objects.requireNonNull(fields.get(0).value())) : verifier;
        int known = hasWitness(signature) ? FIELDS_BEFORE_WITNESS : fields.size();
        return Stream.concat(
                        fields.stream().limit(known).map(field -> explain(field, token)),
                        fields.stream().skip(known))
                .toList();
    }

    private static SignedField explain(SignedField field, @Nullable Address token) {
        boolean zero = "0".equals(field.value());
        return switch (field.name()) {
            case "value", "amount" -> token == null ? field : field.asAmountOf(token);
            case "deadline", "sigDeadline", "validBefore" -> field.asTime();
            case "validAfter" -> zero ? field.meaning("From the start") : field.asTime();
            case "expiry" -> zero ? field.meaning("Never") : field.asTime();
            case "expiration" -> zero ? field.meaning("Right after it is used") : field.asTime();
            case "allowed" -> "true".equals(field.value()) ? field.meaning("Yes, with no limit on the amount") : field;
            default -> field;
        };
    }

    private static boolean hasWitness(String signature) {
        return WITH_WITNESS.stream().anyMatch(signature::startsWith);
    }
}
