package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import io.keystead.trustlist.calldata.Calldata;
import java.math.BigInteger;

/** What a filter is asked: may {@code wallet} make this call, whose beneficiary is {@code spender}? */
public record Query(Address wallet, Address spender, Address to, BigInteger value, Calldata data) {}
