package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Call;
import io.keystead.evm.account.Order;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import java.util.List;
import java.util.UUID;

/** Everything that a key can be asked to sign. There is no way to ask for a bare digest. */
public sealed interface Signable permits Signable.Requested, Signable.ForTransaction, Signable.NoOp, StarknetSignable {
    byte[] digest();

    /** Its name in the audit record and in events. */
    String kind();

    /** Signed with a wallet's key, on its user's request. */
    sealed interface Requested extends Signable permits Message, Document, Spending {
        Caller caller();
    }

    /** Signed in order to send one transaction. */
    sealed interface ForTransaction extends Signable permits Spending, Envelope, StarknetSignable.Relay {
        UUID txnId();
    }

    /** Lets a wallet make calls. An order's fee is not among them: the service sets it, and it goes to the operator. */
    sealed interface Spending extends Requested, ForTransaction
            permits Transaction,
                    RelayOrder,
                    Delegation,
                    StarknetSignable.Invoke,
                    StarknetSignable.OutsideOrder,
                    StarknetSignable.SessionUse {
        List<? extends Record> calls();
    }

    /** Typed data, of either chain family. */
    sealed interface Document extends Requested permits Typed, StarknetSignable.Snip12Data {
        JsonNode document();

        /** What it would allow, in plain words, beyond what its verdict says. */
        default List<ApprovalDescription.Detail> details() {
            return List.of();
        }

        /** Only what the signature covers, for guardians to read. */
        String signedValues();
    }

    record Message(Caller caller, String text) implements Requested {
        @Override
        public byte[] digest() {
            return PersonalMessage.digest(text);
        }

        @Override
        public String kind() {
            return "message";
        }
    }

    record Typed(Caller caller, TypedData data) implements Document {
        @Override
        public JsonNode document() {
            return data.json();
        }

        @Override
        public String signedValues() {
            return data.signedValues().toString();
        }

        @Override
        public byte[] digest() {
            return data.digest();
        }

        @Override
        public String kind() {
            return "typed-data";
        }
    }

    record Transaction(Caller caller, UUID txnId, UnsignedTransaction transaction) implements Spending {
        @Override
        public List<Call> calls() {
            return List.of(transaction.call());
        }

        @Override
        public byte[] digest() {
            return transaction.digest();
        }

        @Override
        public String kind() {
            return "transaction";
        }
    }

    record RelayOrder(Caller caller, UUID txnId, Order order) implements Spending {
        @Override
        public List<Call> calls() {
            return order.calls();
        }

        @Override
        public byte[] digest() {
            return order.digest();
        }

        @Override
        public String kind() {
            return "order";
        }
    }

    /** The EIP-7702 authorization that lets a wallet run {@code calls} as an order. */
    record Delegation(Caller caller, UUID txnId, Authorization authorization, List<Call> calls) implements Spending {
        @Override
        public byte[] digest() {
            return authorization.digest();
        }

        @Override
        public String kind() {
            return "delegation";
        }
    }

    /** A relayer's transaction around an order that a wallet has already signed. */
    record Envelope(UUID txnId, UnsignedTransaction transaction) implements ForTransaction {
        @Override
        public byte[] digest() {
            return transaction.digest();
        }

        @Override
        public String kind() {
            return "relay";
        }
    }

    /** An empty transaction from an account to itself, which only uses up a nonce. */
    record NoOp(UnsignedTransaction transaction) implements Signable {
        @Override
        public byte[] digest() {
            return transaction.digest();
        }

        @Override
        public String kind() {
            return "no-op";
        }
    }
}
