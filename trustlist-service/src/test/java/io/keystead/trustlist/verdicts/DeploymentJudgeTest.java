package io.keystead.trustlist.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Bytes;
import io.keystead.evm.transactions.Deployment;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeploymentJudgeTest {
    private static final Deployment FREE = new Deployment(BigInteger.ZERO, Bytes.parse("0x6000"));
    private static final String STRANGER = "0x" + "77".repeat(20);

    private final World world = new World();

    @Test
    void onlyADeploymentWithoutValueIsSafe() {
        Verdict free = world.judgeJson(FREE);
        Verdict paid = world.judgeJson(new Deployment(BigInteger.TEN.pow(17), FREE.initCode()));

        assertThat(free.authorised()).isTrue();
        assertThat(free.summary()).isEqualTo("Deploy a contract on Base");
        assertThat(paid.authorised()).isFalse();
        assertThat(paid.forbidden()).isFalse();
        assertThat(paid.summary()).isEqualTo("Deploy a contract, paying it 0.1 ETH on Base");
    }

    @Test
    void noCallPassesForADeployment() {
        assertThat(world.judgeJson(Map.of("to", STRANGER, "data", "0x12345678", "initCode", "0x6000"))
                        .authorised())
                .isFalse();
        assertThatThrownBy(() -> world.judgeJson(Map.of("data", "0x6000"))).hasMessageContaining("calls[0].to");
        assertThatThrownBy(() -> world.judgeJson(FREE, Map.of("to", STRANGER))).hasMessageContaining("calls[0].to");
        assertThatThrownBy(() -> world.judgeJson(Map.of("initCode", "0x"))).hasMessageContaining("calls[0].initCode");
    }
}
