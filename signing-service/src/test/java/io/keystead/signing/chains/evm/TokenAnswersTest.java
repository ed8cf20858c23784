package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.calldata;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TokenAnswersTest extends ServiceTest {
    private String token;
    private TestWallet wallet;

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void falseIsRefusedAtPrepareAndAgainBeforeSigning(String mode) {
        holdTen("FalseToken");
        for (String data : List.of(
                transfer(11),
                calldata("transferFrom(address,address,uint256)", payee, wallet.address(), 1),
                calldata("approve(address,uint256)", Address.ZERO.toString(), 1))) {
            assertThat(wallet.prepare(mode, token, 0, data)
                            .refused(400, 7306, "SIMULATION_FAILED")
                            .message())
                    .contains("returned false");
        }
        Map<String, Object> six = Map.of("to", token, "data", transfer(6));
        assertThat(wallet.prepareCalls(mode, List.of(six, six)).message()).contains("calls[1]", "returned false");

        Payment first = wallet.quote(mode, token, 0, transfer(6));
        Payment second = wallet.quote(mode, token, 0, transfer(6));
        Payment batch = new Payment(
                wallet.user(),
                wallet.prepareCalls(mode, List.of(paying(payee, 1), six)).ok());
        first.executed().lands();

        for (Payment late : List.of(second, batch)) {
            assertThat(late.executed().fails().message()).contains("returned false");
            assertThat(sql("select id from audit_record where txn_id = ?", late.id()))
                    .isEmpty();
        }
        assertThat(chain.tokens(token, payee)).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"native, false, 1", "relayer, false, 1", "relayer, true, 1", "native, false, 2", "relayer, false, 2"})
    void falseInTheBlockFailsTheTransaction(String mode, boolean firstContract, int calls) {
        chain = firstContract ? around.deep() : chain;
        holdTen("FalseToken");
        chain.automine(false);
        var both = List.of(paying(payee, 1), Map.<String, Object>of("to", token, "data", transfer(10)));
        Payment payment = wallet.send(wallet.prepareCalls(mode, both.subList(2 - calls, 2)));
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());

        Bytes balanceSlot = Bytes.concat(Words.of(Address.parse(wallet.address())), Words.of(0))
                .keccak();
        chain.anvil()
                .rpc(
                        "anvil_setStorageAt",
                        token,
                        balanceSlot.toString(),
                        Bytes.of(Words.of(9)).toString());
        chain.anvil().mine(3);

        Reply failure = payment.fails();
        assertThat(failure.message()).contains("returned false");
        assertThat(failure.body().at("/details/txnHash").asText()).startsWith("0x");
        assertThat(chain.wei(payee)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"native, SilentToken", "relayer, SilentToken", "native, LoglessFalseToken", "relayer, LoglessFalseToken"
    })
    void aTransferThatReturnsOrLogsNothingHasStillWorked(String mode, String contract) {
        holdTen(contract);

        wallet.quote(mode, token, 0, transfer(10)).executed().lands();

        assertThat(chain.tokens(token, payee)).isEqualTo(10);
    }

    @Test
    void aNodeWithoutCodeOverridesStillChecksTheWalletsOwnTransfer() {
        holdTen("FalseToken");
        wallet.prepare("native", token, 0, transfer(1)).ok();
        chain.proxy()
                .intercept(request ->
                        request.is("eth_estimateGas") && request.params().size() > 2
                                ? Fault.error(-32602, "too many arguments, want at most 2")
                                : Fault.pass());

        assertThat(wallet.prepare("native", token, 0, transfer(11)).message()).contains("returned false");
        wallet.quote("native", token, 0, transfer(10)).executed().lands();
    }

    @ParameterizedTest
    @CsvSource({"native, 2", "relayer, 3"})
    void aPaymentOrATransferCostsOneSimulationAtEachStep(String mode, int steps) {
        holdTen("FalseToken");
        wallet.quote(mode, token, 0, transfer(1)).executed().lands();
        var simulations = new AtomicInteger();
        String address = wallet.address().substring(2).toLowerCase(Locale.ROOT);
        chain.proxy().intercept(request -> {
            if ((request.is("eth_estimateGas") || request.is("eth_call"))
                    && request.params().toString().contains(address)) {
                simulations.incrementAndGet();
            }
            return Fault.pass();
        });

        wallet.quote(mode, token, 0, transfer(1)).executed().lands();
        wallet.pay(mode, payee, 1).lands();

        assertThat(simulations).hasValue(2 * steps);
    }

    private void holdTen(String contract) {
        token = chain.anvil().deploy(contract, "");
        wallet = richWallet();
        chain.anvil().send(token, calldata("mint(address,uint256)", wallet.address(), 10));
    }

    private String transfer(long amount) {
        return calldata("transfer(address,uint256)", payee, amount);
    }
}
