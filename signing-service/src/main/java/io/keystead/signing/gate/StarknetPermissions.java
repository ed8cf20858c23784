package io.keystead.signing.gate;

import static io.keystead.signing.gate.Permissions.expect;
import static io.keystead.signing.gate.Permissions.refusal;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.OutsideExecution;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.typeddata.SignedDomain;
import java.util.List;

/** Who may have a Starknet key sign what. These rules hold under every policy, {@code off} included. */
public final class StarknetPermissions {
    private StarknetPermissions() {}

    /** Also asked before a transaction is quoted, so that the caller hears of a refusal at once. */
    public static void requireSending(
            Caller caller, KeyIdentity key, StarknetNetwork network, List<StarknetCall> calls) {
        Permissions.requireSendingScope(caller, key, network);
        // Such a call can change the account's owner, its guardian or its code.
        if (calls.stream().anyMatch(call -> isSelf(key, call.contractAddress()))) {
            throw refusal("A wallet does not call its own account.");
        }
    }

    static void require(KeyIdentity key, StarknetNetwork network, StarknetSignable signable) {
        if (signable instanceof StarknetSignable.Snip12Data typed) {
            Permissions.requireFullAccess(typed.caller(), key);
            expect(isSelf(key, typed.account()));
            requireOrdinary(typed, network);
        } else if (signable instanceof StarknetSignable.Invoke own) {
            requireSending(own.caller(), key, network, own.calls());
            expectOwn(key, network, own.transaction());
        } else if (signable instanceof StarknetSignable.OutsideOrder relayed) {
            requireSending(relayed.caller(), key, network, relayed.calls());
            expect(relayed.order().chainId().equals(network.chainFelt())
                    && isSelf(key, relayed.order().account()));
        } else if (signable instanceof StarknetSignable.Relay relay) {
            expect(!key.ownedByUser()
                    && relay.transaction().calls().stream().allMatch(call -> isRelaying(call, network)));
            expectOwn(key, network, relay.transaction());
        } else {
            expect(signable instanceof StarknetSignable.Upkeep);
            AccountTransaction upkeep = ((StarknetSignable.Upkeep) signable).transaction();
            expect(!(upkeep instanceof AccountTransaction.Invoke invoke)
                    || invoke.calls().isEmpty());
            expectOwn(key, network, upkeep);
        }
    }

    private static void requireOrdinary(StarknetSignable.Snip12Data typed, StarknetNetwork network) {
        if (SignedDomain.of(typed.document(), typed.data()).namesAnotherChainThan(network.chainFelt())) {
            throw ApiException.invalid("typedData.domain.chainId", "differs from network " + network.id());
        }
        if (typed.data().isOutsideExecution()) {
            throw refusal("A wallet does not sign typed data that its own account would obey.");
        }
    }

    private static boolean isRelaying(StarknetCall call, StarknetNetwork network) {
        return call.entrypoint().equals(OutsideExecution.ENTRY_POINT)
                || (network.relayer() != null
                        && call.contractAddress()
                                .felt()
                                .equals(network.relayer().deployer()));
    }

    private static void expectOwn(KeyIdentity key, StarknetNetwork network, AccountTransaction transaction) {
        expect(isSelf(key, transaction.sender())
                && transaction.header().chainId().equals(network.chainFelt()));
    }

    private static boolean isSelf(KeyIdentity key, StarknetAddress address) {
        return address.toString().equals(key.address());
    }
}
