package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Words;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRole;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.StarknetCalls;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.ArgentSession;
import io.keystead.starknet.account.OutsideExecution;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.typeddata.SignedValues;
import io.keystead.starknet.typeddata.Snip12;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;

/** Everything that a Starknet key can be asked to sign. */
public sealed interface StarknetSignable extends Signable {
    @Override
    StarknetNetwork network();

    Felt hash();

    @Override
    default byte[] digest() {
        return Words.of(hash().value());
    }

    record Snip12Data(
            Principal principal,
            StarknetNetwork network,
            JsonNode document,
            Snip12 data,
            StarknetAddress account,
            List<ApprovalDescription.Detail> details)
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

    record Invoke(Principal principal, StarknetNetwork network, UUID txnId, AccountTransaction.Invoke transaction)
            implements StarknetSignable, Signable.Spending {
        @Override
        public List<Call> calls() {
            return StarknetCalls.read(network, transaction.calls());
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

    record OutsideOrder(Principal principal, StarknetNetwork network, UUID txnId, OutsideExecution order)
            implements StarknetSignable, Signable.Spending {
        @Override
        public List<Call> calls() {
            return StarknetCalls.read(network, order.calls());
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

    /** One use of an Argent session token, which only the account's guardian key signs. {@code used} is the hash of the transaction or outside execution that makes the calls in {@code made}. */
    record SessionUse(
            Principal principal,
            StarknetNetwork network,
            UUID txnId,
            List<StarknetCall> made,
            Felt used,
            Felt session,
            boolean cacheAuthorisation)
            implements StarknetSignable, Signable.Spending {
        @Override
        public List<Call> calls() {
            return StarknetCalls.read(network, made);
        }

        @Override
        public boolean isHandedOut() {
            return true;
        }

        @Override
        public KeyRole role() {
            return KeyRole.GUARDIAN;
        }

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
    record Relay(StarknetNetwork network, UUID txnId, AccountTransaction.Invoke transaction)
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

    /** Its rule admits only one call, {@code transfer(recipient, amount)} of the token that fees are paid in. */
    record RelayerTopUp(StarknetNetwork network, AccountTransaction.Invoke transaction)
            implements StarknetSignable, Signable.TopUp {
        @Override
        public long nonce() {
            return transaction.header().nonce().value().longValueExact();
        }

        @Override
        public BigInteger maxFee() {
            return transaction.header().fee().most();
        }

        @Override
        public StarknetAddress recipient() {
            return new StarknetAddress(transaction.calls().get(0).calldata().get(0));
        }

        @Override
        public BigInteger amount() {
            return Felts.u256(transaction.calls().get(0).calldata(), 1).orElseThrow();
        }

        @Override
        public Felt hash() {
            return transaction.hash();
        }

        @Override
        public String kind() {
            return "top-up";
        }
    }

    /** Makes no call: it deploys the account, or only uses up a nonce. */
    record NoOp(StarknetNetwork network, AccountTransaction transaction) implements StarknetSignable, Signable.Upkeep {
        @Override
        public long nonce() {
            return transaction.header().nonce().value().longValueExact();
        }

        @Override
        public BigInteger maxFee() {
            return transaction.header().fee().most();
        }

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
