package io.keystead.evm.transactions;

import io.keystead.evm.crypto.Signature;
import java.util.List;

public record SignedAuthorization(Authorization authorization, Signature signature) {
    List<Object> fields() {
        return Rlp.withSignature(authorization.fields(), signature);
    }
}
