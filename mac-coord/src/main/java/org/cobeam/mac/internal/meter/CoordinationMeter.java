package org.cobeam.mac.internal.meter;

import java.util.Arrays;
import java.util.Map;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.trace.BackhaulEvent;

/** Counts messages, rounds and decisions in the measured time. A round counts once for each of its subbands. */
public final class CoordinationMeter {
    private final Window window;
    private final long[] messages = new long[BackhaulEvent.Outcome.values().length];
    private long bits;
    private long rounds;
    private long failedRounds;
    private long splitRounds;
    private long expiredDecisions;
    private long overtakenDecisions;
    private long applications;
    private double ageSumNs;

    public CoordinationMeter(Window window) {
        this.window = window;
    }

    public void sent(long timeNs, long messageBits) {
        bits += count(timeNs) * messageBits;
    }

    @SuppressWarnings("EnumOrdinal") // The counts never leave this class.
    public void message(long timeNs, BackhaulEvent.Outcome outcome) {
        messages[outcome.ordinal()] += count(timeNs);
    }

    public void round(long timeNs, int decidedCells, int activeCells) {
        rounds += count(timeNs);
        failedRounds += decidedCells == 0 ? count(timeNs) : 0;
        splitRounds += decidedCells > 0 && decidedCells < activeCells ? count(timeNs) : 0;
    }

    public void expired(long timeNs) {
        expiredDecisions += count(timeNs);
    }

    public void overtaken(long timeNs) {
        overtakenDecisions += count(timeNs);
    }

    public void applied(long timeNs, long roundStartNs) {
        applications += count(timeNs);
        ageSumNs += (double) (count(timeNs) * (timeNs - roundStartNs));
    }

    @SuppressWarnings("EnumOrdinal")
    void report(Map<String, Double> values, long busySubbands) {
        values.put("backhaul_kbps", bits / window.seconds() / 1e3);
        values.put("coordinated_share", (double) applications / busySubbands);
        values.put("decision_age_ms", ageSumNs / applications / 1e6);
        values.put("messages_sent", (double) Arrays.stream(messages).sum());
        values.put("messages_lost", (double) messages[BackhaulEvent.Outcome.LOST.ordinal()]);
        values.put("messages_late", (double) messages[BackhaulEvent.Outcome.LATE.ordinal()]);
        values.put("rounds", (double) rounds);
        values.put("rounds_failed", (double) failedRounds);
        values.put("rounds_split", (double) splitRounds);
        values.put("decisions_expired", (double) expiredDecisions);
        values.put("decisions_overtaken", (double) overtakenDecisions);
    }

    private int count(long timeNs) {
        return window.holds(timeNs) ? 1 : 0;
    }
}
