package io.keystead.starknet.crypto;

import io.keystead.starknet.Felt;

/** An ECDSA signature on the Stark curve. There is no low-s rule, so one message has two valid signatures for each r. */
public record StarkSignature(Felt r, Felt s) {}
