package io.keystead.platform.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.starknet.StarknetAddress;
import java.io.IOException;

/** Reads an address that a service wrote. A caller's address may lack leading zeros, so it must be parsed by its network's family. */
public final class StoredAddresses extends JsonDeserializer<AccountAddress> {
    private static final int STARKNET_LENGTH = 66;

    /** A stored address has all its digits, so its length tells its family. */
    public static boolean isStarknet(String stored) {
        return stored.length() == STARKNET_LENGTH;
    }

    @Override
    public AccountAddress deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        String text = parser.getText();
        return isStarknet(text) ? StarknetAddress.parse(text) : Address.parse(text);
    }
}
