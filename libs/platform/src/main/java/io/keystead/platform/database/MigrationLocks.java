package io.keystead.platform.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jspecify.annotations.Nullable;

/**
 * Takes all of a migration's table locks before it begins. Replicas of the previous release are serving meanwhile, and their
 * transactions lock the same tables in other orders. Giving up before Postgres looks for a deadlock, and trying again, means
 * that neither they nor the migration is aborted.
 */
public class MigrationLocks implements Callback {
    /** By version, the arguments of each {@code lock table} statement, with semicolons between. */
    private static final String RESOURCE = "migration-locks.properties";

    /**
     * The first lock is waited for as long as it takes, which is safe while no other is held. Each new attempt begins with the
     * lock that the last one missed, so it gets its turn even if that table is never idle.
     */
    private static final String LOCK_ALL = """
            do $$
            declare
                usual_timeout text := current_setting('lock_timeout');
                locks text[] := string_to_array('%s', ';');
                wanted text := locks[1];
            begin
                loop
                    begin
                        execute 'lock table ' || wanted || ' mode';
                        set local lock_timeout = '150ms';
                        foreach wanted in array locks loop
                            execute 'lock table ' || wanted || ' mode';
                        end loop;
                        exit;
                    exception when lock_not_available or deadlock_detected then
                        perform pg_sleep(0.1);
                    end;
                end loop;
                perform set_config('lock_timeout', usual_timeout, true);
            end $$""";

    @Override
    public boolean supports(Event event, @Nullable Context context) {
        return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        MigrationInfo migration = context.getMigrationInfo();
        String locks = declared().getProperty(String.valueOf(migration.getVersion()));
        if (locks == null) {
            return;
        }
        try (Statement statement = context.getConnection().createStatement()) {
            statement.execute(LOCK_ALL.formatted(locks));
        } catch (SQLException e) {
            throw new IllegalStateException("The tables of " + migration.getScript() + " could not be locked", e);
        }
    }

    @Override
    public String getCallbackName() {
        return "migration locks";
    }

    private static Properties declared() {
        var locks = new Properties();
        try (InputStream file = Thread.currentThread().getContextClassLoader().getResourceAsStream(RESOURCE)) {
            if (file != null) {
                locks.load(file);
            }
            return locks;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
