package io.keystead.signing.gate;

import static io.keystead.signing.gate.Permissions.expect;

import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.config.Network;
import io.keystead.signing.model.KeyIdentity;
import java.math.BigInteger;

/** What each thing that an Ethereum key signs must look like, beyond the {@link Permissions} of every family. */
final class EvmRules {
    private EvmRules() {}

    static void require(KeyIdentity key, EvmSignable signable) {
        Network network = signable.network();
        if (signable instanceof EvmSignable.Typed typed) {
            Permissions.requireOrdinaryTypedData(
                    network,
                    typed.data()
                            .chainId()
                            .filter(id -> !id.equals(BigInteger.valueOf(network.chainId())))
                            .isPresent(),
                    typed.data().verifyingContract().filter(key::hasAddress).isPresent());
        } else if (signable instanceof EvmPayment payment) {
            requirePayment(key, payment);
        } else if (signable instanceof EvmSignable.OwnTransaction own) {
            expect(own.transaction().chainId() == network.chainId()
                    && own.transaction().authorizations().isEmpty());
        } else if (signable instanceof EvmSignable.UnsentTransaction unsent) {
            expect(unsent.transaction().chainId() == network.chainId()
                    && unsent.transaction().authorizations().isEmpty());
        } else if (signable instanceof EvmSignable.OwnBatch batch) {
            requireBatch(key, batch.transaction(), network);
        } else if (signable instanceof EvmSignable.RelayOrder relayed) {
            expect(relayed.order().chainId() == network.chainId()
                    && key.hasAddress(relayed.order().wallet()));
        } else if (signable instanceof EvmSignable.Delegation delegation) {
            expect(namesTheDelegate(delegation.authorization(), network));
        } else if (signable instanceof EvmSignable.Relay relay) {
            expect(carriesNoValue(relay.transaction(), network));
        } else if (signable instanceof EvmSignable.RelayerTopUp topUp) {
            UnsignedTransaction transaction = topUp.transaction();
            expect(transaction.chainId() == network.chainId()
                    && transaction.call().data().isEmpty()
                    && transaction.authorizations().isEmpty());
        } else if (signable instanceof EvmSignable.NoOp noOp) {
            UnsignedTransaction transaction = noOp.transaction();
            expect(carriesNoValue(transaction, network)
                    && key.hasAddress(transaction.call().to())
                    && transaction.call().data().isEmpty()
                    && transaction.authorizations().isEmpty());
        } else {
            expect(signable instanceof EvmSignable.Message);
        }
    }

    private static void requirePayment(KeyIdentity key, EvmPayment payment) {
        expect(payment.isFrom(key));
        if (!payment.isShortLived()) {
            String field = "typedData.message.validBefore";
            throw Permissions.refusal("%s must be in the future, and at most %d minutes from now."
                            .formatted(field, EvmPayment.MAX_VALIDITY.toMinutes()))
                    .with("field", field);
        }
    }

    /** Its calls are judged as the wallet's own, so it must go to the wallet, with no authorization but the wallet's. */
    private static void requireBatch(KeyIdentity key, UnsignedTransaction transaction, Network network) {
        expect(carriesNoValue(transaction, network)
                && key.hasAddress(transaction.call().to())
                && transaction.authorizations().size() <= 1);
        for (SignedAuthorization signed : transaction.authorizations()) {
            Authorization authorization = signed.authorization();
            expect(namesTheDelegate(authorization, network)
                    && authorization.nonce() == transaction.nonce() + 1
                    && Secp256k1.recover(authorization.digest(), signed.signature())
                            .filter(key::hasAddress)
                            .isPresent());
        }
    }

    private static boolean namesTheDelegate(Authorization authorization, Network network) {
        return network.relayer() != null
                && authorization.chainId() == network.chainId()
                && authorization.delegate().equals(network.relayer().delegate());
    }

    private static boolean carriesNoValue(UnsignedTransaction transaction, Network network) {
        return transaction.chainId() == network.chainId()
                && !transaction.deploys()
                && transaction.call().value().signum() == 0;
    }
}
