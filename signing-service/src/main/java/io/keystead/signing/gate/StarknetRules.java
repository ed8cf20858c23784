package io.keystead.signing.gate;

import static io.keystead.signing.gate.Permissions.expect;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.OutsideExecution;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.typeddata.SignedDomain;
import java.util.List;

/** What each thing that a Starknet key signs must look like, beyond the {@link Permissions} of every family. */
final class StarknetRules {
    private StarknetRules() {}

    static void require(KeyIdentity key, StarknetSignable signable) {
        StarknetNetwork network = signable.network();
        if (signable instanceof StarknetSignable.Snip12Data typed) {
            expect(key.hasAddress(typed.account()));
            Permissions.requireOrdinaryTypedData(
                    network,
                    SignedDomain.of(typed.document(), typed.data()).namesAnotherChainThan(network.chainFelt()),
                    typed.data().isOutsideExecution());
        } else if (signable instanceof StarknetSignable.Invoke own) {
            expectOwn(key, network, own.transaction());
        } else if (signable instanceof StarknetSignable.OutsideOrder relayed) {
            expect(relayed.order().chainId().equals(network.chainFelt())
                    && key.hasAddress(relayed.order().account()));
        } else if (signable instanceof StarknetSignable.Relay relay) {
            expect(relay.transaction().calls().stream().allMatch(call -> isRelaying(call, network)));
            expectOwn(key, network, relay.transaction());
        } else if (signable instanceof StarknetSignable.RelayerTopUp topUp) {
            List<StarknetCall> calls = topUp.transaction().calls();
            expect(calls.size() == 1 && isFeeTokenTransfer(calls.get(0), network));
            expectOwn(key, network, topUp.transaction());
        } else if (signable instanceof StarknetSignable.NoOp noOp) {
            expect(!(noOp.transaction() instanceof AccountTransaction.Invoke invoke)
                    || invoke.calls().isEmpty());
            expectOwn(key, network, noOp.transaction());
        } else {
            expect(signable instanceof StarknetSignable.SessionUse);
        }
    }

    private static boolean isRelaying(StarknetCall call, StarknetNetwork network) {
        return call.entrypoint().equals(OutsideExecution.ENTRY_POINT)
                || (network.relayer() != null
                        && call.contractAddress()
                                .felt()
                                .equals(network.relayer().deployer()));
    }

    private static boolean isFeeTokenTransfer(StarknetCall call, StarknetNetwork network) {
        return call.contractAddress().felt().equals(network.feeToken())
                && call.selector().equals(Felt.selector("transfer"))
                && call.calldata().size() == 3
                && Felts.u256(call.calldata(), 1).isPresent();
    }

    private static void expectOwn(KeyIdentity key, StarknetNetwork network, AccountTransaction transaction) {
        expect(key.hasAddress(transaction.sender())
                && transaction.header().chainId().equals(network.chainFelt()));
    }
}
