package io.keystead.evm.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

public record RpcRequest(String method, List<Object> params) {
    public RpcRequest {
        params = Collections.unmodifiableList(new ArrayList<>(params));
    }

    /** Each parameter is anything that Jackson can write. */
    public static RpcRequest of(String method, Object... params) {
        return new RpcRequest(method, Arrays.asList(params));
    }
}
