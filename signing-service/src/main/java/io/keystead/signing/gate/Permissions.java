package io.keystead.signing.gate;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.account.Order;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.keys.KeyIdentity;
import java.math.BigInteger;
import java.util.List;

/** Who may have a key sign what. These rules hold under every policy, {@code off} included. */
public final class Permissions {
    private Permissions() {}

    /** Also asked before a transaction is quoted, so that the caller hears of a refusal at once. */
    public static void requireSending(Caller caller, KeyIdentity key, Network network, List<Call> calls) {
        requireSendingScope(caller, key, network);
        // The account contract obeys its own address without question, so such a call could hide any other.
        if (calls.stream()
                .anyMatch(call -> isSelf(key, call.to()) && !call.data().isEmpty())) {
            throw refusal("A wallet does not call itself with data.");
        }
    }

    static void require(KeyIdentity key, Network network, Signable signable) {
        if (signable instanceof Signable.Message message) {
            requireFullAccess(message.caller(), key);
        } else if (signable instanceof Signable.Typed typed) {
            requireFullAccess(typed.caller(), key);
            requireOrdinary(typed.data(), key, network);
        } else if (signable instanceof Signable.Transaction own) {
            requireSending(own.caller(), key, network, List.of(own.transaction().call()));
            expect(own.transaction().chainId() == network.chainId()
                    && own.transaction().authorizations().isEmpty());
        } else if (signable instanceof Signable.RelayOrder relayed) {
            Order order = relayed.order();
            requireSending(relayed.caller(), key, network, order.calls());
            expect(order.chainId() == network.chainId() && isSelf(key, order.wallet()));
        } else if (signable instanceof Signable.Delegation delegation) {
            requireSending(delegation.caller(), key, network, delegation.calls());
            expect(network.relayer() != null
                    && delegation.authorization().chainId() == network.chainId()
                    && delegation
                            .authorization()
                            .delegate()
                            .equals(network.relayer().delegate()));
        } else if (signable instanceof Signable.Envelope envelope) {
            expect(!key.ownedByUser() && carriesNoValue(envelope.transaction(), network));
        } else {
            UnsignedTransaction noOp = ((Signable.NoOp) signable).transaction();
            expect(carriesNoValue(noOp, network)
                    && isSelf(key, noOp.call().to())
                    && noOp.call().data().isEmpty()
                    && noOp.authorizations().isEmpty());
        }
    }

    static void requireSendingScope(Caller caller, KeyIdentity key, AnyNetwork network) {
        requireOwner(caller, key);
        if (!caller.scope().permitsSending(key.id(), network.id())) {
            throw Scope.refusal();
        }
    }

    static void requireFullAccess(Caller caller, KeyIdentity key) {
        requireOwner(caller, key);
        caller.scope().requireFull();
    }

    private static void requireOrdinary(TypedData data, KeyIdentity key, Network network) {
        if (data.chainId()
                .filter(id -> !id.equals(BigInteger.valueOf(network.chainId())))
                .isPresent()) {
            throw ApiException.invalid("typedData.domain.chainId", "differs from network " + network.id());
        }
        if (data.verifyingContract().filter(contract -> isSelf(key, contract)).isPresent()) {
            throw refusal("A wallet does not sign typed data that its own account would obey.");
        }
    }

    private static void requireOwner(Caller caller, KeyIdentity key) {
        expect(caller.projectId().equals(key.projectId()) && caller.userId().equals(key.userId()));
    }

    private static boolean carriesNoValue(UnsignedTransaction transaction, Network network) {
        return transaction.chainId() == network.chainId()
                && transaction.call().value().signum() == 0;
    }

    private static boolean isSelf(KeyIdentity key, Address address) {
        return address.lowerHex().equalsIgnoreCase(key.address());
    }

    /** For what no request can bring about, unless the service itself has a fault. */
    static void expect(boolean condition) {
        if (!condition) {
            throw refusal("This key may not sign that.");
        }
    }

    static ApiException refusal(String message) {
        return new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, message);
    }
}
