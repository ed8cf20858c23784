package io.keystead.evm.node;

import static io.keystead.evm.testing.Chain.GWEI;
import static io.keystead.evm.testing.Chain.failure;
import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Bytes;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Key;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BroadcastTest {
    @RegisterExtension
    static final Chain chain = new Chain("--no-mining");

    private final Key sender = chain.funded();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            already known                                              | ACCEPTED
            AlreadyKnown                                               | ACCEPTED
            Known transaction                                          | ACCEPTED
            existing txn with same hash                                | ACCEPTED
            nonce too low: next nonce 8, tx nonce 7                    | NONCE_TOO_LOW
            OldNonce, Current nonce: 8, nonce of rejected tx: 7        | NONCE_TOO_LOW
            Transaction nonce is too low. Try incrementing the nonce.  | NONCE_TOO_LOW
            replacement transaction underpriced                        | UNDERPRICED
            FeeTooLow, MaxFeePerGas too low                            | UNDERPRICED
            max fee per gas less than block base fee                   | UNDERPRICED
            Transaction gas price is too low.                          | UNDERPRICED
            insufficient funds for gas * price + value                 | INSUFFICIENT_FUNDS
            Upfront cost exceeds account balance                       | INSUFFICIENT_FUNDS
            in-flight transaction limit reached for delegated accounts | DEFERRED
            gapped-nonce tx from delegated accounts                    | DEFERRED
            authority already reserved                                 | DEFERRED
            nonce too high                                             | DEFERRED
            txpool is full                                             | DEFERRED
            unknown transaction type                                   | REFUSED
            intrinsic gas too low                                      | REFUSED
            execution reverted: order already exists                   | REFUSED
            """)
    void theWordsOfEachClientAreUnderstood(String message, Broadcast expected) {
        NodeException error =
                NodeErrors.classify("eth_sendRawTransaction", 200, Json.parse("{'code':-32000}"), message);

        assertThat(Broadcast.of(RpcResult.failed(error))).isEqualTo(expected);
        assertThat(Broadcast.isAboutAnAuthority(error)).isEqualTo(message.startsWith("authority"));
    }

    @Test
    void anvilsAnswersAreUnderstood() {
        Bytes raw = payment(sender, 1, 10);
        assertThat(get(chain.node.broadcast(raw))).isEqualTo(Broadcast.ACCEPTED);
        assertThat(get(chain.node.broadcast(raw))).isEqualTo(Broadcast.ACCEPTED);
        assertThat(get(chain.node.broadcast(payment(sender, 2, 9)))).isEqualTo(Broadcast.UNDERPRICED);
        assertThat(get(chain.node.receipt(raw.keccak()))).isEmpty();

        chain.anvil.mine(1);
        assertThat(chain.receipt(raw).success()).isTrue();
        assertThat(get(chain.node.broadcast(raw))).isEqualTo(Broadcast.NONCE_TOO_LOW);
        assertThat(get(chain.node.broadcast(payment(chain.funded(), 1, 0)))).isEqualTo(Broadcast.UNDERPRICED);
        assertThat(get(chain.node.broadcast(payment(Key.generate(), 1, 10)))).isEqualTo(Broadcast.INSUFFICIENT_FUNDS);
        assertThat(get(chain.node.broadcast(Bytes.parse("0x02c0")))).isEqualTo(Broadcast.REFUSED);
    }

    @Test
    void aLostReplyIsNeverTakenForARefusal() {
        Bytes raw = payment(sender, 1, 10);
        try (FaultProxy proxy = FaultProxy.before(chain.anvil.url())) {
            proxy.intercept(request -> request.is("eth_sendRawTransaction") ? Fault.dropReply() : Fault.pass());

            assertThat(failure(new EvmNode(chain.client(1, proxy.url())).broadcast(raw))
                            .kind())
                    .isEqualTo(NodeException.Kind.UNREACHABLE);
            assertThat(get(new EvmNode(chain.client(1, proxy.url(), chain.anvil.url())).broadcast(raw)))
                    .isEqualTo(Broadcast.ACCEPTED);
        }
        chain.anvil.mine(1);
        assertThat(chain.nonce(sender)).isEqualTo(1);
    }

    private static Bytes payment(Key from, long wei, long capInGwei) {
        BigInteger cap = GWEI.multiply(BigInteger.valueOf(capInGwei));
        return from.sign(new UnsignedTransaction(
                chain.id, 0, Chain.payment(from.address(), wei), 21_000, cap, cap, false, List.of()));
    }
}
