package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.calldata;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class QuotingBehindTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({
        "sponsored, native, native",
        "sponsored, relayer, relayer",
        "unsponsored, native, relayer",
        "unsponsored, relayer, native"
    })
    void aDepositIsQueuedBehindItsUnminedApproval(String project, String approveMode, String mode) {
        TestWallet wallet = wallet(project).funded(ETHER);
        String box = chain.anvil().deploy("DepositBox", "");
        chain.mint(wallet.address(), 100);
        wallet.prepare(mode, box, 0, deposit(60)).refused(400, 7306, "SIMULATION_FAILED");
        chain.automine(false);
        Payment approval = wallet.quote(approveMode, chain.token(), 0, calldata("approve(address,uint256)", box, 60))
                .executed();

        assertThat(wallet.prepare(mode, box, 0, deposit(61))
                        .refused(400, 7306, "SIMULATION_FAILED")
                        .message())
                .contains("may spend 60 and needs 61");
        Payment deposit = wallet.quote(mode, box, 0, deposit(60)).executed();
        chain.automine(true);
        chain.anvil().mine(1);

        approval.lands();
        deposit.lands();
        assertThat(chain.tokens(box)).isEqualTo(60);
    }

    @Test
    void aPaymentIsQueuedBehindTheWithdrawalThatFundsItThoughAnotherEarlierCallWillFail() {
        TestWallet wallet = richWallet();
        String box = chain.anvil().deploy("DepositBox", "");
        BigInteger most = ETHER.shiftRight(2).multiply(BigInteger.valueOf(3));
        wallet.quote("native", box, most, calldata("credit(address)", wallet.address()))
                .executed()
                .lands();
        chain.mint(wallet.address(), 10);
        chain.automine(false);
        String transfer = calldata("transfer(address,uint256)", payee, 10);
        wallet.quote("native", chain.token(), 0, transfer).executed();
        wallet.quote("native", chain.token(), 0, transfer).executed();
        wallet.quote("native", box, 0, calldata("withdraw()")).executed();

        wallet.prepare("native", payee, ETHER, "0x").refused(400, 7306, "INSUFFICIENT_BALANCE");
        Payment payment = wallet.pay("native", payee, most);
        chain.automine(true);
        chain.anvil().mine(1);

        payment.lands();
        assertThat(chain.anvil().balance(payee)).isEqualTo(most);
    }

    private String deposit(long amount) {
        return calldata("deposit(address,uint256)", chain.token(), amount);
    }
}
