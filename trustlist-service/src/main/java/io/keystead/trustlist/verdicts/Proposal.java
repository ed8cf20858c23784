package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Call;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.trustlist.typeddata.SignedFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a wallet is asked to sign. */
sealed interface Proposal {
    Verdict judge(Trust trust, Wording wording);

    /** Whether judging it could hold up an event loop. */
    boolean isLarge();

    static Proposal of(@Nullable List<Call> calls, @Nullable JsonNode typedData) {
        if (typedData != null && !typedData.isNull()) {
            if (calls != null) {
                throw ApiException.invalid("typedData", "cannot be given together with calls");
            }
            return new Typed(typedData);
        }
        if (calls == null) {
            throw ApiException.invalid("calls", "is required, unless typedData is given");
        }
        if (calls.size() > CallJudge.MAX_CALLS) {
            throw ApiException.invalid(
                    Reason.BATCH_LIMIT_EXCEEDED, "calls", "holds more than " + CallJudge.MAX_CALLS + " calls");
        }
        return new Calls(calls);
    }

    record Calls(List<Call> calls) implements Proposal {
        private static final int LARGE_DATA = 16 * 1024;

        @Override
        public Verdict judge(Trust trust, Wording wording) {
            return CallJudge.judge(trust, wording, calls);
        }

        @Override
        public boolean isLarge() {
            int length = 0;
            for (Call call : calls) {
                length += call.data().length();
            }
            return length > LARGE_DATA;
        }
    }

    record Typed(JsonNode json) implements Proposal {
        @Override
        public Verdict judge(Trust trust, Wording wording) {
            return TypedDataJudge.judge(
                    trust, wording, new SignedFields(Inputs.parse("typedData", () -> TypedData.parse(json))));
        }

        @Override
        public boolean isLarge() {
            return true;
        }
    }
}
