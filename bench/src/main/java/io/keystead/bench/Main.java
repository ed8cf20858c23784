package io.keystead.bench;

import io.keystead.bench.cost.CostBenchmark;
import io.keystead.bench.deposits.DepositRun;
import io.keystead.bench.indexing.IndexingBenchmark;
import io.keystead.bench.indexing.ReadBenchmark;
import io.keystead.bench.measure.Jmh;
import io.keystead.bench.outages.OutageRun;
import io.keystead.bench.provider.Plan;
import io.keystead.bench.provider.ProviderBenchmark;
import io.keystead.bench.sending.FaultRun;
import io.keystead.bench.sending.SendingBenchmark;
import io.keystead.bench.signing.MillionWalletsBenchmark;
import io.keystead.bench.signing.SigningBenchmark;
import io.keystead.bench.upgrade.UpgradeRun;
import io.keystead.bench.verdicts.HttpVerdicts;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code ./keystead bench} starts. */
public final class Main {
    private static final String USAGE = """
            Usage: ./keystead bench [NAME]
            Without a name, it runs each that has a peer: signing, sending, indexing [BLOCKS], verdicts-http, starknet
            The others: signing-million, signing-long, signing-crowd, indexing-alone [BLOCKS], reads, verdicts,
            outages [KAFKA_SECONDS], upgrade OLD_CHECKOUT [SECONDS [SEED]],
            faults [SEED], faults-geth [SEED], faults-geth-amsterdam [SEED],
            deposits [anvil|geth] [SEED],
            provider [many|one|waiting] [native|relayed] [WALLETS], indexer-cost [WALLETS, from 1000 [CHECKOUT]]""";
    private static final List<String> WITH_A_PEER =
            List.of("signing", "sending", "indexing", "verdicts-http", "starknet");

    private Main() {}

    public static void main(String[] words) throws Exception {
        if (words.length > 0 && words[0].equals("provider")) {
            Plan.parse(List.of(words).subList(1, words.length)).ifPresentOrElse(ProviderBenchmark::run, Main::refuse);
            System.exit(0);
        }
        if (words.length > 0 && words[0].equals("deposits")) {
            deposits(List.of(words).subList(1, words.length));
        }
        if (words.length > 1 && words[0].equals("upgrade")) {
            upgrade(Path.of(words[1]), List.of(words).subList(2, words.length));
        }
        if (words.length > 0 && words[0].equals("indexer-cost")) {
            indexerCost(words);
            System.exit(0);
        }
        if (words.length > 2 || (words.length == 2 && !words[1].matches("\\d{1,9}"))) {
            refuse();
        }
        Optional<Integer> number = Stream.of(words).skip(1).findFirst().map(Integer::valueOf);
        for (String name : words.length == 0 ? WITH_A_PEER : List.of(words[0])) {
            System.out.println("== " + name);
            run(name, number);
        }
        System.exit(0);
    }

    private static void run(String name, Optional<Integer> number) throws Exception {
        switch (name) {
            case "signing" -> SigningBenchmark.besideBaseline();
            case "signing-million" -> MillionWalletsBenchmark.besideFew();
            case "signing-long" -> MillionWalletsBenchmark.atLength();
            case "signing-crowd" -> SigningBenchmark.fromACrowd();
            case "outages" -> System.exit(OutageRun.run(Duration.ofSeconds(number.orElse(60))) ? 0 : 1);
            case "faults" -> faults(EvmNode.ANVIL, number);
            case "faults-geth" -> faults(EvmNode.GETH, number);
            case "faults-geth-amsterdam" -> faults(EvmNode.GETH_AMSTERDAM, number);
            case "sending" -> SendingBenchmark.run();
            case "indexing" -> IndexingBenchmark.run(number.orElse(1000), true);
            case "indexing-alone" -> IndexingBenchmark.run(number.orElse(1000), false);
            case "reads" -> ReadBenchmark.run();
            case "verdicts" -> Jmh.run("VerdictBenchmark");
            case "starknet" -> Jmh.run("StarknetBenchmark");
            case "verdicts-http" -> HttpVerdicts.run();
            default -> refuse();
        }
    }

    private static void indexerCost(String[] words) throws IOException {
        String wallets = words.length > 1 ? words[1] : "100000";
        if (words.length > 3
                || !wallets.matches("\\d{1,8}")
                || Integer.parseInt(wallets) < CostBenchmark.FEWEST_WALLETS) {
            refuse();
        }
        Path build = words.length > 2
                ? Path.of(words[2], "indexer-service/target/quarkus-app").toAbsolutePath()
                : Folders.packaged("indexer-service");
        requireBuilt(build);
        CostBenchmark.run(Integer.parseInt(wallets), build);
    }

    private static void upgrade(Path checkout, List<String> numbers) throws IOException {
        if (numbers.size() > 2 || !numbers.stream().allMatch(number -> number.matches("\\d{1,9}"))) {
            refuse();
        }
        StackOptions old = StackOptions.temporary().servicesOf(checkout);
        Stream.of(Service.values()).map(old::buildOf).forEach(Main::requireBuilt);
        Duration stage = Duration.ofSeconds(numbers.isEmpty() ? 30 : Integer.parseInt(numbers.get(0)));
        System.exit(UpgradeRun.run(checkout, stage, numbers.size() < 2 ? 1 : Integer.parseInt(numbers.get(1))) ? 0 : 1);
    }

    private static void requireBuilt(Path build) {
        if (!Files.isDirectory(build)) {
            System.err.println(build + " is missing. Build that checkout with ./mvnw -Dquick -DskipTests package");
            System.exit(2);
        }
    }

    private static void faults(EvmNode node, Optional<Integer> seed) {
        FaultRun.Report report = new FaultRun(node, seed.orElse(1), 50, 40).run();
        System.out.println(report);
        System.exit(report.problems().isEmpty() ? 0 : 1);
    }

    private static void deposits(List<String> words) {
        boolean onGeth = words.indexOf("geth") == 0;
        List<String> seed = onGeth || words.indexOf("anvil") == 0 ? words.subList(1, words.size()) : words;
        if (!String.join(" ", seed).matches("\\d{0,9}")) {
            refuse();
        }
        DepositRun.Report report = DepositRun.run(
                onGeth ? EvmNode.GETH_AMSTERDAM : EvmNode.ANVIL, seed.isEmpty() ? 1 : Integer.parseInt(seed.get(0)));
        System.out.println(report);
        System.exit(report.problems().isEmpty() ? 0 : 1);
    }

    private static void refuse() {
        System.err.println(USAGE);
        System.exit(2);
    }
}
