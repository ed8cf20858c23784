package io.keystead.acceptance.dsl;

import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import java.util.Map;

/** One more auth-service, which calls one more signing-service. They share only Postgres and Kafka with the stack's own. */
public record SecondReplicas(Replica auth, Replica signing) implements AutoCloseable {
    public static SecondReplicas start(Keystead keystead) {
        Replica signing = keystead.stack().replicas(Service.SIGNING).get(0).twin(Map.of());
        Replica auth =
                keystead.stack().replicas(Service.AUTH).get(0).twin(Map.of("KEYSTEAD_SIGNING_URL", signing.url()));
        var both = new SecondReplicas(auth, signing);
        try {
            signing.launch();
            auth.start();
            signing.start();
            return both;
        } catch (RuntimeException e) {
            both.close();
            throw e;
        }
    }

    @Override
    public void close() {
        auth.kill();
        signing.stop();
    }
}
