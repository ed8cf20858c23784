package io.keystead.auth.requests;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names a device by its User-Agent header. Only words of these lists are used, so no text of the caller's is ever shown. */
final class DeviceNames {
    private static final int MAX_READ = 512;

    private record Mark(String text, String name) {}

    /** Most browsers also claim to be those after them. */
    private static final List<Mark> BROWSERS = List.of(
            new Mark("Edg/", "Edge"),
            new Mark("EdgA/", "Edge"),
            new Mark("EdgiOS/", "Edge"),
            new Mark("OPR/", "Opera"),
            new Mark("SamsungBrowser/", "Samsung Internet"),
            new Mark("Firefox/", "Firefox"),
            new Mark("FxiOS/", "Firefox"),
            new Mark("CriOS/", "Chrome"),
            new Mark("Chrome/", "Chrome"),
            new Mark("Safari/", "Safari"));

    private static final List<Mark> SYSTEMS = List.of(
            new Mark("iPhone", "iPhone"),
            new Mark("iPad", "iPad"),
            new Mark("Android", "Android"),
            new Mark("CrOS", "ChromeOS"),
            new Mark("Windows", "Windows"),
            new Mark("Macintosh", "macOS"),
            new Mark("Linux", "Linux"));

    private DeviceNames() {}

    /** Such as "Firefox on Android". Null if the header names no browser and no system. */
    static @Nullable String of(@Nullable String userAgent) {
        if (userAgent == null) {
            return null;
        }
        String start = userAgent.substring(0, Math.min(userAgent.length(), MAX_READ));
        Optional<String> browser = first(BROWSERS, start);
        return first(SYSTEMS, start)
                .map(system -> browser.orElse("An app") + " on " + system)
                .or(() -> browser)
                .orElse(null);
    }

    private static Optional<String> first(List<Mark> marks, String userAgent) {
        return marks.stream()
                .filter(mark -> userAgent.contains(mark.text()))
                .map(Mark::name)
                .findFirst();
    }
}
