import org.cobeam.core.config.Component;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** A traffic model. */
@Component(name = "telemetry", help = "A packet of 100 to 999 bytes every 10 ms.")
public record Telemetry() implements UserTraffic {
    @Override
    public Source open(Flow flow) {
        return new Source() {
            private long nextNs;

            @Override
            public void offerUntil(long nowNs) {
                for (; nextNs <= nowNs; nextNs += 10_000_000) {
                    flow.offerPacket(nextNs, flow.random().nextInt(100, 1000));
                }
            }
        };
    }
}
