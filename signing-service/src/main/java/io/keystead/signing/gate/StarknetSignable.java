package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Words;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.ArgentSession;
import io.keystead.starknet.account.OutsideExecution;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.typeddata.SignedValues;
import io.keystead.starknet.typeddata.Snip12;
import java.util.List;
import java.util.UUID;

/** Everything that a Starknet key can be asked to sign. */
public sealed interface StarknetSignable extends Signable {
    Felt hash();

    @Override
    default byte[] digest() {
        return Words.of(hash().value());
    }

    record Snip12Data(
            Caller caller, JsonNode document, Snip12 data, StarknetAddress account, List<ApprovalDescription.Detail> details)
            implements StarknetSignable, Signable.Document {
        @Override
        public Felt hash() {
            return data.hash(account.felt());
        }

        @Override
        public String signedValues() {
            return Json.text(SignedValues.of(document, data));
        }

        @Override
        public String kind() {
            return "typed-data";
        }
    }

    record Invoke(Caller caller, UUID txnId, AccountTransaction.Invoke transaction)
            implements StarknetSignable, Signable.Spending {
        @Override
        public List<StarknetCall> calls() {
            return transaction.calls();
        }

        @Override
        public Felt hash() {
            return transaction.hash();
        }

        @Override
        public String kind() {
            return "transaction";
        }
    }

    record OutsideOrder(Caller caller, UUID txnId, OutsideExecution order)
            implements StarknetSignable, Signable.Spending {
        @Override
        public List<StarknetCall> calls() {
            return order.calls();
        }

        @Override
        public Felt hash() {
            return order.hash();
        }

        @Override
        public String kind() {
            return "order";
        }
    }

    /** One use of an Argent session token, which only the account's guardian key signs. {@code used} is the hash of what makes the calls. */
    record SessionUse(
            Caller caller, UUID txnId, List<StarknetCall> calls, Felt used, Felt session, boolean cacheAuthorisation)
            implements StarknetSignable, Signable.Spending {
        @Override
        public Felt hash() {
            return ArgentSession.useHash(used, session, cacheAuthorisation);
        }

        @Override
        public String kind() {
            return "session-use";
        }
    }

    /** A relayer's transaction around an order that a wallet has already signed. */
    record Relay(UUID txnId, AccountTransaction.Invoke transaction)
            implements StarknetSignable, Signable.ForTransaction {
        @Override
        public Felt hash() {
            return transaction.hash();
        }

        @Override
        public String kind() {
            return "relay";
        }
    }

    /** Makes no call: it deploys the account, or only uses up a nonce. */
    record Upkeep(AccountTransaction transaction) implements StarknetSignable {
        @Override
        public Felt hash() {
            return transaction.hash();
        }

        @Override
        public String kind() {
            return transaction instanceof AccountTransaction.Deploy ? "deployment" : "no-op";
        }
    }
}
