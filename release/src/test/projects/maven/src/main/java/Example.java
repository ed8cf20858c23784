import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import java.math.BigInteger;
import java.net.URI;
import java.util.UUID;

/** Signs in to the local stack whose URL it is given, and sends a transaction. */
public class Example {
    public static void main(String[] arguments) throws Exception {
        String url = arguments[0];
        String email = UUID.randomUUID() + "@example.com";
        var wallet = KeysteadClient.builder(url, "dev", "dev-access-key").build().wallet();

        wallet.startEmailAuth(email);
        var mails = new ObjectMapper().readTree(URI.create(url + "/dev/mail?to=" + email).toURL().openStream());
        wallet.completeEmailAuth(mails.at("/0/subject").asText().substring(0, 6));

        var sent = wallet.sendTransaction(Transaction.payment(Network.LOCAL, wallet.walletAddress(), BigInteger.ZERO));
        System.out.println("Mined " + sent.txnHash());
    }
}
