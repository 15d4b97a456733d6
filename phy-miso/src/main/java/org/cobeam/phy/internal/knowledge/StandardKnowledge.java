package org.cobeam.phy.internal.knowledge;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.knowledge.TypeOneCodebook;
import org.jspecify.annotations.Nullable;

/** The built-in ways to know a channel: a pilot of fixed quality, uplink sounding, and codebook feedback. */
public final class StandardKnowledge implements KnowledgeModel {
    private static final int SUBCARRIERS_PER_PRB = 12;
    private static final int RESOURCES_PER_SYMBOL = 16;

    /** The elements that a cell leaves empty for users to measure interference on (CSI-IM). */
    private static final int INTERFERENCE_ELEMENTS = 4;

    private final KnowledgeSettings settings;
    private final Carrier carrier;
    private final ChannelLayout layout;
    private final SoundingClock clock;
    private final double dopplerTurnsPerSlot;
    private final @Nullable TypeOneCodebook codebook;

    /** With no speed, channels have no memory. */
    public StandardKnowledge(KnowledgeSettings settings, Carrier carrier, PortGrid ports, OptionalDouble speedMps) {
        if (settings.prediction() > 0 && speedMps.isEmpty()) {
            throw new InputException(
                    "knowledge.prediction",
                    "has nothing to go by, since `fading: iid` draws every slot anew; use jakes");
        }
        this.settings = settings;
        this.carrier = carrier;
        layout = new ChannelLayout(ports.ports());
        clock = SoundingClock.of(settings, carrier);
        dopplerTurnsPerSlot = carrier.dopplerHz(speedMps.orElse(Double.POSITIVE_INFINITY)) * carrier.slotNs() * 1e-9;
        codebook = settings.method() == KnowledgeSettings.Method.CODEBOOK ? new TypeOneCodebook(ports) : null;
    }

    @Override
    public Knowledge open(ChannelSource truth, Supplier<ChannelSource> secondTruth, LargeScale links, RandomKey key) {
        if (settings.isPerfect()) {
            return Knowledge.exact(truth);
        }
        boolean timed = settings.lags() || settings.agesInSnapshots();
        return sounded(
                new WholeBand(timed ? secondTruth.get() : truth, layout, carrier.subbands()),
                timed ? clock : SoundingClock.everySlot(carrier),
                links,
                key);
    }

    /** Enough soundings to fill the predictor, and then on to a random downlink slot. */
    @Override
    public long snapshotSlots(RandomKey key) {
        if (!settings.agesInSnapshots()) {
            return 0;
        }
        // Whole periods, so that every age is as likely as in a run, and enough of them to hold a downlink slot.
        long span = clock.periodSlots() * (long) Math.ceil(1 / (clock.periodSlots() * carrier.downlinkShare()));
        RandomStream random = key.stream();
        long slot;
        do {
            slot = (settings.prediction() + 1) * clock.periodSlots() + random.nextLong(span);
        } while (!carrier.isDownlink(slot));
        return slot;
    }

    @Override
    public Knowledge openSnapshot(ChannelSource truth, LargeScale links, RandomKey key) {
        return knowsSnapshots()
                ? Knowledge.exact(truth)
                : sounded(new WholeBand(truth, layout, 1), SoundingClock.everySlot(carrier), links, key);
    }

    @Override
    public boolean knowsSnapshots() {
        return !settings.agesInSnapshots()
                && settings.pilotGainDb() == null
                && !settings.reciprocity().exists();
    }

    @Override
    public boolean predicts() {
        return settings.prediction() > 0;
    }

    /** Soundings cost the downlink nothing where there are uplink slots. Elsewhere they take their symbols and one to switch. */
    @Override
    public double overheadElements() {
        int symbols = (settings.uplink().resources() + RESOURCES_PER_SYMBOL - 1) / RESOURCES_PER_SYMBOL + 1;
        int elements = switch (settings.method()) {
            case PILOT -> 0;
            case SOUNDING -> carrier.hasUplinkSlots() ? 0 : symbols * SUBCARRIERS_PER_PRB;
            case CODEBOOK -> layout.antennas() + INTERFERENCE_ELEMENTS;
        };
        return elements / (clock.periodSlots() * carrier.downlinkShare());
    }

    private Knowledge sounded(WholeBand band, SoundingClock times, LargeScale links, RandomKey key) {
        LinkProbe probe = probe(band, links);
        if (settings.reciprocity().exists()) {
            probe = new MiscalibratedProbe(
                    probe, band, links.cells(), settings.reciprocity(), key.child("reciprocity"));
        }
        return new SoundedChannels(band, probe, links, times, new Ageing(dopplerTurnsPerSlot), settings, key);
    }

    private LinkProbe probe(WholeBand band, LargeScale links) {
        if (codebook != null) {
            return new CodebookProbe(band, codebook);
        }
        if (settings.method() == KnowledgeSettings.Method.SOUNDING) {
            return new UplinkProbe(band, links, settings.uplink(), carrier);
        }
        Double gainDb = settings.pilotGainDb();
        return new FixedGainProbe(band, links, gainDb == null ? Double.POSITIVE_INFINITY : Decibels.toRatio(gainDb));
    }
}
