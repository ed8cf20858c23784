package io.keystead.bench.measure;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Posts requests one after another on each of some kept connections. It is a bare socket client, to leave the cores to the server. */
public record HttpLoad(URI url, String accessKey, List<String> bodies, String expected) {
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d+)");

    public record Result(int connections, long perSecond, Latencies latencies) {
        @Override
        public String toString() {
            return "%d connections: %,d requests/s, %s".formatted(connections, perSecond, latencies);
        }
    }

    /** Every reply must hold the expected text. */
    public Result measure(int connections, Duration warmUp, Duration time) {
        run(connections, warmUp);
        Latencies latencies = run(connections, time);
        return new Result(connections, latencies.count() / time.toSeconds(), latencies);
    }

    private Latencies run(int connections, Duration time) {
        List<byte[]> requests = bodies.stream().map(this::request).toList();
        var latencies = new Latencies();
        long end = System.nanoTime() + time.toNanos();
        Work.inParallel(connections, seed -> {
            var random = new Random(end + seed);
            try (Socket socket = new Socket(InetAddress.getByName(url.getHost()), url.getPort())) {
                socket.setTcpNoDelay(true);
                var in = new BufferedInputStream(socket.getInputStream());
                for (long started = System.nanoTime(); started < end; started = System.nanoTime()) {
                    socket.getOutputStream().write(requests.get(random.nextInt(requests.size())));
                    String reply = reply(in);
                    latencies.add(System.nanoTime() - started);
                    if (!reply.contains(expected)) {
                        throw new IllegalStateException("Unexpected reply: " + reply);
                    }
                }
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return latencies;
    }

    private byte[] request(String body) {
        return "POST %s HTTP/1.1\r\nHost: %s\r\nX-Access-Key: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s"
                .formatted(url.getPath(), url.getAuthority(), accessKey, body.length(), body)
                .getBytes(US_ASCII);
    }

    private static String reply(InputStream in) throws IOException {
        var head = new StringBuilder(256);
        for (int lastFour = 0; lastFour != 0x0d0a0d0a; ) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            head.append((char) next);
            lastFour = lastFour << 8 | next;
        }
        Matcher length = LENGTH.matcher(head);
        return length.find() ? new String(in.readNBytes(Integer.parseInt(length.group(1))), UTF_8) : head.toString();
    }
}
