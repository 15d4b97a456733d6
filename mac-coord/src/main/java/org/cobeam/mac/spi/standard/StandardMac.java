package org.cobeam.mac.spi.standard;

import java.util.List;
import java.util.Optional;
import org.cobeam.core.Host;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.RobustSlnr;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.mac.internal.backhaul.InstantRounds;
import org.cobeam.mac.internal.harq.NrLink;
import org.cobeam.mac.internal.harq.ShannonLink;
import org.cobeam.mac.internal.rlc.AcknowledgedRlc;
import org.cobeam.mac.internal.rlc.UnacknowledgedRlc;
import org.cobeam.mac.internal.scheduler.MaxRate;
import org.cobeam.mac.internal.scheduler.Mlwdf;
import org.cobeam.mac.internal.scheduler.OwnScheduling;
import org.cobeam.mac.internal.scheduler.ProportionalFair;
import org.cobeam.mac.internal.scheduler.RoundRobin;
import org.cobeam.mac.internal.scheduler.SemiOrthogonal;
import org.cobeam.mac.internal.scheme.activeset.ActiveSet;
import org.cobeam.mac.internal.scheme.cluster.CoordinatedMuting;
import org.cobeam.mac.internal.scheme.cluster.FrequencyReuse;
import org.cobeam.mac.internal.scheme.coschedule.CoSchedule;
import org.cobeam.mac.internal.scheme.freeset.FreeSet;
import org.cobeam.mac.internal.scheme.freeset.FreeSetBatch;
import org.cobeam.mac.internal.scheme.local.Dpc;
import org.cobeam.mac.internal.scheme.local.MaxSlnr;
import org.cobeam.mac.internal.scheme.local.MaxSnr;
import org.cobeam.mac.internal.scheme.local.MinGi;
import org.cobeam.mac.internal.scheme.local.RandomBeams;
import org.cobeam.mac.internal.scheme.local.ZeroForcing;
import org.cobeam.mac.internal.scheme.wmmse.Global;
import org.cobeam.mac.internal.scheme.wmmse.Wmmse;
import org.cobeam.mac.internal.slot.SlotLoop;
import org.cobeam.mac.spi.Downlink;
import org.cobeam.mac.spi.MacSeams;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.RadioModel;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SnapshotBatch;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.spi.rlc.RlcModel;
import org.cobeam.mac.spi.rlc.RlcSettings;
import org.cobeam.mac.spi.scheduling.SchedulingModel;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.phy.spi.receiver.ReceiverModel;

/** Makes the MAC's running parts, and Cobeam's own implementation of each of its seams. */
public final class StandardMac {
    private StandardMac() {}

    /** Returns the built-in schemes, schedulers and links, in the order in which they are listed. */
    public static List<Class<?>> components() {
        return List.of(
                MaxSnr.class,
                MinGi.class,
                MaxSlnr.class,
                RobustSlnr.class,
                RandomBeams.class,
                ZeroForcing.class,
                Dpc.class,
                FreeSet.class,
                ActiveSet.class,
                Wmmse.class,
                Global.class,
                FrequencyReuse.class,
                CoordinatedMuting.class,
                CoSchedule.class,
                RoundRobin.class,
                ProportionalFair.class,
                MaxRate.class,
                Mlwdf.class,
                SemiOrthogonal.class,
                NrLink.class,
                ShannonLink.class);
    }

    public static RlcModel rlc(RlcSettings settings) {
        return settings.type() == RlcSettings.Delivery.ACKNOWLEDGED
                ? queue -> new AcknowledgedRlc(queue, settings)
                : UnacknowledgedRlc::new;
    }

    /** Returns the scheduling in which each cell asks its own scheduler and nobody else. */
    public static SchedulingModel scheduling() {
        return (cluster, own) -> new OwnScheduling(own);
    }

    public static Downlink downlink(
            MacSettings settings,
            MacSeams seams,
            Radio radio,
            SchemeUse scheme,
            Window window,
            Host host,
            RandomKey key) {
        return new SlotLoop(settings, seams, radio, scheme, window, host, key);
    }

    /** Returns a solver for users with one antenna, and neighbours that are known for free. */
    public static SnapshotSolver snapshots(SchemeUse scheme, ReceiverModel receivers, boolean meanSnrKnown) {
        return new InstantRounds(scheme, receivers, 1, meanSnrKnown, false);
    }

    public static SnapshotSolver snapshots(SchemeUse scheme, RadioModel radio) {
        return new InstantRounds(scheme, radio.receivers(), radio.layout().userAntennas(), true, radio.announced());
    }

    /** Returns a batch for a scheme, or nothing if the scheme must run drop by drop. */
    public static Optional<SnapshotBatch> batch(Scheme scheme, int cells, SchemeSetup setup) {
        return Optional.ofNullable(FreeSetBatch.of(scheme, cells, setup));
    }
}
