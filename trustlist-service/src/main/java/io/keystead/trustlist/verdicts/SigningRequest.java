package io.keystead.trustlist.verdicts;

import static io.keystead.evm.InvalidValueException.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.transactions.Deployment;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.trustlist.typeddata.SignedFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a wallet is asked to sign. */
sealed interface SigningRequest {
    AccountAddress wallet();

    /** On an EVM network. {@code isLarge} says whether judging it could hold up an event loop. */
    record Evm(Address wallet, boolean isLarge, BiFunction<Trust, Wording, Verdict> judge) implements SigningRequest {}

    record Starknet(StarknetAddress wallet, Function<StarknetJudge, Verdict> judge) implements SigningRequest {}

    static SigningRequest of(Family family, String wallet, @Nullable JsonNode calls, @Nullable JsonNode typedData) {
        AccountAddress owner = Inputs.parse("wallet", () -> family.address(wallet));
        if (typedData != null && !typedData.isNull()) {
            if (calls != null && !calls.isNull()) {
                throw ApiException.invalid("typedData", "cannot be given together with calls");
            }
            JsonNode document = Inputs.document("typedData", typedData);
            return owner instanceof StarknetAddress account
                    ? new Starknet(account, judge -> judge.typedData(document))
                    : new Evm(
                            (Address) owner,
                            true,
                            (trust, wording) -> TypedDataJudge.judge(
                                    trust,
                                    wording,
                                    new SignedFields(Inputs.parse("typedData", () -> TypedData.parse(document)))));
        }
        if (calls == null || calls.isNull()) {
            throw ApiException.invalid("calls", "is required, unless typedData is given");
        }
        if (calls.size() > CallJudge.MAX_CALLS) {
            throw ApiException.invalid(
                    Reason.BATCH_LIMIT_EXCEEDED, "calls", "holds more than " + CallJudge.MAX_CALLS + " calls");
        }
        if (owner instanceof Address deployer && isDeployment(calls)) {
            Deployment deployment = Inputs.parse("calls[0]", () -> deployment(calls.get(0)));
            return new Evm(deployer, false, (trust, wording) -> DeploymentJudge.judge(wording, deployment));
        }
        return owner instanceof StarknetAddress account
                ? new Starknet(account, judge -> judge.calls(Inputs.parse("calls", () -> StarknetCall.parseAll(calls))))
                : ofCalls((Address) owner, Inputs.parse("calls", () -> evmCalls(JsonValues.array(calls, -1))));
    }

    /** A missing {@code to} alone is a mistake, and never a deployment. */
    private static boolean isDeployment(JsonNode calls) {
        return calls.size() == 1
                && calls.path(0).hasNonNull("initCode")
                && !calls.path(0).hasNonNull("to");
    }

    private static Deployment deployment(JsonNode call) {
        String value = Objects.requireNonNullElse(text(call, "value"), "0");
        String initCode = Objects.requireNonNull(text(call, "initCode"));
        return new Deployment(
                within("value", () -> Amounts.parse(value)), within("initCode", () -> Bytes.parse(initCode)));
    }

    private static SigningRequest ofCalls(Address wallet, List<Call> calls) {
        int largeData = 16 * 1024;
        boolean large = calls.stream().mapToInt(call -> call.data().length()).sum() > largeData;
        return new Evm(wallet, large, (trust, wording) -> CallJudge.judge(trust, wording, calls));
    }

    private static List<Call> evmCalls(JsonNode calls) {
        List<Call> parsed = new ArrayList<>(calls.size());
        for (JsonNode call : calls) {
            parsed.add(within(
                    "[" + parsed.size() + "]",
                    () -> Call.parse(text(JsonValues.object(call), "to"), text(call, "value"), text(call, "data"))));
        }
        return parsed;
    }

    private static @Nullable String text(JsonNode call, String field) {
        JsonNode value = call.path(field);
        if (value.isContainerNode()) {
            throw new InvalidValueException("must be a string").under(field);
        }
        return call.hasNonNull(field) ? value.asText() : null;
    }
}
