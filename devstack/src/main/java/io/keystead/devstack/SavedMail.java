package io.keystead.devstack;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.LocalSmtp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps mail over a restart, as the requests that its links answer are kept too. It is saved when the stack stops. */
final class SavedMail implements AutoCloseable {
    private static final String FILE = "mail.json";
    private static final int KEPT_FOR_EACH_ADDRESS = 100;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final DataFolder folder;
    private final LocalSmtp smtp;
    private final Map<String, List<LocalSmtp.Mail>> earlier;

    SavedMail(DataFolder folder, LocalSmtp smtp) {
        this.folder = folder;
        this.smtp = smtp;
        Path file = folder.path().resolve(FILE);
        try {
            earlier = Files.exists(file)
                    ? JSON.readValue(file.toFile(), new TypeReference<Map<String, List<LocalSmtp.Mail>>>() {})
                    : Map.of();
        } catch (IOException e) {
            throw new StackException(file + " cannot be read. Delete it to start with an empty inbox.", e);
        }
    }

    /** The mail of this run and of earlier ones, newest first. */
    List<LocalSmtp.Mail> inbox(String address) {
        return Stream.concat(
                        smtp.inbox(address).stream(),
                        earlier.getOrDefault(address.strip().toLowerCase(Locale.ROOT), List.of()).stream())
                .toList();
    }

    @Override
    public void close() throws IOException {
        var all = new HashMap<>(earlier);
        for (String address : smtp.addresses()) {
            all.put(
                    address,
                    inbox(address).stream().limit(KEPT_FOR_EACH_ADDRESS).toList());
        }
        folder.write(FILE, JSON.writeValueAsString(all));
    }
}
