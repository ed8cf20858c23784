package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.abi.ContractCalls;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.abi.Signatures;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.config.Network;
import io.keystead.platform.guardians.ApprovalDescription.Detail;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.sending.family.CallFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A transaction on an EVM chain makes one call, or a batch of them, or deploys a contract. */
record EvmCallFormat(Network network) implements CallFormat {

    @Override
    public List<Call> read(String payload) {
        return EvmPayload.parse(payload).read();
    }

    @Override
    public String write(List<Call> calls) {
        return EvmPayload.of(calls).stored();
    }

    /** A gas limit is no part of what calls do. */
    @Override
    public boolean areSame(List<Call> some, List<Call> others) {
        return Call.contents(some).equals(Call.contents(others));
    }

    /** Nothing is cut short. Prepare bounds how many calls there are, and their size. */
    @Override
    public List<Detail> describe(List<Call> calls) {
        EvmPayload payload = EvmPayload.of(calls);
        List<Detail> details = new ArrayList<>();
        Deployment deployment = payload.deployment();
        if (deployment != null) {
            details.add(new Detail("Value", NativeAmounts.show(network, deployment.value())));
            details.add(new Detail(
                    "Code that deploys the contract", deployment.initCode().toString()));
        }
        int count = payload.calls().size();
        for (int i = 0; i < count; i++) {
            String place = payload.batched() ? " (call %d of %d)".formatted(i + 1, count) : "";
            details.addAll(describe(payload.calls().get(i), place));
        }
        if (payload.gasLimit() > 0) {
            details.add(new Detail("Gas limit", Long.toString(payload.gasLimit())));
        }
        return details;
    }

    private List<Detail> describe(io.keystead.evm.Call call, String place) {
        var value = new Detail("Value" + place, NativeAmounts.show(network, call.value()));
        return call.data().isEmpty()
                ? List.of(new Detail("To" + place, call.to().toString()), value)
                : List.of(
                        new Detail("Contract" + place, call.to().toString()),
                        value,
                        new Detail("Call data" + place, call.data().toString()));
    }

    @Override
    public String selectorOf(String written) {
        return written.matches("0[xX](\\p{XDigit}{8})?")
                ? written.toLowerCase(Locale.ROOT)
                : Bytes.of(Signatures.function(written).selector()).toString();
    }

    @Override
    public Optional<TokenMethod> tokenMethod(String selector) {
        return EvmCalls.tokenMethod(selector).map(name -> new TokenMethod(name, EvmCalls.takesAnyToken(selector)));
    }

    /** A selector has only four bytes. */
    @Override
    public boolean selectorsCanBeForged() {
        return true;
    }

    @Override
    public String tokenKey(AccountAddress token) {
        return token.lowerHex();
    }

    @Override
    public Call transfer(String token, AccountAddress recipient, BigInteger amount) {
        var call = token.equals(Call.NATIVE_TOKEN)
                ? new io.keystead.evm.Call((Address) recipient, amount, Bytes.EMPTY)
                : new io.keystead.evm.Call(
                        Address.parse(token), BigInteger.ZERO, Erc20.transfer((Address) recipient, amount));
        return EvmCalls.read(List.of(call)).get(0);
    }

    @Override
    public String transferMethod() {
        return "transfer(address,uint256)";
    }

    @Override
    public Call call(AccountAddress contract, String method, List<JsonNode> args, BigInteger value) {
        var payload = EvmPayload.calling(
                List.of(new io.keystead.evm.Call((Address) contract, value, ContractCalls.encodeValues(method, args))));
        PayloadInputs.requireSize("args", payload, network);
        return payload.read().get(0);
    }

    @Override
    public Optional<Token> listedToken(String key) {
        return network.tokens().stream()
                .filter(token -> token.address().lowerHex().equals(key))
                .map(token -> new Token(token.symbol(), token.decimals()))
                .findFirst();
    }
}
