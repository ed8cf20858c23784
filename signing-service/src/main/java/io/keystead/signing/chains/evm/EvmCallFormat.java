package io.keystead.signing.chains.evm;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Bytes;
import io.keystead.evm.abi.Signatures;
import io.keystead.platform.config.Network;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.CallFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A transaction on an EVM chain makes exactly one call. */
record EvmCallFormat(Network network) implements CallFormat {
    static io.keystead.evm.Call callOf(Transaction txn) {
        return Json.readTrusted(txn.payload(), io.keystead.evm.Call.class);
    }

    static io.keystead.evm.Call only(List<Call> calls) {
        if (calls.size() != 1) {
            throw new IllegalArgumentException("Expected one call, not " + calls.size());
        }
        return (io.keystead.evm.Call) calls.get(0).content();
    }

    @Override
    public List<Call> read(String payload) {
        return EvmCalls.read(List.of(Json.readTrusted(payload, io.keystead.evm.Call.class)));
    }

    @Override
    public String write(List<Call> calls) {
        return Json.text(only(calls));
    }

    @Override
    public List<ApprovalDescription.Detail> describe(List<Call> calls) {
        io.keystead.evm.Call call = only(calls);
        var value = new ApprovalDescription.Detail("Value", NativeAmounts.show(network, call.value()));
        return call.data().isEmpty()
                ? List.of(new ApprovalDescription.Detail("To", call.to().toString()), value)
                : List.of(
                        new ApprovalDescription.Detail("Contract", call.to().toString()),
                        value,
                        new ApprovalDescription.Detail("Call data", call.data().toString()));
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
    public Optional<Token> listedToken(String key) {
        return network.tokens().stream()
                .filter(token -> token.address().lowerHex().equals(key))
                .map(token -> new Token(token.symbol(), token.decimals()))
                .findFirst();
    }
}
