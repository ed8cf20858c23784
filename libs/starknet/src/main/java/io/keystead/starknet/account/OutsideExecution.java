package io.keystead.starknet.account;

import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.crypto.Poseidon;
import java.util.List;

/**
 * Calls that an account lets another account submit and pay for (SNIP-9, version 2).
 *
 * @param caller the only account that may submit them
 * @param before the block time, in seconds, from which they can no longer run
 */
public record OutsideExecution(
        Felt chainId,
        StarknetAddress account,
        StarknetAddress caller,
        Felt nonce,
        Felt after,
        Felt before,
        List<StarknetCall> calls) {
    public static final String ENTRY_POINT = "execute_from_outside_v2";

    private static final String CALL_TYPE =
            "\"Call\"(\"To\":\"ContractAddress\",\"Selector\":\"selector\",\"Calldata\":\"felt*\")";
    private static final Felt CALL = Felt.selector(CALL_TYPE);
    private static final Felt EXECUTION = Felt.selector(
            "\"OutsideExecution\"(\"Caller\":\"ContractAddress\",\"Nonce\":\"felt\",\"Execute After\":\"u128\","
                    + "\"Execute Before\":\"u128\",\"Calls\":\"Call*\")" + CALL_TYPE);
    private static final Felt DOMAIN = Felt.selector(
            "\"StarknetDomain\"(\"name\":\"shortstring\",\"version\":\"shortstring\",\"chainId\":\"shortstring\","
                    + "\"revision\":\"shortstring\")");

    /** What the account signs. */
    public Felt hash() {
        Felt domain = Poseidon.hashAll(
                List.of(DOMAIN, Felt.ofText("Account.execute_from_outside"), Felt.of(2), chainId, Felt.ONE));
        Felt allCalls = Poseidon.hashAll(calls.stream()
                .map(call -> Poseidon.hashAll(List.of(
                        CALL, call.contractAddress().felt(), call.selector(), Poseidon.hashAll(call.calldata()))))
                .toList());
        Felt message = Poseidon.hashAll(List.of(EXECUTION, caller.felt(), nonce, after, before, allCalls));
        return Poseidon.hashAll(List.of(Felt.ofText("StarkNet Message"), domain, account.felt(), message));
    }

    /** The call that {@code caller} sends to the account to run these calls. */
    public StarknetCall submission(List<Felt> signature) {
        return new StarknetCall(
                account,
                ENTRY_POINT,
                Felts.joined(List.of(
                        List.of(caller.felt(), nonce, after, before),
                        StarknetCall.encode(calls),
                        Felts.counted(signature))));
    }
}
