import java.util.List;
import java.util.Locale;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.scenario.Beamformer;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.ejml.data.ZMatrixRMaj;

/** Cobeam from Java. After {@code mvn package}: {@code java -cp cli/target/cobeam.jar examples/java/CompareSchemes.java} */
public final class CompareSchemes {
    private CompareSchemes() {}

    public static void main(String[] arguments) {
        // Snapshots, as `cobeam rates`.
        Scenario snapshots = Scenario.parse("{preset: rayleigh, drops: 2000, schemes: [max-slnr, free-set]}");
        Results rates = Campaign.rates(snapshots.with("snr", "15 dB")).execute();
        print(
                "free-set, bit/s/Hz",
                rates.get("free-set", "rate_per_cell_bps_hz").mean());

        // Packets, as `cobeam run`, with a lambda for a scheduler.
        PriorityScheduler oldestFirst = (user, subband) -> user.headOfLineDelayNs();
        Catalog catalog = Catalog.standard().with("oldest-first", PriorityScheduler.class, () -> oldestFirst);
        Scenario packets =
                Scenario.parse("{drops: 2, users_per_cell: 3, traffic: cbr, scheduler: oldest-first}", catalog);
        Results run = Campaign.run(packets).execute();
        print("max-slnr, Mbit/s", run.get("max-slnr", "cell_throughput_mbps").mean());

        // Your own channels, as `cobeam beams`: for each cell a matrix [user, antenna] of (re, im) pairs.
        ZMatrixRMaj first = new ZMatrixRMaj(new double[][] {{1, 0, 1, 0}, {1, 0, 0, 0}});
        ZMatrixRMaj second = new ZMatrixRMaj(new double[][] {{0, 0, 1, 0}, {0, 1, 1, 0}});
        Beamformer.Solution solution = Beamformer.of("free-set", 0.001).solve(List.of(first, second));
        print("sum rate, bit/s/Hz", solution.sumRateBpsHz());
    }

    private static void print(String name, double value) {
        System.out.printf(Locale.ROOT, "%s: %.3f%n", name, value);
    }
}
