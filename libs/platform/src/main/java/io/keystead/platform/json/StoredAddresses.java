package io.keystead.platform.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.Family;
import java.io.IOException;

/** Reads an address that a service wrote. A caller's may lack its padding, so the network's family must read that. */
final class StoredAddresses extends JsonDeserializer<AccountAddress> {
    @Override
    public AccountAddress deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return Family.storedAddress(parser.getText());
    }
}
