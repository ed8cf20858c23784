package io.keystead.acceptance.compatibility;

import io.keystead.devstack.LocalStack;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;

/** Today's services, started on the data of a release. Its logs stay in {@code target/upgrade-VERSION}. */
record UpgradedStack(PinnedRelease release, Manifest manifest, Product product) implements AutoCloseable {
    static UpgradedStack from(PinnedRelease release) {
        Path data = Folders.repositoryRoot().resolve("acceptance-tests/target/upgrade-" + release);
        Folders.delete(data);
        try {
            Manifest manifest = release.restoreTo(data);
            return new UpgradedStack(release, manifest, new Product(LocalStack.start(release.options(data))));
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The data of " + release + " could not be restored", e);
        }
    }

    @Override
    public void close() {
        product.stack().close();
    }

    @Override
    public String toString() {
        return release.toString();
    }
}
