package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.evm.account.Batch;
import io.keystead.evm.account.Order;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.Deployment;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.config.Network;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.Principal;
import io.keystead.signing.queue.Price;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Everything that an Ethereum key can be asked to sign. */
public sealed interface EvmSignable extends Signable
        permits EvmPayment,
                EvmSignable.Message,
                EvmSignable.Typed,
                EvmSignable.OwnTransaction,
                EvmSignable.UnsentTransaction,
                EvmSignable.OwnBatch,
                EvmSignable.RelayOrder,
                EvmSignable.Delegation,
                EvmSignable.Relay,
                EvmSignable.RelayerTopUp,
                EvmSignable.NoOp {
    @Override
    Network network();

    /** Whether it delegates the wallet, or has an effect only if the wallet is delegated. */
    default boolean needsDelegation() {
        return this instanceof Delegation || this instanceof RelayOrder || this instanceof OwnBatch;
    }

    private static List<Call> callsOf(UnsignedTransaction transaction) {
        io.keystead.evm.Call call = transaction.call();
        return transaction.deploys()
                ? EvmCalls.read(new Deployment(call.value(), call.data()))
                : EvmCalls.read(List.of(call));
    }

    record Message(Principal principal, Network network, Bytes bytes) implements EvmSignable, Signable.Requested {
        public Message(Principal principal, Network network, String text) {
            this(principal, network, Bytes.of(Text.utf8(text)));
        }

        @Override
        public byte[] digest() {
            return PersonalMessage.digestOfBytes(bytes);
        }

        @Override
        public String kind() {
            return "message";
        }
    }

    record Typed(Principal principal, Network network, TypedData data) implements EvmSignable, Signable.Document {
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

    /** A transaction that the wallet sends and pays for itself. */
    record OwnTransaction(Principal principal, Network network, UUID txnId, UnsignedTransaction transaction)
            implements EvmSignable, Signable.Spending {
        @Override
        public List<Call> calls() {
            return callsOf(transaction);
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

    /**
     * A transaction that the caller gets, and broadcasts or not.
     *
     * @param l1Fee what a rollup is expected to charge besides gas
     * @param market what Keystead itself would offer for a unit of gas, or zeros if the network has no node
     * @param details its calls in full, for guardians to read
     */
    record UnsentTransaction(
            Principal principal,
            Network network,
            UnsignedTransaction transaction,
            BigInteger l1Fee,
            Price market,
            List<ApprovalDescription.Detail> details)
            implements EvmSignable, Signable.Spending {
        /** Names no stored transaction. */
        @Override
        public UUID txnId() {
            return UUID.nameUUIDFromBytes(digest());
        }

        @Override
        public boolean isHandedOut() {
            return true;
        }

        BigInteger maxFee() {
            return l1Fee.add(transaction.maxFee().multiply(BigInteger.valueOf(transaction.gasLimit())));
        }

        /** What it could pay the block's builder beyond twice the market's tip, or a legacy one beyond its price. */
        BigInteger excessTip() {
            BigInteger usual = transaction.legacy() ? market.max() : market.tip();
            return transaction
                    .tip()
                    .subtract(usual.shiftLeft(1))
                    .max(BigInteger.ZERO)
                    .multiply(BigInteger.valueOf(transaction.gasLimit()));
        }

        @Override
        public List<Call> calls() {
            return callsOf(transaction);
        }

        @Override
        public byte[] digest() {
            return transaction.digest();
        }

        @Override
        public String kind() {
            return "unsent-transaction";
        }
    }

    /** The wallet's own transaction to itself, by which its account contract makes several calls. */
    record OwnBatch(Principal principal, Network network, UUID txnId, UnsignedTransaction transaction)
            implements EvmSignable, Signable.Spending {
        @Override
        public List<Call> calls() {
            Optional<Batch> batch = Batch.read(transaction.call().data());
            Permissions.expect(batch.isPresent());
            return EvmCalls.read(batch.orElseThrow().calls());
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

    record RelayOrder(Principal principal, Network network, UUID txnId, Order order)
            implements EvmSignable, Signable.Spending {
        @Override
        public List<Call> calls() {
            return EvmCalls.read(order.calls());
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

    /** The EIP-7702 authorization that a wallet needs before it can run {@code calls} as an order or a batch. */
    record Delegation(Principal principal, Network network, UUID txnId, Authorization authorization, List<Call> calls)
            implements EvmSignable, Signable.Spending {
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
    record Relay(Network network, UUID txnId, UnsignedTransaction transaction)
            implements EvmSignable, Signable.ForTransaction {
        @Override
        public byte[] digest() {
            return transaction.digest();
        }

        @Override
        public String kind() {
            return "relay";
        }
    }

    record RelayerTopUp(Network network, UnsignedTransaction transaction) implements EvmSignable, Signable.TopUp {
        @Override
        public long nonce() {
            return transaction.nonce();
        }

        @Override
        public BigInteger maxFee() {
            return transaction.maxFee().multiply(BigInteger.valueOf(transaction.gasLimit()));
        }

        @Override
        public Address recipient() {
            return transaction.call().to();
        }

        @Override
        public BigInteger amount() {
            return transaction.call().value();
        }

        @Override
        public byte[] digest() {
            return transaction.digest();
        }

        @Override
        public String kind() {
            return "top-up";
        }
    }

    /** An empty transaction from an account to itself, which only uses up a nonce. */
    record NoOp(Network network, UnsignedTransaction transaction) implements EvmSignable, Signable.Upkeep {
        @Override
        public long nonce() {
            return transaction.nonce();
        }

        @Override
        public BigInteger maxFee() {
            return transaction.maxFee().multiply(BigInteger.valueOf(transaction.gasLimit()));
        }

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
