package io.keystead.devstack.proxy;

import java.util.List;

/** A service that the proxy forwards to: the paths that it serves, and its replicas' ports on loopback. */
public record Backend(String name, List<String> pathPrefixes, List<Integer> ports) {}
