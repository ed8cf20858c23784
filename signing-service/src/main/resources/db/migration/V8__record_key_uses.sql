-- Records each use of a key with its event, and hands out the sealed key in return. A use that heeds the lock of a
-- locked wallet gets no row, and leaves no record. The settings spare each call its planning.
create function record_key_uses(
        topics text[], event_keys text[], payloads text[],
        key_ids uuid[], project_ids text[], user_ids uuid[], credential_ids text[], kinds text[], networks text[],
        digests bytea[], txn_ids uuid[], verdicts boolean[], explanations text[], approval_ids uuid[],
        heed_locks boolean[])
    returns table (place bigint, id uuid, master_version integer, wrapped_data_key bytea, ciphertext bytea)
    language plpgsql volatile
    set plan_cache_mode = force_generic_plan
    set enable_seqscan = off as
$$
#variable_conflict use_column
begin
    return query
        with allowed as materialized (
            select *
            from unnest(topics, event_keys, payloads, key_ids, project_ids, user_ids, credential_ids, kinds, networks,
                        digests, txn_ids, verdicts, explanations, approval_ids, heed_locks)
                with ordinality asked (topic, key, payload, key_id, project_id, user_id, credential_id, kind, network,
                                       digest, txn_id, authorised, explanation, approval_id, heeds_lock, place)
            where not heeds_lock or (select locked from wallet_guard where wallet_id = asked.key_id) is not true),
        events as (
            insert into outbox (topic, key, payload) select topic, key, payload from allowed),
        records as (
            insert into audit_record (key_id, project_id, user_id, credential_id, kind, network, digest, txn_id,
                                      authorised, explanation, approval_id)
            select key_id, project_id, user_id, credential_id, kind, network, digest, txn_id,
                   authorised, explanation, approval_id
            from allowed)
        select allowed.place, sealed.id, sealed.master_version, sealed.wrapped_data_key, sealed.ciphertext
        from allowed left join lateral (select * from sealed_key where id = allowed.key_id limit 1) sealed on true;
end
$$;
