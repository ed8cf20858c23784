package io.keystead.signing.chains.evm;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.platform.json.Json;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnpricedTransactionTest {
    @Test
    void aStoredFeeCapBoundsEveryPriceWhateverTheBalance() {
        var call = new Call(Address.ZERO, BigInteger.valueOf(500), Bytes.EMPTY);
        UnpricedTransaction capped = Json.readTrusted(
                Json.text(new UnpricedTransaction(call, 100, BigInteger.TEN, List.of(), BigInteger.valueOf(1010))),
                UnpricedTransaction.class);

        assertThat(capped.priceWithin(BigInteger.valueOf(1_000_000))).isEqualTo(10);
        assertThat(capped.priceWithin(BigInteger.valueOf(810))).isEqualTo(3);
    }
}
