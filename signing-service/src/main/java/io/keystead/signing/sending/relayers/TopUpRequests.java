package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.UUID;

/** The relayers that some replica has seen in need of funds. Another replica may be the one that tops them up. */
public final class TopUpRequests {
    private TopUpRequests() {}

    public static Uni<Integer> add(SqlClient client, List<KeyIdentity> relayers) {
        return Sql.update(
                client,
                "insert into top_up_request select id from unnest($1::uuid[]) id order by id on conflict do nothing",
                (Object) idsOf(relayers));
    }

    /** Oldest relayer first. */
    public static Uni<List<KeyIdentity>> on(SqlClient client, AnyNetwork network) {
        return Sql.list(client, """
                select key.* from top_up_request join relayer on relayer.id = relayer_id,
                    lateral (select * from key_identity where id = relayer_id limit 1) key
                where network = $1 order by position""", KeyRows::identity, network.id());
    }

    public static Uni<?> remove(SqlClient client, List<KeyIdentity> relayers) {
        return relayers.isEmpty()
                ? Uni.createFrom().voidItem()
                : Sql.update(client, "delete from top_up_request where relayer_id = any($1)", (Object) idsOf(relayers));
    }

    private static UUID[] idsOf(List<KeyIdentity> keys) {
        return keys.stream().map(KeyIdentity::id).toArray(UUID[]::new);
    }
}
