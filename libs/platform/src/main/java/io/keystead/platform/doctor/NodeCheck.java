package io.keystead.platform.doctor;

import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;

/** A bean that checks what this service needs of a node. It is given each URL that serves the right chain, of every family. */
public interface NodeCheck {
    /**
     * One of a network's {@code rpcUrls}.
     *
     * @param subject names the URL by its place in the settings, since the URL itself may hold an API key
     * @param rpc a client of this URL alone
     * @param first whether no earlier URL of the network answered. What is the same on every node is checked only here
     */
    record Node(Settings settings, AnyNetwork network, String subject, RpcClient rpc, boolean first) {
        /** The subject for one of the network's other settings, such as {@code relayer.delegate}. */
        public String setting(String name) {
            return network.name() + " " + name;
        }
    }

    void run(Node node, Findings findings);
}
