package io.keystead.signing.gate;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import java.util.List;

/** Who may have a key sign what. These rules hold under every policy, {@code off} included. */
public final class Permissions {
    private Permissions() {}

    /** Also asked before a transaction is quoted, so that the caller hears of a refusal at once. */
    public static void requireSending(Principal principal, KeyIdentity key, AnyNetwork network, List<Call> calls) {
        expect(principal.owns(key));
        if (!principal.scope().permitsSending(key.id(), network.id())) {
            throw Scope.refusal();
        }
        if (!principal.scope().isFull()
                && calls.stream().anyMatch(call -> call.selector().equals(Call.DEPLOYMENT))) {
            throw refusal("A session cannot deploy a contract.");
        }
        // An account obeys its own address without question. Such a call could hide any other, or change its keys.
        for (int i = 0; i < calls.size(); i++) {
            if (key.hasAddress(calls.get(i).contract())
                    && !calls.get(i).selector().equals(Call.NO_SELECTOR)) {
                ApiException refusal = refusal("A wallet does not call a method of its own account.");
                throw calls.size() == 1 ? refusal : refusal.with("field", "calls[" + i + "]");
            }
        }
    }

    /** Also asked before typed data is shown to its signer. */
    public static void require(KeyIdentity key, Signable signable) {
        expect(key.family() == signable.network().family());
        if (signable instanceof Signable.Spending spending) {
            requireSending(spending.principal(), key, spending.network(), spending.calls());
        } else if (signable instanceof EvmPayment payment) {
            requireSending(payment.principal(), key, payment.network(), payment.calls());
        } else if (signable instanceof Signable.Requested requested) {
            requireFullAccess(requested.principal(), key);
        } else if (signable instanceof Signable.ForTransaction) {
            // A relay is judged by no policy, so no key that holds an owner's funds may sign one.
            expect(key.isRelayer());
        }
        if (signable instanceof EvmSignable evm) {
            EvmRules.require(key, evm);
        } else {
            StarknetRules.require(key, (StarknetSignable) signable);
        }
    }

    static void requireFullAccess(Principal principal, KeyIdentity key) {
        expect(principal.owns(key));
        principal.scope().requireFull();
    }

    /** For what no request can bring about, unless the service itself has a fault. */
    static void expect(boolean condition) {
        if (!condition) {
            throw refusal("This key may not sign that.");
        }
    }

    /** @param commandsOwnAccount whether the wallet's own account contract would act on the signature */
    static void requireOrdinaryTypedData(AnyNetwork network, boolean namesAnotherChain, boolean commandsOwnAccount) {
        if (namesAnotherChain) {
            throw ApiException.invalid("typedData.domain.chainId", "differs from network " + network.id());
        }
        if (commandsOwnAccount) {
            throw refusal("A wallet does not sign typed data that its own account would obey.");
        }
    }

    static ApiException refusal(String message) {
        return new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, message);
    }
}
