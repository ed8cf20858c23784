package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.keys.KeyRole;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;

/** Everything that a key can be asked to sign. There is no way to ask for a bare digest. */
public sealed interface Signable
        permits Signable.Requested, Signable.ForTransaction, Signable.Upkeep, EvmSignable, StarknetSignable {
    AnyNetwork network();

    byte[] digest();

    /** Its name in the audit record and in events. */
    String kind();

    default KeyRole role() {
        return KeyRole.ACCOUNT;
    }

    /** Signed with a wallet's key, on its owner's request. */
    sealed interface Requested extends Signable permits EvmSignable.Message, Document, Spending {
        Principal principal();
    }

    /** Signed in order to send one transaction. */
    sealed interface ForTransaction extends Signable permits Spending, EvmSignable.Relay, StarknetSignable.Relay {
        UUID txnId();
    }

    /** Lets a wallet make calls. An order's fee is not among them: the service sets it, and it goes to the operator. */
    sealed interface Spending extends Requested, ForTransaction
            permits EvmSignable.OwnTransaction,
                    EvmSignable.UnsentTransaction,
                    EvmSignable.OwnBatch,
                    EvmSignable.RelayOrder,
                    EvmSignable.Delegation,
                    StarknetSignable.Invoke,
                    StarknetSignable.OutsideOrder,
                    StarknetSignable.SessionUse {
        /** Read from the very content that is signed, so that what is judged cannot differ from it. */
        List<Call> calls();

        /**
         * Whether the caller gets the signature, and sends it or not. No queued transaction has reserved its cost, so it
         * counts against an allowance when it is signed.
         */
        default boolean isHandedOut() {
            return false;
        }
    }

    /** A transaction that the service sends of its own accord. */
    sealed interface Upkeep extends Signable permits TopUp, EvmSignable.NoOp, StarknetSignable.NoOp {
        long nonce();

        /** The most that its signature lets the sender be charged, in the native token's smallest unit. */
        BigInteger maxFee();
    }

    /** A funding key's payment to a relayer. Both facts are read from the very content that is signed. */
    sealed interface TopUp extends Upkeep permits EvmSignable.RelayerTopUp, StarknetSignable.RelayerTopUp {
        AccountAddress recipient();

        BigInteger amount();
    }

    /** Typed data, of any chain family. */
    sealed interface Document extends Requested permits EvmSignable.Typed, EvmPayment, StarknetSignable.Snip12Data {
        JsonNode document();

        /** What it would allow, in plain words, beyond what its verdict says. */
        default List<ApprovalDescription.Detail> details() {
            return List.of();
        }

        /** Only what the signature covers, for guardians to read. */
        String signedValues();
    }
}
