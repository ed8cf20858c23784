package io.keystead.trustlist.filters;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Bytes;
import org.junit.jupiter.api.Test;

class ContractKindTest {
    private static final String PUSH4 = "0x63";

    @Test
    void whatIsSentToAVaultWithoutADepositGoesToItsOtherShareholders() {
        String previewRedeem = "4cdad506";
        String balanceOf = "70a08231";

        assertThat(ContractKind.of(Bytes.parse(PUSH4 + previewRedeem + "14"))).isEqualTo(ContractKind.SWEEPABLE);
        assertThat(ContractKind.of(Bytes.parse(PUSH4 + balanceOf + "14"))).isEqualTo(ContractKind.ORDINARY);
    }
}
