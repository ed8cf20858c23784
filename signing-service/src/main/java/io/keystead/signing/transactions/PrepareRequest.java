package io.keystead.signing.transactions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Prepare method of any chain family asks for.
 *
 * @param relay whether the caller would rather have a relayer send it
 * @param gasLimit the least gas that the calls get, if the caller names any
 * @param idempotencyKey as the caller wrote it
 */
public record PrepareRequest(
        Principal principal,
        String walletId,
        AnyNetwork network,
        List<Call> calls,
        boolean relay,
        @Nullable Long gasLimit,
        @Nullable String idempotencyKey) {}
