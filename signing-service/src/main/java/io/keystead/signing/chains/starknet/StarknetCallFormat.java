package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.StarknetCalls;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

record StarknetCallFormat(StarknetNetwork network) implements CallFormat {
    static List<StarknetCall> callsOf(Transaction txn) {
        return parse(txn.payload());
    }

    static List<StarknetCall> contents(List<Call> calls) {
        return calls.stream().map(call -> (StarknetCall) call.content()).toList();
    }

    @Override
    public List<Call> read(String payload) {
        return StarknetCalls.read(network, parse(payload));
    }

    @Override
    public String write(List<Call> calls) {
        return Json.text(contents(calls));
    }

    /** An entry point may be written as its name or as its selector. */
    @Override
    public boolean areSame(List<Call> some, List<Call> others) {
        return StarknetCall.encode(contents(some)).equals(StarknetCall.encode(contents(others)));
    }

    @Override
    public List<ApprovalDescription.Detail> describe(List<Call> calls) {
        List<StarknetCall> made = contents(calls);
        return IntStream.range(0, made.size())
                .mapToObj(i -> new ApprovalDescription.Detail(
                        "Call " + (i + 1),
                        "%s on %s with %s"
                                .formatted(
                                        made.get(i).entrypoint(),
                                        made.get(i).contractAddress(),
                                        made.get(i).calldata())))
                .toList();
    }

    @Override
    public String selectorOf(String written) {
        return StarknetCall.selectorOf(StarknetCall.parseEntrypoint(written)).toString();
    }

    @Override
    public Optional<TokenMethod> tokenMethod(String selector) {
        return StarknetTokenCall.nameOf(Felt.parse(selector)).map(name -> new TokenMethod(name, false));
    }

    /** A selector has 250 bits. */
    @Override
    public boolean selectorsCanBeForged() {
        return false;
    }

    @Override
    public String tokenKey(AccountAddress token) {
        return StarknetCalls.tokenKey(network, token);
    }

    @Override
    public Call transfer(String token, AccountAddress recipient, BigInteger amount) {
        Felt contract = token.equals(Call.NATIVE_TOKEN) ? network.feeToken() : Felt.parse(token);
        List<Felt> calldata =
                Felts.joined(List.of(List.of(((StarknetAddress) recipient).felt()), Felts.ofU256(amount)));
        return StarknetCalls.read(network, List.of(new StarknetCall(contract, "transfer", calldata)))
                .get(0);
    }

    @Override
    public String transferMethod() {
        return "transfer";
    }

    @Override
    public Call call(AccountAddress contract, String method, List<JsonNode> args, BigInteger value) {
        if (value.signum() != 0) {
            throw new InvalidValueException("must be left out, as a call on Starknet carries none").under("value");
        }
        var call = new StarknetCall(
                (StarknetAddress) contract,
                InvalidValueException.within("method", () -> StarknetCall.parseEntrypoint(method)),
                InvalidValueException.within(
                        "args",
                        () -> Felts.parse(Json.MAPPER.createArrayNode().addAll(args), StarknetCall.MAX_FELTS - 3)));
        return StarknetCalls.read(network, List.of(call)).get(0);
    }

    @Override
    public Optional<Token> listedToken(String key) {
        return network.tokenAt(Felt.parse(key)).map(token -> new Token(token.symbol(), token.decimals()));
    }

    private static List<StarknetCall> parse(String payload) {
        return List.of(Json.readTrusted(payload, StarknetCall[].class));
    }
}
