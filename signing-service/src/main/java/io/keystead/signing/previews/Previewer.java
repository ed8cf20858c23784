package io.keystead.signing.previews;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** One chain family's part in a preview. Each method is called only with networks of that family. */
public interface Previewer {
    Family family();

    /** What the calls do to the wallet on the latest block, fees apart. Empty if they fail there. */
    Uni<Optional<List<Effect>>> simulate(AnyNetwork network, Transaction quote);

    /** What the calls themselves say that they do. It knows only ether and the standard methods of tokens. */
    List<Effect> stated(Transaction quote);

    /** What a contract says of itself. */
    Uni<Claims> claimsOf(AnyNetwork network, AccountAddress token);

    /** Refuses what {@code SignTypedData} would refuse under any policy. */
    Uni<TypedDataPreview> typedData(
            Principal principal, String walletId, AnyNetwork network, JsonNode document, int bodyBytes);

    /** The symbol is empty if it has none. */
    record Claims(String symbol, Optional<BigInteger> decimals) {}
}
