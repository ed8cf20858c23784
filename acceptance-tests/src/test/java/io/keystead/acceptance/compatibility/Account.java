package io.keystead.acceptance.compatibility;

import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Request;
import io.keystead.client.KeysteadClient;
import io.keystead.client.wallet.Wallet;
import io.keystead.devstack.dev.DevApi;
import java.util.Map;
import java.util.TreeMap;

/** A wallet, and the key of a device or a session that may use it. */
record Account(String project, String email, String walletId, String address, DeviceKey key) {
    /** Signs in on a new device, and takes the user's oldest wallet. */
    static Account signIn(DevApi dev, String project, String email) {
        DeviceKey key = DeviceKey.random();
        KeysteadClient client = dev.client(project).credentialSigner(key).build();
        client.wallet().completeEmailAuth(dev.requestCode(client, email));
        Wallet wallet = client.wallet().session().orElseThrow().wallet();
        return new Account(project, email, wallet.id(), wallet.address(), key);
    }

    Account withKey(DeviceKey other) {
        return new Account(project, email, walletId, address, other);
    }

    /** {@code fields} are names and values in turn. The wallet and the local network are named unless they say otherwise. */
    Request request(String method, Object... fields) {
        Map<String, Object> body = new TreeMap<>(Map.of("walletId", walletId, "network", "local"));
        for (int i = 0; i < fields.length; i += 2) {
            body.put((String) fields[i], fields[i + 1]);
        }
        return new Device(project, key).request(method, body);
    }
}
