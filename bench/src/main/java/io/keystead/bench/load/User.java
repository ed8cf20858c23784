package io.keystead.bench.load;

import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.dev.DevApi;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import java.util.Optional;

/** Someone who has signed in, with the credential that they got. */
public record User(String email, String walletId, String address, WalletClient wallet) {
    static User signIn(DevApi dev, String project, String email, CredentialSigner key) {
        KeysteadClient client = dev.client(project).credentialSigner(key).build();
        WalletClient wallet = client.wallet();
        wallet.completeEmailAuth(dev.requestCode(client, email));
        return new User(email, wallet.session().orElseThrow().wallet().id(), wallet.walletAddress(), wallet);
    }

    /** Whether this credential gets a signature by the key of the user's address. */
    public boolean canSign() {
        return signsAsUser(wallet);
    }

    /** The same for a new credential, which the user gets by signing in again. */
    public boolean canSignInAndSign(DevApi dev) {
        return signsAsUser(dev.signIn("dev", email).wallet());
    }

    @Override
    public String toString() {
        return email;
    }

    private boolean signsAsUser(WalletClient client) {
        Signature signature = Signature.parse(Bytes.parse(client.signMessage(Network.LOCAL, "still mine")));
        return Secp256k1.recover(PersonalMessage.digest("still mine"), signature)
                .equals(Optional.of(Address.parseAnyCase(address)));
    }
}
